//! Keeping the panel's picture in both planes of the chip's RAM, from one call to the next.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Chip, Kind, Overrides};
use crate::driver::fault::{Failure, Fault};
use crate::driver::modes::{self, ModeOf};
use crate::driver::state::{Ram, Rest};
use crate::panels::FastUpdate;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Tells a new driver that the chip's RAM still holds the picture that is on the panel, so that
    /// the next update from [`Shown`](crate::Shown) is a fast refresh. It does no I/O.
    ///
    /// Call it after a planned restart, and after setting the options: without
    /// [`with_memory`](crate::Options::with_memory) it does nothing. The last call that touched the
    /// chip must have been a successful full, quick or fast refresh that was neither polled nor
    /// checked, and the supply and RES# must have stayed high since.
    ///
    /// **If the chip has lost power, the update returns `Ok` but the picture is corrupted.** The
    /// driver can detect only a chip that has lost its RAM in deep sleep. The update then starts again
    /// as a full refresh.
    ///
    /// It has no effect once a call of this same driver has failed, or after this driver's grey
    /// refresh or `send`.
    pub fn assume_shown(&mut self)
    where
        P: FastUpdate,
    {
        if self.settings.get().has_memory() {
            self.state.ram_was_assumed_equal(self.sleep_keeps_ram());
        }
    }

    /// The mode in which to start again, if this outcome shows that `assume_shown` was wrong and the
    /// chip is in deep sleep. A full refresh begins with a pulse on RES#, which wakes the chip.
    pub(super) fn retry_mode<T, S, Old>(
        &self,
        outcome: &Result<T, Failure<L::Error, S, Old>>,
    ) -> Option<ModeOf<P>> {
        let can_wake = O::may_keep_ram() && RST::is_wired() && self.state.is_assumed_awake();
        (can_wake && outcome.as_ref().is_err_and(Failure::may_mean_asleep)).then(modes::full::<P>)
    }

    /// How the options want the chip left after a refresh.
    pub(super) fn rest_between_calls(&self) -> Rest {
        let needs_standby = self.settings.get().standby || self.memory_needs_standby();
        if needs_standby { Rest::Standby } else { Rest::DeepSleep }
    }

    pub(super) fn memory_needs_standby(&self) -> bool {
        self.settings.get().has_memory() && !self.sleep_keeps_ram()
    }

    fn sleep_keeps_ram(&self) -> bool {
        P::Chip::SPEC.sleep_keeps_ram && !self.reset.switches_supply()
    }

    /// An update can start from the RAM if both planes got the same bytes, and the options keep them.
    pub(super) fn ram_after_whole_picture(&self, mode: ModeOf<P>) -> Ram {
        let options = self.settings.get();
        let [first, second] = *self.settings.overrides(mode).planes(mode);
        let are_equal = (first.content, first.inversion) == (second.content, second.inversion);
        if are_equal && (options.standby || options.has_memory()) { Ram::Equal } else { Ram::Lost }
    }

    /// Whether the chip has to stay awake after this refresh, so that its planes can be made equal.
    pub(super) fn awaits_rewrite(&self) -> bool {
        self.settings.get().has_memory() && self.state.leaves_stale_ram()
    }

    /// Whether a fast refresh from standby finds the registers as it needs them.
    pub(super) fn keeps_registers(&self) -> bool {
        let needs_reset = self.settings.get().has_memory() || P::Chip::SPEC.swaps_planes;
        !needs_reset && self.state.mode().kind == Kind::Fast
    }

    /// Ends a call once both planes hold the panel's picture again.
    pub(super) async fn end_rewrite(&mut self) -> Result<(), Fault<L::Error>> {
        self.rest(self.rest_between_calls()).await?;
        self.state.rewrite_ended();
        Ok(())
    }
}
