//! A refresh that runs while the program does something else.

use embedded_graphics_core::primitives::Rectangle;

use super::epd::Epd;
use super::prelude::*;
use crate::driver::fault::{Failure, Fault};
use crate::driver::modes::{self, ModeOf};
use crate::driver::picture::{Change, Picture, Solid, Whole};
use crate::driver::state::LeftToDo;
use crate::error::{Error, Stage};
use crate::graphics::Source;
use crate::panels::{AreaRefresh, FastUpdate, Grey, GreyRefresh, QuickRefresh};

/// A running refresh of the driver `D`. The high voltage is on until it is finished.
#[must_use = "the high voltage is on until the refresh is finished: poll it, then call `finish`"]
#[derive(Debug)]
pub struct Refresh<'a, D: Finish> {
    /// `None` once it is finished or detached.
    pub(in crate::driver) epd: Option<&'a mut D>,
}

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Refresh<'_, Epd<P, L, BUSY, RST, DELAY, O>>
{
    /// Whether it is time to [`finish`](Self::finish): the refresh is over, or its time limit is.
    ///
    /// The driver has no clock, so say how long it is since the start or the last poll. With 0 it
    /// waits up to 10 ms itself. Once BUSY reads idle, it takes at least 25 ms to make sure.
    ///
    /// An error here leaves the refresh running, and still to be finished.
    pub async fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<L::Error>> {
        let Some(epd) = &mut self.epd else { return Ok(true) };
        let outcome = epd.refresh_is_over(waited_ms).await;
        outcome
            .map_err(|fault| Error { stage: Stage::Refreshing, cause: Failure::from(fault).into() })
    }

    /// Waits for what is left of the refresh, turns the high voltage off and goes to sleep.
    pub async fn finish(mut self) -> Result<(), Error<L::Error>> {
        let Some(epd) = self.epd.take() else { return Ok(()) };
        let outcome = epd.finish_refresh().await;
        epd.conclude(outcome.map_err(Fault::into)).await
    }

    /// Leaves the refresh running **and the high voltage on**, to be taken up by [`Epd::resume`].
    /// Any other call lets it end first, unless that call is refused.
    pub fn detach(mut self) {
        self.epd = None;
    }
}

/// Each of these sends the picture, sees the refresh begin, and returns.
#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Starts a [`show`](Self::show).
    pub async fn start_show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, S::Error>> {
        self.start_show_in(modes::full::<P>(), Whole::new(picture)).await
    }

    /// Starts a [`show_quick`](Self::show_quick).
    pub async fn start_show_quick<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, S::Error>>
    where
        P: QuickRefresh,
    {
        self.start_show_in(modes::quick::<P>(), Whole::new(picture)).await
    }

    /// Starts a [`show_grey`](Self::show_grey).
    pub async fn start_show_grey<S: Source<Grey<P>>>(
        &mut self,
        picture: S,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, S::Error>>
    where
        P: GreyRefresh,
    {
        self.start_show_in(modes::grey::<P>(), Whole::new(picture)).await
    }

    /// Starts a [`clear`](Self::clear).
    pub async fn start_clear(
        &mut self,
        color: P::Color,
    ) -> Result<Refresh<'_, Self>, Error<L::Error>> {
        self.start_show(Solid(color)).await
    }

    /// Starts an [`update`](Self::update).
    pub async fn start_update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
    {
        self.start_update_in(modes::fast::<P>(), Change::new(old, new, None)).await
    }

    /// Starts an [`update_area`](Self::update_area).
    pub async fn start_update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
    {
        self.start_update_in(modes::fast::<P>(), Change::new(old, new, Some(area))).await
    }

    /// Starts a [`show_area`](Self::show_area).
    pub async fn start_show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.start_update_in(modes::full::<P>(), Change::new(old, new, Some(area))).await
    }

    /// Takes up a refresh that was detached, or started before the microcontroller restarted.
    ///
    /// RES# and the power pin must have stayed high. A new driver takes your word that a refresh was
    /// started; if you cannot tell, [`sleep`](Self::sleep) is always safe, but cuts one short.
    ///
    /// **With the blocking driver, `epd.resume().poll(10)` blocks until the refresh is over**, because
    /// it drops the [`Refresh`]. Keep that in a variable, and [`detach`](Refresh::detach) it while
    /// `poll` gives `false`. `docs/guide/refresh.md` has such a main loop.
    pub fn resume(&mut self) -> Refresh<'_, Self> {
        self.state.resumed();
        self.running()
    }

    pub(in crate::driver) fn running(&mut self) -> Refresh<'_, Self> {
        Refresh { epd: Some(self) }
    }

    async fn start_show_in<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        mut picture: I,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, I::Error, I::OldError>> {
        self.check_arguments(&mut picture)?;
        let outcome = self.start(mode, &mut picture).await;
        self.conclude(outcome).await?;
        Ok(self.running())
    }

    async fn start_update_in<Old: Source<P>, New: Source<P>>(
        &mut self,
        mode: ModeOf<P>,
        mut change: Change<P, Old, New>,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>> {
        if let Some(mut plan) = self.plan(mode, &mut change, self.settings.get().ram_use())? {
            let outcome = self.start_by_plan(&mut plan, &mut change).await;
            self.conclude(outcome).await?;
        } else {
            self.state.nothing_was_started();
        }
        Ok(self.running())
    }

    /// Goes on from wherever a `start_` call or a dropped future left the refresh.
    async fn finish_refresh(&mut self) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Refreshing;
        let mode = self.state.mode();
        match self.state.left_to_do() {
            LeftToDo::Nothing => Ok(()),
            LeftToDo::FinishRefresh => {
                if self.awaits_rewrite() && !self.settings.get().standby {
                    // The picture is gone, so the chip need not stay awake for a rewrite.
                    self.state.ram_was_given_up();
                }
                self.finish(mode).await
            }
            LeftToDo::PowerDown => {
                self.reset_and_sleep().await?;
                self.state.picture_was_shown(mode);
                Ok(())
            }
            LeftToDo::Abandon => Err(self.abandon().await),
        }
    }

    /// Gives up a call that was interrupted, and returns the fault to report for it.
    pub(super) async fn abandon(&mut self) -> Fault<L::Error> {
        self.let_own_refresh_end().await.err().unwrap_or(Fault::Abandoned)
    }
}
