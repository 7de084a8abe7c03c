//! How the UC81xx-style chips differ, according to their datasheets.

use std::vec;
use std::vec::Vec;

use crate::sim::chip::family::Payload::{self, Otp, Pixels, Read, Takes, Unspecified};

/// The facts about one chip.
#[derive(Debug)]
pub(in crate::sim::chip) struct ChipSpec {
    /// The commands that this chip has in addition to those of the whole family.
    own_commands: fn(u8) -> Option<Payload>,
    /// The opcodes that differ from chip to chip.
    pub(super) opcodes: Opcodes,
    /// The value of register 00h after a reset.
    pub(super) panel_setting: u8,
    /// The resolutions that the top two bits of 00h select, or `None` if the panel supplies its own
    /// default.
    pub(super) sizes: Option<[(usize, usize); 4]>,
    /// How many bytes an x and a y take in the resolution, start position and window commands.
    pub(super) coordinate_bytes: [usize; 2],
    /// The minimum size of a window, both in bytes across and in rows down.
    pub(super) minimum_window: usize,
    /// The position of the data polarity bits in the first byte of 50h.
    pub(super) polarity_shift: u8,
    /// The bit in the first byte of 50h that copies the new plane to the old plane after a refresh,
    /// or 0 if the chip has no such bit.
    pub(super) copy_bit: u8,
    /// What the upper data polarity bit does in black and white mode.
    pub(super) upper_polarity_bit: UpperPolarityBit,
    /// Whether working drivers leave the old plane unwritten for a refresh that drives every pixel.
    pub(super) old_plane_is_optional: bool,
    /// Whether the old plane holds the displayed picture after a refresh, as working drivers
    /// expect.
    pub(super) updates_old_plane: bool,
    /// Whether 10h and 13h swap planes after a refresh, until the next refresh or a reset. No
    /// datasheet mentions this, but Waveshare reports it for the UC8253.
    pub(super) swaps_planes: bool,
    pub(super) lut_layout: LutLayout,
    /// Returns the frame rate in hertz for a value of 30h. `None` stands for the reset value.
    pub(super) frame_rate: fn(Option<u8>) -> f64,
    /// The measurement commands that assert BUSY.
    pub(super) busy_measurements: &'static [u8],
    /// The commands that are ignored before 04h or 05h.
    pub(super) settings_that_need_power: &'static [u8],
    /// Whether the datasheet says that the chip is busy for a moment after a soft reset.
    pub(super) soft_reset_is_busy: bool,
    /// Whether the chip has a charge pump and no bus for an external sensor. This changes the
    /// meaning of some status bits.
    pub(super) has_charge_pump: bool,
    /// Whether 72h returns a CRC of the pixel data.
    pub(super) checks_pixels: bool,
    /// Whether two cascaded chips need the init sequence that the vendor sends to the 10.85"
    /// panels.
    pub(super) needs_cascade_set_up: bool,
    /// The millivolts per step in the reply to 81h, and the highest value of that reply.
    pub(super) vcom_steps: (i32, i32),
    /// Builds the reply to 70h from `Conditions::revision`.
    pub(super) revision: fn([u8; 2]) -> Vec<u8>,
    /// The number of dummy bytes at the start of the reply to A2h, and the size of the OTP in
    /// bytes.
    pub(super) otp: (usize, usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Opcodes {
    pub automatic_sequence: u8,
    pub glass_check: u8,
    pub low_voltage_threshold: u8,
    pub start_position: u8,
    pub partial_refresh: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum UpperPolarityBit {
    Unused,
    /// Every pixel is driven as if it had changed.
    IgnoresOldPlane,
    /// Pixels that did not change are not driven. Such a chip has only a white LUT and a black LUT,
    /// and no red mode.
    SparesUnchanged,
}

/// The layout of the LUTs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LutLayout {
    /// Seven groups of six bytes.
    Seven,
    /// Like `Seven`, but in red mode 26h can add up to three groups to the VCOM LUT and the red
    /// LUT.
    SevenOrAsSet,
    /// Like `Seven`, but with ten groups in red mode.
    SevenOrTen,
    /// Seven groups, in 23h and 24h only. Level 11b leaves the output floating, and a group with
    /// that level in all four phases ends the LUT.
    WhiteAndBlack,
    /// Six groups of seven bytes, or eight in red mode.
    SevenByteGroups,
}

impl ChipSpec {
    pub(super) fn payload(&self, opcode: u8) -> Option<Payload> {
        (self.own_commands)(opcode).or(family(opcode))
    }
}

pub(in crate::sim::chip) const UC8151: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        // The datasheet specifies one byte, but the vendor sends two.
        0x00 => Some(Takes(&[1, 2])),
        0x2a => Some(Takes(&[2])),
        0x06 | 0x42 | 0x61 | 0x65 => Some(Takes(&[3])),
        0x01 => Some(Takes(&[5])),
        0x90 => Some(Takes(&[7])),
        0x21..=0x24 => Some(Takes(&[42])),
        0x20 => Some(Takes(&[44])),
        0x43 => Some(Read),
        _ => ultrachip(opcode),
    },
    opcodes: Opcodes {
        automatic_sequence: 0x17,
        glass_check: 0x44,
        low_voltage_threshold: 0xe4,
        start_position: 0x65,
        partial_refresh: None,
    },
    panel_setting: 0x0f,
    sizes: Some([(96, 230), (96, 252), (128, 296), (160, 296)]),
    coordinate_bytes: [1, 2],
    minimum_window: 2,
    polarity_shift: 4,
    copy_bit: 0,
    upper_polarity_bit: UpperPolarityBit::IgnoresOldPlane,
    old_plane_is_optional: false,
    updates_old_plane: false,
    swaps_planes: false,
    lut_layout: LutLayout::Seven,
    // This formula, 200/7 Hz times M divided by N, approximates the datasheet's table.
    frame_rate: |code| {
        let [m, n] = [3, 0].map(|shift| f64::from((code.unwrap_or(0x3c) >> shift & 7).max(1)));
        200.0 / 7.0 * m / n
    },
    busy_measurements: &[0x05, 0x40, 0x51],
    settings_that_need_power: &[],
    soft_reset_is_busy: false,
    has_charge_pump: false,
    checks_pixels: false,
    needs_cascade_set_up: false,
    vcom_steps: (50, 0x3a),
    revision: |bytes| bytes.to_vec(),
    otp: (1, 0x1000),
};

