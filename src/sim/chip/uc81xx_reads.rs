//! What the UC81xx-style chips measure and answer.

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use super::{Controller, World};
use crate::sim::{Chip, Rule};

/// No datasheet gives this time.
const MEASURING: Duration = Duration::from_millis(2);

impl Controller {
    pub(super) fn uc81xx_measure(&mut self, world: &mut World, opcode: u8) {
        let reply = match (opcode, self.model.chip) {
            (0x40 | 0x43 | 0x51, _) | (0x44, Chip::Uc8175) | (0xe7, Chip::Jd79686) => {
                if !self.require_power(world, opcode, matches!(opcode, 0x44 | 0xe7)) {
                    return;
                }
                self.work(world, MEASURING);
                self.measurement(world, opcode)
            }
            (0x80, _) if self.register(0x80, 0, 0) & 1 == 1 => {
                self.state.uc81xx.vcom_measured = self.require_power(world, opcode, true);
                let seconds = [3, 5, 8, 10][usize::from(self.register(0x80, 0, 0) >> 4 & 3)];
                return self.work(world, Duration::from_secs(seconds));
            }
            (0xf3, Chip::Jd79686) => return self.work(world, MEASURING),
            (0x11, _) => {
                let complete = self.state.uc81xx.planes_received == [true; 2];
                if complete {
                    self.uc81xx_refresh(world);
                }
                vec![u8::from(complete) << 7]
            }
            (0x70, _) => world.conditions.revision.to_vec(),
            (0x71, _) => vec![self.status(world)],
            (0x72, _) => self.state.uc81xx.crc.take().unwrap_or(0xffff).to_be_bytes().to_vec(),
            (0x81, _) if self.state.uc81xx.vcom_measured => {
                vec![((-100 - i32::from(world.conditions.vcom_mv)) / 50).clamp(0, 0x3a) as u8]
            }
            (0x81, _) => vec![0],
            (0xa2, _) => [&[0x00], world.conditions.otp.as_slice()].concat(),
            (0xec, _) => world.conditions.otp.get(0xa00..).unwrap_or_default().to_vec(),
            (0xee, _) => world.conditions.otp.get(0xb00..).unwrap_or_default().to_vec(),
            (0xf2, _) => world.conditions.checksums.to_vec(),
            _ => return,
        };
        self.answer(reply);
    }

    fn require_power(&self, world: &mut World, opcode: u8, high_voltage: bool) -> bool {
        let powered = self.state.high_voltage || !high_voltage && self.state.uc81xx.measuring;
        if !powered {
            let needed = if high_voltage { "04h" } else { "04h or 05h" };
            self.report(
                world,
                Rule::NoPower,
                format!("measurement {opcode:02X}h without power: send {needed} first"),
            );
        }
        powered
    }

    fn uses_external_sensor(&self) -> bool {
        self.register(0x41, 0, 0) & 0x80 != 0
    }

    fn measurement(&self, world: &World, opcode: u8) -> Vec<u8> {
        let conditions = &world.conditions;
        match opcode {
            0x40 if !self.uses_external_sensor() => {
                let offset = (self.register(0x41, 0, 0) << 4) as i8 >> 4;
                let degrees = self.temperature(world).div_euclid(1000) + i32::from(offset);
                vec![degrees.clamp(-128, 127) as u8, 0]
            }
            0x40 | 0x43 => match conditions.external_millicelsius {
                Some(milli) => {
                    ((milli.div_euclid(125).clamp(-1024, 1023) as i16) << 5).to_be_bytes().to_vec()
                }
                None => vec![0xff; 2],
            },
            0x51 => {
                // The 10.85" datasheets give no levels. These are the UC8175's.
                let code =
                    self.register(if self.model.chip == Chip::Jd79686 { 0xe6 } else { 0xe4 }, 0, 3);
                vec![u8::from(conditions.supply_mv >= 2200 + 100 * u16::from(code & 3))]
            }
            _ => vec![u8::from(!conditions.glass_broken)],
        }
    }

    fn status(&self, world: &World) -> u8 {
        let (state, has_pump) = (&self.state, self.model.chip == Chip::Uc8175);
        let ready = state.high_voltage && !world.conditions.high_voltage_fails;
        let bits = [
            has_pump && ready,
            state.uc81xx.partial,
            !has_pump
                && self.uses_external_sensor()
                && world.conditions.external_millicelsius.is_none(),
            !has_pump,
            state.uc81xx.planes_received == [true; 2],
            ready,
            !state.high_voltage,
            world.now >= self.busy.1,
        ];
        bits.into_iter().fold(0, |byte, bit| byte << 1 | u8::from(bit))
    }
}
