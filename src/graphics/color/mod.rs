//! The inks, and their bits in the planes of a picture.

mod conversions;

use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::raw::RawU1;
use embedded_graphics_core::pixelcolor::{BinaryColor, PixelColor, Rgb888};

pub(super) use self::conversions::{luma, redness, yellowness};
use crate::sealed::Sealed;

/// The colours of a black and white panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert by appearance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mono {
    /// No ink.
    #[default]
    White,
    /// Black ink.
    Black,
}

/// The colours of a black, white and red panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert by appearance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TriColor {
    // Each discriminant has one bit for each plane that the ink is set in.
    /// No ink.
    #[default]
    White = 0b00,
    /// Black ink.
    Black = 0b01,
    /// Red ink.
    Red = 0b10,
}

/// The colours of a black, white, red and yellow panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert by appearance. Where there is no
/// yellow ink, yellow converts to red, and to black where there is no red either.
///
/// A packed picture has the two planes of a [`TriColor`] one, and yellow is set in both. So a
/// three-colour picture is a four-colour one too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum QuadColor {
    // Each discriminant has one bit for each plane that the ink is set in.
    /// No ink.
    #[default]
    White = 0b00,
    /// Black ink.
    Black = 0b01,
    /// Red ink.
    Red = 0b10,
    /// Yellow ink.
    Yellow = 0b11,
}

/// The colours of a picture in four shades, which is drawn for a [`Grey`](crate::Grey) panel.
///
/// [`BinaryColor::On`] and red ink convert to black. Grey and RGB convert to the nearest shade, and
/// a shade converts to the nearer of black and white.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Shade {
    // Each discriminant has one bit for each plane that the shade is set in.
    /// No ink.
    #[default]
    White = 0b00,
    /// Light grey.
    Light = 0b10,
    /// Dark grey.
    Dark = 0b01,
    /// Black ink.
    Black = 0b11,
}

/// [`Mono`], [`TriColor`], [`QuadColor`] or [`Shade`], for drawing code that serves every panel.
// A second `Into` here would leave `color.into()` in a user's generic code with no type to infer.
pub trait Ink:
    Sealed + PixelColor + Debug + From<BinaryColor> + From<Rgb888> + From<TriColor> + Into<TriColor>
{
    /// No ink.
    const WHITE: Self;
    /// Black ink.
    const BLACK: Self;
    /// Red where the panel has it, else black.
    const ACCENT: Self;
    /// How many planes a packed picture in these colours has.
    const PLANES: usize;
    /// Whether a pixel that is set in the second plane alone is red.
    #[doc(hidden)]
    const HAS_RED: bool;
    /// Whether a pixel that is set in both planes is yellow.
    #[doc(hidden)]
    const HAS_YELLOW: bool = false;

    /// Bit 0 is the colour's bit in the first plane, bit 1 in the second.
    #[doc(hidden)]
    fn plane_bits(color: Self) -> u32;

    /// The colour of a pixel that has these bits in the two planes.
    #[doc(hidden)]
    fn from_planes(first: bool, second: bool) -> Self;

    /// The ink of a colour, with yellow kept. A shade is the nearer of black and white.
    #[doc(hidden)]
    fn to_quad(color: Self) -> QuadColor {
        match Self::plane_bits(color) {
            0b11 if Self::HAS_YELLOW => QuadColor::Yellow,
            _ => QuadColor::from(Into::<TriColor>::into(color)),
        }
    }

    /// The colour that `From<QuadColor>` gives.
    #[doc(hidden)]
    fn from_quad(color: QuadColor) -> Self {
        match color {
            QuadColor::Yellow if Self::HAS_YELLOW => Self::from_planes(true, true),
            _ => Self::from(TriColor::from(color)),
        }
    }
}

impl Sealed for Mono {}
impl Ink for Mono {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Black;
    const PLANES: usize = 1;
    const HAS_RED: bool = false;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_planes(black: bool, _: bool) -> Self {
        if black { Self::Black } else { Self::White }
    }
}

impl Sealed for TriColor {}
impl Ink for TriColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const PLANES: usize = 2;
    const HAS_RED: bool = true;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    /// Red wins over black, as it does on the glass.
    fn from_planes(black: bool, red: bool) -> Self {
        match (black, red) {
            (_, true) => Self::Red,
            (true, false) => Self::Black,
            (false, false) => Self::White,
        }
    }
}

impl Sealed for QuadColor {}
impl Ink for QuadColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const PLANES: usize = 2;
    const HAS_RED: bool = true;
    const HAS_YELLOW: bool = true;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_planes(black: bool, red: bool) -> Self {
        match (black, red) {
            (false, false) => Self::White,
            (true, false) => Self::Black,
            (false, true) => Self::Red,
            (true, true) => Self::Yellow,
        }
    }
}

impl Sealed for Shade {}
impl Ink for Shade {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Black;
    const PLANES: usize = 2;
    const HAS_RED: bool = false;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_planes(first: bool, second: bool) -> Self {
        match (first, second) {
            (false, false) => Self::White,
            (false, true) => Self::Light,
            (true, false) => Self::Dark,
            (true, true) => Self::Black,
        }
    }
}

impl PixelColor for Mono {
    type Raw = RawU1;
}

impl PixelColor for TriColor {
    type Raw = ();
}

impl PixelColor for QuadColor {
    type Raw = ();
}

impl PixelColor for Shade {
    type Raw = ();
}

pub(super) const fn has_shades<C: Ink>() -> bool {
    C::PLANES == 2 && !C::HAS_RED
}

/// A shade as a colour of generic code, for a `C` that has shades.
pub(super) fn in_ink<C: Ink>(shade: Shade) -> C {
    let bits = Shade::plane_bits(shade);
    C::from_planes(bits & 0b01 != 0, bits & 0b10 != 0)
}
