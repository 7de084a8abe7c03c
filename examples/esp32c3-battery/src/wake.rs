//! What happens between two sleeps. This code uses no HAL, so it also runs on the simulator.

use embedded_hal::delay::DelayNs;
use gooddisplay_epd::panels::{Gdey042t81, OneController};
use gooddisplay_epd::{BusyLine, Epd, Error, ResetLine, link::Link};

use crate::record::{PanelState, Record};
use crate::screen::Screen;

/// The time from one wake to the next.
pub const PERIOD_S: u32 = 5 * 60;

/// Below this voltage, a refresh may cause a brown-out. The value is a margin over the regulator's
/// 3.3 V and was not measured, so set it for your own cell and regulator.
const SAFE_MV: u16 = 3400;

/// Why the program has started.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Boot {
    /// The sleep timer expired.
    Timer,
    /// A new battery, a brown-out, new firmware or any other reset.
    Reset,
}

/// Shows the battery's voltage if that is safe, and leaves the panel in deep sleep.
///
/// `kept` holds the bytes that were last passed to `keep`. After a cold boot they may be anything.
pub fn wake<L: Link<Controllers = OneController>>(
    epd: &mut Epd<Gdey042t81, L, impl BusyLine, impl ResetLine, impl DelayNs>,
    boot: Boot,
    millivolts: u16,
    kept: [u8; Record::BYTES],
    mut keep: impl FnMut([u8; Record::BYTES]),
) -> Result<(), Error<L::Error>> {
    let mut record = Record::from_bytes(kept).unwrap_or_else(|| {
        // A brown-out can zero the memory, and then looks like a new battery. So assume the worst:
        // that a refresh has just been cut short.
        let mut record = Record::default();
        record.care.record_fast(record.now_s);
        record
    });
    match boot {
        Boot::Timer => record.now_s = record.now_s.wrapping_add(PERIOD_S),
        Boot::Reset => {
            if record.panel_state == PanelState::Refreshing {
                // Wait for the interrupted refresh. An error only means that it never started.
                let _ = epd.resume().finish();
            }
            // New firmware may draw the old screen differently.
            record.panel_state = PanelState::Unknown;
        }
    }
    let now_s = record.now_s;

    if millivolts < SAFE_MV || record.care.rest_left_s(now_s) > 0 {
        // A weak battery may reset the microcontroller in every refresh. Resting prevents a loop
        // of resets and refreshes.
        keep(record.to_bytes());
        return epd.sleep();
    }

    let new = Screen { minutes: now_s / 60, millivolts };
    let old = match record.panel_state {
        PanelState::Shows(old) if !record.care.full_refresh_due(now_s) => Some(old),
        _ => None,
    };

    // Save the state first, in case of a reset. A full refresh is recorded as a fast one until it
    // succeeds, because an unfinished refresh clears no ghosting.
    record.panel_state = PanelState::Refreshing;
    record.care.record_fast(now_s);
    keep(record.to_bytes());

    let outcome = match old {
        Some(old) => epd.update(&old.draw(), &new.draw()),
        None => epd.show(&new.draw()).map(|()| record.care.record_full(now_s)),
    };
    record.panel_state = if outcome.is_ok() { PanelState::Shows(new) } else { PanelState::Unknown };
    keep(record.to_bytes());
    outcome
}
