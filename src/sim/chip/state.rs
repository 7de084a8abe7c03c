//! The state that every controller has: registers, RAM, the high voltage, BUSY and its pixels.

use core::ops::Range;
use core::time::Duration;
use std::collections::BTreeMap;
use std::string::String;
use std::vec::Vec;

use super::film::{Film, PixelChange};
use super::ram::{Area, Noise, Ram};
use super::world::World;
use crate::sim::model::Model;
use crate::sim::pixels::Appearance;
use crate::sim::report::Rule;

/// What happens when the running operation ends.
#[derive(Debug, Default)]
pub(super) struct Completion {
    pub changes: Option<Vec<PixelChange>>,
    pub powers_off: bool,
    pub sleeps: bool,
}

#[derive(Debug)]
pub(super) struct ChipState {
    pub model: Model,
    /// 0 for the controller on CS#, and 1 for the controller on CSB2.
    pub index: usize,
    /// The data bytes that each opcode last arrived with.
    pub registers: BTreeMap<u8, Vec<u8>>,
    pub high_voltage: bool,
    pub asleep: bool,
    /// The span of time in which BUSY is asserted.
    pub busy: Range<Duration>,
    /// The end of the running operation. The chip ignores commands until then, even before BUSY has
    /// asserted.
    works_until: Duration,
    pub completion: Completion,
    pub ram: Ram,
    pub film: Film,
    /// The colour of the border after the last refresh, in the families that model the border.
    pub border: Option<Appearance>,
    noise: Noise,
}

impl ChipState {
    pub fn new(model: Model, index: usize) -> Self {
        let mut noise = Noise(0x2545_f491 + index as u32);
        Self {
            model,
            index,
            registers: BTreeMap::new(),
            high_voltage: false,
            asleep: false,
            busy: Duration::ZERO..Duration::ZERO,
            works_until: Duration::ZERO,
            completion: Completion::default(),
            ram: Ram::noise(&model, &mut noise),
            film: Film::white(model.columns() * model.rows()),
            border: None,
            noise,
        }
    }

    /// All the pixels that this controller drives.
    pub fn whole_area(&self) -> Area {
        Area::sized(self.model.columns(), self.model.rows())
    }

    /// The data bytes of a command, or `None` if it has not been sent since the last reset.
    pub fn bytes(&self, opcode: u8) -> Option<&[u8]> {
        self.registers.get(&opcode).map(Vec::as_slice)
    }

    /// One byte of a register, or `default` if that byte has not been sent since the last reset.
    pub fn register(&self, opcode: u8, place: usize, default: u8) -> u8 {
        self.bytes(opcode).and_then(|bytes| bytes.get(place)).copied().unwrap_or(default)
    }

    /// Splits a register into big-endian numbers, each of the given width in bytes. Missing bytes
    /// count as 0.
    pub fn numbers<const N: usize>(&self, opcode: u8, widths: [usize; N]) -> [usize; N] {
        let mut bytes = self.bytes(opcode).unwrap_or_default().iter().copied();
        widths.map(|width| {
            (0..width).fold(0, |number, _| number << 8 | usize::from(bytes.next().unwrap_or(0)))
        })
    }

    pub fn millicelsius(&self, world: &World) -> i32 {
        let conditions = &world.conditions;
        conditions.slave_millicelsius.filter(|_| self.index == 1).unwrap_or(conditions.millicelsius)
    }

    pub fn is_working(&self, world: &World) -> bool {
        world.now < self.works_until
    }

    /// Starts an operation that keeps the chip busy for `time`, after `Conditions::busy_delay`.
    pub fn work(&mut self, world: &World, time: Duration) {
        let start = world.now.saturating_add(world.conditions.busy_delay);
        self.work_from(start, time);
    }

    pub fn work_from(&mut self, start: Duration, time: Duration) {
        self.works_until = start.saturating_add(time);
        self.busy = start..self.works_until;
    }

    /// Turns the high voltage on. BUSY is released once all voltages are ready.
    pub fn power_on(&mut self, world: &World, time: Duration) {
        self.high_voltage = true;
        self.work(world, if world.conditions.power_on_hangs { Duration::MAX } else { time });
    }

    /// Makes the running refresh end as an automatic sequence does. `code` is the command's data
    /// byte: A5h powers off after the refresh, and A7h also enters deep sleep.
    pub fn end_automatic_sequence(&mut self, code: u8) {
        (self.completion.powers_off, self.completion.sleeps) = (true, code == 0xa7);
    }

    /// Completes the running operation if it has ended by `now`.
    pub fn advance_to(&mut self, now: Duration) {
        if now < self.works_until {
            return;
        }
        let Completion { changes, powers_off, sleeps } = core::mem::take(&mut self.completion);
        if let Some(changes) = changes {
            self.film.apply(&changes);
        }
        self.high_voltage &= !powers_off;
        if sleeps {
            self.fall_asleep();
            self.lose_ram();
        }
    }

    /// Handles RES# going low, or the supply being cut.
    pub fn stop(&mut self, world: &mut World) {
        if let Some(changes) = core::mem::take(&mut self.completion).changes {
            self.film.garble(&changes, &mut self.noise);
            let message = "a refresh was interrupted by a reset or a loss of supply";
            self.report(world, Rule::RefreshCutShort, message);
        }
        self.reset();
        self.work_from(world.now, Duration::ZERO);
    }

    /// Clears the state that both a hardware reset and a soft reset clear. RAM is kept.
    pub fn reset(&mut self) {
        self.registers.clear();
        (self.high_voltage, self.asleep) = (false, false);
    }

    /// Enters deep sleep. RAM is kept, so a family whose chips lose it also calls `lose_ram`.
    pub fn deep_sleep(&mut self, world: &mut World) {
        if self.high_voltage {
            let message = "deep sleep with the high voltage on: power off first";
            self.report(world, Rule::SleepWhilePowered, message);
        }
        self.fall_asleep();
    }

    pub fn lose_ram(&mut self) {
        self.ram = Ram::noise(&self.model, &mut self.noise);
    }

    pub fn report(&self, world: &mut World, rule: Rule, message: impl Into<String>) {
        world.report(self.index, rule, message.into());
    }

    fn fall_asleep(&mut self) {
        self.reset();
        self.asleep = true;
    }
}
