//! A refresh from one picture to the next, which may send and drive only a part of the panel.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Content, Overrides};
use crate::driver::fault::Fault;
use crate::driver::modes::ModeOf;
use crate::driver::picture::{Change, FailureOf, Picture};
use crate::driver::plan::{Plan, RamUse, Transfer};
use crate::driver::state::{Ram, ResetFor};
use crate::error::{Error, Refusal, Stage};
use crate::graphics::Source;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn update_in<Old: Source<P>, New: Source<P>>(
        &mut self,
        mode: ModeOf<P>,
        mut change: Change<P, Old, New>,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>> {
        let Some(mut plan) = self.plan(mode, &mut change, self.settings.get().ram_use())? else {
            return Ok(());
        };
        let outcome = self.refresh_by_plan(&mut plan, &mut change).await;
        self.conclude(outcome).await
    }

    /// Checks the arguments, and decides what to send. It returns `None` if there is nothing to do.
    pub(super) fn plan(
        &mut self,
        mode: ModeOf<P>,
        change: &mut Change<P, impl Source<P>, impl Source<P>>,
        ram_use: RamUse,
    ) -> Result<Option<Plan<P>>, Refusal> {
        if change.old_is_shown() && ram_use != RamUse::Memory {
            return Err(Refusal::NeedsMemory);
        }
        self.check_arguments(change)?;
        let plan = Plan::new(mode, change, ram_use, &self.state);
        if plan.is_none() {
            self.state.picture_was_unchanged();
        }
        Ok(plan)
    }

    async fn refresh_by_plan<I: Picture>(
        &mut self,
        plan: &mut Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.start_by_plan(plan, picture).await?;
        self.finish(plan.mode).await?;
        only_if(O::may_keep_ram, || self.rewrite(plan, picture)).await
    }

    /// Starts the refresh. It changes the plan to a full refresh if the chip turns out to be asleep.
    pub(super) async fn start_by_plan<I: Picture>(
        &mut self,
        plan: &mut Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        loop {
            let outcome = self.try_to_start(plan, picture).await;
            let Some(mode) = self.retry_mode(&outcome) else { return outcome };
            *plan = Plan::whole(mode);
        }
    }

    async fn try_to_start<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let mode = plan.mode;
        if matches!(plan.transfer, Transfer::Patch { .. }) {
            only_if(O::may_keep_ram, || self.prepare_for_patch(mode)).await?;
        } else {
            self.wake(ResetFor::Refresh, mode).await?;
            self.send_all(self.settings.overrides(mode).prepare(mode)).await?;
        }
        self.transfer(plan, picture).await?;
        Ok(self.start_refresh(mode).await?)
    }

    async fn prepare_for_patch(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        let overrides = self.settings.overrides(mode);
        if self.keeps_registers() {
            self.state.waking_was_skipped();
            return self.send_all(overrides.prepare_again(mode)).await;
        }
        self.wake(ResetFor::Patch, mode).await?;
        self.send_all(overrides.prepare(mode)).await
    }

    /// Sends the part of the picture that the plan asks for.
    pub(super) async fn transfer<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let (mode, mut ram) = (plan.mode, plan.leaves);
        self.state.stage = Stage::Sending;
        match &plan.transfer {
            Transfer::Whole => {
                self.write_planes(mode, picture).await?;
                if self.ram_after_whole_picture(mode) == Ram::Equal {
                    ram = Ram::Equal;
                }
            }
            Transfer::Window(region) => self.write_window(mode, region, picture).await?,
            Transfer::Patch { changed, stale } => {
                // A polled update could not make the planes equal, so the next update does it here.
                self.patch_planes(mode, stale, Some(Content::Old), picture).await?;
                self.patch_planes(mode, changed, None, picture).await?;
                self.widen_window(mode).await?;
            }
        }
        self.state.planes_were_written(ram);
        Ok(())
    }

    /// During a refresh the chip may keep, copy or swap its planes. If the next update is to start
    /// from them, this writes the new picture to both.
    async fn rewrite<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let Ram::Stale(stale) = &plan.leaves else { return Ok(()) };
        self.state.rewrite_began();
        self.patch_planes(plan.mode, stale, Some(Content::New), picture).await?;
        Ok(self.end_rewrite().await?)
    }
}
