//! One controller: what both families do alike. Their own commands are in the modules below.

mod memory;
mod opcodes;
mod ssd1619a;
mod uc81xx;
mod uc81xx_reads;
mod uc81xx_refresh;

use core::time::Duration;
use std::collections::BTreeMap;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use memory::{Drive, Film, Noise, Ram};
use opcodes::Shape;

use super::conditions::is_due;
use super::{Chip, Conditions, Counts, Model, Power, Rule, Violation};
use crate::TriColor;

/// What a controller sees of the board around it, and where it reports.
#[derive(Debug, Default)]
pub(super) struct World {
    pub now: Duration,
    pub conditions: Conditions,
    pub counts: Counts,
    pub violations: Vec<Violation>,
    pub line: Option<usize>,
    pub master_gives_clock: bool,
}

/// The command whose bytes are arriving.
#[derive(Debug)]
struct Current {
    opcode: u8,
    /// `None` if the command is being ignored.
    shape: Option<Shape>,
    received: usize,
    /// Of pixel data.
    expected: usize,
    reply: Vec<u8>,
    replied: usize,
    line: Option<usize>,
}

/// What happens when the chip stops being busy.
#[derive(Debug, Default)]
struct Ending {
    drives: Option<Vec<Drive>>,
    powers_off: bool,
    sleeps: bool,
}

/// All that a reset clears.
#[derive(Debug, Default)]
struct Volatile {
    registers: BTreeMap<u8, Vec<u8>>,
    high_voltage: bool,
    asleep: bool,
    uc81xx: uc81xx::State,
    ssd1619a: ssd1619a::State,
}

#[derive(Debug)]
pub(super) struct Controller {
    model: Model,
    index: usize,
    state: Volatile,
    current: Option<Current>,
    /// BUSY asserts at the first time. The chip is deaf from the command on, until the second.
    pub busy: (Duration, Duration),
    ending: Ending,
    ram: Ram,
    film: Film,
    noise: Noise,
}

impl Controller {
    pub fn new(model: Model, index: usize) -> Self {
        let mut noise = Noise(0x2545_f491 + index as u32);
        Self {
            model,
            index,
            state: Volatile::default(),
            current: None,
            busy: (Duration::ZERO, Duration::ZERO),
            ending: Ending::default(),
            ram: Ram::noise(model.columns(), model.rows(), &mut noise),
            film: Film::white(model.columns() * model.rows()),
            noise,
        }
    }

    pub fn color(&self, x: usize, y: usize) -> TriColor {
        self.film.color(y * self.model.columns() + x / 8, x % 8, self.model.has_red)
    }

    pub fn power(&self) -> Power {
        match (self.state.asleep, self.state.high_voltage) {
            (true, _) => Power::DeepSleep,
            (false, true) => Power::HighVoltage,
            (false, false) => Power::Standby,
        }
    }

    pub fn shows_busy(&self, now: Duration) -> bool {
        // A host that waits for a sleeping SSD1619A waits for ever.
        (self.busy.0..self.busy.1).contains(&now) || self.state.asleep && !self.is_uc81xx()
    }

    pub fn gives_clock(&self) -> bool {
        self.register(0xe0, 0, 0) & 1 == 1
    }

    pub fn takes_pixels(&self) -> bool {
        self.current.as_ref().is_some_and(|current| {
            opcodes::shape(&self.model, current.opcode) == Some(Shape::Pixels)
        })
    }

    /// Catches up with the clock.
    pub fn settle(&mut self, now: Duration) {
        if now >= self.busy.1 {
            let Ending { drives, powers_off, sleeps } = core::mem::take(&mut self.ending);
            self.film.apply(&drives.unwrap_or_default());
            self.state.high_voltage &= !powers_off;
            if sleeps {
                self.fall_asleep();
            }
        }
    }

    /// RES# or the supply has fallen.
    pub fn stop(&mut self, world: &mut World) {
        if let Some(drives) = core::mem::take(&mut self.ending).drives {
            self.film.garble(&drives, &mut self.noise);
            self.report(
                world,
                Rule::RefreshCutShort,
                "a reset or a loss of supply cut a refresh short".into(),
            );
        }
        (self.state, self.current, self.busy) = (Volatile::default(), None, (world.now, world.now));
    }

