//! The calls that show no picture: the user's own commands, and readings.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Command, Dump, Family, LONGEST_READING, Op, ReadRequest, Reading};
use crate::driver::fault::Fault;
use crate::driver::modes::{self, FamilyOf};
use crate::driver::options::check_op;
use crate::driver::state::{ResetFor, Rest};
use crate::error::{Error, Refusal, Stage};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Wakes the panel, sends its init sequence, and then sends `commands`, which may be named or
    /// [raw](Command::raw). It waits for BUSY after each command that needs that.
    ///
    /// The driver cannot know what your commands did, so it then resets the chip and puts it to
    /// sleep. Registers therefore do not keep their values after the call, and the next `update` is
    /// a full refresh.
    pub async fn send(&mut self, commands: &[Command<'_, P::Chip>]) -> Result<(), Error<L::Error>> {
        if commands.is_empty() {
            return self.sleep().await;
        }
        self.check_options()?;
        commands.iter().try_for_each(|command| Self::check_users_command(&command.op))?;
        let outcome = self.send_and_sleep(commands).await;
        self.conclude(outcome.map_err(Fault::into)).await
    }

    /// Takes a reading, such as the temperature. It wakes the panel, powers what the reading needs,
    /// reads, and ends as [`sleep`](Self::sleep) does.
    pub async fn read<T>(&mut self, reading: Reading<'_, P::Chip, T>) -> Result<T, Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        let mut reply = [0; LONGEST_READING];
        self.run_read(&reading.request, reply.get_mut(..reading.length).unwrap_or_default())
            .await?;
        Ok((reading.decode)(&reply))
    }

    /// Like [`read`](Self::read), but it fills `buffer` from the start of one of the chip's
    /// memories.
    pub async fn read_into(
        &mut self,
        dump: Dump<'_, P::Chip>,
        buffer: &mut [u8],
    ) -> Result<(), Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        if !(1..=u64::from(dump.capacity)).contains(&(buffer.len() as u64)) {
            return Err(Refusal::BufferLength.into());
        }
        self.run_read(&dump.request, buffer).await
    }

    async fn run_read(
        &mut self,
        request: &ReadRequest<'_, P::Chip>,
        reply: &mut [u8],
    ) -> Result<(), Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        self.check_options()?;
        let commands = request.commands.iter().map(|command| &command.op);
        let own = request.steps.iter().flatten().chain([&request.query]);
        commands.chain(own).try_for_each(Self::check_users_command)?;
        let outcome = self.read_and_sleep(request, reply).await;
        self.conclude(outcome.map_err(Fault::into)).await
    }

    fn check_users_command(op: &Op<'_>) -> Result<(), Refusal> {
        if !RST::is_wired() && FamilyOf::<P>::puts_to_sleep(op) {
            return Err(Refusal::SleepNeedsReset);
        }
        check_op::<P>(op)
    }

    async fn send_and_sleep(
        &mut self,
        commands: &[Command<'_, P::Chip>],
    ) -> Result<(), Fault<L::Error>> {
        self.wake(ResetFor::Commands, modes::full::<P>()).await?;
        self.write_late_registers().await?;
        self.send_users_commands(commands).await?;
        self.wait_for_users_commands(commands).await?;
        self.reset_and_sleep().await
    }

    async fn read_and_sleep(
        &mut self,
        request: &ReadRequest<'_, P::Chip>,
        reply: &mut [u8],
    ) -> Result<(), Fault<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        self.wake(ResetFor::Commands, modes::full::<P>()).await?;
        self.write_late_registers().await?;
        self.state.stage = Stage::Reading;
        self.probe(request.query.to).await?;
        if request.needs_external_sensor {
            // The user's commands may write to that sensor, which takes power.
            self.send_steps(request).await?;
            self.send_users_commands(request.commands).await?;
        } else {
            self.send_users_commands(request.commands).await?;
            self.send_steps(request).await?;
        }
        self.measure(request, reply).await?;
        if !BUSY::WIRED
            && !request.commands.is_empty()
            && FamilyOf::<P>::may_refresh(&request.query)
        {
            self.wait(Busy::Long).await?;
        }
        self.wait_for_users_commands(request.commands).await?;
        self.state.stage = Stage::PoweringDown;
        for op in request.undo {
            self.send_op(*op).await?;
        }
        // Without BUSY, the chip may have missed a power-off.
        let is_off = request.commands.is_empty() && (BUSY::WIRED || request.undo.is_empty());
        if is_off { self.rest(Rest::DeepSleep).await } else { self.reset_and_sleep().await }
    }

    async fn send_steps(
        &mut self,
        request: &ReadRequest<'_, P::Chip>,
    ) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Reading;
        for op in request.steps.iter().flatten() {
            self.send_op(*op).await?;
        }
        Ok(())
    }

    async fn measure(
        &mut self,
        request: &ReadRequest<'_, P::Chip>,
        reply: &mut [u8],
    ) -> Result<(), Fault<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        self.state.stage = Stage::Reading;
        let mut dummies = usize::from(request.starts_with_dummy);
        let (length, mut unfilled) = (reply.len().saturating_add(dummies), reply.iter_mut());
        let keep = |received: &[u8]| {
            let received = received.iter().skip(core::mem::take(&mut dummies));
            received.zip(&mut unfilled).for_each(|(received, byte)| *byte = *received);
            Ok::<(), Fault<L::Error>>(())
        };
        self.query(&request.query, length, keep).await?;
        if request.needs_external_sensor
            && FamilyOf::<P>::reports_missing_sensor(self.probe(request.query.to).await?)
        {
            return Err(Fault::NoSensor);
        }
        Ok(())
    }

    /// Some profiles set the size and the polarity after the power-on. This writes those registers,
    /// and leaves the power-on out.
    async fn write_late_registers(&mut self) -> Result<(), Fault<L::Error>> {
        for command in modes::full::<P>().prepare {
            if FamilyOf::<P>::is_register(&command.op) {
                self.send_op(command.op).await?;
            }
        }
        Ok(())
    }

    async fn send_users_commands(
        &mut self,
        commands: &[Command<'_, P::Chip>],
    ) -> Result<(), Fault<L::Error>> {
        self.state.stage = Stage::Commanding;
        for (index, command) in commands.iter().enumerate() {
            self.state.users_command_is_sent();
            let earlier = commands.get(..index).unwrap_or_default();
            self.send_op(FamilyOf::<P>::with_needed_wait(command.op, earlier)).await?;
        }
        Ok(())
    }

    /// Waits for any work that raw commands may have started. It does not wait after a deep sleep
    /// command, because BUSY means nothing then.
    async fn wait_for_users_commands(
        &mut self,
        commands: &[Command<'_, P::Chip>],
    ) -> Result<(), Fault<L::Error>> {
        let sleep = FamilyOf::<P>::DEEP_SLEEP.opcode();
        if BUSY::WIRED && commands.last().is_some_and(|last| last.opcode() != sleep) {
            self.state.stage = Stage::Commanding;
            self.wait(Busy::Long).await?;
        }
        Ok(())
    }
}
