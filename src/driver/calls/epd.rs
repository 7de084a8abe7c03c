//! The driver's parts, and putting them together.

use embedded_hal::digital::OutputPin;

use super::prelude::*;
use crate::driver::modes;
use crate::driver::options::{Defaults, Options};
use crate::driver::pins::Powered;
use crate::driver::state::State;

/// There is no `init`. Each call wakes the panel, does its work, and leaves the high voltage off,
/// whether it succeeds or not. Each wait has a time limit. [`NoBusy`](crate::NoBusy) and
/// [`NoReset`](crate::NoReset) say what a board without those wires gives up.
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
    /// Does no I/O. `busy` is a pin or [`NoBusy`](crate::NoBusy), and `reset` is an `OutputPin` or
    /// [`NoReset`](crate::NoReset).
    #[must_use]
    pub const fn new(_panel: P, link: L, busy: BUSY, reset: RST, delay: DELAY) -> Self {
        // Naming this is enough to fail the build for a sequence that does not fit its panel.
        let _checked = modes::full::<P> as fn() -> _;
        Self { link, busy, reset, delay, settings: Defaults, state: State::NEW }
    }
}

impl<P: Panel, L, BUSY, RST, DELAY, O> Epd<P, L, BUSY, RST, DELAY, O> {
    /// The same driver with options, which become the last parameter of its type.
    #[must_use]
    pub fn with_options(self, options: Options<P>) -> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
        let Self { link, busy, reset, delay, mut state, .. } = self;
        if !options.has_memory() {
            state.ram_was_given_up();
        }
        Epd { link, busy, reset, delay, settings: options, state }
    }

    /// The same driver with a pin that powers the board when high, as Waveshare's PWR does.
    ///
    /// It is raised before each wake, and lowered after deep sleep or an error. RES# and D/C# go low
    /// with it, so that they do not feed the chip. Standby and memory leave it high.
    ///
    /// It needs a RES# pin: with [`NoReset`](crate::NoReset), the driver that this gives has no calls.
    #[must_use]
    pub fn with_power_pin<PWR: OutputPin>(
        self,
        power: PWR,
    ) -> Epd<P, L, BUSY, Powered<RST, PWR>, DELAY, O> {
        let Self { link, busy, reset, delay, settings, mut state } = self;
        state.ram_was_given_up();
        Epd { link, busy, reset: Powered { reset, power }, delay, settings, state }
    }

    /// Gives back the link, BUSY, RES# and the delay. It does no I/O.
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
