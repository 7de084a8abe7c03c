//! Waking the chip and putting it to sleep: how every call begins, and how it ends.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::Overrides;
use crate::driver::fault::{BusyDoubt, Failure, Fault};
use crate::driver::modes::{self, ModeOf};
use crate::driver::state::{ResetFor, Rest};
use crate::error::{Error, Stage};
use crate::link::Controllers;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Puts the panel into deep sleep from any state: standby, a first power-up, or whatever a dropped
    /// future left. With [`NoReset`](crate::NoReset) it only turns the high voltage off.
    ///
    /// You do not need this after `show` or `update`, which put the panel to sleep themselves.
    ///
    /// A new driver does not know about a refresh that began before a restart, so this call cuts that
    /// refresh short. To let it end, call [`resume`](Self::resume) and finish it.
    #[doc(alias = "hibernate", alias = "power_off", alias = "deep_sleep")]
    pub async fn sleep(&mut self) -> Result<(), Error<L::Error>> {
        self.check_options()?;
        let outcome = self.wake_and_sleep().await;
        self.conclude(outcome.map_err(Fault::into)).await
    }

    /// Resets the chip and sends the init sequence of `mode`. The high voltage is off afterwards.
    pub(super) async fn wake(
        &mut self,
        purpose: ResetFor,
        mode: ModeOf<P>,
    ) -> Result<(), Fault<L::Error>> {
        self.state.waking_began(purpose);
        self.reset_chip(purpose).await?;
        self.state.set_up_began(mode);
        // The options change the init sequence only for the sake of a picture.
        let overrides = match purpose {
            ResetFor::Commands => O::without_changes(mode),
            _ => self.settings.overrides(mode),
        };
        self.send_all(overrides.adjust(mode.set_up)).await
    }

    /// Leaves the chip in standby or in deep sleep. The high voltage must be off already.
    pub(super) async fn rest(&mut self, wanted: Rest) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::PoweringDown;
        let rest = if RST::is_wired() { wanted } else { Rest::Standby };
        if rest == Rest::DeepSleep {
            self.send_all(modes::deep_sleep::<P>().iter()).await?;
            self.cut_supply()?;
        }
        self.state.came_to_rest(rest);
        Ok(())
    }

    async fn wake_and_sleep(&mut self) -> Result<(), Fault<L::Error>> {
        // The 10.85" slave needs its init sequence, and the master's clock, even to go to sleep.
        self.wake(ResetFor::Commands, modes::full::<P>()).await?;
        self.rest(Rest::DeepSleep).await
    }

    /// Ends a call that may have left the chip in any state.
    pub(super) async fn reset_and_sleep(&mut self) -> Result<(), Fault<L::Error>> {
        let outcome = self.wake_and_sleep().await;
        self.state.stage = Stage::PoweringDown;
        outcome
    }

    /// Ends every call that touched the panel. After a failure, a reset turns the high voltage off,
    /// and deep sleep follows if the bus works.
    pub(super) async fn conclude<S, Old>(
        &mut self,
        outcome: Result<(), Failure<L::Error, S, Old>>,
    ) -> Result<(), Error<L::Error, S, Old>> {
        let Err(failure) = outcome else { return Ok(()) };
        let stage = self.state.stage;
        if O::may_keep_ram() {
            self.state.call_failed();
        }
        // A pulse on RES# works on a busy chip, so only a soft reset has to know whether BUSY failed.
        let doubt = if RST::is_wired() { BusyDoubt::None } else { failure.busy_doubt() };
        let is_off = self.reset_chip(ResetFor::Failure(doubt)).await.is_ok();
        if is_off && RST::is_wired() && !self.reset.switches_supply() {
            // A slave needs its init sequence, and the master's clock, even to go to sleep.
            let set_up = modes::full::<P>().set_up;
            let _ = only_if(|| P::Controllers::COUNT == 2, || self.send_all(set_up.iter())).await;
            let _ = self.rest(Rest::DeepSleep).await;
        }
        let _ = self.cut_supply();
        if is_off {
            self.state.came_to_rest(if RST::is_wired() { Rest::DeepSleep } else { Rest::Standby });
        }
        self.state.stage = stage;
        Err(Error { stage, cause: failure.into() })
    }

    /// Lowers the power pin, if the board has one. RES# and D/C# go low too, because a high input
    /// would feed the chip. Each pin is tried even if another fails.
    fn cut_supply(&mut self) -> Result<(), Fault<L::Error>> {
        if !self.reset.switches_supply() {
            return Ok(());
        }
        let (dc, reset) = (self.link.lower_dc(), self.reset.set_reset(false));
        self.reset.set_supply(false).and(reset)?;
        Ok(dc?)
    }
}