pub(in crate::sim::chip) const UC8175: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        0x00 | 0x06 => Some(Takes(&[1])),
        // The datasheet specifies one byte, but the vendor sends two.
        0x2a => Some(Takes(&[1, 2])),
        0x61 | 0x65 => Some(Takes(&[2])),
        0x01 => Some(Takes(&[4])),
        0x90 => Some(Takes(&[5])),
        0x23 | 0x24 => Some(Takes(&[42])),
        0x72 => Some(Read),
        // This command is known only from the vendor's traffic.
        0xd2 => Some(Takes(&[1])),
        _ => ultrachip(opcode),
    },
    sizes: Some([(80, 160), (80, 128), (64, 128), (64, 96)]),
    coordinate_bytes: [1, 1],
    upper_polarity_bit: UpperPolarityBit::SparesUnchanged,
    lut_layout: LutLayout::WhiteAndBlack,
    frame_rate: |code| 2.5 * f64::from((code.unwrap_or(0x13) & 0x3f).min(0x27) + 1),
    soft_reset_is_busy: true,
    has_charge_pump: true,
    checks_pixels: true,
    revision: |[first, second]| vec![first, second, 0x0e],
    otp: (1, 0x800),
    ..UC8151
};

pub(in crate::sim::chip) const UC8176: ChipSpec = ChipSpec {
    own_commands: |opcode| {
        Some(match opcode {
            0x00 | 0xe0 | 0xe3 | 0xe5 => Takes(&[1]),
            0x06 | 0x42 => Takes(&[3]),
            0x61 | 0x65 => Takes(&[4]),
            // GxEPD2 leaves out the last byte, which is for red.
            0x01 => Takes(&[4, 5]),
            0x90 => Takes(&[9]),
            0x43 => Read,
            // The datasheet does not describe the LUTs. Working drivers send these lengths.
            0x20 => Takes(&[42, 44]),
            0x21..=0x25 => Takes(&[42]),
            _ => return None,
        })
    },
    sizes: Some([(400, 300), (320, 300), (320, 240), (200, 300)]),
    coordinate_bytes: [2, 2],
    updates_old_plane: true,
    revision: |[first, _]| vec![first],
    ..UC8151
};

pub(in crate::sim::chip) const UC8179: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        0x00 | 0x15 | 0x52 | 0xe7 => Some(Takes(&[1])),
        // The vendor leaves out the last byte of 50h and of 01h.
        0x50 => Some(Takes(&[1, 2])),
        0x01 => Some(Takes(&[4, 5])),
        0x2a => Some(Takes(&[2])),
        0x2b | 0x42 => Some(Takes(&[3])),
        0x06 | 0x61 | 0x65 => Some(Takes(&[4])),
        0x90 => Some(Takes(&[9])),
        0x21 | 0x25 => Some(Takes(&[42])),
        // Black and white mode uses only seven of the ten groups, and drivers send only those.
        0x20 => Some(Takes(&[42, 44, 48, 54, 60])),
        0x22..=0x24 => Some(Takes(&[42, 48, 54, 60])),
        0x43 => Some(Read),
        _ => ultrachip(opcode),
    },
    sizes: None,
    coordinate_bytes: [2, 2],
    polarity_shift: 0,
    copy_bit: 0x08,
    old_plane_is_optional: true,
    lut_layout: LutLayout::SevenOrTen,
    frame_rate: |code| {
        const HERTZ: [u8; 16] =
            [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200];
        HERTZ[usize::from(code.unwrap_or(0x06) & 0x0f)].into()
    },
    vcom_steps: (50, 0x4f),
    revision: |[first, second]| vec![0xff, 0xff, 0xff, 0xff, first, second, 0x0c],
    otp: (0, 0x1800),
    ..UC8151
};

