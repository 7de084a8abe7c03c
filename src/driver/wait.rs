//! The rules for reading BUSY: when to believe its level, and when a wait is over.
//!
//! The wire may be loose or noisy, so one reading proves nothing. This file does no I/O.

use core::marker::PhantomData;

use super::fault::Fault;
use crate::controller::{Busy, Chip, USUAL_BUSY_START_MS};

/// A level is believed once a second reading, this much later, agrees.
pub(super) const SECOND_LOOK_MS: u32 = 1;
/// Longer than one period of the mains, so a wire that picks up hum never holds a level this long.
pub(super) const STEADY_MS: u32 = 25;
/// A long wait polls at a typical scheduler tick, so that a delay which rounds up to whole ticks
/// still keeps time.
const TICK_MS: u32 = 10;
/// For this long a wait polls every millisecond, because most commands finish sooner.
const FAST_POLLING_MS: u32 = 100;
/// The longest single wait on an interrupt-driven pin. The driver has no clock, so it can only count
/// the waits that run to their end.
const LONGEST_STEP_MS: u32 = 1000;
/// A clean wait has two changes of level. More than this many are noise.
const MOST_CHANGES: u32 = 4;

/// One wait on the chip `C`: what it expects of BUSY, and what BUSY has done so far.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wait<C> {
    /// What the chip was told to do. It is `No` after a reset, whose own delay covers a late BUSY.
    work: Busy,
    /// How long BUSY must stay idle before the wait is over.
    hold_ms: u32,
    limit_ms: u32,

    /// Whether BUSY has been asserted for long enough to believe that the work began.
    has_begun: bool,
    changes: u32,
    /// The time since the last change of level.
    held_ms: u32,
    waited_ms: u32,
    chip: PhantomData<C>,
}

impl<C: Chip> Wait<C> {
    pub const fn new(work: Busy, hold_ms: u32, limit_ms: u32) -> Self {
        let (has_begun, chip) = (false, PhantomData);
        Self { work, hold_ms, limit_ms, has_begun, changes: 0, held_ms: 0, waited_ms: 0, chip }
    }

    /// The level that was read last. A wait starts by assuming idle.
    pub const fn is_busy(&self) -> bool {
        self.changes % 2 == 1
    }

    /// How long to watch for the next change. `wakes` says that a change ends the step early.
    pub fn next_step_ms(&self, wakes: bool) -> u32 {
        if self.awaits_late_start() {
            // After a change, a step as long as a tick could keep missing the other half of the hum.
            if self.changes == 0 { step_ms(self.waited_ms) } else { SECOND_LOOK_MS }
        } else if !self.is_busy() {
            if wakes { self.hold_ms } else { SECOND_LOOK_MS }
        } else if wakes && self.has_begun && self.changes <= MOST_CHANGES {
            LONGEST_STEP_MS.min(self.limit_ms - self.waited_ms)
        } else {
            step_ms(self.waited_ms)
        }
    }

    /// Records what a step found. Returns the outcome once the wait is over.
    pub fn note<B>(&mut self, step_ms: u32, has_changed: bool) -> Option<Result<(), Fault<B>>> {
        if self.awaits_late_start() {
            return self.note_before_late_start(step_ms, has_changed);
        }
        let may_yet_begin = self.waited_ms < USUAL_BUSY_START_MS;
        self.count(step_ms, has_changed, may_yet_begin);
        if !has_changed {
            self.has_begun |= self.is_busy();
        }
        if self.is_busy() {
            if self.has_begun && self.work == Busy::Starting {
                return Some(Ok(()));
            }
            return self.check_timeout();
        }
        match self.work {
            _ if self.held_ms < self.hold_ms => None,
            _ if self.has_begun => Some(Ok(())),
            Busy::No => Some(Ok(())),
            _ if may_yet_begin => None,
            _ => Some(self.outcome_if_never_busy()),
        }
    }

    /// As `note`, until the work has begun on a chip that can be slow to assert BUSY.
    fn note_before_late_start<B>(
        &mut self,
        step_ms: u32,
        has_changed: bool,
    ) -> Option<Result<(), Fault<B>>> {
        // The margin lets a start at the last moment be confirmed.
        let may_yet_begin = self.waited_ms < C::SPEC.busy_start_ms + 2 * STEADY_MS;
        self.count(step_ms, has_changed, may_yet_begin);
        // A long allowance gives noise many chances to pass for the start of a refresh.
        let proof_ms = if self.work == Busy::Briefly { SECOND_LOOK_MS } else { STEADY_MS };
        match self.is_busy() {
            true if self.held_ms >= proof_ms => {
                // A late start does not count towards the timeout.
                (self.has_begun, self.waited_ms) = (true, 0);
                (self.work == Busy::Starting).then_some(Ok(()))
            }
            _ if may_yet_begin => None,
            true => self.check_timeout(),
            // Hum never stays idle this long, so it goes on until it times out as unsteady.
            false => (self.held_ms >= STEADY_MS).then(|| self.outcome_if_never_busy()),
        }
    }

    /// Adds a step to the times and to the count of changes.
    fn count(&mut self, step_ms: u32, has_changed: bool, may_yet_begin: bool) {
        let mut passed_ms = step_ms;
        if has_changed {
            // A change cuts a step short by an unknown time. While the work may yet begin, count too
            // little, so that noise cannot use up that allowance. Later, assume hum, which changes
            // about once a tick, so that the timeout stays about right.
            passed_ms = if may_yet_begin { 1 } else { TICK_MS };
            (self.changes, self.held_ms) = (self.changes + 1, 0);
        } else {
            self.held_ms = self.held_ms.wrapping_add(step_ms);
        }
        self.waited_ms = self.waited_ms.saturating_add(passed_ms);
    }

    fn check_timeout<B>(&self) -> Option<Result<(), Fault<B>>> {
        let fault = if self.changes > MOST_CHANGES { Fault::Unsteady } else { Fault::Timeout };
        (self.waited_ms >= self.limit_ms).then_some(Err(fault))
    }

    /// Only a refresh must be seen. A stalled task can miss the whole of a shorter command.
    fn outcome_if_never_busy<B>(&self) -> Result<(), Fault<B>> {
        match self.work {
            Busy::Refreshing | Busy::Starting => Err(Fault::NeverBusy),
            _ => Ok(()),
        }
    }

    /// Whether the work has yet to begin, on a chip that can be slower than usual to assert BUSY.
    ///
    /// Only work that is expected to assert BUSY gets the longer allowance, which then ends as soon as
    /// BUSY is seen. `Long` does not get it, because the driver also waits so on a chip that is idle.
    const fn awaits_late_start(&self) -> bool {
        C::SPEC.busy_start_ms > USUAL_BUSY_START_MS
            && !matches!(self.work, Busy::No | Busy::Long)
            && !self.has_begun
    }
}

/// The time between two readings of BUSY, in a wait that has lasted `waited_ms`.
pub(super) const fn step_ms(waited_ms: u32) -> u32 {
    if waited_ms < FAST_POLLING_MS { 1 } else { TICK_MS }
}
