//! Carries out a job's steps on async SPI, pins and a delay.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal_async::delay::DelayNs;

use super::{BusyLine, Epd, Link, ReadLink};
use crate::controller::{Chip, Op};
use crate::driver::fault::Fault;
use crate::driver::job::{Job, JobCause, Step};
use crate::driver::state::Activity;
use crate::driver::wait::Wait;
use crate::driver::{ResetLine, Settings};
use crate::error::Error;
use crate::link::{Buffer, LinkError, Packet, Target};
use crate::panels::Panel;

type Outcome<L> = Result<(), Fault<<L as Link>::Error>>;
type JobError<L, P, J> =
    Error<<L as Link>::Error, <J as Job<P>>::SourceError, <J as Job<P>>::OldSourceError>;

/// Whether a job reads, as a type, so that jobs which do not can run on any link.
pub(super) trait Ear<C, L: Link> {
    /// Leaves `listening` out where it never runs: an unused state of a future still takes flash.
    fn only_if_hearing<E>(
        listening: impl Future<Output = Result<(), E>>,
    ) -> impl Future<Output = Result<(), E>> {
        listening
    }

    async fn read(
        link: &mut L,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<L::Error>>;
}

pub(super) struct Deaf;
pub(super) struct Hearing;

impl<C, L: Link> Ear<C, L> for Deaf {
    fn only_if_hearing<E>(
        _: impl Future<Output = Result<(), E>>,
    ) -> impl Future<Output = Result<(), E>> {
        poll_fn(|_| Poll::Ready(Ok(())))
    }

    async fn read(
        _: &mut L,
        _: Target,
        _: Option<u8>,
        _: &mut [u8],
    ) -> Result<(), LinkError<L::Error>> {
        Ok(())
    }
}

impl<C, L: ReadLink<C>> Ear<C, L> for Hearing {
    async fn read(
        link: &mut L,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<L::Error>> {
        link.read(from, opcode, reply).await
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    pub(super) async fn run<E: Ear<P::Chip, L>, J: Job<P>>(
        &mut self,
        _: E,
        job: &mut J,
    ) -> Result<(), JobError<L, P, J>> {
        job.begin(&self.settings, BUSY::WIRED, &mut self.state)?;
        let Err(cause) = self.perform::<E, J>(job).await else { return Ok(()) };
        self.make_safe().await;
        Err(Error { stage: job.stage(), cause })
    }

    async fn perform<E: Ear<P::Chip, L>, J: Job<P>>(
        &mut self,
        job: &mut J,
    ) -> Result<(), JobCause<L::Error, P, J>> {
        while let Some(step) = job.next(&self.settings, BUSY::WIRED, &mut self.state) {
            let outcome = match step {
                Step::Nothing => Ok(()),
                Step::GiveUp => Err(Fault::Abandoned),
                Step::Reset => self.wake().await,
                Step::CutSupply => self.reset.set_supply(false).map_err(Fault::Pin),
                Step::Send(op) => self.command(op).await,
                Step::Wait(wait) => self.wait(wait).await,
                Step::Pixels(to) => {
                    while job.draw_ahead() {
                        self.pixels(to, job).await?;
                    }
                    Ok(())
                }
                Step::Listen { from, opcode, length } => {
                    E::only_if_hearing(self.listen::<E, J>(from, opcode, length, job)).await?;
                    Ok(())
                }
            };
            outcome.map_err(Fault::into_cause)?;
        }
        Ok(())
    }

    async fn pixels<J: Job<P>>(
        &mut self,
        to: Target,
        job: &mut J,
    ) -> Result<(), JobCause<L::Error, P, J>> {
        let mut buffer = Buffer::new();
        while let length @ 1.. = job.fill(buffer.payload(self.settings.get().words(false)))? {
            self.write(to, buffer.data(length)).await.map_err(Fault::into_cause)?;
        }
        Ok(())
    }

    async fn listen<E: Ear<P::Chip, L>, J: Job<P>>(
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
            let read = E::read(&mut self.link, from, opcode.take(), reply).await;
            self.end_transaction(read).await.map_err(Fault::into_cause)?;
            job.hear(heard, reply)?;
            heard += reply.len();
        }
        Ok(())
    }

    async fn wake(&mut self) -> Outcome<L> {
        self.reset.set_supply(true)?;
        let [before, low, after] = self.settings.get().reset_ms;
        self.hold_reset(true, before).await?;
        self.hold_reset(false, low).await?;
        self.hold_reset(true, after).await?;
        self.wait(Wait::Reset).await
    }

    /// A reset turns the high voltage off. Each part is tried, whatever became of the one before.
    async fn make_safe(&mut self) {
        self.state.forget_registers();
        let pulsed = self.hold_reset(false, self.settings.get().reset_ms[1]).await.is_ok();
        let _ = self.reset.set_reset(true);
        let _ = self.reset.set_supply(false);
        if pulsed {
            self.state.activity = Activity::Resting;
        }
    }

    async fn hold_reset(&mut self, high: bool, milliseconds: u16) -> Outcome<L> {
        self.reset.set_reset(high)?;
        self.delay.delay_ms(milliseconds.into()).await;
        Ok(())
    }

    async fn command(&mut self, op: &Op<'_>) -> Outcome<L> {
        let mut buffer = Buffer::new();
        self.write(op.to, buffer.opcode(op.opcode)).await?;
        let mut rest = op.parameters();
        while let Some(packet) = buffer.take(&mut rest, self.settings.get().words(false)) {
            self.write(op.to, packet).await?;
        }
        self.wait(Wait::after(op.busy)).await
    }

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Outcome<L> {
        let written = self.link.write(to, packet).await;
        self.end_transaction(written).await
    }

    async fn end_transaction(&mut self, outcome: Result<(), LinkError<L::Error>>) -> Outcome<L> {
        if P::Chip::DIALECT.select_gap_ns > 0 {
            self.delay.delay_ns(P::Chip::DIALECT.select_gap_ns).await;
        }
        outcome.map_err(Fault::from)
    }

    async fn wait(&mut self, wait: Wait) -> Outcome<L> {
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

    pub(super) async fn sees(
        &mut self,
        busy: bool,
        within_ms: u32,
    ) -> Result<bool, Fault<L::Error>> {
        if within_ms == 0 {
            return Ok(false);
        }
        let seen = {
            let mut level = pin!(self.busy.wait_for(busy == P::Chip::DIALECT.busy_is_high()));
            let mut limit = pin!(self.delay.delay_ms(within_ms));
            // The pin goes first, so that a task which is run late does not time out.
            poll_fn(|context| match level.as_mut().poll(context) {
                Poll::Ready(outcome) => Poll::Ready(outcome.map(|()| true)),
                Poll::Pending => limit.as_mut().poll(context).map(|()| Ok(false)),
            })
            .await?
        };
        if busy {
            // The vendor never looks for the end straight after a command.
            self.delay.delay_ms(1).await;
        }
        Ok(seen)
    }
}
