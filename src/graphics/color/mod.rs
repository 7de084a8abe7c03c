//! The colour types, and the bits that each colour has in the planes of a packed picture.
//!
//! In every colour enum, bit `n` of the discriminant is the colour's bit in plane `n`.

mod conversions;
pub(super) mod measures;

use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::raw::RawU1;
use embedded_graphics_core::pixelcolor::{BinaryColor, PixelColor, Rgb888};

use crate::sealed::Sealed;

/// The colours of a black and white panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert to the colour that looks most
/// like them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("BlackWhite", "monochrome"))]
pub enum Mono {
    /// No ink.
    #[default]
    White,
    /// Black ink.
    Black,
}

/// The colours of a black, white and red panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert to the colour that looks most
/// like them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("BWR", "chromatic"))]
pub enum TriColor {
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
/// [`BinaryColor::On`] converts to black. Grey and RGB convert to the colour that looks most like
/// them. Yellow converts to red in [`TriColor`], and to black in [`Mono`] and [`Shade`].
///
/// A packed picture has the same two planes as a [`TriColor`] picture, and yellow is set in both. A
/// packed three-colour picture is therefore also a valid four-colour picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("BWRY", "FourColor"))]
pub enum QuadColor {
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

/// The colours of a six-colour (Spectra 6) panel.
///
/// [`BinaryColor::On`] converts to black. Grey and RGB convert to the ink that looks most like
/// them. Green and blue convert to black in the other colour types.
///
/// A packed picture has three planes:
///
/// | Colour | First plane | Second plane | Third plane |
/// |---|---|---|---|
/// | White | 0 | 0 | 0 |
/// | Black | 1 | 0 | 0 |
/// | Red | 0 | 1 | 0 |
/// | Yellow | 1 | 1 | 0 |
/// | Green | 0 | 0 | 1 |
/// | Blue | 1 | 0 | 1 |
///
/// Where a pixel's bit is set in the second plane, its bit in the third plane is ignored. A packed
/// [`QuadColor`] picture followed by a plane of zeros is a valid six-colour picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("Spectra6", "E6", "HexColor"))]
pub enum SixColor {
    /// No ink.
    #[default]
    White = 0b000,
    /// Black ink.
    Black = 0b001,
    /// Red ink.
    Red = 0b010,
    /// Yellow ink.
    Yellow = 0b011,
    /// Green ink.
    Green = 0b100,
    /// Blue ink.
    Blue = 0b101,
}

/// The four shades of a greyscale picture, for a [`Grey`](crate::Grey) panel.
///
/// [`BinaryColor::On`] and all coloured inks convert to black. Grey and RGB convert to the nearest
/// shade, except that grey 128 converts to `Dark`. The levels 0, 128, 192 and 255 of a four-grey
/// BMP therefore give four different shades.
///
/// In the other colour types, a shade converts to black or white, whichever is nearer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("Gray", "grayscale", "greyscale"))]
pub enum Shade {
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

/// Any of the colour types: [`Mono`], [`TriColor`], [`QuadColor`], [`SixColor`] or [`Shade`].
///
/// Use it as a bound in drawing code that must work on every panel.
// Do not add a second `Into` bound: `color.into()` in a user's generic code would become ambiguous.
// The hidden functions take no `self`, so that they cannot clash with the methods of a user's trait.
#[doc(alias("Color", "Colour"))]
pub trait Ink:
    Sealed + PixelColor + Debug + From<BinaryColor> + From<Rgb888> + From<TriColor> + Into<TriColor>
{
    /// No ink.
    const WHITE: Self;
    /// Black ink.
    const BLACK: Self;
    /// Red if the panel has red, and black otherwise.
    const ACCENT: Self;
    /// The number of bit planes in a packed picture of this colour type.
    const PLANES: usize = Self::INK_COUNT.next_power_of_two().ilog2() as usize;

    /// The number of colours. Their plane bits are the numbers from 0 to `INK_COUNT - 1`.
    #[doc(hidden)]
    const INK_COUNT: usize;
    /// Whether the colours are shades of grey. If not, they are the first `INK_COUNT` colours of
    /// [`SixColor`], with the same plane bits.
    #[doc(hidden)]
    const HAS_SHADES: bool = false;
    #[doc(hidden)]
    const HAS_RED: bool = has_ink::<Self>(SixColor::Red);
    #[doc(hidden)]
    const HAS_YELLOW: bool = has_ink::<Self>(SixColor::Yellow);
    #[doc(hidden)]
    const HAS_GREEN_AND_BLUE: bool = has_ink::<Self>(SixColor::Blue);
    /// Whether the controllers for these colours take all the bits of a pixel packed together. If
    /// not, they take one whole plane after another.
    #[doc(hidden)]
    const IS_SENT_PACKED: bool = false;

    /// Bit `n` of the result is the colour's bit in plane `n`.
    #[doc(hidden)]
    fn plane_bits(color: Self) -> u32;

    /// The inverse of `plane_bits`. Bits of planes that this colour type lacks are ignored.
    #[doc(hidden)]
    fn from_plane_bits(bits: u32) -> Self;

    /// The colour of a pixel that has these bits in the first two planes, and none in the third.
    #[doc(hidden)]
    fn from_planes(first: bool, second: bool) -> Self {
        Self::from_plane_bits(u32::from(first) | u32::from(second) << 1)
    }

    /// Every colour, in the order of their plane bits.
    #[doc(hidden)]
    fn all_inks() -> impl Iterator<Item = Self> + Clone {
        (0..Self::INK_COUNT as u32).map(Self::from_plane_bits)
    }

    /// The same conversion as `SixColor::from`, for generic code.
    #[doc(hidden)]
    fn to_six(color: Self) -> SixColor {
        let bits = Self::plane_bits(color);
        // A shade's first plane says whether it is nearer to black than to white.
        SixColor::from_plane_bits(if Self::HAS_SHADES { bits & 1 } else { bits })
    }

    /// The same conversion as `From<SixColor>`, for generic code.
    #[doc(hidden)]
    fn from_six(color: SixColor) -> Self {
        match has_ink::<Self>(color) {
            true => Self::from_plane_bits(color as u32),
            false => Self::from(TriColor::from(color)),
        }
    }

    /// The same conversion as `QuadColor::from`, for generic code.
    #[doc(hidden)]
    fn to_quad(color: Self) -> QuadColor {
        Self::to_six(color).into()
    }

    /// The same conversion as `From<QuadColor>`, for generic code.
    #[doc(hidden)]
    fn from_quad(color: QuadColor) -> Self {
        Self::from_six(color.into())
    }
}

/// Whether `C` has this colour, with the same plane bits as in `SixColor`.
const fn has_ink<C: Ink>(color: SixColor) -> bool {
    !C::HAS_SHADES && (color as usize) < C::INK_COUNT
}

impl Sealed for Mono {}
impl Ink for Mono {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Black;
    const INK_COUNT: usize = 2;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_plane_bits(bits: u32) -> Self {
        if bits & 1 == 0 { Self::White } else { Self::Black }
    }
}

impl Sealed for TriColor {}
impl Ink for TriColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const INK_COUNT: usize = 3;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    /// A pixel that is set in both planes is red, as it is on the panel.
    fn from_plane_bits(bits: u32) -> Self {
        match bits & 0b11 {
            0b00 => Self::White,
            0b01 => Self::Black,
            _ => Self::Red,
        }
    }
}

impl Sealed for QuadColor {}
impl Ink for QuadColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const INK_COUNT: usize = 4;
    const IS_SENT_PACKED: bool = true;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_plane_bits(bits: u32) -> Self {
        match bits & 0b11 {
            0b00 => Self::White,
            0b01 => Self::Black,
            0b10 => Self::Red,
            _ => Self::Yellow,
        }
    }
}

impl Sealed for SixColor {}
impl Ink for SixColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const INK_COUNT: usize = 6;
    const IS_SENT_PACKED: bool = true;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    /// The third plane is ignored where the second is set.
    fn from_plane_bits(bits: u32) -> Self {
        match bits & 0b111 {
            0b000 => Self::White,
            0b001 => Self::Black,
            0b100 => Self::Green,
            0b101 => Self::Blue,
            0b010 | 0b110 => Self::Red,
            _ => Self::Yellow,
        }
    }
}

