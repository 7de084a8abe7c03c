//! The library's colour types as values, so that image code need not be generic.

use gooddisplay_epd::{Mono, QuadColor, SixColor, TriColor};

/// The set of inks that a picture is made of. Each variant is named after its colour type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inks {
    Mono,
    TriColor,
    QuadColor,
    SixColor,
    /// The four shades of a grey refresh.
    Shade,
}

/// One ink or shade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InkFacts {
    pub name: &'static str,
    /// The colour that stands for the ink in a picture that is already dithered.
    pub pure: [u8; 3],
    /// Bit `n` is the ink's bit in plane `n` of a packed frame.
    pub plane_bits: u8,
}

const fn ink(name: &'static str, pure: [u8; 3], plane_bits: u8) -> InkFacts {
    InkFacts { name, pure, plane_bits }
}

const COLORS: &[InkFacts] = &[
    ink("white", [255, 255, 255], 0b000),
    ink("black", [0, 0, 0], 0b001),
    ink("red", [255, 0, 0], 0b010),
    ink("yellow", [255, 255, 0], 0b011),
    ink("green", [0, 255, 0], 0b100),
    ink("blue", [0, 0, 255], 0b101),
];

const SHADES: &[InkFacts] = &[
    ink("white", [255; 3], 0b00),
    ink("light", [170; 3], 0b10),
    ink("dark", [85; 3], 0b01),
    ink("black", [0; 3], 0b11),
];

impl Inks {
    /// The inks, in the order of the colour type's variants. White is first.
    pub fn each(self) -> &'static [InkFacts] {
        match self {
            Self::Mono => &COLORS[..2],
            Self::TriColor => &COLORS[..3],
            Self::QuadColor => &COLORS[..4],
            Self::SixColor => COLORS,
            Self::Shade => SHADES,
        }
    }

    /// The number of planes in a packed frame.
    pub const fn planes(self) -> usize {
        match self {
            Self::Mono => 1,
            Self::TriColor | Self::QuadColor | Self::Shade => 2,
            Self::SixColor => 3,
        }
    }

    /// The inks other than white, such as "black, red".
    pub fn names(self) -> String {
        self.each()[1..].iter().map(|ink| ink.name).collect::<Vec<_>>().join(", ")
    }
}

/// A panel's colour type.
pub trait HasInks {
    const INKS: Inks;
}

impl HasInks for Mono {
    const INKS: Inks = Inks::Mono;
}

impl HasInks for TriColor {
    const INKS: Inks = Inks::TriColor;
}

impl HasInks for QuadColor {
    const INKS: Inks = Inks::QuadColor;
}

impl HasInks for SixColor {
    const INKS: Inks = Inks::SixColor;
}
