//! BUSY and RES#, and the boards that lack either or add a power pin.

use embedded_hal::digital::OutputPin;

use crate::error::Pin;

/// In place of the BUSY pin, on a board that has no wire for it.
///
/// The driver then waits out the panel's worst case each time. That is slower, keeps the high voltage
/// on for longer, and cannot notice a missing, dead or stuck panel: such a call returns `Ok`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoBusy;

/// In place of the RES# pin, on a board that has no wire for it.
///
/// The driver then uses the chip's soft reset. Only RES# ends deep sleep, so each call ends in
/// standby, at 20 to 50 µA in place of about 2.
///
/// A busy chip ignores a soft reset, so each call first waits for BUSY, for up to the limit of a
/// refresh. After an error the driver waits too, and then tries to turn the high voltage off. That
/// needs a working bus and a chip that is not hung. With [`NoBusy`] too, a new driver cannot tell
/// that a refresh is running, and a call made during one is lost.
///
/// It does not go with a power pin, and the four-colour panels refuse it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoReset;

/// RES# and a power-enable pin, as [`Epd::with_power_pin`](crate::Epd::with_power_pin) pairs them.
#[derive(Debug)]
pub struct Powered<RST, PWR> {
    pub(super) reset: RST,
    pub(super) power: PWR,
}

impl<RST, PWR> Powered<RST, PWR> {
    /// Gives back RES# and the power pin.
    #[must_use]
    pub fn release(self) -> (RST, PWR) {
        (self.reset, self.power)
    }
}

/// Any `OutputPin`, a [`Powered`] pair of them, or [`NoReset`].
#[diagnostic::on_unimplemented(message = "`{Self}` is neither an `OutputPin` nor `NoReset`")]
pub trait ResetLine: private::Output {}
impl<T: private::Output> ResetLine for T {}

pub(super) mod private {
    use super::Pin;

    pub trait Output {
        // A constant would rule out `dyn ResetLine`.
        fn is_wired() -> bool
        where
            Self: Sized,
        {
            true
        }

        fn switches_supply(&self) -> bool;
        fn set_reset(&mut self, high: bool) -> Result<(), Pin>;
        fn set_supply(&mut self, on: bool) -> Result<(), Pin>;
    }
}

impl<T: OutputPin> private::Output for T {
    fn switches_supply(&self) -> bool {
        false
    }

    fn set_reset(&mut self, high: bool) -> Result<(), Pin> {
        self.set_state(high.into()).map_err(|_| Pin::Reset)
    }

    fn set_supply(&mut self, _: bool) -> Result<(), Pin> {
        Ok(())
    }
}

impl private::Output for NoReset {
    fn is_wired() -> bool {
        false
    }

    fn switches_supply(&self) -> bool {
        false
    }

    fn set_reset(&mut self, _: bool) -> Result<(), Pin> {
        Ok(())
    }

    fn set_supply(&mut self, _: bool) -> Result<(), Pin> {
        Ok(())
    }
}

impl<RST: OutputPin, PWR: OutputPin> private::Output for Powered<RST, PWR> {
    fn switches_supply(&self) -> bool {
        true
    }

    fn set_reset(&mut self, high: bool) -> Result<(), Pin> {
        self.reset.set_reset(high)
    }

    fn set_supply(&mut self, on: bool) -> Result<(), Pin> {
        self.power.set_state(on.into()).map_err(|_| Pin::Power)
    }
}
