//! What `calls/` is compiled against, for the blocking driver.

pub use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
pub use maybe_async::must_be_sync as flavour;

use crate::driver::pins::NoBusy;
use crate::error::Pin;
pub use crate::link::{Link, ReadLink};

/// Any `InputPin`, or [`NoBusy`].
#[diagnostic::on_unimplemented(message = "`{Self}` is neither an `InputPin` nor `NoBusy`")]
pub trait BusyLine: Input {}
impl<T: Input> BusyLine for T {}

pub trait Input {
    const WIRED: bool;

    fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin>;
    fn is_at(&mut self, high: bool, delay: &mut impl DelayNs) -> Result<bool, Pin>;
}

impl<T: InputPin> Input for T {
    const WIRED: bool = true;

    fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin> {
        for _ in 0..ms {
            delay.delay_ms(1);
            if self.is_at(high, delay)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_at(&mut self, high: bool, _: &mut impl DelayNs) -> Result<bool, Pin> {
        Ok(self.is_high().map_err(|_| Pin::Busy)? == high)
    }
}

impl Input for NoBusy {
    const WIRED: bool = false;

    fn reaches(&mut self, _: bool, _: u32, _: &mut impl DelayNs) -> Result<bool, Pin> {
        Ok(false)
    }

    fn is_at(&mut self, _: bool, _: &mut impl DelayNs) -> Result<bool, Pin> {
        Ok(false)
    }
}

/// Whether a look at BUSY comes at once, with no delay before it.
pub const LOOKS_AT_ONCE: bool = false;

/// What dropping a `Refresh` needs of its driver, whose own bounds `Drop` cannot name.
pub trait Finish {
    fn finish_quietly(&mut self);
}
