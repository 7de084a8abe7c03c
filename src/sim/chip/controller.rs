//! Receives commands and data, checks their lengths, and passes them to the chip's family.

use core::ops::Range;
use core::time::Duration;
use std::boxed::Box;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::color::{self, ColorChip};
use super::family::{DataPhase, Family, Payload};
use super::ssd16xx::{self, Ssd16xx};
use super::state::ChipState;
use super::uc81xx::{self, Uc81xx};
use super::world::World;
use crate::Shade;
use crate::sim::conditions::count_down;
use crate::sim::model::{Chip, Model};
use crate::sim::pixels::EightPixels;
use crate::sim::report::{Power, Rule, Violation};

/// How long BUSY is asserted after RES# rises.
const START_UP: Duration = Duration::from_millis(1);

/// Creates the model's family, in the state that it has after a reset.
fn family_of(model: &Model) -> Box<dyn Family> {
    match model.chip {
        Chip::Jd79686 => Box::new(Uc81xx::new(&uc81xx::JD79686)),
        Chip::Jd7966x => Box::new(ColorChip::new(&color::JD7966X)),
        Chip::Spectra6 => Box::new(ColorChip::new(&color::SPECTRA_6)),
        Chip::Uc8151 => Box::new(Uc81xx::new(&uc81xx::UC8151)),
        Chip::Uc8175 => Box::new(Uc81xx::new(&uc81xx::UC8175)),
        Chip::Uc8176 => Box::new(Uc81xx::new(&uc81xx::UC8176)),
        Chip::Uc8179 => Box::new(Uc81xx::new(&uc81xx::UC8179)),
        Chip::Uc8253 => Box::new(Uc81xx::new(&uc81xx::UC8253)),
        Chip::Ssd1619a => Box::new(Ssd16xx::new(&ssd16xx::SSD1619A, model)),
        Chip::Ssd1677 => Box::new(Ssd16xx::new(&ssd16xx::SSD1677, model)),
        Chip::Ssd1680 => Box::new(Ssd16xx::new(&ssd16xx::SSD1680, model)),
        Chip::Ssd1681 => Box::new(Ssd16xx::new(&ssd16xx::SSD1681, model)),
        Chip::Ssd1683 => Box::new(Ssd16xx::new(&ssd16xx::SSD1683, model)),
    }
}

/// The command whose data is being received.
#[derive(Debug, Default)]
struct CurrentCommand {
    opcode: u8,
    /// The data that the command takes, or `None` if the command is being ignored.
    payload: Option<Payload>,
    /// Whether the data is pixels. This is also set for a command that is being ignored.
    takes_pixels: bool,
    received: usize,
    /// The two accepted lengths of the pixel data.
    expected: [usize; 2],
    reply: Vec<u8>,
    replied: usize,
    line: Option<usize>,
}

#[derive(Debug)]
pub(in crate::sim) struct Controller {
    chip: ChipState,
    family: Box<dyn Family>,
    current: Option<CurrentCommand>,
}

impl Controller {
    pub fn new(model: Model, index: usize) -> Self {
        Self { chip: ChipState::new(model, index), family: family_of(&model), current: None }
    }

    /// One row of the pixels that this controller drives.
    pub fn glass_row(&self, row: usize) -> &[EightPixels] {
        let columns = self.chip.model.columns();
        &self.chip.film.0[row * columns..][..columns]
    }

    pub fn border(&self) -> Option<Shade> {
        self.chip.border?.shade()
    }

    pub fn power(&self) -> Power {
        match (self.chip.asleep, self.chip.high_voltage) {
            (true, _) => Power::DeepSleep,
            (false, true) => Power::HighVoltage,
            (false, false) => Power::Standby,
        }
    }

    /// The span of time in which BUSY is asserted for the chip's most recent operation.
    pub fn busy(&self) -> &Range<Duration> {
        &self.chip.busy
    }

    pub fn shows_busy(&self, time: Duration) -> bool {
        self.chip.busy.contains(&time) || self.chip.asleep && self.family.busy_in_sleep()
    }

    pub fn busy_is_high(&self) -> bool {
        self.family.busy_is_high()
    }

    pub fn outputs_clock(&self) -> bool {
        self.family.outputs_clock(&self.chip)
    }

    pub fn takes_pixels(&self) -> bool {
        self.current.as_ref().is_some_and(|current| current.takes_pixels)
    }

    /// Completes the running operation if it has ended by `now`.
    pub fn advance_to(&mut self, now: Duration) {
        self.chip.advance_to(now);
    }

    /// Handles a falling edge on RES#.
    pub fn stop(&mut self, world: &mut World) {
        self.chip.stop(world);
        if self.family.reset_loses_ram() {
            self.chip.lose_ram();
        }
        (self.family, self.current) = (family_of(&self.chip.model), None);
    }

    /// Handles a rising edge on RES#.
    pub fn start(&mut self, now: Duration) {
        match self.chip.model.chip {
            // The datasheets of these chips say that commands are ignored during start-up.
            Chip::Uc8151 | Chip::Uc8175 | Chip::Uc8179 | Chip::Uc8253 => {
                self.chip.work_from(now, START_UP)
            }
            // The other datasheets do not say that, and working drivers send commands at once.
            _ => self.chip.busy = now..now.saturating_add(START_UP),
        }
    }

    pub fn lose_supply(&mut self, world: &mut World) {
        self.stop(world);
        self.chip.lose_ram();
    }

