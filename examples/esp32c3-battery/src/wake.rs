//! What happens between two sleeps. It knows no board, so it runs on the simulator too.

use embedded_hal::delay::DelayNs;
use gooddisplay_epd::panels::{Gdey042t81, OneController};
use gooddisplay_epd::{BusyLine, Epd, Error, ResetLine, link::Link};

use crate::record::{Glass, Record};
use crate::screen::Screen;

/// From one wake to the next.
pub const PERIOD_S: u32 = 5 * 60;

/// Below this, the current of a refresh may brown the chip out. It is a margin over the regulator's
/// 3.3 V and not a measurement, so set it for your own cell and regulator.
const SAFE_MV: u16 = 3400;

/// Why the program has started.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Boot {
    /// It has slept to the end of its period.
    Timer,
    /// A new battery, a brown-out, new firmware or any other reset.
    Reset,
}

/// Shows the battery's voltage if that is safe, and leaves the panel in deep sleep.
///
/// `kept` is what `keep` was last given. After a cold boot it may be anything.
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
            if record.glass == Glass::Refreshing {
                // Lets that refresh end. If it was never started, the error is of no interest.
                let _ = epd.resume().finish();
            }
            // New firmware may draw the old screen in another way.
            record.glass = Glass::Unknown;
        }
    }
    let now_s = record.now_s;

    if millivolts < SAFE_MV || record.care.rest_left_s(now_s) > 0 {
        // A weak battery may reset the chip in every refresh. It must not start the next at once.
        keep(record.to_bytes());
        return epd.sleep();
    }

    let new = Screen { minutes: now_s / 60, millivolts };
    let old = match record.glass {
        Glass::Shows(old) if !record.care.full_refresh_due(now_s) => Some(old),
        _ => None,
    };

    // Noted first, in case of a reset. Until it succeeds, even a full refresh only counts as wear.
    record.glass = Glass::Refreshing;
    record.care.record_fast(now_s);
    keep(record.to_bytes());

    let outcome = match old {
        Some(old) => epd.update(&old.draw(), &new.draw()),
        None => epd.show(&new.draw()).map(|()| record.care.record_full(now_s)),
    };
    record.glass = if outcome.is_ok() { Glass::Shows(new) } else { Glass::Unknown };
    keep(record.to_bytes());
    outcome
}
