//! The inks, and how other colours map to them.

use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU1};
use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, PixelColor, Rgb555, Rgb565,
    Rgb666, Rgb888, RgbColor,
};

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

/// [`Mono`] or [`TriColor`], for drawing code that serves every panel.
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
}

impl Sealed for Mono {}
impl Ink for Mono {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Black;
    const PLANES: usize = 1;
}

impl Sealed for TriColor {}
impl Ink for TriColor {
    const WHITE: Self = Self::White;
    const BLACK: Self = Self::Black;
    const ACCENT: Self = Self::Red;
    const PLANES: usize = 2;
}

impl PixelColor for Mono {
    type Raw = RawU1;
}

impl PixelColor for TriColor {
    type Raw = ();
}

/// Bit 0 is the colour's bit in the black plane, bit 1 in the red plane.
#[inline(always)]
pub(super) fn plane_bits(color: impl Ink) -> u32 {
    Into::<TriColor>::into(color) as u32
}

/// Red wins over black, as it does on the glass.
pub(super) fn from_planes<C: Ink>(black: bool, red: bool) -> C {
    match (black, red) {
        (_, true) => C::ACCENT,
        (true, false) => C::BLACK,
        (false, false) => C::WHITE,
    }
}

/// Brightness by ITU-R BT.601, from 0 to 255.
pub(super) fn luma(color: Rgb888) -> u8 {
    let [r, g, b] = [color.r(), color.g(), color.b()].map(u16::from);
    ((77 * r + 150 * g + 29 * b + 128) >> 8) as u8
}

/// How far red stands above the other channels: zero for every grey.
pub(super) fn redness(color: Rgb888) -> u8 {
    color.r().saturating_sub(color.g().max(color.b()))
}

impl From<Mono> for TriColor {
    #[inline(always)]
    fn from(color: Mono) -> Self {
        match color {
            Mono::White => Self::White,
            Mono::Black => Self::Black,
        }
    }
}

/// Red becomes black.
impl From<TriColor> for Mono {
    fn from(color: TriColor) -> Self {
        from_planes(color != TriColor::White, false)
    }
}

impl From<RawU1> for Mono {
    fn from(raw: RawU1) -> Self {
        from_planes(raw.into_inner() != 0, false)
    }
}

impl From<Mono> for RawU1 {
    fn from(color: Mono) -> Self {
        Self::new(color as u8)
    }
}

impl From<BinaryColor> for Mono {
    fn from(color: BinaryColor) -> Self {
        from_planes(color.is_on(), false)
    }
}

impl From<BinaryColor> for TriColor {
    fn from(color: BinaryColor) -> Self {
        from_planes(color.is_on(), false)
    }
}

impl From<Rgb888> for Mono {
    fn from(color: Rgb888) -> Self {
        from_planes(luma(color) < 128, false)
    }
}

impl From<Rgb888> for TriColor {
    fn from(color: Rgb888) -> Self {
        from_planes(luma(color) < 128, redness(color) >= 96)
    }
}

impl From<TriColor> for Rgb888 {
    fn from(color: TriColor) -> Self {
        match color {
            TriColor::White => Self::WHITE,
            TriColor::Black => Self::BLACK,
            TriColor::Red => Self::RED,
        }
    }
}

impl From<Mono> for Rgb888 {
    fn from(color: Mono) -> Self {
        TriColor::from(color).into()
    }
}

macro_rules! by_appearance {
    ($($other:ty),*) => {$(
        impl From<$other> for Mono {
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }

        impl From<$other> for TriColor {
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}

by_appearance!(Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888);
