//! The commands of the SSD16xx family.

mod address;
mod chips;
mod display;
mod lut;

use core::time::Duration;
use std::{format, vec};

use address::Address;
use chips::ChipSpec;
pub(super) use chips::{SSD1619A, SSD1677, SSD1680, SSD1681, SSD1683};
use display::{Display, LutOrigin};

use super::family::{DataPhase, Family, Payload};
use super::state::ChipState;
use super::world::World;
use crate::sim::model::Model;
use crate::sim::report::Rule;

// These times are guesses, because no datasheet gives them.
const SHORT_OPERATION: Duration = Duration::from_millis(2);
const ACTIVATION: Duration = Duration::from_millis(50);

// The bits of 22h. Each one enables a stage of the master activation.
const ENABLE_ANALOG: u8 = 0x40;
const LOAD_TEMPERATURE: u8 = 0x20;
const LOAD_LUT: u8 = 0x10;
const MODE_2: u8 = 0x08;
const DISPLAY: u8 = 0x04;
const DISABLE_ANALOG: u8 = 0x02;

#[derive(Debug)]
pub(super) struct Ssd16xx {
    spec: &'static ChipSpec,
    address: Address,
    /// The plane that pixel data is written to.
    plane: usize,
    /// The temperature written with 1Ah. A measurement clears it.
    forced_temperature: Option<u8>,
    loaded: Option<LutOrigin>,
    status: u8,
}

impl Family for Ssd16xx {
    fn payload(&self, opcode: u8) -> Option<Payload> {
        self.spec.payload(opcode)
    }

    fn busy_is_high(&self) -> bool {
        true
    }

    fn busy_in_sleep(&self) -> bool {
        true
    }

    fn execute(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) -> DataPhase {
        let first = chip.register(opcode, 0, 0);
        match opcode {
            0x01 | 0x11 | 0x44 | 0x45 | 0x4e | 0x4f => self.address.set(self.spec, chip, opcode),
            0x10 if first & 1 == 1 => {
                chip.deep_sleep(world);
                if first & 2 != 0 || !self.spec.sleep_mode_1_keeps_ram {
                    chip.lose_ram();
                }
            }
            0x12 => {
                *self = Self::new(self.spec, &chip.model);
                chip.reset();
                chip.work(world, SHORT_OPERATION);
            }
            0x14 | 0x15 | 0x28 => self.detect(chip, world, opcode),
            0x1a => self.forced_temperature = Some(first),
            0x1c | 0x31 | 0x34 => chip.work(world, SHORT_OPERATION),
            0x20 => self.activate(chip, world),
            0x24 | 0x26 => {
                self.plane = usize::from(opcode == 0x26);
                return DataPhase::Pixels(self.address.bytes_to_write());
            }
            0x32 => self.loaded = Some(LutOrigin::Host),
            0x46 | 0x47 => {
                write_pattern(chip, usize::from(opcode == 0x46), first);
                chip.work(world, SHORT_OPERATION);
            }
            _ => return self.answer(chip, world, opcode),
        }
        DataPhase::Nothing
    }

    fn pixel(&mut self, chip: &mut ChipState, _: &mut World, byte: u8) {
        chip.ram.write(self.plane, self.address.column(), self.address.row(), byte);
        self.address.advance();
    }

    fn extra_reply_byte(&self, chip: &ChipState, opcode: u8) -> u8 {
        let plane = usize::from(chip.register(0x41, 0, 0) & 1);
        let byte = chip.ram.read(plane, self.address.column(), self.address.row());
        byte.filter(|_| opcode == 0x27).unwrap_or(0xff)
    }

    fn reply_taken(&mut self, _: &ChipState, _: &mut World, opcode: u8, count: usize) {
        // The first byte of a RAM read is a dummy, and does not move the address.
        if opcode == 0x27 && count > 1 {
            self.address.advance();
        }
    }
}

