//! The driver on embedded-hal-async, with the same links and method names as the blocking one.
//!
//! It sleeps on the BUSY pin's `Wait`, raced against the same time limits, and needs no particular
//! executor. Pictures are still read synchronously.
//!
//! # Dropping a future
//!
//! Any future may be dropped, and the next call shows the right picture: it lets a running refresh
//! end, and then resets the chip. But a dropped future cannot turn anything off, so **the high
//! voltage may stay on until the next call**, which harms the panel over time. If no picture follows
//! at once, await [`Epd::sleep`].

mod busy;
mod executor;
mod polled;
mod registers;

pub use busy::BusyLine;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use executor::Deaf;
pub use polled::Refresh;

use super::job::{Picture, Service};
use super::state::State;
use super::{Defaults, Options, Powered, ResetLine, Settings};
use crate::error::Error;
use crate::graphics::Source;
pub use crate::link::asynch::{Link, ReadLink};
use crate::panels::{AreaRefresh, FastRefresh, Panel};

/// The async driver. `busy` is a `Wait` pin, or [`NoBusy`](crate::NoBusy).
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
    /// See [`crate::Epd::new`].
    #[must_use]
    pub const fn new(_panel: P, link: L, busy: BUSY, reset: RST, delay: DELAY) -> Self {
        Self { link, busy, reset, delay, settings: Defaults, state: State::new() }
    }
}

impl<P: Panel, L, BUSY, RST, DELAY, O> Epd<P, L, BUSY, RST, DELAY, O> {
    /// See [`crate::Epd::with_options`].
    #[must_use]
    pub fn with_options(self, options: Options<P>) -> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
        let Self { link, busy, reset, delay, state, .. } = self;
        Epd { link, busy, reset, delay, settings: options, state: State { stale: None, ..state } }
    }

    /// See [`crate::Epd::with_power_pin`].
    #[must_use]
    pub fn with_power_pin<PWR: OutputPin>(
        self,
        power: PWR,
    ) -> Epd<P, L, BUSY, Powered<RST, PWR>, DELAY, O> {
        let Self { link, busy, reset, delay, settings, state } = self;
        Epd { link, busy, reset: Powered { reset, power }, delay, settings, state }
    }

    /// See [`crate::Epd::release`].
    #[must_use]
    pub fn release(self) -> (L, BUSY, RST, DELAY) {
        (self.link, self.busy, self.reset, self.delay)
    }
}

impl<P: Panel, L, BUSY, RST, DELAY> Epd<P, L, BUSY, RST, DELAY, Options<P>> {
    /// See [`crate::Epd::options`].
    pub const fn options(&self) -> Options<P> {
        self.settings
    }

    /// See [`crate::Epd::set_options`].
    pub fn set_options(&mut self, options: Options<P>) {
        self.state.change_options(&self.settings, &options);
        self.settings = options;
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// See [`crate::Epd::show`].
    pub async fn show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>> {
        self.run(Deaf, &mut Picture::show(picture)).await
    }

    /// See [`crate::Epd::clear`].
    pub async fn clear(&mut self, color: P::Color) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Picture::clear(color)).await
    }

    /// See [`crate::Epd::update`].
    pub async fn update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, None)).await
    }

    /// See [`crate::Epd::update_area`].
    pub async fn update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, Some(area))).await
    }

    /// See [`crate::Epd::show_area`].
    pub async fn show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.run(Deaf, &mut Picture::show_area(old, new, area)).await
    }

    /// Puts the panel into deep sleep from any state. This makes it safe after a dropped future.
    pub async fn sleep(&mut self) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Service::send(&[])).await
    }
}