    /// RES# has risen.
    pub fn start(&mut self, now: Duration) {
        self.busy = (now, now.saturating_add(Duration::from_millis(1)));
    }

    pub fn lose_ram(&mut self) {
        self.ram = Ram::noise(self.model.columns(), self.model.rows(), &mut self.noise);
    }

    /// `deaf` says why the board keeps the chip from listening, if it does.
    pub fn command(&mut self, world: &mut World, opcode: u8, deaf: Option<&str>) {
        world.violations.extend(self.unfinished_command(world));
        let mut shape = opcodes::shape(&self.model, opcode);
        let busy = world.now < self.busy.1 && !(self.is_uc81xx() && opcode == 0x71);
        let refusal = match deaf
            .or(self.state.asleep.then_some("in deep sleep, which only a reset ends"))
        {
            Some(why) => {
                Some((Rule::WhileAsleep, format!("arrived while the controller was {why}")))
            }
            None if shape == Some(Shape::Otp) => {
                Some((Rule::OtpProgramming, "programs the OTP, which cannot be undone".into()))
            }
            None if busy => Some((Rule::WhileBusy, "arrived while the controller was busy".into())),
            None if shape.is_none() => {
                Some((Rule::UnknownOpcode, format!("is unknown to the {}", self.model.name)))
            }
            None => None,
        };
        if let Some((rule, words)) = refusal {
            self.report(world, rule, format!("command {opcode:02X}h {words}"));
            shape = None;
        }
        self.current = Some(Current {
            opcode,
            shape,
            received: 0,
            expected: 0,
            reply: vec![],
            replied: 0,
            line: world.line,
        });
        if shape.and_then(Shape::acts_at) == Some(0) {
            self.act(world, opcode);
        }
    }

    pub fn data(&mut self, world: &mut World, byte: u8) {
        let Some(current) = &mut self.current else {
            self.report(world, Rule::WrongLength, "data arrived before any command".into());
            self.current = Some(Current {
                opcode: 0,
                shape: None,
                received: 0,
                expected: 0,
                reply: vec![],
                replied: 0,
                line: None,
            });
            return;
        };
        let (Some(shape), opcode, place) = (current.shape, current.opcode, current.received) else {
            return;
        };
        current.received += 1;
        if shape == Shape::Pixels {
            world.counts.pixel_bytes += 1;
            let byte =
                if is_due(&mut world.conditions.flip_pixel_byte) { byte ^ 0x80 } else { byte };
            return if self.is_uc81xx() {
                self.uc81xx_pixel(opcode, place, byte)
            } else {
                self.ssd1619a_pixel(opcode, byte)
            };
        }
        let register = self.state.registers.entry(opcode).or_default();
        register.truncate(place);
        register.push(byte);
        if shape.acts_at() == Some(place + 1) {
            self.act(world, opcode);
        }
    }

    /// The byte that the chip would put on SDA now, if it is answering a read.
    pub fn reply(&mut self) -> Option<u8> {
        let current = self.current.as_ref().filter(|current| current.shape == Some(Shape::Read))?;
        match current.reply.get(current.replied) {
            None if self.reads_ram() => Some(self.ssd1619a_ram_byte()),
            byte => Some(byte.copied().unwrap_or(0xff)),
        }
    }

    /// The host has clocked out all of [`reply`](Self::reply).
    pub fn reply_taken(&mut self, world: &mut World) {
        let reads_ram = self.reads_ram();
        let Some(current) = &mut self.current else { return };
        current.replied += 1;
        let (opcode, replied) = (current.opcode, current.replied);
        if reads_ram && replied > 1 {
            self.ssd1619a_advance();
        } else if replied == 1 && world.now < self.busy.1 && !matches!(opcode, 0x11 | 0x71) {
            self.report(
                world,
                Rule::WhileBusy,
                format!("the reply to {opcode:02X}h was read before it was ready"),
            );
        }
    }

