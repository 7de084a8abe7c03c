//! Keeping the glass's picture in both planes of the chip's RAM, from one call to the next.

use super::epd::Epd;
use super::prelude::*;
use super::reset::Reason;
use crate::controller::{Chip, Kind, Tuner};
use crate::driver::fault::Fault;
use crate::driver::modes::ModeOf;
use crate::driver::state::Activity;
use crate::error::Stage;
use crate::graphics::Region;
use crate::panels::FastUpdate;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Gives your word, after a planned restart, that the chip still holds the glass's picture, so that
    /// the next update from [`Shown`](crate::Shown) is a fast one. It does no I/O.
    ///
    /// That is so if the last call to touch the chip was a refresh that left its
    /// [memory](crate::Options::with_memory) known, and the supply and RES# have stayed high. An update
    /// that finds nothing to change does not touch it.
    ///
    /// Otherwise the update may show specks. If it finds that a deep sleep has lost the RAM, it starts
    /// again as a full refresh. Set the options first: without memory this does nothing.
    pub fn assume_shown(&mut self)
    where
        P: FastUpdate,
    {
        let has_lost_ram = self.state.activity == Activity::Asleep && !self.sleep_keeps_ram();
        if self.settings.get().has_memory() && self.state.is_at_rest() && !has_lost_ram {
            self.state.stale = Some(Region::EMPTY);
        }
    }

    /// Whether only the user's word says that the chip is awake, and RES# could wake it if it is not.
    pub(super) fn assumes_standby(&self) -> bool {
        let is_assumed = self.state.activity == Activity::Unknown && self.state.knows_memory();
        is_assumed && RST::is_wired() && self.memory_needs_standby()
    }

    /// Whether a refresh ends in standby, and not in deep sleep.
    pub(super) fn stands_by(&self) -> bool {
        self.settings.get().standby || !RST::is_wired() || self.memory_needs_standby()
    }

    pub(super) fn memory_needs_standby(&self) -> bool {
        self.settings.get().has_memory() && !self.sleep_keeps_ram()
    }

    fn sleep_keeps_ram(&self) -> bool {
        P::Chip::SPEC.sleep_keeps_ram && !self.reset.switches_supply()
    }

    /// Whether both planes get the same bytes, and keep them, so that an update could start from them.
    pub(super) fn keeps_equal_planes(&self, mode: ModeOf<P>) -> bool {
        let options = self.settings.get();
        let [first, second] = *self.settings.tuner(mode).planes(mode);
        (options.standby || options.has_memory())
            && (first.content, first.inversion) == (second.content, second.inversion)
    }

    /// Whether the chip has to stay awake after a refresh, for its planes to be made equal.
    pub(super) fn awaits_rewrite(&self) -> bool {
        self.settings.get().has_memory() && self.state.stale.is_some_and(|stale| !stale.is_empty())
    }

    /// Whether a fast refresh from standby finds the registers as it needs them.
    pub(super) fn keeps_registers(&self) -> bool {
        let needs_reset = self.settings.get().has_memory() || P::Chip::SPEC.trades_planes;
        !needs_reset && self.state.mode().kind == Kind::Fast
    }

    /// As `wake`, for a fast refresh from the RAM that the last refresh left.
    pub(super) async fn wake_keeping_ram(
        &mut self,
        mode: ModeOf<P>,
    ) -> Result<(), Fault<L::Error>> {
        let (spec, has_memory) = (P::Chip::SPEC, self.settings.get().has_memory());
        self.state.stage = Stage::Resetting;
        if spec.trades_planes || has_memory && !spec.sleep_keeps_ram {
            self.soft_reset(Reason::Call(Some(mode))).await?;
        } else {
            self.reset_chip(Reason::Call(Some(mode))).await?;
        }
        self.state.stage = Stage::SettingUp;
        self.send_all(self.settings.tuner(mode).adjust(mode.set_up)).await
    }

    /// Both planes hold the glass's picture again.
    pub(super) async fn end_rewrite(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        if self.stands_by() {
            self.state.activity = Activity::Standby;
        } else {
            self.fall_asleep().await?;
        }
        self.state.stale = Some(Region::EMPTY);
        self.state.end_refresh(mode);
        Ok(())
    }
}
