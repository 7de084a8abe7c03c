//! The blocking versions of the traits and functions that `calls/` uses.

pub use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
pub use maybe_async::must_be_sync as blocking_or_async;

use crate::driver::pins::NoBusy;
use crate::error::Pin;
use crate::link::LinkError;
pub use crate::link::{Link, ReadLink};

/// Any `InputPin`, or [`NoBusy`].
#[diagnostic::on_unimplemented(message = "`{Self}` is neither an `InputPin` nor `NoBusy`")]
pub trait BusyLine: Input {}
impl<T: Input> BusyLine for T {}

pub trait Input {
    const WIRED: bool = true;
    /// Whether `reaches` can be given a long time without missing a change of level.
    const WAKES: bool = false;

    /// Waits for `ms` milliseconds, and returns whether the pin is then at this level.
    fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin>;
}

impl<T: InputPin> Input for T {
    fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin> {
        delay.delay_ms(ms);
        Ok(self.is_high().map_err(|_| Pin::Busy)? == high)
    }
}

impl Input for NoBusy {
    const WIRED: bool = false;
    const WAKES: bool = true;

    fn reaches(&mut self, _: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin> {
        delay.delay_ms(ms);
        Ok(false)
    }
}

/// Keeps a call's locals off the stack until it runs.
#[inline(never)]
pub fn out_of_line<T>(call: impl FnOnce() -> T) -> T {
    call()
}

pub fn only_if<E>(
    applies: impl Fn() -> bool,
    steps: impl FnOnce() -> Result<(), E>,
) -> Result<(), E> {
    if applies() { steps() } else { Ok(()) }
}

/// Does nothing, because a blocking transaction always runs to its end and releases chip select.
pub fn deselect<L: Link>(_: &mut L) -> Result<(), LinkError<L::Error>> {
    Ok(())
}

/// Lets a dropped `Refresh` finish itself. It is a trait because a `Drop` impl cannot add the
/// bounds that the driver's calls need.
pub trait Finish {
    fn finish_quietly(&mut self);
}
