//! The inks, and how other colours map to them.

use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU1};
use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, GrayColor, PixelColor,
    Rgb555, Rgb565, Rgb666, Rgb888, RgbColor,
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

/// [`Mono`], [`TriColor`] or [`Shade`], for drawing code that serves every panel.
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
    /// Whether the second plane is red ink.
    #[doc(hidden)]
    const HAS_RED: bool;

    /// Bit 0 is the colour's bit in the first plane, bit 1 in the second.
    #[doc(hidden)]
    fn plane_bits(color: Self) -> u32;

    /// The colour of a pixel that has these bits in the two planes.
    #[doc(hidden)]
    fn from_planes(first: bool, second: bool) -> Self;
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

fn black_if<C: Ink>(is_black: bool) -> C {
    if is_black { C::BLACK } else { C::WHITE }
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
        black_if(color != TriColor::White)
    }
}

impl From<RawU1> for Mono {
    fn from(raw: RawU1) -> Self {
        black_if(raw.into_inner() != 0)
    }
}

impl From<Mono> for RawU1 {
    fn from(color: Mono) -> Self {
        Self::new(color as u8)
    }
}

impl From<BinaryColor> for Mono {
    fn from(color: BinaryColor) -> Self {
        black_if(color.is_on())
    }
}

impl From<BinaryColor> for TriColor {
    fn from(color: BinaryColor) -> Self {
        black_if(color.is_on())
    }
}

impl From<Rgb888> for Mono {
    fn from(color: Rgb888) -> Self {
        black_if(luma(color) < 128)
    }
}

impl From<Rgb888> for TriColor {
    fn from(color: Rgb888) -> Self {
        Self::from_planes(luma(color) < 128, redness(color) >= 96)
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

impl From<BinaryColor> for Shade {
    fn from(color: BinaryColor) -> Self {
        black_if(color.is_on())
    }
}

impl From<Mono> for Shade {
    fn from(color: Mono) -> Self {
        black_if(color == Mono::Black)
    }
}

/// Red becomes black.
impl From<TriColor> for Shade {
    fn from(color: TriColor) -> Self {
        black_if(color != TriColor::White)
    }
}

/// Light becomes white, and dark becomes black.
impl From<Shade> for Mono {
    fn from(shade: Shade) -> Self {
        black_if(matches!(shade, Shade::Dark | Shade::Black))
    }
}

/// Light becomes white, and dark becomes black.
impl From<Shade> for TriColor {
    fn from(shade: Shade) -> Self {
        Mono::from(shade).into()
    }
}

impl From<Gray2> for Shade {
    fn from(color: Gray2) -> Self {
        match color.luma() {
            0 => Self::Black,
            1 => Self::Dark,
            2 => Self::Light,
            _ => Self::White,
        }
    }
}

impl From<Shade> for Gray2 {
    fn from(shade: Shade) -> Self {
        Self::new(match shade {
            Shade::Black => 0,
            Shade::Dark => 1,
            Shade::Light => 2,
            Shade::White => 3,
        })
    }
}

impl From<Rgb888> for Shade {
    fn from(color: Rgb888) -> Self {
        // The shades stand for a brightness of 0, 85, 170 and 255.
        match luma(color) {
            0..=42 => Self::Black,
            43..=127 => Self::Dark,
            128..=212 => Self::Light,
            213..=255 => Self::White,
        }
    }
}

impl From<Shade> for Rgb888 {
    fn from(shade: Shade) -> Self {
        Gray2::from(shade).into()
    }
}

macro_rules! by_appearance {
    ($ink:ty: $($other:ty),*) => {$(
        impl From<$other> for $ink {
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}

by_appearance!(Mono: Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888);
by_appearance!(TriColor: Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888);
by_appearance!(Shade: Gray4, Gray8, Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888);
