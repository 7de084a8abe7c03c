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

/// A refresh that is running on the driver `D`. The high voltage stays on until you
/// [`finish`](Self::finish) it.
#[must_use = "the high voltage is on until the refresh is finished: poll it, then call `finish`"]
#[derive(Debug)]
pub struct Refresh<'a, D: Finish> {
    /// This is `None` once the refresh has been finished or detached.
    pub(in crate::driver) epd: Option<&'a mut D>,
}

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Refresh<'_, Epd<P, L, BUSY, RST, DELAY, O>>
{
    /// Returns `true` when it is time to call [`finish`](Self::finish), because the refresh is over
    /// or has timed out.
    ///
    /// The driver has no clock, so pass the milliseconds since the start or since the last poll. If
    /// you pass 0, this call waits for up to 10 ms itself. Once BUSY reads idle, the call takes at
    /// least 25 ms, to be sure that this is not noise.
    ///
    /// After an error the refresh is still running, and you must still finish it.
    pub async fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<L::Error>> {
        let Some(epd) = &mut self.epd else { return Ok(true) };
        let outcome = epd.refresh_is_over(waited_ms).await;
        outcome
            .map_err(|fault| Error { stage: Stage::Refreshing, cause: Failure::from(fault).into() })
    }

    /// Waits for the rest of the refresh, turns the high voltage off and puts the panel to sleep.
    ///
    /// `Ok` means that the picture is on the panel.
    pub async fn finish(mut self) -> Result<(), Error<L::Error>> {
        let Some(epd) = self.epd.take() else { return Ok(()) };
        let outcome = epd.finish_refresh().await;
        epd.conclude(outcome.map_err(Fault::into)).await
    }

    /// Gives the driver back, and leaves the refresh running **with the high voltage on**.
    ///
    /// Use [`Epd::resume`] to finish the refresh later. Any other call also waits for it to end,
    /// unless that call is refused.
    pub fn detach(mut self) {
        self.epd = None;
    }
}

/// Each of these calls sends the picture, and returns as soon as BUSY shows that the refresh has
/// begun.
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

    /// Returns the [`Refresh`] that was detached, whose future was dropped, or that was started
    /// before the microcontroller restarted.
    ///
    /// RES# and the power pin must have stayed high. On a new driver that has not started a refresh
    /// or touched the panel, this call assumes that a refresh began before the restart. If you do
    /// not know whether one did, call [`sleep`](Self::sleep) instead. That is always safe, but it
    /// cuts a running refresh short.
    ///
    /// **With the blocking driver, `epd.resume().poll(10)` blocks until the refresh is over**,
    /// because it drops the [`Refresh`]. Keep the `Refresh` in a variable, and
    /// [`detach`](Refresh::detach) it while `poll` returns `false`.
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
