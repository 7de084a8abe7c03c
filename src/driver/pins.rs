//! The BUSY and RES# pins, with stand-ins for boards that lack them, and the optional power pin.

use embedded_hal::digital::OutputPin;

use crate::error::Pin;

/// Pass this in place of the BUSY pin, on a board that has no wire for it.
///
/// The driver then waits for the panel's worst-case time after each command. That is slower, and
/// keeps the high voltage on for longer. The driver also cannot detect a missing, dead or stuck
/// panel, so such a call returns `Ok`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoBusy;

/// Pass this in place of the RES# pin, on a board that has no wire for it.
///
/// The driver then uses the chip's soft reset. Only RES# can wake a chip from deep sleep, so each
/// call ends in standby, which draws 20 to 50 µA instead of about 2 µA.
///
/// A busy chip ignores a soft reset, so each call first waits for BUSY, for up to the timeout of a
/// refresh. After an error the driver also waits, and then tries to turn the high voltage off. That
/// works only if the bus works and the chip is not hung.
///
/// With [`NoBusy`] as well, the driver cannot detect a refresh that began before a restart. The
/// chip ignores a call made during that refresh, and the call still returns `Ok`.
///
/// `NoReset` cannot be combined with a power pin. The four-colour and six-colour panels refuse it,
/// because their chips have no known soft reset.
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
    /// Returns RES# and the power pin.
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
        // This is a function because an associated constant would rule out `dyn ResetLine`.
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
