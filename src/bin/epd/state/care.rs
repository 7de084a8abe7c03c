//! The library's `Care`, for a panel that is chosen at run time.

use std::time::SystemTime;

use gooddisplay_epd::{Care, Panel, panels};

use crate::catalogue::{Entry, Refresh, for_each_panel};

/// `Care`'s stored form. Zeros stand for a panel with no known refresh.
pub type CareBytes = [u8; 12];

pub fn full_refresh_due(panel: &Entry, care: CareBytes) -> bool {
    macro_rules! ask {
        ($P:ident, $($rest:tt)*) => {
            if panel.name == panels::$P::NAME {
                return Care::<panels::$P>::from_bytes(care).full_refresh_due(now_s());
            }
        };
    }
    for_each_panel!(ask);
    true
}

/// Notes a refresh that happens now.
pub fn record(care: CareBytes, refresh: Refresh) -> CareBytes {
    // The stored form is the same for every panel, and recording does not use the panel's limits.
    let mut care = Care::<panels::Gdem1085t51>::from_bytes(care);
    match refresh {
        Refresh::Fast => care.record_fast(now_s()),
        // `record_grey` would make a refresh due at once, even for an unchanged picture. The state
        // has its own flag that rules out a fast refresh from grey.
        Refresh::Full | Refresh::Quick | Refresh::Grey => care.record_full(now_s()),
    }
    care.to_bytes()
}

/// A Pi has no battery-backed clock, so this can jump. `Care` makes a full refresh due if it has gone
/// back past the last one, and allows it to wrap.
fn now_s() -> u32 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs() as u32)
}
