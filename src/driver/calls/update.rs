//! A refresh from one picture to the next, which may send and drive only a part of the panel.

use core::slice;

use super::epd::Epd;
use super::prelude::*;
use super::reset::Reason;
use crate::controller::{Content, Tuner};
use crate::driver::fault::Fault;
use crate::driver::modes::{self, ModeOf};
use crate::driver::picture::{Change, FailureOf, Picture};
use crate::driver::plan::{Keeping, Plan, Transfer};
use crate::driver::state::Activity;
use crate::error::{Error, Refusal, Stage};
use crate::graphics::{Region, Source};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn update_in<Old: Source<P>, New: Source<P>>(
        &mut self,
        mode: ModeOf<P>,
        mut change: Change<P, Old, New>,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>> {
        let Some(mut plan) = self.plan(mode, &mut change, self.settings.get().keeping())? else {
            return Ok(());
        };
        loop {
            let may_be_asleep = self.assumes_standby();
            match self.refresh_by_plan(&plan, &mut change).await {
                Err(failure) if may_be_asleep && failure.may_mean_asleep() => {
                    self.state.stale = None;
                    plan = Plan::whole(modes::full::<P>());
                }
                outcome => return self.conclude(outcome).await,
            }
        }
    }

    /// `None` if there is nothing to do.
    pub(super) fn plan(
        &self,
        mode: ModeOf<P>,
        change: &mut Change<P, impl Source<P>, impl Source<P>>,
        keeping: Keeping,
    ) -> Result<Option<Plan<P>>, Refusal> {
        if change.old_is_shown() && keeping != Keeping::Memory {
            return Err(Refusal::NeedsMemory);
        }
        self.accept(change)?;
        Ok(Plan::new(mode, change, keeping, &self.state))
    }

    async fn refresh_by_plan<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.start_by_plan(plan, picture).await?;
        self.finish(plan.mode).await?;
        only_if(O::may_keep_ram, || self.rewrite(plan, picture)).await
    }

    /// The chip may have kept, copied or swapped its planes. Makes them equal again, if they are to last.
    async fn rewrite<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let Some(stale) = plan.leaves_stale else { return Ok(()) };
        self.state.begin_rewrite();
        self.patch_planes(plan.mode, &stale, Some(Content::New), picture).await?;
        Ok(self.end_rewrite(plan.mode).await?)
    }

    pub(super) async fn start_by_plan<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let Plan { mode, transfer, .. } = *plan;
        if matches!(transfer, Transfer::Patch { .. }) {
            only_if(O::may_keep_ram, || self.prepare_for_patch(mode)).await?;
        } else {
            self.wake(mode).await?;
            self.send_all(self.settings.tuner(mode).prepare(mode)).await?;
        }
        self.transfer(mode, transfer, picture).await?;
        Ok(self.start_refresh(plan).await?)
    }

    async fn prepare_for_patch(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        let tuner = self.settings.tuner(mode);
        if self.keeps_registers() {
            (self.state.stage, self.state.activity) = (Stage::SettingUp, Activity::Working);
            return self.send_all(tuner.prepare_again(mode)).await;
        }
        self.wake_keeping_ram(mode).await?;
        self.send_all(tuner.prepare(mode)).await
    }

    pub(super) async fn wake(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Resetting;
        self.reset_chip(Reason::Call(Some(mode))).await?;
        self.state.stage = Stage::SettingUp;
        self.send_all(self.settings.tuner(mode).adjust(mode.set_up)).await
    }

    pub(super) async fn start_refresh(&mut self, plan: &Plan<P>) -> Result<(), Fault<L::Error>> {
        self.state.begin_refresh();
        self.send_all(self.settings.tuner(plan.mode).before_start(plan.mode)).await?;
        self.send_all(slice::from_ref(&plan.mode.start).iter()).await?;
        self.state.activity = Activity::Refreshing;
        let are_equal =
            matches!(plan.transfer, Transfer::Whole) && self.keeps_equal_planes(plan.mode);
        self.state.stale = if are_equal { Some(Region::EMPTY) } else { plan.leaves_stale };
        Ok(())
    }

    pub(super) async fn transfer<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        transfer: Transfer,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.state.stage = Stage::Sending;
        match transfer {
            Transfer::Whole => self.write_planes(mode, picture).await,
            Transfer::Window(region) => self.write_window(mode, &region, picture).await,
            Transfer::Patch { changed, stale } => {
                // A polled update ends without its pictures, so its planes are made equal here.
                self.patch_planes(mode, &stale, Some(Content::Old), picture).await?;
                self.patch_planes(mode, &changed, None, picture).await?;
                Ok(self.widen_window(mode).await?)
            }
        }
    }
}