pub(in crate::sim::chip) const UC8253: ChipSpec = ChipSpec {
    own_commands: |opcode| match opcode {
        // The vendor leaves out the second byte.
        0x00 => Some(Takes(&[1, 2])),
        0x06 | 0x42 | 0x61 | 0x65 => Some(Takes(&[3])),
        0x01 | 0x2a => Some(Takes(&[5])),
        0x90 => Some(Takes(&[7])),
        0x21 => Some(Takes(&[42])),
        0x20 | 0x22..=0x24 => Some(Takes(&[42, 56])),
        0x43 | 0x72 => Some(Read),
        _ => ultrachip(opcode),
    },
    sizes: None,
    swaps_planes: true,
    lut_layout: LutLayout::SevenByteGroups,
    frame_rate: |code| match code.unwrap_or(0x09) & 0x1f {
        code @ ..=0x17 => 5.0 * f64::from(code + 1),
        code => 10.0 * f64::from(code - 11),
    },
    soft_reset_is_busy: true,
    vcom_steps: (100, 0x7e),
    revision: |[first, second]| vec![0xff, 0x09, first, second],
    otp: (1, 0x2000),
    ..UC8151
};

/// This follows the datasheets of the 10.85" panels. Their gaps are filled from the datasheet of a
/// related chip, the JD79653A.
pub(in crate::sim::chip) const JD79686: ChipSpec = ChipSpec {
    own_commands: |opcode| {
        Some(match opcode {
            0x00 => Takes(&[1, 2]),
            0x01 => Takes(&[5]),
            0x06 => Takes(&[3, 6]),
            0x14..=0x16 => Unspecified,
            0x20 | 0x22 => Takes(&[42, 48, 54, 60]),
            // The datasheet's text says seven groups, but its table shows ten.
            0x21 | 0x23 | 0x24 => Takes(&[42, 60]),
            0x25 | 0x61 | 0x62 => Takes(&[4]),
            0x26 | 0xe5 | 0xe6 | 0xe8 | 0xe9 => Takes(&[1]),
            0x42 => Takes(&[3]),
            0xf0 => Takes(&[2]),
            0xf3 => Takes(&[0]),
            0x43 | 0xe7 | 0xec | 0xee | 0xf2 => Read,
            0xeb | 0xed | 0xef | 0xf1 => Otp,
            // These commands are known only from the vendor's traffic.
            0x4d | 0xa6 | 0xae | 0xb4 | 0xb6 | 0xb7 | 0xe0 | 0xf7 => Takes(&[1]),
            // The JD79653A has the window commands, and GxEPD2 sends them to the black and white
            // panel.
            0x90 => Takes(&[9]),
            _ => return None,
        })
    },
    opcodes: Opcodes {
        automatic_sequence: 0xe9,
        glass_check: 0xe7,
        low_voltage_threshold: 0xe6,
        start_position: 0x62,
        partial_refresh: Some(0x16),
    },
    panel_setting: 0x8f,
    sizes: Some([(600, 448), (640, 480), (720, 540), (800, 600)]),
    coordinate_bytes: [2, 2],
    minimum_window: 1,
    upper_polarity_bit: UpperPolarityBit::Unused,
    lut_layout: LutLayout::SevenOrAsSet,
    busy_measurements: &[0x40, 0x42, 0x43, 0x51, 0xe7, 0xf3],
    settings_that_need_power: &[0x41, 0x42],
    needs_cascade_set_up: true,
    ..UC8151
};

fn ultrachip(opcode: u8) -> Option<Payload> {
    Some(match opcode {
        0x17 | 0xe0 | 0xe3 | 0xe4 | 0xe5 => Takes(&[1]),
        0x44 => Read,
        _ => return None,
    })
}

fn family(opcode: u8) -> Option<Payload> {
    Some(match opcode {
        0x02 | 0x04 | 0x05 | 0x12 | 0x91 | 0x92 => Takes(&[0]),
        0x03 | 0x07 | 0x30 | 0x41 | 0x50 | 0x60 | 0x80 | 0x82 => Takes(&[1]),
        0x10 | 0x13 => Pixels,
        0x11 | 0x40 | 0x51 | 0x70 | 0x71 | 0x81 | 0xa2 => Read,
        0xa0 | 0xa1 => Otp,
        _ => return None,
    })
}
