//! A refresh of the whole panel, from reset to deep sleep.

use core::slice;

use super::epd::Epd;
use super::prelude::*;
use super::reset::Reason;
use crate::controller::{Busy, Family, Tuner};
use crate::driver::fault::Fault;
use crate::driver::modes::{FamilyOf, ModeOf, deep_sleep};
use crate::driver::picture::{FailureOf, Picture};
use crate::driver::state::Activity;
use crate::error::{Error, Refusal, Stage};
use crate::graphics::Region;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn show_in<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        mut picture: I,
    ) -> Result<(), Error<L::Error, I::Error, I::OldError>> {
        self.accept(&mut picture)?;
        let outcome = match self.start(mode, &mut picture).await {
            Ok(()) => self.finish(mode).await.map_err(Fault::into),
            failed => failed,
        };
        self.conclude(outcome).await
    }

    /// Checks all that can be checked without the panel.
    pub(super) fn accept(&self, picture: &mut impl Picture) -> Result<(), Refusal> {
        self.check_options()?;
        self.settings.get().check_for_refresh(BUSY::WIRED)?;
        if !BUSY::WIRED && RST::is_wired() && self.memory_needs_standby() {
            return Err(Refusal::StandbyNeedsBusy);
        }
        picture.prepare()
    }

    /// What every call needs.
    pub(super) fn check_options(&self) -> Result<(), Refusal> {
        if !RST::is_wired() && FamilyOf::<P>::SOFT_RESET.is_empty() {
            return Err(Refusal::NoSoftReset);
        }
        self.settings.get().check()
    }

    /// Returns once BUSY shows that the refresh has begun. It spells out `wake` and `start_refresh`,
    /// since each further `async fn` would cost every program about 100 bytes.
    pub(super) async fn start<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let tuner = self.settings.tuner(mode);
        self.state.stage = Stage::Resetting;
        self.reset_chip(Reason::Call(Some(mode))).await?;
        self.state.stage = Stage::SettingUp;
        self.send_all(tuner.adjust(mode.set_up)).await?;
        self.send_all(tuner.prepare(mode)).await?;
        self.write_planes(mode, picture).await?;
        self.state.begin_refresh();
        self.send_all(tuner.before_start(mode)).await?;
        self.send_all(slice::from_ref(&mode.start).iter()).await?;
        self.state.activity = Activity::Refreshing;
        if self.keeps_equal_planes(mode) {
            self.state.stale = Some(Region::EMPTY);
        }
        Ok(())
    }

    /// Waits for the refresh, powers off, and ends in deep sleep or in standby.
    pub(super) async fn finish(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.wait(Busy::Long).await?;
        (self.state.stage, self.state.activity) = (Stage::PoweringDown, Activity::PoweringDown);
        self.send_all(mode.power_off.iter()).await?;
        only_if(|| !BUSY::WIRED, || self.make_sure_of_power_off(mode)).await?;
        if self.stands_by() || self.awaits_rewrite() {
            self.state.activity = Activity::Standby;
        } else {
            self.send_all(deep_sleep::<P>().iter()).await?;
            self.cut_supply()?;
            self.state.activity = Activity::Asleep;
        }
        self.state.end_refresh(mode);
        Ok(())
    }

    /// Without BUSY, a chip that was still busy has missed the power-off. Memory is allowed here only
    /// where this reset keeps RAM.
    async fn make_sure_of_power_off(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        let stale = self.state.stale;
        let outcome = self.wake(mode).await;
        (self.state.stage, self.state.stale) = (Stage::PoweringDown, stale);
        outcome
    }
}
