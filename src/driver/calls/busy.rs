//! Waiting for BUSY.

use super::super::io::LOOKS_AT_ONCE;
use super::epd::Epd;
use super::prelude::*;
use crate::controller::Family;
use crate::driver::fault::Fault;
use crate::driver::modes::FamilyOf;
use crate::driver::wait::{Wait, poll_is_over};

#[flavour]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn wait(&mut self, wait: Wait) -> Result<(), Fault<L::Error>> {
        if BUSY::WIRED && !self.sees(true, wait.start_ms()).await? && wait.must_start() {
            return Err(Fault::NeverBusy);
        }
        match wait.end_ms(&self.settings.get(), &self.state, BUSY::WIRED) {
            0 => {}
            limit if !BUSY::WIRED => self.delay.delay_ms(limit).await,
            limit => {
                if !self.sees(false, limit).await? && wait.must_end() {
                    return Err(Fault::Timeout);
                }
            }
        }
        Ok(())
    }

    pub(super) async fn refresh_is_over(
        &mut self,
        waited_ms: u32,
    ) -> Result<bool, Fault<L::Error>> {
        if waited_ms == 0 && !LOOKS_AT_ONCE {
            self.delay.delay_ms(1).await;
        }
        let waited_ms = waited_ms.saturating_add(LOOKS_AT_ONCE.into()).max(1);
        if poll_is_over(&self.settings.get(), &mut self.state, BUSY::WIRED, waited_ms) {
            return Ok(true);
        }
        Ok(self.busy.is_at(!FamilyOf::<P>::BUSY_IS_HIGH, &mut self.delay).await?)
    }

    async fn sees(&mut self, busy: bool, within_ms: u32) -> Result<bool, Fault<L::Error>> {
        if within_ms == 0 {
            return Ok(false);
        }
        let level = busy == FamilyOf::<P>::BUSY_IS_HIGH;
        let seen = self.busy.reaches(level, within_ms, &mut self.delay).await?;
        if busy && LOOKS_AT_ONCE {
            // The vendor never looks for the end straight after a command.
            self.delay.delay_ms(1).await;
        }
        Ok(seen)
    }
}