impl Ssd16xx {
    pub fn new(spec: &'static ChipSpec, model: &Model) -> Self {
        let address = Address::new(spec, model);
        Self { spec, address, plane: 0, forced_temperature: None, loaded: None, status: 0 }
    }

    fn answer(&self, chip: &ChipState, world: &World, opcode: u8) -> DataPhase {
        let conditions = &world.conditions;
        DataPhase::Reply(match opcode {
            0x1b => vec![chip.register(0x1a, 0, 0x7f), chip.register(0x1a, 1, 0xf0)],
            0x27 => vec![0x00],
            0x2d => conditions.otp.iter().copied().take(self.spec.option_bytes).collect(),
            0x2e => conditions.user_id.to_vec(),
            0x2f => vec![self.status | 0x01],
            _ => return DataPhase::Nothing,
        })
    }

    /// Measures the high voltage (14h), the supply (15h) or VCOM (28h).
    fn detect(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) {
        if !chip.high_voltage {
            let message = format!(
                "measurement {opcode:02X}h without power: enable the clock and the analogue block first"
            );
            return chip.report(world, Rule::NoPower, message);
        }
        let threshold_mv = 1900 + 100 * u16::from(chip.register(0x15, 0, 4) & 7);
        let (bit, set) = match opcode {
            0x14 => (0x20, !world.conditions.high_voltage_works()),
            0x15 => (0x10, world.conditions.supply_mv < threshold_mv),
            _ => {
                let seconds = u64::from(chip.register(0x29, 0, 9) & 0x0f) + 1;
                return chip.work(world, Duration::from_secs(seconds));
            }
        };
        self.status = self.status & !bit | if set { bit } else { 0 };
        chip.work(world, SHORT_OPERATION);
    }

    fn activate(&mut self, chip: &mut ChipState, world: &mut World) {
        let stages = chip.register(0x22, 0, 0xff);
        let has = |stage: u8| stages & stage != 0;
        chip.high_voltage |= has(ENABLE_ANALOG);
        if has(LOAD_TEMPERATURE) {
            self.forced_temperature = None;
            measure_temperature(chip, world);
        }
        let mode_2 = has(MODE_2);
        if has(LOAD_LUT) {
            self.loaded =
                Some(LutOrigin::Otp { forced_temperature: self.forced_temperature, mode_2 });
        }
        chip.completion.powers_off = has(DISABLE_ANALOG);
        chip.work(world, ACTIVATION);
        if has(DISPLAY) && chip.high_voltage {
            Display { spec: self.spec, loaded: self.loaded, mode_2, gates: self.address.gates }
                .begin(chip, world);
        } else if has(DISPLAY) {
            let why = format!("22h {stages:02X}h leaves the analogue block off");
            chip.report(world, Rule::NoPower, format!("a refresh without power: {why}"));
        }
    }
}

fn measure_temperature(chip: &mut ChipState, world: &World) {
    let internal = chip.register(0x18, 0, 0x48) == 0x80;
    let sensed = if internal {
        Some(chip.millicelsius(world))
    } else {
        world.conditions.external_millicelsius
    };
    let sixteenths = sensed
        .map_or(-1, |milli| (i64::from(milli) * 16).div_euclid(1000).clamp(-2048, 2047) as i16);
    chip.registers.insert(0x1a, (sixteenths << 4).to_be_bytes().to_vec());
}

/// Fills a plane with a chequerboard. Bit 7 of `pattern` is the value of the first square, bits 6
/// to 4 select the height of a square, and bits 2 to 0 select its width.
fn write_pattern(chip: &mut ChipState, plane: usize, pattern: u8) {
    let (step_rows, step_columns) = (8 << (pattern >> 4 & 7), 1 << (pattern & 7));
    for row in 0..chip.model.rows() {
        for column in 0..chip.model.ram_columns() {
            let is_first = (row / step_rows + column / step_columns) % 2 == 0;
            let set = is_first == (pattern & 0x80 != 0);
            chip.ram.write(plane, column, row, if set { 0xff } else { 0x00 });
        }
    }
}
