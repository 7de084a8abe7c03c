//! Each chip's command table: which opcodes it has, and how many bytes they take.

use crate::sim::{Chip, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// One of these numbers of bytes, shortest first.
    Takes(&'static [usize]),
    /// As many bytes as the model's own list says.
    Declared(usize),
    /// The datasheet does not say.
    Unspecified,
    Pixels,
    Read,
    Otp,
}

use Shape::{Otp, Pixels, Read, Takes, Unspecified};

impl Shape {
    pub fn allows(self, length: usize) -> bool {
        match self {
            Takes(lengths) => lengths.contains(&length),
            Self::Declared(declared) => length == declared,
            Read => length == 0,
            Unspecified | Pixels | Otp => true,
        }
    }

    /// The number of bytes at which the command takes effect.
    pub fn acts_at(self) -> Option<usize> {
        match self {
            Takes(lengths) => lengths.first().copied(),
            Self::Declared(length) => Some(length),
            Read | Pixels => Some(0),
            Unspecified | Otp => None,
        }
    }
}

pub(super) fn shape(model: &Model, opcode: u8) -> Option<Shape> {
    if let Some(&(_, length)) = model.extra_commands.iter().find(|(extra, _)| *extra == opcode) {
        return Some(Shape::Declared(length));
    }
    match model.chip {
        Chip::Jd79686 => jd79686(opcode, model.has_red).or(uc81xx(opcode)),
        Chip::Uc8151 => uc8151(opcode).or(uc81xx(opcode)),
        Chip::Uc8175 => uc8175(opcode).or(uc81xx(opcode)),
        Chip::Ssd1619a => ssd1619a(opcode),
    }
}

fn uc81xx(opcode: u8) -> Option<Shape> {
    Some(match opcode {
        0x02 | 0x04 | 0x05 | 0x12 => Takes(&[0]),
        0x03 | 0x07 | 0x30 | 0x41 | 0x50 | 0x60 | 0x80 | 0x82 => Takes(&[1]),
        0x10 | 0x13 => Pixels,
        0x11 | 0x40 | 0x51 | 0x70 | 0x71 | 0x81 | 0xa2 => Read,
        0xa0 | 0xa1 => Otp,
        _ => return None,
    })
}

fn jd79686(opcode: u8, has_red: bool) -> Option<Shape> {
    Some(match opcode {
        0x00 => Takes(&[1, 2]),
        0x01 => Takes(&[5]),
        0x06 => Takes(&[3, 6]),
        0x14..=0x16 => Unspecified,
        0x20 | 0x22 => Takes(&[42, 48, 54, 60]),
        // The text says seven groups, and the table beside it draws ten.
        0x21 | 0x23 | 0x24 => Takes(&[42, 60]),
        0x25 | 0x61 | 0x62 => Takes(&[4]),
        0x26 | 0xe5 | 0xe6 | 0xe8 | 0xe9 => Takes(&[1]),
        0x42 => Takes(&[3]),
        0xf0 => Takes(&[2]),
        0xf3 => Takes(&[0]),
        0x43 | 0xe7 | 0xec | 0xee | 0xf2 => Read,
        0xeb | 0xed | 0xef | 0xf1 => Otp,
        // Known only from the vendor's traffic.
        0x4d | 0xa6 | 0xae | 0xb4 | 0xb6 | 0xb7 | 0xe0 | 0xf7 => Takes(&[1]),
        // Known only from GxEPD2, and only for the black and white panel.
        0x90 if !has_red => Takes(&[9]),
        0x91 | 0x92 if !has_red => Takes(&[0]),
        _ => return None,
    })
}

fn uc8151(opcode: u8) -> Option<Shape> {
    Some(match opcode {
        0x00 => Takes(&[1, 2]),
        0x01 => Takes(&[5]),
        0x06 | 0x42 | 0x61 => Takes(&[3]),
        0x20 => Takes(&[44]),
        0x21..=0x24 => Takes(&[42]),
        0x43 => Read,
        0x90 => Takes(&[7]),
        0x91 | 0x92 => Takes(&[0]),
        0xe3 => Takes(&[1]),
        _ => return None,
    })
}

fn uc8175(opcode: u8) -> Option<Shape> {
    Some(match opcode {
        0x00 | 0x06 | 0x17 | 0xe0 | 0xe3 | 0xe4 | 0xe5 => Takes(&[1]),
        0x01 => Takes(&[4]),
        0x23 | 0x24 => Takes(&[42]),
        0x2a | 0x61 | 0x65 => Takes(&[2]),
        0x44 | 0x72 => Read,
        0x90 => Takes(&[5]),
        0x91 | 0x92 => Takes(&[0]),
        // Known only from the vendor's traffic.
        0xd2 => Takes(&[1]),
        _ => return None,
    })
}

fn ssd1619a(opcode: u8) -> Option<Shape> {
    Some(match opcode {
        0x12 | 0x14 | 0x20 => Takes(&[0]),
        0x03 | 0x10 | 0x11 | 0x15 | 0x18 | 0x21 | 0x22 | 0x2c => Takes(&[1]),
        0x3a | 0x3b | 0x3c | 0x41 | 0x4e | 0x74 | 0x7e => Takes(&[1]),
        0x1a | 0x2b | 0x44 | 0x4f => Takes(&[2]),
        0x01 | 0x04 => Takes(&[3]),
        0x0c | 0x45 => Takes(&[4]),
        0x38 => Takes(&[10]),
        0x32 => Takes(&[70]),
        0x24 | 0x26 => Pixels,
        0x1b | 0x27 | 0x2d | 0x2e | 0x2f => Read,
        0x36 | 0x39 => Otp,
        _ => return None,
    })
}
