//! The measurements and read commands of the UC81xx-style chips.

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use super::state::Uc81xx;
use crate::sim::chip::family::DataPhase;
use crate::sim::chip::state::ChipState;
use crate::sim::chip::world::World;
use crate::sim::report::Rule;

/// This time is a guess, because no datasheet gives it.
const MEASURING: Duration = Duration::from_millis(2);

impl Uc81xx {
    pub(super) fn measure(
        &mut self,
        chip: &mut ChipState,
        world: &mut World,
        opcode: u8,
    ) -> DataPhase {
        let checks_glass = opcode == self.spec.opcodes.glass_check;
        let measures_vcom = opcode == 0x80 && chip.register(0x80, 0, 0) & 1 == 1;
        let needs_high_voltage = checks_glass || measures_vcom;
        let needs_sensors = matches!(opcode, 0x40 | 0x43 | 0x51)
            || self.spec.settings_that_need_power.contains(&opcode);
        if !chip.high_voltage && (needs_high_voltage || needs_sensors && !self.measuring) {
            let needed = if needs_high_voltage { "04h" } else { "04h or 05h" };
            let message = format!("command {opcode:02X}h without power: send {needed} first");
            chip.report(world, Rule::NoPower, message);
            chip.registers.remove(&opcode);
            return DataPhase::Nothing;
        }

        self.measuring |= opcode == 0x05;
        if measures_vcom {
            self.vcom_measured = true;
            let seconds = [3, 5, 8, 10][usize::from(chip.register(0x80, 0, 0) >> 4 & 3)];
            chip.work(world, Duration::from_secs(seconds));
        } else if self.spec.busy_measurements.contains(&opcode) {
            chip.work(world, MEASURING);
        }
        self.reply(chip, world, opcode).map_or(DataPhase::Nothing, DataPhase::Reply)
    }

    /// Reports a reply that is read before it is ready, and a read past the end of the OTP.
    pub(super) fn check_read(&self, chip: &ChipState, world: &mut World, opcode: u8, count: usize) {
        let (dummies, otp_bytes) = self.spec.otp;
        if count == 1 && chip.is_working(world) && self.spec.busy_measurements.contains(&opcode) {
            let message = format!("the reply to {opcode:02X}h was read before it was ready");
            chip.report(world, Rule::WhileBusy, message);
        } else if opcode == 0xa2 && count == dummies + otp_bytes + 1 {
            let message = format!("the reply to A2h was read past the OTP's {otp_bytes} bytes");
            chip.report(world, Rule::WrongLength, message);
        }
    }

    fn reply(&mut self, chip: &ChipState, world: &World, opcode: u8) -> Option<Vec<u8>> {
        let conditions = &world.conditions;
        Some(match opcode {
            0x40 if !uses_external_sensor(chip) => {
                let offset = (chip.register(0x41, 0, 0) << 4) as i8 >> 4;
                let degrees = chip.millicelsius(world).div_euclid(1000) + i32::from(offset);
                vec![degrees.clamp(-128, 127) as u8, 0]
            }
            0x40 | 0x43 => {
                let eighths = conditions.external_millicelsius?.div_euclid(125);
                ((eighths.clamp(-1024, 1023) as i16) << 5).to_be_bytes().to_vec()
            }
            0x51 => {
                // The 10.85" datasheets give no thresholds, so these are taken from the other
                // chips. The UC8176 has no command to select a threshold, and always uses the
                // highest.
                let code = chip.register(self.spec.opcodes.low_voltage_threshold, 0, 3);
                vec![u8::from(conditions.supply_mv >= 2200 + 100 * u16::from(code & 3))]
            }
            0x70 => (self.spec.revision)(conditions.revision),
            0x71 => vec![self.status(chip, world)],
            0x72 => core::mem::replace(&mut self.crc, 0xffff).to_be_bytes().to_vec(),
            0x81 if self.vcom_measured => {
                let (step_mv, highest) = self.spec.vcom_steps;
                vec![((-100 - i32::from(conditions.vcom_mv)) / step_mv).clamp(0, highest) as u8]
            }
            0x81 => vec![0],
            0xa2 => {
                let (dummies, bytes) = self.spec.otp;
                core::iter::repeat_n(0, dummies)
                    .chain(conditions.otp.iter().copied().take(bytes))
                    .collect()
            }
            0xec => conditions.otp.get(0xa00..)?.to_vec(),
            0xee => conditions.otp.get(0xb00..)?.to_vec(),
            0xf2 => conditions.checksums.to_vec(),
            _ if opcode == self.spec.opcodes.glass_check => {
                vec![u8::from(!conditions.glass_broken)]
            }
            _ => return None,
        })
    }

    fn status(&self, chip: &ChipState, world: &World) -> u8 {
        let has_pump = self.spec.has_charge_pump;
        let ready = chip.high_voltage && world.conditions.high_voltage_works();
        let no_sensor =
            uses_external_sensor(chip) && world.conditions.external_millicelsius.is_none();
        let bits = [
            has_pump && ready,
            self.partial,
            !has_pump && no_sensor,
            !has_pump,
            self.planes_received == [true; 2],
            ready,
            !chip.high_voltage,
            !chip.is_working(world),
        ];
        bits.into_iter().fold(0, |byte, bit| byte << 1 | u8::from(bit))
    }
}

fn uses_external_sensor(chip: &ChipState) -> bool {
    chip.register(0x41, 0, 0) & 0x80 != 0
}
