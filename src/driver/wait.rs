//! BUSY is a wire, not the truth: what its levels mean, and when a wait is over.

use super::fault::Fault;
use crate::controller::Busy;

/// How late BUSY may assert after a command.
const START_MS: u32 = 20;
/// A level is believed once a second look finds it too.
pub(super) const SECOND_LOOK_MS: u32 = 1;
/// Longer than a period of the mains, so that a wire which hums never stays idle for this long.
pub(super) const STEADY_MS: u32 = 25;
/// A long wait goes in steps of a scheduler's tick, so that a delay which rounds up to one keeps time.
const TICK_MS: u32 = 10;
/// Until then it goes in steps of 1 ms, since most commands are over sooner.
const EAGER_MS: u32 = 100;
/// A pin that wakes its task is left alone for this long. Only whole naps can be timed.
const NAP_MS: u32 = 1000;
/// More changes than this in one wait are noise: a clean one has two.
const MOST_CHANGES: u8 = 4;

/// What a wait expects of BUSY.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wait {
    /// What the chip was given to do. `No` after a reset, whose own delay has covered a late start.
    pub work: Busy,
    /// For how long BUSY has to stay idle.
    pub hold_ms: u32,
    pub limit_ms: u32,
}

/// What BUSY has done so far in one wait.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch {
    /// The level that was seen last. It starts as idle.
    pub is_busy: bool,
    has_begun: bool,
    changes: u8,
    /// Since the last change.
    held_ms: u32,
    waited_ms: u32,
}

impl Watch {
    /// For how long to watch for the next change. `wakes` if the pin ends that time early.
    pub fn next_step_ms(&self, wait: &Wait, wakes: bool) -> u32 {
        match (self.is_busy && self.has_begun, wakes) {
            (false, true) if !self.is_busy => wait.hold_ms,
            (false, _) => SECOND_LOOK_MS,
            (true, true) if self.changes <= MOST_CHANGES => {
                NAP_MS.min(wait.limit_ms.saturating_sub(self.waited_ms))
            }
            (true, _) => step_ms(self.waited_ms),
        }
    }

    pub fn record(&mut self, step_ms: u32, has_changed: bool) {
        if has_changed {
            // A change cuts a step short, by a time that nobody knows. Hum changes about once a tick.
            self.waited_ms += if self.waited_ms < START_MS { 1 } else { TICK_MS };
            (self.is_busy, self.held_ms) = (!self.is_busy, 0);
            self.changes = self.changes.saturating_add(1);
        } else {
            self.waited_ms = self.waited_ms.saturating_add(step_ms);
            self.held_ms += step_ms;
            self.has_begun |= self.is_busy;
        }
    }

    /// `None` while the wait goes on.
    pub fn verdict<B>(&self, wait: &Wait) -> Option<Result<(), Fault<B>>> {
        if self.has_begun && wait.work == Busy::Starting {
            return Some(Ok(()));
        }
        if self.is_busy {
            let fault = if self.changes > MOST_CHANGES { Fault::Unsteady } else { Fault::Timeout };
            return (self.waited_ms >= wait.limit_ms).then_some(Err(fault));
        }
        match wait.work {
            _ if self.held_ms < wait.hold_ms => None,
            _ if self.has_begun => Some(Ok(())),
            Busy::No => Some(Ok(())),
            _ if self.waited_ms < START_MS => None,
            Busy::Refreshing | Busy::Starting => Some(Err(Fault::NeverBusy)),
            Busy::Briefly | Busy::Long => Some(Ok(())),
        }
    }
}

/// The time between two looks at a chip that has been busy for `waited_ms`.
pub(super) const fn step_ms(waited_ms: u32) -> u32 {
    if waited_ms < EAGER_MS { 1 } else { TICK_MS }
}
