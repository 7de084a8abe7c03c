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
const MOST_CHANGES: u32 = 4;

/// One wait: what it expects of BUSY, and what BUSY has done so far.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wait {
    /// What the chip was given to do. `No` after a reset, whose own delay has covered a late start.
    work: Busy,
    /// For how long BUSY has to stay idle.
    hold_ms: u32,
    limit_ms: u32,

    /// Whether two looks in a row have found the chip busy.
    has_begun: bool,
    changes: u32,
    /// Since the last change.
    held_ms: u32,
    waited_ms: u32,
}

impl Wait {
    pub const fn new(work: Busy, hold_ms: u32, limit_ms: u32) -> Self {
        Self { work, hold_ms, limit_ms, has_begun: false, changes: 0, held_ms: 0, waited_ms: 0 }
    }

    /// The level that was seen last. It starts as idle.
    pub const fn is_busy(&self) -> bool {
        self.changes % 2 == 1
    }

    /// For how long to watch for the next change. `wakes` if the pin ends that time early.
    pub fn next_step_ms(&self, wakes: bool) -> u32 {
        if !self.is_busy() {
            if wakes { self.hold_ms } else { SECOND_LOOK_MS }
        } else if wakes && self.has_begun && self.changes <= MOST_CHANGES {
            NAP_MS.min(self.limit_ms - self.waited_ms)
        } else {
            step_ms(self.waited_ms)
        }
    }

    /// Notes what a step has found. Gives the outcome once the wait is over.
    pub fn note<B>(&mut self, step_ms: u32, has_changed: bool) -> Option<Result<(), Fault<B>>> {
        let may_yet_begin = self.waited_ms < START_MS;
        let mut passed_ms = step_ms;
        if has_changed {
            // A change cuts a step short, by a time that nobody knows. Hum changes about once a tick.
            passed_ms = if may_yet_begin { 1 } else { TICK_MS };
            (self.changes, self.held_ms) = (self.changes + 1, 0);
        } else {
            self.held_ms = self.held_ms.wrapping_add(step_ms);
            self.has_begun |= self.is_busy();
        }
        self.waited_ms = self.waited_ms.saturating_add(passed_ms);

        if self.is_busy() {
            if self.has_begun && self.work == Busy::Starting {
                return Some(Ok(()));
            }
            let fault = if self.changes > MOST_CHANGES { Fault::Unsteady } else { Fault::Timeout };
            return (self.waited_ms >= self.limit_ms).then_some(Err(fault));
        }
        match self.work {
            _ if self.held_ms < self.hold_ms => None,
            _ if self.has_begun => Some(Ok(())),
            Busy::No => Some(Ok(())),
            _ if may_yet_begin => None,
            Busy::Refreshing | Busy::Starting => Some(Err(Fault::NeverBusy)),
            Busy::Briefly | Busy::Long => Some(Ok(())),
        }
    }
}

/// The time between two looks at a chip that has been busy for `waited_ms`.
pub(super) const fn step_ms(waited_ms: u32) -> u32 {
    if waited_ms < EAGER_MS { 1 } else { TICK_MS }
}
