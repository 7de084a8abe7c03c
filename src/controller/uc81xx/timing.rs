//! How long tables from the host run on a UC81xx-style chip.

use super::lut::frames_by_level;
use super::spec::{FrameRates, Uc81xx};
use crate::controller::command::Command;

pub(super) const FRAME_RATE: u8 = 0x30;

/// The UC8179's frame rates, by their code.
pub(super) const LISTED_RATES_HZ: [u16; 16] =
    [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200];

/// The longest table among `commands`. `rate` is register 30h, if anything writes it.
pub(super) const fn longest_table_ms<C: Uc81xx>(
    mut commands: &[Command<'_, C>],
    rate: Option<u8>,
) -> u32 {
    let mut longest = 0;
    while let [command, rest @ ..] = commands {
        // The JD79686's 25h holds options, in fewer bytes than a group.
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
    // 50 Hz, after a reset.
    let Some(code) = rate else { return 20 };
    let (period_ms, divisor) = match C::REGISTERS.frame_rates {
        FrameRates::Linear => (400, code as u32 + 1),
        FrameRates::Listed => (1000, LISTED_RATES_HZ[code as usize & 0x0f] as u32),
        // 200/7 Hz, times the high three bits, over the low three.
        FrameRates::Ratio => (35 * (code as u32 & 7), code as u32 >> 3 & 7),
    };
    if divisor == 0 { period_ms } else { period_ms.div_ceil(divisor) }
}
