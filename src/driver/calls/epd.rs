//! The driver's type, its constructor, and its options.

use embedded_hal::digital::OutputPin;

use super::prelude::*;
use crate::driver::modes;
use crate::driver::options::Options;
use crate::driver::pins::Powered;
use crate::driver::settings::Defaults;
use crate::driver::state::State;

/// There is no `init`. Each call wakes the panel, does its work, and leaves the high voltage off,
/// whether it succeeds or not. Each wait has a timeout. For the limits on a board without a BUSY or
/// a RES# wire, see [`NoBusy`](crate::NoBusy) and [`NoReset`](crate::NoReset).
#[derive(Debug)]
pub struct Epd<P: Panel, L, BUSY, RST, DELAY, O = Defaults> {
    pub(super) link: L,
    pub(super) busy: BUSY,
    pub(super) reset: RST,
    pub(super) delay: DELAY,
    pub(super) settings: O,
    pub(super) state: State<P>,
}

impl<P, L, BUSY, RST, DELAY> Epd<P, L, BUSY, RST, DELAY>
where
    P: Panel,
    L: Link<Controllers = P::Controllers>,
    BUSY: BusyLine,
    RST: ResetLine,
    DELAY: DelayNs,
{
    /// Creates the driver. It does no I/O.
    ///
    /// `busy` is an input pin or [`NoBusy`](crate::NoBusy), and `reset` is an `OutputPin` or
    /// [`NoReset`](crate::NoReset).
    #[doc(alias = "init")]
    #[must_use]
    pub const fn new(_panel: P, link: L, busy: BUSY, reset: RST, delay: DELAY) -> Self {
        // Naming this function makes the compiler check that the profile's commands fit its panel.
        let _checked = modes::full::<P> as fn() -> _;
        Self { link, busy, reset, delay, settings: Defaults, state: State::NEW }
    }
}

impl<P: Panel, L, BUSY, RST, DELAY, O> Epd<P, L, BUSY, RST, DELAY, O> {
    /// Returns the driver with these options. They become the last parameter of its type.
    #[must_use]
    pub fn with_options(self, options: Options<P>) -> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
        let Self { link, busy, reset, delay, mut state, .. } = self;
        if !options.has_memory() {
            state.ram_was_given_up();
        }
        Epd { link, busy, reset, delay, settings: options, state }
    }

    /// Returns the driver with a pin that powers the board when it is high, such as PWR on
    /// Waveshare's boards.
    ///
    /// The driver raises the pin before it wakes the panel, and lowers it after deep sleep or an
    /// error. It lowers RES# and D/C# at the same time, so that they do not feed the chip. With the
    /// standby or memory option, the pin stays high between calls.
    ///
    /// A power pin needs a RES# pin. With [`NoReset`](crate::NoReset), calls on the returned driver
    /// do not compile.
    #[must_use]
    pub fn with_power_pin<PWR: OutputPin>(
        self,
        power: PWR,
    ) -> Epd<P, L, BUSY, Powered<RST, PWR>, DELAY, O> {
        let Self { link, busy, reset, delay, settings, mut state } = self;
        state.ram_was_given_up();
        Epd { link, busy, reset: Powered { reset, power }, delay, settings, state }
    }

    /// Returns the link, BUSY, RES# and the delay. It does no I/O.
    #[must_use]
    pub fn release(self) -> (L, BUSY, RST, DELAY) {
        (self.link, self.busy, self.reset, self.delay)
    }
}

impl<P: Panel, L, BUSY, RST, DELAY> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
    /// The options in use.
    pub const fn options(&self) -> Options<P> {
        self.settings
    }

    /// Changes the options from the next call on.
    pub fn set_options(&mut self, options: Options<P>) {
        if !options.has_memory() && !options.continues_standby_of(&self.settings) {
            self.state.ram_was_given_up();
        }
        self.settings = options;
    }
}
