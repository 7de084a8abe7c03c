//! How the four-colour and six-colour chips differ.
//!
//! Neither has a public command table. The opcodes, lengths and times here come from the vendor's
//! sample programs, from other drivers, and from what owners have measured.

use core::time::Duration;

use crate::sim::chip::family::Payload::{self, Otp, Pixels, Takes};
use crate::sim::chip::uc81xx::{POWER_OFF, POWER_ON};
use crate::sim::pixels::Appearance::{self, Black, Blue, Green, Red, White, Yellow};

/// The facts about one kind of colour chip.
#[derive(Debug)]
pub(in crate::sim::chip) struct ChipSpec {
    /// The commands that this chip has in addition to those that both kinds have.
    own_commands: fn(u8) -> Option<Payload>,
    /// The ink for each colour code, starting at code 0. `None` marks a code that must not be sent.
    inks: &'static [Option<Appearance>],
    /// The registers that every known driver writes before a refresh.
    pub(super) required_registers: &'static [u8],
    pub(super) power_on_time: Duration,
    pub(super) power_off_time: Duration,
    /// Whether a window's y end may also be one past its last row. Working drivers disagree about
    /// this on the six-colour chips, so the simulator accepts both forms there.
    pub(super) y_end_may_be_exclusive: bool,
    /// Whether the top three bits of 50h are known to be the colour code of the border.
    pub(super) has_border_code: bool,
    pub(super) reset_loses_ram: bool,
}

impl ChipSpec {
    pub(super) fn payload(&self, opcode: u8) -> Option<Payload> {
        (self.own_commands)(opcode).or(shared_commands(opcode))
    }

    /// The ink that a colour code selects, or `None` if the code is invalid.
    pub(super) fn ink(&self, code: u8) -> Option<Appearance> {
        self.inks.get(usize::from(code)).copied().flatten()
    }
}

pub(in crate::sim::chip) const JD7966X: ChipSpec = ChipSpec {
    own_commands: |opcode| {
        Some(match opcode {
            0x02 => Takes(&[0, 1]),
            0x17 | 0x41 | 0x4d | 0xa5 | 0xae | 0xb0 | 0xb4..=0xb6 => Takes(&[1]),
            0xbd | 0xbe | 0xe0 | 0xe6 | 0xe7 | 0xe9 => Takes(&[1]),
            0x01 => Takes(&[2]),
            0x03 => Takes(&[3]),
            0x65 => Takes(&[4]),
            0x06 => Takes(&[4, 7]),
            0x62 => Takes(&[8]),
            _ => return None,
        })
    },
    inks: &[Some(Black), Some(White), Some(Yellow), Some(Red)],
    required_registers: &[0x00, 0x06, 0x30, 0x50, 0x61, 0xe9],
    power_on_time: POWER_ON,
    power_off_time: POWER_OFF,
    y_end_may_be_exclusive: false,
    has_border_code: false,
    reset_loses_ram: false,
};

pub(in crate::sim::chip) const SPECTRA_6: ChipSpec = ChipSpec {
    own_commands: |opcode| {
        Some(match opcode {
            // This chip does not power off until it has received the data byte of 02h.
            0x02 => Takes(&[1]),
            // Pimoroni's driver sends 82h where the others send 84h, so neither is required.
            0x01 | 0x82 | 0x84 => Takes(&[1]),
            0x03 | 0x05 | 0x06 | 0x08 => Takes(&[4]),
            0xaa => Takes(&[6]),
            _ => return None,
        })
    },
    inks: &[Some(Black), Some(White), Some(Yellow), Some(Red), None, Some(Blue), Some(Green)],
    required_registers: &[0xaa, 0x00, 0x01, 0x03, 0x05, 0x06, 0x08, 0x30, 0x50, 0x60, 0x61, 0xe3],
    power_on_time: Duration::from_millis(200),
    power_off_time: Duration::from_millis(150),
    y_end_may_be_exclusive: true,
    has_border_code: true,
    reset_loses_ram: true,
};

fn shared_commands(opcode: u8) -> Option<Payload> {
    Some(match opcode {
        0x04 => Takes(&[0]),
        0x07 | 0x12 | 0x30 | 0x50 | 0xe3 => Takes(&[1]),
        0x00 | 0x60 => Takes(&[2]),
        0x61 => Takes(&[4]),
        0x83 => Takes(&[9]),
        0x10 => Pixels,
        // On a UC81xx chip these two set a window. Here they program the OTP.
        0x90 | 0x91 => Otp,
        _ => return None,
    })
}
