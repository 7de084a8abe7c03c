//! The blocking driver.

mod executor;
mod polled;
mod registers;

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use executor::Deaf;
pub use polled::Refresh;

use super::job::{Picture, Service};
use super::state::State;
use super::{BusyLine, Defaults, Options, Powered, ResetLine, Settings};
use crate::error::Error;
use crate::graphics::Source;
use crate::link::Link;
use crate::panels::{AreaRefresh, FastRefresh, Panel};

/// The blocking driver.
///
/// There is no `init`. Each call wakes the panel, does its work, and leaves the high voltage off,
/// whether it succeeds or not. Each wait has a time limit.
///
/// A link with the wrong number of controllers does not compile:
///
/// ```compile_fail,E0271
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, link::ThreeWire, panels::Gdem1085z51};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// let epd = Epd::new(Gdem1085z51, ThreeWire::new(spi), busy, reset, delay);
/// # }
/// ```
#[derive(Debug)]
pub struct Epd<P: Panel, L, BUSY, RST, DELAY, O = Defaults> {
    link: L,
    busy: BUSY,
    reset: RST,
    delay: DELAY,
    settings: O,
    state: State<P>,
}

impl<P, L, BUSY, RST, DELAY> Epd<P, L, BUSY, RST, DELAY>
where
    P: Panel,
    L: Link<Controllers = P::Controllers>,
    BUSY: BusyLine,
    RST: ResetLine,
    DELAY: DelayNs,
{
    /// Does no I/O. `busy` is an `InputPin`, or [`NoBusy`](crate::NoBusy); `reset` is an `OutputPin`.
    #[must_use]
    pub const fn new(_panel: P, link: L, busy: BUSY, reset: RST, delay: DELAY) -> Self {
        Self { link, busy, reset, delay, settings: Defaults, state: State::new() }
    }
}

impl<P: Panel, L, BUSY, RST, DELAY, O> Epd<P, L, BUSY, RST, DELAY, O> {
    /// The same driver with options, which become the last parameter of its type.
    #[must_use]
    pub fn with_options(self, options: Options<P>) -> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
        let Self { link, busy, reset, delay, state, .. } = self;
        Epd { link, busy, reset, delay, settings: options, state: State { stale: None, ..state } }
    }

    /// The same driver with a pin that powers the board when high, as Waveshare's PWR does.
    ///
    /// It is raised before each wake, and lowered after deep sleep or an error. Standby leaves it high.
    #[must_use]
    pub fn with_power_pin<PWR: OutputPin>(
        self,
        power: PWR,
    ) -> Epd<P, L, BUSY, Powered<RST, PWR>, DELAY, O> {
        let Self { link, busy, reset, delay, settings, state } = self;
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
        self.state.change_options(&self.settings, &options);
        self.settings = options;
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Shows a picture with a full refresh: wakes, sends, refreshes, powers off and goes to deep sleep.
    pub fn show<S: Source<P>>(&mut self, picture: S) -> Result<(), Error<L::Error, S::Error>> {
        self.run(Deaf, &mut Picture::show(picture))
    }

    /// Shows one colour all over, with a full refresh. Store a panel white.
    pub fn clear(&mut self, color: P::Color) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Picture::clear(color))
    }

    /// Goes from `old`, the picture on the glass, to `new` with a fast refresh.
    ///
    /// Two equal frames send nothing. If this driver's last refresh failed or was abandoned, nobody
    /// knows what the glass shows, so this one is a full refresh.
    ///
    /// A panel with no fast waveform does not compile:
    ///
    /// ```compile_fail,E0277
    /// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
    /// # use gooddisplay_epd::{Epd, Frame, link::ThreeWire, panels::Gdeh042z96};
    /// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
    /// let mut epd = Epd::new(Gdeh042z96, ThreeWire::new(spi), busy, reset, delay);
    /// epd.update(&Frame::<Gdeh042z96>::new(), &Frame::<Gdeh042z96>::new());
    /// # }
    /// ```
    pub fn update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, None))
    }

    /// As [`update`](Self::update), but every pixel outside `area` keeps its look.
    ///
    /// `area` is in the rotated coordinates of `new`, at any alignment, and is clipped to the panel.
    pub fn update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, Some(area)))
    }

    /// Runs the full waveform on `area` alone. It is **as slow as** [`show`](Self::show), but the rest
    /// of the glass does not flash.
    ///
    /// The chip's window is a little larger than `area`, and `old` fills that margin.
    pub fn show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.run(Deaf, &mut Picture::show_area(old, new, area))
    }

    /// Puts the panel into deep sleep from any state, such as standby or a first power-up.
    pub fn sleep(&mut self) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Service::send(&[]))
    }
}
