//! A refresh that runs while the program does something else.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;

use super::Epd;
use super::executor::Deaf;
use crate::driver::job::Picture;
use crate::driver::wait::poll_is_over;
use crate::driver::{BusyLine, ResetLine, Settings};
use crate::error::{Error, Stage};
use crate::graphics::Source;
use crate::link::Link;
use crate::panels::{AreaRefresh, FastRefresh, Panel};

/// A running refresh of the driver `D`. The high voltage is on until it is finished.
///
/// Dropping it finishes it, which blocks and loses any error.
///
/// ```
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}};
/// # use gooddisplay_epd::{Epd, Error, Frame, link::Link, panels::Gdeh042z96};
/// # fn f<L: Link>(
/// #     mut epd: Epd<Gdeh042z96, L, impl InputPin, impl OutputPin, impl DelayNs>,
/// #     frame: Frame<Gdeh042z96>, feed_watchdog: fn(), sleep_ms: fn(u32),
/// # ) -> Result<(), Error<L::Error>> {
/// let mut refresh = epd.start_show(&frame)?;
/// loop {
///     feed_watchdog();
///     sleep_ms(100);
///     if refresh.poll(100)? {
///         break refresh.finish();
///     }
/// }
/// # }
/// ```
#[must_use = "dropping a refresh blocks until it ends: poll it, then call `finish`"]
#[derive(Debug)]
pub struct Refresh<'a, D: Finish> {
    /// `None` once it is finished or detached.
    epd: Option<&'a mut D>,
}

/// What `Drop` needs of an [`Epd`], whose own bounds it cannot name.
pub trait Finish {
    fn finish_quietly(&mut self);
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Refresh<'_, Epd<P, L, BUSY, RST, DELAY, O>>
{
    /// Whether it is time to [`finish`](Self::finish): the refresh is over, or its time limit is.
    ///
    /// The driver has no clock, so say how long it is since the start or the last poll. With 0 it
    /// waits 1 ms itself. An error here leaves the refresh running, and still to be finished.
    pub fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<L::Error>> {
        let Some(epd) = &mut self.epd else { return Ok(true) };
        if waited_ms == 0 {
            epd.delay.delay_ms(1);
        }
        let over = poll_is_over(&epd.settings.get(), &mut epd.state, BUSY::WIRED, waited_ms.max(1));
        if over || !BUSY::WIRED {
            return Ok(over);
        }
        let busy = epd
            .is_busy()
            .map_err(|fault| Error { stage: Stage::Refreshing, cause: fault.into_cause() })?;
        Ok(!busy)
    }

    /// Waits for what is left of the refresh, turns the high voltage off and goes to sleep.
    pub fn finish(mut self) -> Result<(), Error<L::Error>> {
        self.epd.take().map_or(Ok(()), |epd| epd.run(Deaf, &mut Picture::finish(&epd.state)))
    }

    /// Leaves the refresh running **and the high voltage on**, to be taken up by [`Epd::resume`].
    pub fn detach(mut self) {
        self.epd = None;
    }
}

impl<D: Finish> Drop for Refresh<'_, D> {
    fn drop(&mut self) {
        if let Some(epd) = &mut self.epd {
            epd.finish_quietly();
        }
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>> Finish
    for Epd<P, L, BUSY, RST, DELAY, O>
{
    fn finish_quietly(&mut self) {
        let _ = self.running().finish();
    }
}

/// Each of these sends the picture, sees the refresh begin, and returns.
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Starts a [`show`](Self::show).
    pub fn start_show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, S::Error>> {
        self.run(Deaf, &mut Picture::show(picture).only_started())?;
        Ok(self.running())
    }

    /// Starts a [`clear`](Self::clear).
    pub fn start_clear(&mut self, color: P::Color) -> Result<Refresh<'_, Self>, Error<L::Error>> {
        self.run(Deaf, &mut Picture::clear(color).only_started())?;
        Ok(self.running())
    }

    /// Starts an [`update`](Self::update).
    pub fn start_update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, None).only_started())?;
        Ok(self.running())
    }

    /// Starts an [`update_area`](Self::update_area).
    pub fn start_update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, Some(area)).only_started())?;
        Ok(self.running())
    }

    /// Starts a [`show_area`](Self::show_area).
    pub fn start_show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.run(Deaf, &mut Picture::show_area(old, new, area).only_started())?;
        Ok(self.running())
    }

    /// Takes up a refresh that was detached, or started before the microcontroller restarted.
    ///
    /// RES# and the power pin must have stayed high. A new driver takes your word that a refresh was
    /// started; if you cannot tell, [`sleep`](Self::sleep) is always safe, but cuts one short.
    pub fn resume(&mut self) -> Refresh<'_, Self> {
        self.state.resume();
        self.running()
    }

    fn running(&mut self) -> Refresh<'_, Self> {
        Refresh { epd: Some(self) }
    }
}
