//! The commands and RAM writes of the UC81xx-style family.

mod chips;
mod display;
mod lut;
mod reads;
mod state;

use core::time::Duration;
use std::{format, vec};

pub(super) use chips::{JD79686, UC8151, UC8175, UC8176, UC8179, UC8253};
pub(super) use state::Uc81xx;
use state::{BOOSTER_ON, NO_RESET};

use super::family::{DataPhase, Family, Payload};
use super::ram::{Area, Cursor};
use super::state::ChipState;
use super::world::World;
use crate::sim::report::Rule;

// The times for power-on and power-off are guesses, because no datasheet gives them.
pub(super) const POWER_ON: Duration = Duration::from_millis(80);
pub(super) const POWER_OFF: Duration = Duration::from_millis(30);
const SOFT_RESET: Duration = Duration::from_micros(50);

impl Family for Uc81xx {
    fn payload(&self, opcode: u8) -> Option<Payload> {
        self.spec.payload(opcode)
    }

    fn busy_is_high(&self) -> bool {
        false
    }

    fn accepts_while_busy(&self, opcode: u8) -> bool {
        matches!(opcode, 0x70 | 0x71 | 0x81)
    }

    fn outputs_clock(&self, chip: &ChipState) -> bool {
        chip.register(0xe0, 0, 0) & 1 == 1
    }

    fn execute(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) -> DataPhase {
        let (first, opcodes) = (chip.register(opcode, 0, 0), self.spec.opcodes);
        match opcode {
            0x00 if first & NO_RESET == 0 => self.soft_reset(chip, world),
            0x00 if first & BOOSTER_ON == 0 => chip.high_voltage = false,
            0x02 => {
                (chip.completion.powers_off, self.measuring) = (true, false);
                chip.work(world, POWER_OFF);
            }
            0x04 => self.power_on(chip, world),
            0x07 if first == 0xa5 => {
                chip.deep_sleep(world);
                chip.lose_ram();
            }
            0x10 | 0x13 => return self.begin_plane(chip, world, opcode),
            0x11 => return self.data_stop(chip, world),
            0x12 => self.refresh(chip, world),
            0x90 => self.check_window(chip, world),
            0x91 | 0x92 => self.partial = opcode == 0x91,
            // No datasheet gives the format of this command's window, so it is treated like 12h.
            _ if Some(opcode) == opcodes.partial_refresh => self.refresh(chip, world),
            _ if opcode == opcodes.automatic_sequence && matches!(first, 0xa5 | 0xa7) => {
                self.power_on(chip, world);
                if !world.conditions.power_on_hangs {
                    self.refresh(chip, world);
                    chip.end_automatic_sequence(first);
                }
            }
            _ => return self.measure(chip, world, opcode),
        }
        DataPhase::Nothing
    }

    fn pixel(&mut self, chip: &mut ChipState, _: &mut World, byte: u8) {
        if self.spec.checks_pixels {
            self.crc = shift_into_crc(self.crc, byte);
        }
        if let Some((column, row)) = self.cursor.advance() {
            chip.ram.write(self.plane, column, row, byte);
            self.planes_received[self.plane] = self.cursor.is_done();
        }
    }

    fn reply_taken(&mut self, chip: &ChipState, world: &mut World, opcode: u8, count: usize) {
        self.check_read(chip, world, opcode, count);
    }
}

impl Uc81xx {
    /// Executes 04h. The high voltage stays off if register 00h disables the booster.
    fn power_on(&self, chip: &mut ChipState, world: &World) {
        chip.power_on(world, POWER_ON);
        chip.high_voltage = self.is_set(chip, BOOSTER_ON);
    }

    fn soft_reset(&mut self, chip: &mut ChipState, world: &World) {
        *self = Self::new(self.spec);
        chip.reset();
        if self.spec.soft_reset_is_busy {
            chip.work_from(world.now, SOFT_RESET);
        }
    }

    fn begin_plane(&mut self, chip: &ChipState, world: &mut World, opcode: u8) -> DataPhase {
        let (set, panel) = (self.resolution(chip), chip.whole_area());
        if set != panel {
            let [set, panel] =
                [set, panel].map(|area| format!("{}x{}", 8 * area.columns.end, area.rows.end));
            let message = format!("{opcode:02X}h with the size set to {set}, not {panel}");
            chip.report(world, Rule::Geometry, message);
        }
        let area = self.active_area(chip);
        let bytes = area.bytes();
        self.plane = usize::from((opcode == 0x13) != self.planes_swapped);
        self.cursor = Cursor::new(area);
        DataPhase::Pixels([bytes; 2])
    }

    fn data_stop(&mut self, chip: &mut ChipState, world: &mut World) -> DataPhase {
        let complete = self.planes_received == [true; 2];
        if complete {
            self.refresh(chip, world);
        }
        DataPhase::Reply(vec![u8::from(complete) << 7])
    }

    fn check_window(&self, chip: &ChipState, world: &mut World) {
        let Area { columns, rows } = self.window(chip);
        let problem = if columns.end > chip.model.columns() || rows.end > chip.model.rows() {
            "reaches beyond the panel"
        } else if columns.len().min(rows.len()) < self.spec.minimum_window {
            "must end after it starts, in both x and y"
        } else {
            return;
        };
        let message = format!("the window of bytes {columns:?} and rows {rows:?} {problem}");
        chip.report(world, Rule::Geometry, message);
    }
}

/// Adds a byte to the CRC, most significant bit first. The shift register has taps at 12, 5 and 0.
fn shift_into_crc(mut crc: u16, byte: u8) -> u16 {
    for bit in (0..8).rev() {
        let feedback = crc >> 15 ^ u16::from(byte >> bit & 1);
        crc = crc << 1 ^ (feedback << 12 | feedback << 5 | feedback);
    }
    crc
}
