//! What each call does, as steps. All protocol logic is here, once, for both executors.

mod checked;
mod cursor;
mod feed;
mod picture;
mod plan;
mod script;
mod service;
mod steps;

pub(super) use checked::Checked;
pub(super) use picture::Picture;
pub(super) use service::Service;

use super::Settings;
use super::state::{Activity, State};
use super::wait::Wait;
use crate::controller::{Chip, Op};
use crate::error::{Cause, Refusal, Stage};
use crate::link::Target;
use crate::panels::Panel;

/// Commands go by reference: copying them about costs a kilobyte of flash.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step<'a> {
    Nothing,
    /// Raise the power pin, pulse RES# and wait for BUSY.
    Reset,
    CutSupply,
    /// Send a command, and wait if it makes the chip busy.
    Send(&'a Op<'a>),
    Wait(Wait),
    /// Fail, since the refresh to be finished was never seen to begin.
    GiveUp,
    /// Send what [`Job::fill`] gives, after each [`Job::draw_ahead`] that says there is more.
    Pixels(Target),
    /// Read `length` bytes, and hand them to [`Job::hear`].
    Listen {
        from: Target,
        opcode: Option<u8>,
        length: usize,
    },
}

/// A failure of a job's sources or of its checks, on a bus whose error is `B`.
pub(super) type JobCause<B, P, J> =
    Cause<B, <J as Job<P>>::SourceError, <J as Job<P>>::OldSourceError>;

pub(super) trait Job<P: Panel> {
    type SourceError;
    type OldSourceError;

    /// Checks everything that can be checked without the panel. `wired` is whether BUSY is.
    fn begin(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Result<(), Refusal>;

    /// `None` at the end.
    fn next(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>>;

    /// That of the last step.
    fn stage(&self) -> Stage;

    /// Says whether any of the plane is left.
    fn draw_ahead(&mut self) -> bool {
        false
    }

    /// Gives the next bytes of the plane, and their number.
    fn fill<B>(&mut self, _into: &mut [u8]) -> Result<usize, JobCause<B, P, Self>> {
        Ok(0)
    }

    /// Takes the bytes of a reply from `offset` on.
    fn hear<B>(&mut self, _offset: usize, _bytes: &[u8]) -> Result<(), JobCause<B, P, Self>> {
        Ok(())
    }
}

/// The `index`th step of waking: a refresh that is still running is not cut short.
#[inline(always)]
fn wake<P: Panel>(index: usize, state: &mut State<P>) -> Option<Step<'static>> {
    match index {
        0 if matches!(state.activity, Activity::Starting | Activity::Refreshing) => {
            Some(Step::Wait(Wait::Drain))
        }
        0 => Some(Step::Nothing),
        1 => {
            state.forget_registers();
            state.waited_ms = 0;
            Some(Step::Reset)
        }
        _ => None,
    }
}

/// The `index`th step of going to deep sleep, with the high voltage already off.
#[inline(always)]
fn fall_asleep<C: Chip>(index: usize) -> Option<Step<'static>> {
    match index {
        0 => Some(Step::Send(const { &C::DIALECT.deep_sleep() })),
        1 => Some(Step::CutSupply),
        _ => None,
    }
}

/// The `index`th step of asking for `length` bytes.
fn ask<'a, C: Chip>(query: &'a Op<'a>, length: usize, index: usize) -> Option<Step<'a>> {
    // A UC81xx-style chip may measure before it answers. The SSD1619A's 3-wire read is one transaction.
    let apart = C::DIALECT.is_uc81xx();
    match index {
        0 => Some(if apart { Step::Send(query) } else { Step::Nothing }),
        1 => {
            Some(Step::Listen { from: query.to, opcode: (!apart).then_some(query.opcode), length })
        }
        _ => None,
    }
}

/// Asks for a byte that is never all zeros or all ones just after set-up, to tell a dead SDA from a
/// real reading: the status, whose idle bit is set and whose power-on bit is clear, or the top of the
/// temperature register, which a reset leaves at 7Fh.
fn probe<C: Chip>(from: Target, index: usize) -> Option<Step<'static>> {
    const STATUS: Op<'static> = Op::new(0x71, &[]);
    let query = match (C::DIALECT.is_uc81xx(), from) {
        (true, Target::Slave) => const { &STATUS.to(Target::Slave) },
        (true, _) => const { &STATUS.to(Target::Master) },
        (false, _) => const { &Op::new(0x1b, &[]).to(Target::Master) },
    };
    ask::<C>(query, 1, index)
}

fn judge_probe<B, S, O>(reply: &[u8]) -> Result<(), Cause<B, S, O>> {
    if matches!(reply, [0x00 | 0xff]) { Err(Cause::NoAnswer) } else { Ok(()) }
}
