//! How the simulator stores what a pixel looks like.
//!
//! Here and in `chip/`, the functions that run for every pixel are `#[inline]`, and use tables in
//! place of branches. Tests are built with little optimisation, and would otherwise spend most of their
//! time there.

use crate::{Shade, SixColor};

/// What one pixel of a panel looks like: one of the six inks, or one of the two greys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Appearance {
    White,
    Light,
    Dark,
    Black,
    Red,
    Yellow,
    Green,
    Blue,
}

impl Appearance {
    /// Every variant, in the order of their discriminants.
    pub const ALL: [Self; 8] = [
        Self::White,
        Self::Light,
        Self::Dark,
        Self::Black,
        Self::Red,
        Self::Yellow,
        Self::Green,
        Self::Blue,
    ];
    /// The four shades, lightest first.
    pub const SHADES: [Self; 4] = [Self::White, Self::Light, Self::Dark, Self::Black];

    /// The shade, or `None` for a coloured ink.
    pub fn shade(self) -> Option<Shade> {
        match self {
            Self::White => Some(Shade::White),
            Self::Light => Some(Shade::Light),
            Self::Dark => Some(Shade::Dark),
            Self::Black => Some(Shade::Black),
            Self::Red | Self::Yellow | Self::Green | Self::Blue => None,
        }
    }

    /// The ink. A grey gives the nearer of black and white.
    #[inline]
    pub fn ink(self) -> SixColor {
        use SixColor::{Black, Blue, Green, Red, White, Yellow};

        const INKS: [SixColor; 8] = [White, White, Black, Black, Red, Yellow, Green, Blue];
        INKS[self as usize]
    }
}

/// Eight pixels in a row, as bit masks with the leftmost pixel in the top bit. The default is white.
///
/// A refresh works on whole masks, which is much faster than working on one pixel at a time.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct EightPixels {
    /// The pixels that are neither white nor light grey.
    pub dark: u8,
    /// The pixels that are light grey, dark grey, yellow or blue.
    pub tinted: u8,
    /// The pixels that are red or yellow.
    pub warm: u8,
    /// The pixels that are green or blue.
    pub cool: u8,
}

impl EightPixels {
    /// Eight pixels that all look the same.
    #[inline]
    pub fn all(appearance: Appearance) -> Self {
        let [dark, tinted, warm, cool] = match appearance {
            Appearance::White => [0, 0, 0, 0],
            Appearance::Light => [0, 0xff, 0, 0],
            Appearance::Dark => [0xff, 0xff, 0, 0],
            Appearance::Black => [0xff, 0, 0, 0],
            Appearance::Red => [0xff, 0, 0xff, 0],
            Appearance::Yellow => [0xff, 0xff, 0xff, 0],
            Appearance::Green => [0xff, 0, 0, 0xff],
            Appearance::Blue => [0xff, 0xff, 0, 0xff],
        };
        Self { dark, tinted, warm, cool }
    }

    /// The pixel at `index`, counted from the left.
    #[inline]
    pub fn get(self, index: usize) -> Appearance {
        use Appearance::{Black, Blue, Dark, Green, Light, Red, White, Yellow};

        // Each pair is the appearance without the tint, and with it.
        const PAIRS: [[Appearance; 2]; 4] =
            [[White, Light], [Black, Dark], [Green, Blue], [Red, Yellow]];
        let bit = |mask: u8| usize::from(mask >> (7 - index) & 1);
        let pair = bit(self.dark).max(2 * bit(self.cool)).max(3 * bit(self.warm));
        PAIRS[pair][bit(self.tinted)]
    }

    /// A copy in which the pixels selected by `mask` are taken from `other`.
    #[inline]
    pub fn with(self, mask: u8, other: Self) -> Self {
        Self {
            dark: self.dark & !mask | other.dark & mask,
            tinted: self.tinted & !mask | other.tinted & mask,
            warm: self.warm & !mask | other.warm & mask,
            cool: self.cool & !mask | other.cool & mask,
        }
    }
}
