//! How the SSD16xx chips differ, according to their datasheets.

use crate::sim::chip::family::Payload::{self, Otp, Pixels, Read, Takes, Unspecified};

/// The facts about one chip.
#[derive(Debug)]
pub(in crate::sim::chip) struct ChipSpec {
    /// The commands that this chip has in addition to those of the whole family.
    own_commands: fn(u8) -> Option<Payload>,
    /// Whether 44h and 4Eh give x as a 16-bit number of pixels, rather than an 8-bit number of
    /// bytes.
    pub(super) x_in_pixels: bool,
    /// Whether bit 7 of the second byte of 21h moves the first column of RAM to source 8.
    pub(super) can_skip_sources: bool,
    /// The bits of a row address that the chip uses.
    pub(super) row_mask: usize,
    pub(super) defaults: Defaults,
    pub(super) sleep_mode_1_keeps_ram: bool,
    /// Whether the datasheet describes a black and white use of the two planes, as well as the use
    /// for red ink.
    pub(super) has_mono_mapping: bool,
    /// The length of the reply to 2Dh.
    pub(super) option_bytes: usize,
    pub(super) lut_layout: LutLayout,
}

/// The RAM window and the counting direction after a reset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Defaults {
    /// The datasheet's default: this many bytes by this many rows, with rows counted upwards.
    Chip(usize, usize),
    /// The panel's own size, with rows counted upwards. This is inferred from the vendor's traffic.
    ModuleUp,
    /// The panel's own size, with rows counted down from the last row.
    ModuleDown,
}

/// The layout of the LUT that 32h writes.
#[derive(Clone, Copy, Debug)]
pub(super) enum LutLayout {
    /// Five tables, each with a level byte for each of 7 groups. They are followed by four phase
    /// lengths and a repeat count for each group.
    SevenGroups,
    /// Like `SevenGroups`, with 10 groups.
    TenGroups,
    /// Like `SevenGroups`, with 12 groups and an extra repeat count after each pair of phase
    /// lengths.
    TwelveGroups,
    /// One table after another, each with its own timings, in groups of seven bytes.
    OwnTimings,
}

impl ChipSpec {
    pub(super) fn payload(&self, opcode: u8) -> Option<Payload> {
        (self.own_commands)(opcode).or(family(opcode))
    }
}

pub(in crate::sim::chip) const SSD1619A: ChipSpec = ChipSpec {
    own_commands: |opcode| {
        Some(match opcode {
            0x14 => Takes(&[0]),
            0x21 | 0x3a | 0x3b => Takes(&[1]),
            0x0f | 0x1a => Takes(&[2]),
            0x37 => Takes(&[7]),
            0x32 => Takes(&[70]),
            // These are in the panel's datasheet, but not in the chip's.
            0x74 | 0x7e => Takes(&[1]),
            0x2b => Takes(&[2]),
            _ => return None,
        })
    },
    defaults: Defaults::Chip(50, 300),
    has_mono_mapping: false,
    option_bytes: 8,
    lut_layout: LutLayout::SevenGroups,
    ..SSD1681
};

pub(in crate::sim::chip) const SSD1680: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        // The datasheet's command table omits this command, but its section 8.2 describes it.
        0x0f => Some(Takes(&[2])),
        _ => (SSD1681.own_commands)(opcode),
    },
    can_skip_sources: true,
    ..SSD1681
};

pub(in crate::sim::chip) const SSD1681: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        0x3f => Some(Takes(&[1])),
        0x2b => Some(Takes(&[2])),
        0x32 => Some(Takes(&[153])),
        _ => after_ssd1619a(opcode),
    },
    x_in_pixels: false,
    can_skip_sources: false,
    row_mask: 0x1ff,
    defaults: Defaults::ModuleDown,
    sleep_mode_1_keeps_ram: true,
    has_mono_mapping: true,
    option_bytes: 11,
    lut_layout: LutLayout::TwelveGroups,
};

pub(in crate::sim::chip) const SSD1683: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        0x3f => Some(Takes(&[1])),
        // The last two bytes only affect the checksum.
        0x41 => Some(Takes(&[1, 3])),
        0x32 => Some(Takes(&[227])),
        0x16 | 0x17 => Some(Otp),
        _ => after_ssd1619a(opcode),
    },
    lut_layout: LutLayout::OwnTimings,
    ..SSD1681
};

pub(in crate::sim::chip) const SSD1677: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        0x2b | 0x4e => Some(Takes(&[2])),
        0x44 | 0x4d => Some(Takes(&[4])),
        0x0c => Some(Takes(&[5])),
        0x32 => Some(Takes(&[105])),
        0x25 => Some(Unspecified),
        _ => after_ssd1619a(opcode),
    },
    x_in_pixels: true,
    row_mask: 0x3ff,
    defaults: Defaults::ModuleUp,
    // The datasheet describes only the sleep mode that loses RAM.
    sleep_mode_1_keeps_ram: false,
    lut_layout: LutLayout::TenGroups,
    ..SSD1681
};

fn after_ssd1619a(opcode: u8) -> Option<Payload> {
    Some(match opcode {
        0x7f => Takes(&[0]),
        0x14 => Takes(&[1]),
        // Working drivers send either length, regardless of which one the datasheet gives.
        0x1a | 0x21 => Takes(&[1, 2]),
        0x09 => Takes(&[4]),
        0x37 => Takes(&[10]),
        0x0a => Read,
        0x08 => Otp,
        _ => return None,
    })
}

fn family(opcode: u8) -> Option<Payload> {
    Some(match opcode {
        0x12 | 0x20 | 0x28 | 0x31 | 0x34 => Takes(&[0]),
        0x03 | 0x10 | 0x11 | 0x15 | 0x18 | 0x22 | 0x29 | 0x2c => Takes(&[1]),
        0x3c | 0x41 | 0x46 | 0x47 | 0x4e => Takes(&[1]),
        0x44 | 0x4f => Takes(&[2]),
        0x01 | 0x04 | 0x1c => Takes(&[3]),
        0x0c | 0x45 => Takes(&[4]),
        0x38 => Takes(&[10]),
        0x24 | 0x26 => Pixels,
        0x1b | 0x27 | 0x2d | 0x2e | 0x2f | 0x35 => Read,
        0x2a | 0x30 | 0x36 | 0x39 => Otp,
        _ => return None,
    })
}
