//! A refresh of the whole panel, from reset to deep sleep.

use core::slice;

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Family, Overrides};
use crate::driver::fault::Fault;
use crate::driver::modes::{FamilyOf, ModeOf};
use crate::driver::picture::{FailureOf, Picture};
use crate::driver::state::{ResetFor, Rest};
use crate::error::{Error, Refusal, Stage};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn show_in<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        mut picture: I,
    ) -> Result<(), Error<L::Error, I::Error, I::OldError>> {
        self.check_arguments(&mut picture)?;
        let outcome = match self.start(mode, &mut picture).await {
            Ok(()) => self.finish(mode).await.map_err(Fault::into),
            failed => failed,
        };
        self.conclude(outcome).await
    }

    /// Checks everything about a refresh that can be checked without touching the panel.
    pub(super) fn check_arguments(&self, picture: &mut impl Picture) -> Result<(), Refusal> {
        self.check_options()?;
        self.settings.get().check_for_refresh(BUSY::WIRED)?;
        if !BUSY::WIRED && RST::is_wired() && self.memory_needs_standby() {
            return Err(Refusal::StandbyNeedsBusy);
        }
        picture.prepare()
    }

    /// The checks that every call needs, with or without a picture.
    pub(super) fn check_options(&self) -> Result<(), Refusal> {
        if !RST::is_wired() && FamilyOf::<P>::SOFT_RESET.is_empty() {
            return Err(Refusal::NoSoftReset);
        }
        self.settings.get().check()
    }

    /// Wakes the chip, sends the whole picture, and starts the refresh.
    pub(super) async fn start<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.wake(ResetFor::Refresh, mode).await?;
        self.send_all(self.settings.overrides(mode).prepare(mode)).await?;
        self.write_planes(mode, picture).await?;
        self.state.planes_were_written(self.ram_after_whole_picture(mode));
        Ok(self.start_refresh(mode).await?)
    }

    /// Returns once BUSY shows that the refresh has begun.
    pub(super) async fn start_refresh(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.state.refresh_is_starting();
        self.send_all(self.settings.overrides(mode).before_start(mode)).await?;
        self.send_all(slice::from_ref(&mode.start).iter()).await?;
        self.state.refresh_began();
        Ok(())
    }

    /// Waits for the refresh, powers off, and ends in deep sleep or in standby.
    pub(super) async fn finish(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.wait(Busy::Long).await?;
        self.state.refresh_ended();
        self.send_all(mode.power_off.iter()).await?;
        only_if(|| !BUSY::WIRED, || self.make_sure_of_power_off(mode)).await?;
        let rest = if self.awaits_rewrite() { Rest::Standby } else { self.rest_between_calls() };
        self.rest(rest).await?;
        self.state.picture_was_shown(mode);
        Ok(())
    }

    /// Without BUSY, the chip may still have been busy, and have ignored the power-off. A reset turns
    /// the high voltage off in either case.
    async fn make_sure_of_power_off(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        let outcome = self.wake(ResetFor::PowerOff, mode).await;
        self.state.stage = Stage::PoweringDown;
        outcome
    }
}
