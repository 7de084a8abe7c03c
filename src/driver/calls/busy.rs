//! Waiting for BUSY. `wait.rs` has the rules, and each driver's `io.rs` watches the pin.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Family};
use crate::driver::fault::Fault;
use crate::driver::modes::FamilyOf;
use crate::driver::wait::{SECOND_LOOK_MS, STEADY_MS, Wait, step_ms};

/// The shortest timeout for a refresh. It is long enough to tell a noisy wire from a hung chip,
/// even when polling has used up the refresh's time.
const SHORTEST_TIMEOUT_MS: u32 = 4 * STEADY_MS;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Waits until the chip has done this kind of work. Without a BUSY wire, it waits for as long
    /// as the work can take.
    pub(super) async fn wait(&mut self, work: Busy) -> Result<(), Fault<L::Error>> {
        let mut wait = self.rules_for(work);
        loop {
            let step = wait.next_step_ms(BUSY::WAKES);
            let other_level = wait.is_busy() != FamilyOf::<P>::BUSY_IS_HIGH;
            let has_changed = self.busy.reaches(other_level, step, &mut self.delay).await?;
            if let Some(outcome) = wait.note(step, has_changed) {
                return outcome;
            }
        }
    }

    fn rules_for(&self, work: Busy) -> Wait<P::Chip> {
        let options = self.settings.get();
        if !BUSY::WIRED {
            let hold_ms = match work {
                Busy::No | Busy::Briefly => options.no_busy_command_ms(),
                Busy::Starting => 0,
                Busy::Long | Busy::MayRefresh | Busy::Refreshing => self.refresh_left_ms(),
            };
            return Wait::new(Busy::No, hold_ms, 0);
        }
        if matches!(work, Busy::Long | Busy::MayRefresh | Busy::Refreshing) {
            return Wait::new(work, STEADY_MS, self.refresh_left_ms().max(SHORTEST_TIMEOUT_MS));
        }
        // Two readings are enough after a command if a refresh follows, because the wait for that
        // refresh will detect hum. Otherwise BUSY must stay idle for longer.
        let no_refresh_follows = work == Busy::Briefly && self.state.is_for_commands();
        let hold_ms = if no_refresh_follows { STEADY_MS } else { SECOND_LOOK_MS };
        Wait::new(work, hold_ms, options.command_limit_ms)
    }

    /// Whether a polled refresh has ended or has timed out.
    pub(super) async fn refresh_is_over(
        &mut self,
        waited_ms: u32,
    ) -> Result<bool, Fault<L::Error>> {
        if !self.state.is_refreshing() {
            return Ok(true);
        }
        // An interrupt-driven pin may need a moment to report its level.
        let least_ms = if BUSY::WAKES { 1 } else { 0 };
        let step = if waited_ms == 0 { step_ms(self.state.polled_ms()) } else { least_ms };
        self.state.refresh_was_polled(waited_ms.saturating_add(step));
        if self.busy.reaches(!FamilyOf::<P>::BUSY_IS_HIGH, step, &mut self.delay).await? {
            if self.stays_idle().await? {
                return Ok(true);
            }
            // The idle level was noise. On average it is found out halfway through the check.
            self.state.refresh_was_polled(STEADY_MS / 2);
        }
        Ok(self.refresh_left_ms() == 0)
    }

    async fn stays_idle(&mut self) -> Result<bool, Fault<L::Error>> {
        let step = if BUSY::WAKES { STEADY_MS } else { 1 };
        for _ in 0..STEADY_MS / step {
            if self.busy.reaches(FamilyOf::<P>::BUSY_IS_HIGH, step, &mut self.delay).await? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn refresh_left_ms(&self) -> u32 {
        let options = self.settings.get();
        let all = if BUSY::WIRED {
            options.refresh_limit_ms
        } else {
            options.no_busy_refresh_ms(self.state.mode())
        };
        all.saturating_sub(self.state.polled_ms())
    }
}
