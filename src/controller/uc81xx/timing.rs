//! How long the LUTs that the driver sends take to run on a UC81xx-style chip.

use super::lut::frames_by_level;
use super::spec::{FrameRates, Uc81xx};
use crate::controller::command::Command;

pub(super) const FRAME_RATE: u8 = 0x30;

/// The UC8179's frame rates, indexed by their code.
pub(super) const LISTED_RATES_HZ: [u16; 16] =
    [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200];

/// The duration of the longest LUT in `commands`. `rate` is the value of register 30h, if any
/// command writes it.
pub(super) const fn longest_table_ms<C: Uc81xx>(
    mut commands: &[Command<'_, C>],
    rate: Option<u8>,
) -> u32 {
    let mut longest = 0;
    while let [command, rest @ ..] = commands {
        // On the JD79686, 25h holds options instead of a LUT. It is shorter than one group, so it
        // counts as no frames.
        if matches!(command.opcode(), 0x20..=0x25) {
            let [ground, high, low, red] = frames_by_level(command.parameters());
            if ground + high + low + red > longest {
                longest = ground + high + low + red;
            }
        }
        commands = rest;
    }
    longest.saturating_mul(frame_ms::<C>(rate))
}

const fn frame_ms<C: Uc81xx>(rate: Option<u8>) -> u32 {
    // The reset value is 50 Hz.
    let Some(code) = rate else { return 20 };
    let (period_ms, divisor) = match C::REGISTERS.frame_rates {
        FrameRates::Linear => (400, code as u32 + 1),
        FrameRates::Listed => (1000, LISTED_RATES_HZ[code as usize & 0x0f] as u32),
        // The rate is 200/7 Hz, multiplied by bits 5 to 3 and divided by bits 2 to 0.
        FrameRates::Ratio => (35 * (code as u32 & 7), code as u32 >> 3 & 7),
    };
    if divisor == 0 { period_ms } else { period_ms.div_ceil(divisor) }
}