    /// Receives an opcode. `disabled` is the reason why the chip cannot receive it, if the board
    /// has cut the supply or is holding RES# low.
    pub fn command(&mut self, world: &mut World, opcode: u8, disabled: Option<&str>) {
        world.violations.extend(self.unfinished_command(world));
        let model = &self.chip.model;
        let known = model.declared_length(opcode).map(Payload::Declared);
        let known = known.or_else(|| self.family.payload(opcode));
        let refusal = self.refusal(world, opcode, known, disabled);
        let payload = known.filter(|_| refusal.is_none());
        if let Some((rule, message)) = refusal {
            self.chip.report(world, rule, format!("command {opcode:02X}h {message}"));
        }
        let takes_pixels = known == Some(Payload::Pixels);
        self.current = Some(CurrentCommand {
            opcode,
            payload,
            takes_pixels,
            line: world.line,
            ..CurrentCommand::default()
        });
        if payload.is_some_and(|payload| payload.executes_after() == 0) {
            self.execute(world);
        }
    }

    pub fn data(&mut self, world: &mut World, byte: u8) {
        let Some(current) = &mut self.current else {
            self.chip.report(world, Rule::WrongLength, "data arrived before any command");
            self.current = Some(CurrentCommand::default());
            return;
        };
        let Some(payload) = &current.payload else { return };
        let place = current.received;
        current.received += 1;
        if current.takes_pixels {
            world.counts.pixel_bytes += 1;
            let flips = count_down(&mut world.conditions.flip_pixel_byte);
            return self.family.pixel(
                &mut self.chip,
                world,
                if flips { byte ^ 0x80 } else { byte },
            );
        }
        if place == 0 {
            self.chip.registers.insert(current.opcode, Vec::new());
        }
        // A soft reset removes its own register too. Any further bytes of that command are dropped.
        if let Some(register) = self.chip.registers.get_mut(&current.opcode) {
            register.push(byte);
        }
        if payload.executes_after() == place + 1 {
            self.execute(world);
        }
    }

    /// The next byte that the chip would put on SDA, if it is answering a read.
    pub fn reply(&self) -> Option<u8> {
        let current =
            self.current.as_ref().filter(|current| current.payload == Some(Payload::Read))?;
        let byte = current.reply.get(current.replied).copied();
        Some(byte.unwrap_or_else(|| self.family.extra_reply_byte(&self.chip, current.opcode)))
    }

    /// Moves on after the host has clocked out all eight bits of [`reply`](Self::reply).
    pub fn reply_taken(&mut self, world: &mut World) {
        let Some(current) = &mut self.current else { return };
        current.replied += 1;
        self.family.reply_taken(&self.chip, world, current.opcode, current.replied);
    }

    /// The violations that would apply if the traffic ended now.
    pub fn pending_violations(&self, world: &World) -> impl Iterator<Item = Violation> + use<> {
        let message = "the high voltage was left on, which harms the panel";
        let powered = self.chip.high_voltage && !self.chip.completion.powers_off;
        let left_on =
            powered.then(|| world.violation(self.chip.index, Rule::LeftPowered, message.into()));
        self.unfinished_command(world).into_iter().chain(left_on)
    }

    /// The reason why the chip ignores this command, or `None` if the chip accepts it.
    fn refusal(
        &self,
        world: &World,
        opcode: u8,
        payload: Option<Payload>,
        disabled: Option<&str>,
    ) -> Option<(Rule, String)> {
        let asleep = self.chip.asleep.then_some("in deep sleep: reset it first");
        Some(if let Some(why) = disabled.or(asleep) {
            (Rule::WhileAsleep, format!("arrived while the controller was {why}"))
        } else if payload == Some(Payload::Otp) {
            (Rule::OtpProgramming, "programs the OTP, which cannot be undone".into())
        } else if self.chip.is_working(world) && !self.family.accepts_while_busy(opcode) {
            (Rule::WhileBusy, "arrived while the controller was busy".into())
        } else if payload.is_none() {
            (Rule::UnknownOpcode, format!("is not a known command of the {}", self.chip.model.name))
        } else {
            return None;
        })
    }

    fn execute(&mut self, world: &mut World) {
        let Some(current) = &mut self.current else { return };
        match self.family.execute(&mut self.chip, world, current.opcode) {
            DataPhase::Nothing => {}
            DataPhase::Pixels(bytes) => current.expected = bytes,
            DataPhase::Reply(bytes) => current.reply = bytes,
        }
    }

    fn unfinished_command(&self, world: &World) -> Option<Violation> {
        let &CurrentCommand { opcode, payload, received, expected, line, .. } =
            self.current.as_ref()?;
        let payload = payload?;
        let lengths = payload.lengths();
        let (rule, message) = if payload == Payload::Pixels && !expected.contains(&received) {
            let [expected, _] = expected;
            let amount = if received > expected { "much" } else { "little" };
            let counts = format!("{received} bytes, not {expected}");
            (Rule::PixelCount, format!("too {amount} pixel data after {opcode:02X}h: {counts}"))
        } else if !lengths.is_empty() && !lengths.contains(&received) {
            let allowed: Vec<String> = lengths.iter().map(usize::to_string).collect();
            let unit = if lengths == [1] { "byte" } else { "bytes" };
            let counts = format!("it takes {} {unit}, and got {received}", allowed.join(" or "));
            let effect = self.family.effect_of_missing_data(opcode).filter(|_| received == 0);
            let effect = effect.map(|effect| format!(", so {effect}")).unwrap_or_default();
            let message = format!("command {opcode:02X}h has the wrong length: {counts}{effect}");
            (Rule::WrongLength, message)
        } else {
            return None;
        };
        Some(Violation { line, ..world.violation(self.chip.index, rule, message) })
    }
}
