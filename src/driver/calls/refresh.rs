//! A refresh of the whole panel, from reset to deep sleep.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Family, Tuner};
use crate::driver::fault::Fault;
use crate::driver::modes::{FamilyOf, ModeOf};
use crate::driver::picture::{Failure, Picture};
use crate::driver::state::Activity;
use crate::driver::wait::Wait;
use crate::error::{Error, Refusal, Stage};

#[flavour]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn show_in<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        mut picture: I,
    ) -> Result<(), Error<L::Error, I::Error, I::OldError>> {
        self.accept(&mut picture)?;
        let outcome = self.refresh(mode, &mut picture).await;
        self.conclude(outcome).await
    }

    async fn refresh<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        picture: &mut I,
    ) -> Result<(), Failure<L::Error, I>> {
        self.start(mode, picture).await?;
        Ok(self.finish(mode).await?)
    }

    pub(super) async fn start<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        picture: &mut I,
    ) -> Result<(), Failure<L::Error, I>> {
        self.wake(mode).await?;
        self.prepare(mode).await?;
        self.write_planes(mode, picture).await?;
        Ok(self.start_refresh(mode).await?)
    }

    pub(super) async fn finish(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.wait(Wait::RefreshEnd).await?;
        self.power_off(mode).await?;
        self.rest(mode).await
    }

    /// Checks all that can be checked without the panel.
    pub(super) fn accept(&self, picture: &mut impl Picture) -> Result<(), Refusal> {
        self.settings.get().check_for_refresh(BUSY::WIRED)?;
        picture.prepare()
    }

    pub(super) async fn wake(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Resetting;
        self.hardware_reset().await?;
        self.state.stage = Stage::SettingUp;
        self.set_up(mode).await
    }

    async fn set_up(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.send_all(self.settings.tuner(mode).adjust(mode.set_up)).await
    }

    /// Turns the high voltage on or loads the waveform, as the panel wants it.
    pub(super) async fn prepare(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::SettingUp;
        self.send_all(self.settings.tuner(mode).prepare(mode)).await
    }

    /// Returns once BUSY shows that the refresh has begun.
    pub(super) async fn start_refresh(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Refreshing;
        self.state.begin_refresh(mode);
        self.send_all(self.settings.tuner(mode).before_start(mode)).await?;
        self.send_op(&mode.start).await?;
        self.state.activity = Activity::Refreshing;
        Ok(())
    }

    pub(super) async fn power_off(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        (self.state.stage, self.state.activity) = (Stage::PoweringDown, Activity::PoweringDown);
        self.send_all(mode.power_off.iter()).await
    }

    /// Ends a refresh in deep sleep, or in standby.
    pub(super) async fn rest(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        if !BUSY::WIRED {
            // A chip that was still busy has missed the power-off, and only a reset makes sure.
            self.hardware_reset().await?;
            self.set_up(mode).await?;
        }
        if !self.settings.get().standby {
            self.deep_sleep().await?;
        }
        self.state.end_refresh(mode);
        Ok(())
    }

    /// The high voltage must be off.
    pub(super) async fn deep_sleep(&mut self) -> Result<(), Fault<L::Error>> {
        self.send_op(const { &FamilyOf::<P>::DEEP_SLEEP.op }).await?;
        Ok(self.reset.set_supply(false)?)
    }
}
