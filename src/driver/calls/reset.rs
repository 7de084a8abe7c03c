//! Resets, by RES# or by command: how every call begins, and how a failed one ends.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Family};
use crate::driver::fault::{BusyDoubt, Failure, Fault};
use crate::driver::modes::{self, FamilyOf, ModeOf};
use crate::driver::state::Activity;
use crate::error::Error;
use crate::link::Controllers;

/// Why a chip is reset.
#[derive(Clone, Copy)]
pub(super) enum Reason<P: Panel> {
    /// A call begins, with a refresh in this mode or with none.
    Call(Option<ModeOf<P>>),
    Failure(BusyDoubt),
}

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Ends every call that touched the panel. After a failure a reset turns the high voltage off,
    /// and deep sleep follows if the bus works.
    pub(super) async fn conclude<S, Old>(
        &mut self,
        outcome: Result<(), Failure<L::Error, S, Old>>,
    ) -> Result<(), Error<L::Error, S, Old>> {
        let Err(failure) = outcome else { return Ok(()) };
        let is_off = self.reset_chip(Reason::Failure(failure.busy_doubt())).await.is_ok();
        if is_off && RST::is_wired() && !self.reset.switches_supply() {
            // A slave needs its set-up, and the master's clock, even to go to sleep.
            let set_up = modes::full::<P>().set_up;
            let _ = only_if(|| P::Controllers::COUNT == 2, || self.send_all(set_up.iter())).await;
            let _ = self.send_all(modes::deep_sleep::<P>().iter()).await;
        }
        let _ = self.cut_supply();
        if is_off {
            self.state.activity =
                if RST::is_wired() { Activity::Asleep } else { Activity::Standby };
        }
        Err(Error { stage: self.state.stage, cause: failure.into() })
    }

    /// By RES#, if the board has it.
    pub(super) async fn reset_chip(&mut self, reason: Reason<P>) -> Result<(), Fault<L::Error>> {
        only_if(|| !RST::is_wired(), || self.soft_reset(reason)).await?;
        if !RST::is_wired() {
            return Ok(());
        }
        if let Reason::Call(mode) = reason {
            if self.state.was_interrupted() {
                deselect(&mut self.link).await?;
            }
            if self.state.may_be_refreshing() {
                // If that refresh hangs, the reset is the cure.
                if let Err(Fault::Pin(pin)) = self.wait(Busy::Long).await {
                    return Err(pin.into());
                }
            }
            self.state.mode = mode;
        }
        self.state.distrust_chip();
        // RES# goes high, low and high again. Each level is tried, whatever became of the one before.
        // It is a loop because each further `await` costs flash.
        let mut pins = self.reset.set_supply(true);
        for step in 0..3 {
            pins = pins.and(self.reset.set_reset(step != 1));
            let [before, low, after] = self.settings.get().reset_ms;
            let ms = match (step, reason) {
                (0, _) => before,
                (1, _) => low,
                (_, Reason::Call(_)) => after,
                (_, Reason::Failure(_)) => after.max(FamilyOf::<P>::SETTLE_MS),
            };
            self.delay.delay_ms(ms.into()).await;
        }
        pins?;
        match reason {
            // No command has been given, so BUSY need not assert first.
            Reason::Call(_) => self.wait(Busy::No).await,
            // BUSY may be what failed.
            Reason::Failure(_) => Ok(()),
        }
    }

    /// It keeps RAM, but a chip that is busy or asleep ignores it.
    pub(super) async fn soft_reset(&mut self, reason: Reason<P>) -> Result<(), Fault<L::Error>> {
        // No SSD16xx datasheet says that a reset turns the high voltage off.
        let mut powers_off = self.state.was_interrupted() || self.state.may_be_refreshing();
        match reason {
            Reason::Call(mode) => {
                self.wait_for_earlier_work().await?;
                self.state.mode = mode;
                powers_off |= mode.is_none();
            }
            Reason::Failure(doubt) => {
                self.outwait(doubt).await;
                powers_off = true;
            }
        }
        self.state.distrust_chip();
        self.reset.set_supply(true).and(self.reset.set_reset(true))?;
        if powers_off {
            let outcome = self.send_all(FamilyOf::<P>::POWER_OFF.iter()).await;
            // After a failure, the reset is tried whatever became of that.
            if matches!(reason, Reason::Call(_)) {
                outcome?;
            }
        }
        self.send_all(FamilyOf::<P>::SOFT_RESET.iter()).await
    }

    pub(super) async fn wait_for_earlier_work(&mut self) -> Result<(), Fault<L::Error>> {
        if self.state.was_interrupted() {
            deselect(&mut self.link).await?;
        }
        let is_idle = RST::is_wired() && self.state.is_at_rest();
        let may_take_long = if BUSY::WIRED { !is_idle } else { self.state.may_be_refreshing() };
        self.wait(if may_take_long { Busy::Long } else { Busy::No }).await
    }

    /// Lets the work of a failed call end: by the clock if BUSY is in doubt, and by BUSY if it can tell.
    async fn outwait(&mut self, doubt: BusyDoubt) {
        if !BUSY::WIRED || doubt != BusyDoubt::None {
            let options = self.settings.get();
            let worst_case_ms = match self.state.may_be_refreshing() {
                true => options.blind_refresh_ms(self.state.mode()),
                false => options.blind_command_ms(),
            };
            self.delay.delay_ms(worst_case_ms).await;
        }
        if BUSY::WIRED && doubt != BusyDoubt::NeverEnds {
            let _ = self.wait(Busy::Long).await;
        }
    }

    /// A high input would feed the chip in place of its supply. Each pin is tried, whatever fails.
    pub(super) fn cut_supply(&mut self) -> Result<(), Fault<L::Error>> {
        if !self.reset.switches_supply() {
            return Ok(());
        }
        let (dc, reset) = (self.link.lower_dc(), self.reset.set_reset(false));
        self.reset.set_supply(false).and(reset)?;
        Ok(dc?)
    }
}