impl Sealed for Shade {}
impl Ink for Shade {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Black;
    const INK_COUNT: usize = 4;
    const HAS_SHADES: bool = true;

    fn plane_bits(color: Self) -> u32 {
        color as u32
    }

    fn from_plane_bits(bits: u32) -> Self {
        match bits & 0b11 {
            0b00 => Self::White,
            0b10 => Self::Light,
            0b01 => Self::Dark,
            _ => Self::Black,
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

impl PixelColor for SixColor {
    type Raw = ();
}

/// The colour of the pixel in column `x`. Given a plane's number, `byte_in` returns the byte of that
/// plane which holds the pixel.
#[inline(always)]
pub(super) fn color_at<'a, C: Ink>(x: u32, byte_in: impl Fn(usize) -> Option<&'a u8>) -> C {
    let bit = |plane: usize| {
        let is_set =
            plane < C::PLANES && byte_in(plane).is_some_and(|byte| byte << (x % 8) >= 0x80);
        u32::from(is_set) << plane
    };
    C::from_plane_bits(bit(0) | bit(1) | bit(2))
}

/// Converts a shade to a generic colour type. `C::HAS_SHADES` must be true.
pub(super) fn from_shade<C: Ink>(shade: Shade) -> C {
    C::from_plane_bits(shade as u32)
}
