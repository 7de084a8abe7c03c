//! A refresh that runs while the program does something else.

use core::fmt;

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

/// A running refresh, on a link whose error is `B`. The high voltage is on until it is finished.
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
pub struct Refresh<'a, B> {
    /// `None` once it is finished or detached.
    driver: Option<&'a mut dyn Running<B>>,
}

trait Running<B> {
    fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<B>>;
    fn finish(&mut self) -> Result<(), Error<B>>;
}

impl<B> Refresh<'_, B> {
    /// Whether it is time to [`finish`](Self::finish): the refresh is over, or its time limit is.
    ///
    /// The driver has no clock, so say how long it is since the start or the last poll. With 0 it
    /// waits 1 ms itself. An error here leaves the refresh running, and still to be finished.
    pub fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<B>> {
        self.driver.as_mut().map_or(Ok(true), |driver| driver.poll(waited_ms))
    }

    /// Waits for what is left of the refresh, turns the high voltage off and goes to sleep.
    pub fn finish(mut self) -> Result<(), Error<B>> {
        self.driver.take().map_or(Ok(()), |driver| driver.finish())
    }

    /// Leaves the refresh running **and the high voltage on**, to be taken up by [`Epd::resume`].
    pub fn detach(mut self) {
        self.driver = None;
    }
}

impl<B> Drop for Refresh<'_, B> {
    fn drop(&mut self) {
        if let Some(driver) = &mut self.driver {
            let _ = driver.finish();
        }
    }
}

impl<B> fmt::Debug for Refresh<'_, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Refresh").finish_non_exhaustive()
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Running<L::Error> for Epd<P, L, BUSY, RST, DELAY, O>
{
    fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<L::Error>> {
        if waited_ms == 0 {
            self.delay.delay_ms(1);
        }
        let over =
            poll_is_over(&self.settings.get(), &mut self.state, BUSY::WIRED, waited_ms.max(1));
        Ok(over
            || BUSY::WIRED
                && !self.is_busy().map_err(|fault| Error {
                    stage: Stage::Refreshing,
                    cause: fault.into_cause(),
                })?)
    }

    fn finish(&mut self) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Picture::finish(&self.state))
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
    ) -> Result<Refresh<'_, L::Error>, Error<L::Error, S::Error>> {
        self.run(Deaf, &mut Picture::show(picture).only_started())?;
        Ok(self.running())
    }

    /// Starts a [`clear`](Self::clear).
    pub fn start_clear(
        &mut self,
        color: P::Color,
    ) -> Result<Refresh<'_, L::Error>, Error<L::Error>> {
        self.run(Deaf, &mut Picture::clear(color).only_started())?;
        Ok(self.running())
    }

    /// Starts an [`update`](Self::update).
    pub fn start_update<A: Source<P>, B: Source<P>>(
        &mut self,
        old: A,
        new: B,
    ) -> Result<Refresh<'_, L::Error>, Error<L::Error, B::Error, A::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, None).only_started())?;
        Ok(self.running())
    }

    /// Starts an [`update_area`](Self::update_area).
    pub fn start_update_area<A: Source<P>, B: Source<P>>(
        &mut self,
        old: A,
        new: B,
        area: Rectangle,
    ) -> Result<Refresh<'_, L::Error>, Error<L::Error, B::Error, A::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, Some(area)).only_started())?;
        Ok(self.running())
    }

    /// Starts a [`show_area`](Self::show_area).
    pub fn start_show_area<A: Source<P>, B: Source<P>>(
        &mut self,
        old: A,
        new: B,
        area: Rectangle,
    ) -> Result<Refresh<'_, L::Error>, Error<L::Error, B::Error, A::Error>>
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
    pub fn resume(&mut self) -> Refresh<'_, L::Error> {
        self.state.resume();
        self.running()
    }

    fn running(&mut self) -> Refresh<'_, L::Error> {
        Refresh { driver: Some(self) }
    }
}
