//! Carries out a job's steps on blocking SPI, pins and a delay.

use embedded_hal::delay::DelayNs;

use super::Epd;
use crate::controller::{Chip, Op};
use crate::driver::fault::Fault;
use crate::driver::job::{Job, JobCause, Step};
use crate::driver::state::Activity;
use crate::driver::wait::Wait;
use crate::driver::{BusyLine, ResetLine, Settings};
use crate::error::Error;
use crate::link::{Buffer, Link, LinkError, Packet, ReadLink, Target};
use crate::panels::Panel;

type Outcome<L> = Result<(), Fault<<L as Link>::Error>>;
type JobError<L, P, J> =
    Error<<L as Link>::Error, <J as Job<P>>::SourceError, <J as Job<P>>::OldSourceError>;

/// Whether a job reads, as a type, so that jobs which do not can run on any link.
pub(super) trait Ear<C, L: Link> {
    fn read(
        link: &mut L,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<L::Error>>;
}

pub(super) struct Deaf;
pub(super) struct Hearing;

impl<C, L: Link> Ear<C, L> for Deaf {
    fn read(_: &mut L, _: Target, _: Option<u8>, _: &mut [u8]) -> Result<(), LinkError<L::Error>> {
        Ok(())
    }
}

impl<C, L: ReadLink<C>> Ear<C, L> for Hearing {
    fn read(
        link: &mut L,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<L::Error>> {
        link.read(from, opcode, reply)
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) fn run<E: Ear<P::Chip, L>, J: Job<P>>(
        &mut self,
        _: E,
        job: &mut J,
    ) -> Result<(), JobError<L, P, J>> {
        job.begin(&self.settings, BUSY::WIRED, &mut self.state)?;
        let Err(cause) = self.perform::<E, J>(job) else { return Ok(()) };
        self.make_safe();
        Err(Error { stage: job.stage(), cause })
    }

    fn perform<E: Ear<P::Chip, L>, J: Job<P>>(
        &mut self,
        job: &mut J,
    ) -> Result<(), JobCause<L::Error, P, J>> {
        while let Some(step) = job.next(&self.settings, BUSY::WIRED, &mut self.state) {
            let outcome = match step {
                Step::Nothing => Ok(()),
                Step::GiveUp => Err(Fault::Abandoned),
                Step::Reset => self.wake(),
                Step::CutSupply => self.reset.set_supply(false).map_err(Fault::Pin),
                Step::Send(op) => self.command(op),
                Step::Wait(wait) => self.wait(wait),
                Step::Pixels(to) => {
                    while job.draw_ahead() {
                        self.pixels(to, job)?;
                    }
                    Ok(())
                }
                Step::Listen { from, opcode, length } => {
                    self.listen::<E, J>(from, opcode, length, job)?;
                    Ok(())
                }
            };
            outcome.map_err(Fault::into_cause)?;
        }
        Ok(())
    }

    /// This and `command` stay apart, so that their buffers are off the stack while a band is drawn.
    #[inline(never)]
    fn pixels<J: Job<P>>(
        &mut self,
        to: Target,
        job: &mut J,
    ) -> Result<(), JobCause<L::Error, P, J>> {
        let mut buffer = Buffer::new();
        while let length @ 1.. = job.fill(buffer.payload(self.settings.get().words(false)))? {
            self.write(to, buffer.data(length)).map_err(Fault::into_cause)?;
        }
        Ok(())
    }

    fn listen<E: Ear<P::Chip, L>, J: Job<P>>(
        &mut self,
        from: Target,
        mut opcode: Option<u8>,
        length: usize,
        job: &mut J,
    ) -> Result<(), JobCause<L::Error, P, J>> {
        let (mut buffer, mut heard) = (Buffer::new(), 0);
        while let reply @ [_, ..] =
            buffer.payload(self.settings.get().words(opcode.is_some()).min(length - heard))
        {
            let read = E::read(&mut self.link, from, opcode.take(), reply);
            self.end_transaction(read).map_err(Fault::into_cause)?;
            job.hear(heard, reply)?;
            heard += reply.len();
        }
        Ok(())
    }

    fn wake(&mut self) -> Outcome<L> {
        self.reset.set_supply(true)?;
        let [before, low, after] = self.settings.get().reset_ms;
        self.hold_reset(true, before)?;
        self.hold_reset(false, low)?;
        self.hold_reset(true, after)?;
        self.wait(Wait::Reset)
    }

    /// A reset turns the high voltage off. Each part is tried, whatever became of the one before.
    fn make_safe(&mut self) {
        self.state.forget_registers();
        let pulsed = self.hold_reset(false, self.settings.get().reset_ms[1]).is_ok();
        let _ = self.reset.set_reset(true);
        let _ = self.reset.set_supply(false);
        if pulsed {
            self.state.activity = Activity::Resting;
        }
    }

    fn hold_reset(&mut self, high: bool, milliseconds: u16) -> Outcome<L> {
        self.reset.set_reset(high)?;
        self.delay.delay_ms(milliseconds.into());
        Ok(())
    }

    #[inline(never)]
    fn command(&mut self, op: &Op<'_>) -> Outcome<L> {
        let mut buffer = Buffer::new();
        self.write(op.to, buffer.opcode(op.opcode))?;
        let mut rest = op.parameters();
        while let Some(packet) = buffer.take(&mut rest, self.settings.get().words(false)) {
            self.write(op.to, packet)?;
        }
        self.wait(Wait::after(op.busy))
    }

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Outcome<L> {
        let written = self.link.write(to, packet);
        self.end_transaction(written)
    }

    fn end_transaction(&mut self, outcome: Result<(), LinkError<L::Error>>) -> Outcome<L> {
        if P::Chip::DIALECT.select_gap_ns > 0 {
            self.delay.delay_ns(P::Chip::DIALECT.select_gap_ns);
        }
        outcome.map_err(Fault::from)
    }

    fn wait(&mut self, wait: Wait) -> Outcome<L> {
        if BUSY::WIRED && !self.sees(true, wait.start_ms())? && wait.must_start() {
            return Err(Fault::NeverBusy);
        }
        match wait.end_ms(&self.settings.get(), &self.state, BUSY::WIRED) {
            0 => {}
            limit if !BUSY::WIRED => self.delay.delay_ms(limit),
            limit if !self.sees(false, limit)? && wait.must_end() => return Err(Fault::Timeout),
            _ => {}
        }
        Ok(())
    }

    fn sees(&mut self, busy: bool, within_ms: u32) -> Result<bool, Fault<L::Error>> {
        for _ in 0..within_ms {
            self.delay.delay_ms(1);
            if self.is_busy()? == busy {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub(super) fn is_busy(&mut self) -> Result<bool, Fault<L::Error>> {
        Ok(self.busy.level()? == P::Chip::DIALECT.busy_is_high())
    }
}
