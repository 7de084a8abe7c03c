//! The calls that show no picture: sleeping, the user's own commands, and readings.

use core::convert::Infallible;

use super::{Job, JobCause, Step, ask, fall_asleep, judge_probe, probe, wake};
use crate::controller::ssd1619a::Stages;
use crate::controller::tuning::{POWER_ON, STAGES};
use crate::controller::{
    Busy, Chip, Command, Dump, Inquiry, LONGEST_READING, Op, Reading, Status, ssd1619a,
};
use crate::driver::Settings;
use crate::driver::options::check_op;
use crate::driver::state::{Activity, State, full};
use crate::driver::wait::Wait;
use crate::error::{Cause, Refusal, Stage};
use crate::panels::Panel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    Wake,
    SetUp,
    LateRegisters,
    Probe,
    Commands,
    Measure,
    Query,
    SensorStatus,
    Settle,
    Undo,
    WakeAgain,
    SetUpAgain,
    Sleep,
}

const PARTS: [Part; 13] = [
    Part::Wake,
    Part::SetUp,
    Part::LateRegisters,
    Part::Probe,
    Part::Commands,
    Part::Measure,
    Part::Query,
    Part::SensorStatus,
    Part::Settle,
    Part::Undo,
    Part::WakeAgain,
    Part::SetUpAgain,
    Part::Sleep,
];

pub(in crate::driver) struct Service<'a, P: Panel> {
    commands: &'a [Command<'a, P::Chip>],
    inquiry: Option<&'a Inquiry<'a, P::Chip>>,
    reply: &'a mut [u8],
    reply_fits: bool,
    parts: &'static [Part],
    index: usize,
}

impl<'a, P: Panel> Service<'a, P> {
    /// With no commands, this just puts the panel to sleep.
    pub fn send(commands: &'a [Command<'a, P::Chip>]) -> Self {
        Self { commands, inquiry: None, reply: &mut [], reply_fits: true, parts: &PARTS, index: 0 }
    }

    pub fn read<T>(
        reading: &'a Reading<'a, P::Chip, T>,
        reply: &'a mut [u8; LONGEST_READING],
    ) -> Self {
        let reply = reply.get_mut(..reading.length).unwrap_or_default();
        Self { inquiry: Some(&reading.inquiry), reply, ..Self::send(reading.inquiry.commands) }
    }

    pub fn dump(dump: &'a Dump<'a, P::Chip>, reply: &'a mut [u8]) -> Self {
        let reply_fits = (1..=u64::from(dump.capacity)).contains(&(reply.len() as u64));
        Self {
            inquiry: Some(&dump.inquiry),
            reply,
            reply_fits,
            ..Self::send(dump.inquiry.commands)
        }
    }

    fn step(
        &self,
        part: Part,
        index: usize,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'a>> {
        // Without BUSY, the chip may have missed a power-off.
        let is_sure = wired || self.inquiry.is_none_or(|inquiry| inquiry.undo.is_empty());
        let set_up = full::<P>().sequence.set_up;
        let op = match part {
            // The user's commands may leave the chip in any state, so it is woken afresh after them.
            Part::WakeAgain | Part::SetUpAgain if self.commands.is_empty() && is_sure => {
                return None;
            }
            Part::Wake | Part::WakeAgain => return wake(index, state),
            // The 10.85" slave needs its set-up, and the master's clock, even to go to sleep.
            Part::SetUp | Part::SetUpAgain => {
                state.recipe = full::<P>();
                &set_up.get(index)?.op
            }
            // The 2.6" gets its size and polarity after the power-on, which is left out here.
            Part::LateRegisters => {
                let has_work = self.inquiry.is_some() || !self.commands.is_empty();
                let registers = full::<P>().sequence.prepare.iter().map(|command| &command.op);
                let mut registers = registers.filter(|op| op.opcode != POWER_ON);
                registers.nth(index).filter(|_| has_work && P::Chip::DIALECT.is_uc81xx())?
            }
            Part::Probe => return probe::<P::Chip>(self.inquiry?.query.to, index),
            Part::Commands => {
                let [earlier @ .., command] = self.commands.get(..=index)? else { return None };
                state.glass_in_doubt = true;
                if starts_ssd1619a_refresh(earlier, command) {
                    const { &ssd1619a::activate().op.busy(Busy::Refreshing) }
                } else {
                    &command.op
                }
            }
            Part::Measure => self.inquiry?.steps.get(index)?.as_ref()?,
            Part::Query => {
                let inquiry = self.inquiry?;
                let length = self.reply.len().saturating_add(inquiry.starts_with_dummy.into());
                return ask::<P::Chip>(&inquiry.query, length, index);
            }
            Part::SensorStatus => {
                let inquiry = self.inquiry.filter(|inquiry| inquiry.needs_external_sensor)?;
                return probe::<P::Chip>(inquiry.query.to, index);
            }
            Part::Settle => {
                // BUSY means nothing in deep sleep.
                let asleep =
                    self.commands.last()?.op.opcode == P::Chip::DIALECT.deep_sleep().opcode;
                return (index == 0 && !asleep).then_some(Step::Wait(Wait::Settle));
            }
            Part::Undo => self.inquiry?.undo.get(index)?,
            Part::Sleep => return fall_asleep::<P::Chip>(index),
        };
        Some(Step::Send(op))
    }
}