    /// What would be wrong if the traffic ended here.
    pub fn loose_ends(&self, world: &World) -> impl Iterator<Item = Violation> + use<> {
        let words = "the high voltage was left on, which harms the panel";
        let powered = self.state.high_voltage && !self.ending.powers_off;
        self.unfinished_command(world)
            .into_iter()
            .chain(powered.then(|| self.violation(world, Rule::LeftPowered, words.into())))
    }

    fn unfinished_command(&self, world: &World) -> Option<Violation> {
        let &Current { opcode, shape, received, expected, line, .. } = self.current.as_ref()?;
        let (rule, words) = match shape? {
            Shape::Pixels if received != expected => {
                let amount = if received > expected { "much" } else { "little" };
                (
                    Rule::PixelCount,
                    format!(
                        "too {amount} pixel data after {opcode:02X}h: {received} bytes, not {expected}"
                    ),
                )
            }
            shape if shape.allows(received) => return None,
            shape => {
                let length = shape.acts_at().unwrap_or(0);
                let allowed = match shape {
                    Shape::Takes(lengths) => lengths
                        .iter()
                        .map(|length| format!("{length}"))
                        .collect::<Vec<_>>()
                        .join(" or "),
                    _ => format!("{length}"),
                };
                (
                    Rule::WrongLength,
                    format!(
                        "command {opcode:02X}h has the wrong length: it takes {allowed} bytes, and got {received}"
                    ),
                )
            }
        };
        Some(Violation { line, ..self.violation(world, rule, words) })
    }

    fn act(&mut self, world: &mut World, opcode: u8) {
        if self.is_uc81xx() {
            self.uc81xx_act(world, opcode)
        } else {
            self.ssd1619a_act(world, opcode)
        }
    }

    fn is_uc81xx(&self) -> bool {
        self.model.chip != Chip::Ssd1619a
    }

    fn reads_ram(&self) -> bool {
        !self.is_uc81xx() && self.current.as_ref().is_some_and(|current| current.opcode == 0x27)
    }

    fn register(&self, opcode: u8, place: usize, default: u8) -> u8 {
        self.state
            .registers
            .get(&opcode)
            .and_then(|bytes| bytes.get(place))
            .copied()
            .unwrap_or(default)
    }

    fn expect_pixels(&mut self, bytes: usize) {
        if let Some(current) = &mut self.current {
            current.expected = bytes;
        }
    }

    fn answer(&mut self, reply: Vec<u8>) {
        if let Some(current) = &mut self.current {
            current.reply = reply;
        }
    }

    fn temperature(&self, world: &World) -> i32 {
        let conditions = &world.conditions;
        conditions.slave_millicelsius.filter(|_| self.index == 1).unwrap_or(conditions.millicelsius)
    }

    fn work(&mut self, world: &World, time: Duration) {
        let start = world.now.saturating_add(world.conditions.busy_delay);
        self.busy = (start, start.saturating_add(time));
    }

    fn begin_refresh(&mut self, world: &mut World, drives: Vec<Drive>, time: Duration) {
        world.counts.refreshes += u64::from(self.index == 0);
        self.ending.drives = (!world.conditions.high_voltage_fails).then_some(drives);
        self.work(world, world.conditions.refresh_time.unwrap_or(time));
    }

    fn deep_sleep(&mut self, world: &mut World) {
        if self.state.high_voltage {
            self.report(
                world,
                Rule::SleepWhilePowered,
                "deep sleep with the high voltage on: power off first".into(),
            );
        }
        self.fall_asleep();
    }

    fn fall_asleep(&mut self) {
        self.state = Volatile { asleep: true, ..Volatile::default() };
        self.lose_ram();
    }

    fn report(&self, world: &mut World, rule: Rule, words: String) {
        let violation = self.violation(world, rule, words);
        world.violations.push(violation);
    }

    fn violation(&self, world: &World, rule: Rule, words: String) -> Violation {
        Violation { rule, controller: self.index, at: world.now, line: world.line, words }
    }
}
