//! Resetting the chip, by RES# or by command.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Chip, Family, Windows};
use crate::driver::fault::{BusyDoubt, Fault};
use crate::driver::modes::FamilyOf;
use crate::driver::state::ResetFor;

/// How long GxEPD2 holds the 10.85" panel's chips in a soft reset. On the UC8253 it waits 1 ms.
const SOFT_RESET_HOLD_MS: u32 = 2;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Pulses RES#, unless the board has no such wire or the pulse would lose RAM that is needed.
    pub(super) async fn reset_chip(&mut self, purpose: ResetFor) -> Result<(), Fault<L::Error>> {
        let must_keep_ram = purpose == ResetFor::Patch && self.patch_needs_soft_reset();
        let is_soft = move || !RST::is_wired() || O::may_keep_ram() && must_keep_ram;
        only_if(is_soft, || self.soft_reset(purpose)).await?;
        if is_soft() {
            return Ok(());
        }
        let has_failed = matches!(purpose, ResetFor::Failure(_));
        if !has_failed {
            self.let_own_refresh_end().await?;
        }
        self.state.reset_began(purpose);
        self.state.reset_pin_is_pulsed();
        // RES# goes high, low and high again. Each level is tried even if the one before it failed.
        // This is a loop because each further `await` costs flash.
        let mut pins = self.reset.set_supply(true);
        for step in 0..3 {
            pins = pins.and(self.reset.set_reset(step != 1));
            let [before, low, after] = self.settings.get().reset_ms;
            let ms = match step {
                0 => before,
                1 => low,
                _ if has_failed => after.max(FamilyOf::<P>::SETTLE_MS),
                _ => after,
            };
            self.delay.delay_ms(ms.into()).await;
        }
        pins?;
        // After a failure the driver does not look at BUSY, which may be what failed.
        if has_failed { Ok(()) } else { self.wait(Busy::No).await }
    }

    fn patch_needs_soft_reset(&self) -> bool {
        let has_memory = self.settings.get().has_memory();
        P::Chip::SPEC.swaps_planes || has_memory && !P::Chip::SPEC.sleep_keeps_ram
    }

    /// Waits for a refresh that this driver left running, so that a reset does not cut it short.
    pub(super) async fn let_own_refresh_end(&mut self) -> Result<(), Fault<L::Error>> {
        if self.state.was_interrupted() {
            deselect(&mut self.link).await?;
        }
        if self.state.may_be_refreshing() {
            // Until BUSY has been seen, it may still assert late.
            let work = if self.state.is_refreshing() { Busy::Long } else { Busy::MayRefresh };
            // A timeout is not an error here, because the reset that follows cures a hung chip.
            if let Err(Fault::Pin(pin)) = self.wait(work).await {
                return Err(pin.into());
            }
        }
        Ok(())
    }

    /// Resets the chip by command. That keeps its RAM, but a chip that is busy or asleep ignores it.
    async fn soft_reset(&mut self, purpose: ResetFor) -> Result<(), Fault<L::Error>> {
        // No SSD16xx datasheet says that a reset turns the high voltage off.
        let needs_power_off = !self.state.is_at_rest() || !purpose.is_new_picture();
        // A soft reset is not known to end partial mode. An interrupted call can leave a window open,
        // and so does the refresh of an area, even one from before a restart.
        let window_may_be_open = self.state.was_interrupted()
            || !RST::is_wired() && P::Chip::SPEC.windows == Windows::LimitRefresh;
        match purpose {
            ResetFor::Failure(doubt) => self.wait_after_failure(doubt).await,
            _ => self.wait_until_idle().await?,
        }
        self.state.reset_began(purpose);
        self.reset.set_supply(true).and(self.reset.set_reset(true))?;
        let power_off = if needs_power_off { FamilyOf::<P>::POWER_OFF } else { &[] };
        let close_window = if window_may_be_open { FamilyOf::<P>::LEAVE_WINDOW } else { &[] };
        for commands in [power_off, close_window] {
            let outcome = self.send_all(commands.iter()).await;
            // After a failure, the reset is worth trying even if these commands failed too.
            if !matches!(purpose, ResetFor::Failure(_)) {
                outcome?;
            }
        }
        if !FamilyOf::<P>::HOLD_SOFT_RESET.is_empty() {
            self.send_all(FamilyOf::<P>::HOLD_SOFT_RESET.iter()).await?;
            self.delay.delay_ms(SOFT_RESET_HOLD_MS).await;
        }
        self.send_all(FamilyOf::<P>::SOFT_RESET.iter()).await
    }

    /// Waits until the chip will take a command. Without RES#, that includes waiting for a refresh
    /// from before a restart.
    async fn wait_until_idle(&mut self) -> Result<(), Fault<L::Error>> {
        if self.state.was_interrupted() {
            deselect(&mut self.link).await?;
        }
        let is_idle = RST::is_wired() && self.state.is_at_rest();
        let may_take_long = if BUSY::WIRED { !is_idle } else { self.state.may_be_refreshing() };
        self.wait(if may_take_long { Busy::Long } else { Busy::No }).await
    }

    /// Lets the work of a failed call end. It waits for the worst case if BUSY cannot be trusted, and
    /// then for BUSY unless that is stuck.
    async fn wait_after_failure(&mut self, doubt: BusyDoubt) {
        if !BUSY::WIRED || doubt != BusyDoubt::None {
            let options = self.settings.get();
            let worst_case_ms = match self.state.may_be_refreshing() {
                true => options.no_busy_refresh_ms(self.state.mode()),
                false => options.no_busy_command_ms(),
            };
            self.delay.delay_ms(worst_case_ms).await;
        }
        if BUSY::WIRED && doubt != BusyDoubt::NeverEnds {
            let _ = self.wait(Busy::Long).await;
        }
    }
}