/// That chip starts a refresh with the command that also does its brief jobs.
fn starts_ssd1619a_refresh<C: Chip>(earlier: &[Command<'_, C>], command: &Command<'_, C>) -> bool {
    if C::DIALECT.is_uc81xx() || command.op != ssd1619a::activate().op {
        return false;
    }
    earlier.iter().rfind(|command| command.opcode() == STAGES).is_none_or(|stages| {
        Stages::from_bits_retain(stages.op.first_parameter()).contains(Stages::DISPLAY)
    })
}

impl<P: Panel> Job<P> for Service<'_, P> {
    type SourceError = Infallible;
    type OldSourceError = Infallible;

    fn begin(
        &mut self,
        settings: &impl Settings<P>,
        _: bool,
        _: &mut State<P>,
    ) -> Result<(), Refusal> {
        settings.get().check()?;
        self.commands.iter().try_for_each(|command| check_op::<P>(&command.op))?;
        if let Some(inquiry) = self.inquiry {
            inquiry
                .steps
                .iter()
                .flatten()
                .chain([&inquiry.query])
                .try_for_each(|op: &Op<'_>| check_op::<P>(op))?;
        }
        if self.reply_fits { Ok(()) } else { Err(Refusal::BufferLength) }
    }

    fn next(
        &mut self,
        _: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        while let [part, later @ ..] = self.parts {
            self.index += 1;
            if let Some(step) = self.step(*part, self.index - 1, wired, state) {
                return Some(step);
            }
            (self.parts, self.index) = (later, 0);
        }
        state.activity = Activity::Resting;
        None
    }

    fn stage(&self) -> Stage {
        match self.parts.first() {
            Some(Part::Wake) => Stage::Resetting,
            Some(Part::SetUp | Part::LateRegisters) => Stage::SettingUp,
            Some(Part::Commands | Part::Settle) => Stage::Commanding,
            Some(Part::Probe | Part::Measure | Part::Query | Part::SensorStatus) => Stage::Reading,
            _ => Stage::PoweringDown,
        }
    }

    fn hear<B>(&mut self, offset: usize, bytes: &[u8]) -> Result<(), JobCause<B, P, Self>> {
        match (self.parts.first(), bytes) {
            (Some(Part::Query), _) => {
                let dummies =
                    usize::from(self.inquiry.is_some_and(|inquiry| inquiry.starts_with_dummy));
                let heard = bytes.iter().skip(dummies.saturating_sub(offset));
                for (byte, heard) in
                    self.reply.iter_mut().skip(offset.saturating_sub(dummies)).zip(heard)
                {
                    *byte = *heard;
                }
                Ok(())
            }
            (Some(Part::SensorStatus), &[status])
                if Status::from_bits_retain(status).contains(Status::I2C_ERROR) =>
            {
                judge_probe(bytes).and(Err(Cause::NoSensor))
            }
            _ => judge_probe(bytes),
        }
    }
}
