//! Conversions between the colour types, and to and from those of embedded-graphics.

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU1};
use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, GrayColor, Rgb555, Rgb565,
    Rgb666, Rgb888, RgbColor,
};

use super::measures::{luma, redness, yellowness};
use super::{Ink, Mono, QuadColor, Shade, SixColor, TriColor};

fn black_if<C: Ink>(is_black: bool) -> C {
    if is_black { C::BLACK } else { C::WHITE }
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

impl From<BinaryColor> for QuadColor {
    fn from(color: BinaryColor) -> Self {
        black_if(color.is_on())
    }
}

impl From<Mono> for QuadColor {
    fn from(color: Mono) -> Self {
        black_if(color == Mono::Black)
    }
}

impl From<TriColor> for QuadColor {
    fn from(color: TriColor) -> Self {
        match color {
            TriColor::White => Self::White,
            TriColor::Black => Self::Black,
            TriColor::Red => Self::Red,
        }
    }
}

/// Light becomes white, and dark becomes black.
impl From<Shade> for QuadColor {
    fn from(shade: Shade) -> Self {
        Mono::from(shade).into()
    }
}

impl From<Rgb888> for QuadColor {
    fn from(color: Rgb888) -> Self {
        let (red, yellow) = (redness(color), yellowness(color));
        // An orange is strong in neither ink, and still far from any grey.
        match red.max(yellow) >= 96 || red.saturating_add(yellow) >= 128 {
            true if yellow > red => Self::Yellow,
            true => Self::Red,
            false => Mono::from(color).into(),
        }
    }
}

/// Red and yellow become black.
impl From<QuadColor> for Mono {
    fn from(color: QuadColor) -> Self {
        black_if(color != QuadColor::White)
    }
}

/// Yellow becomes red.
impl From<QuadColor> for TriColor {
    fn from(color: QuadColor) -> Self {
        match color {
            QuadColor::White => Self::White,
            QuadColor::Black => Self::Black,
            QuadColor::Red | QuadColor::Yellow => Self::Red,
        }
    }
}

/// Red and yellow become black.
impl From<QuadColor> for Shade {
    fn from(color: QuadColor) -> Self {
        black_if(color != QuadColor::White)
    }
}

impl From<QuadColor> for Rgb888 {
    fn from(color: QuadColor) -> Self {
        match color {
            QuadColor::White => Self::WHITE,
            QuadColor::Black => Self::BLACK,
            QuadColor::Red => Self::RED,
            QuadColor::Yellow => Self::YELLOW,
        }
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

/// Converts a grey or RGB colour to the nearest shade. The shades stand for a brightness of 0, 85,
/// 170 and 255.
///
/// The exception is grey 128, which is slightly nearer to `Light` but converts to `Dark`. Four-grey
/// BMP files often use 0, 128, 192 and 255, and would otherwise lose a shade.
fn nearest_shade<C: From<Gray8> + Into<Rgb888>>(color: C) -> Shade {
    // A type with fewer bits rounds 128 up, to 136 at most.
    let mid_grey = luma(C::from(Gray8::new(128)).into());
    match luma(color.into()) {
        0..=42 => Shade::Black,
        brightness if brightness <= mid_grey => Shade::Dark,
        213..=255 => Shade::White,
        _ => Shade::Light,
    }
}

impl From<Shade> for Rgb888 {
    fn from(shade: Shade) -> Self {
        Gray2::from(shade).into()
    }
}

impl From<BinaryColor> for SixColor {
    fn from(color: BinaryColor) -> Self {
        black_if(color.is_on())
    }
}

impl From<Mono> for SixColor {
    fn from(color: Mono) -> Self {
        Ink::to_six(color)
    }
}

impl From<TriColor> for SixColor {
    fn from(color: TriColor) -> Self {
        Ink::to_six(color)
    }
}

impl From<QuadColor> for SixColor {
    fn from(color: QuadColor) -> Self {
        Ink::to_six(color)
    }
}

/// Light becomes white, and dark becomes black.
impl From<Shade> for SixColor {
    fn from(shade: Shade) -> Self {
        Ink::to_six(shade)
    }
}

impl From<Rgb888> for SixColor {
    fn from(color: Rgb888) -> Self {
        // This is large for every hue from green through cyan to blue.
        let coolness = color.g().max(color.b()).saturating_sub(color.r());
        match coolness >= 96 && coolness > yellowness(color) {
            true if color.g() > color.b() => Self::Green,
            true => Self::Blue,
            false => QuadColor::from(color).into(),
        }
    }
}

/// Every colour but white becomes black.
impl From<SixColor> for Mono {
    fn from(color: SixColor) -> Self {
        black_if(color != SixColor::White)
    }
}

/// Yellow becomes red. Green and blue become black.
impl From<SixColor> for TriColor {
    fn from(color: SixColor) -> Self {
        QuadColor::from(color).into()
    }
}

/// Green and blue become black.
impl From<SixColor> for QuadColor {
    fn from(color: SixColor) -> Self {
        match color {
            SixColor::White => Self::White,
            SixColor::Black | SixColor::Green | SixColor::Blue => Self::Black,
            SixColor::Red => Self::Red,
            SixColor::Yellow => Self::Yellow,
        }
    }
}

/// Every colour but white becomes black.
impl From<SixColor> for Shade {
    fn from(color: SixColor) -> Self {
        black_if(color != SixColor::White)
    }
}

impl From<SixColor> for Rgb888 {
    fn from(color: SixColor) -> Self {
        match color {
            SixColor::Green => Self::GREEN,
            SixColor::Blue => Self::BLUE,
            _ => QuadColor::from(color).into(),
        }
    }
}

/// Implements `From` for each of the other grey and RGB types, by way of `Rgb888`.
macro_rules! from_rgb888 {
    ($ink:ty) => {
        from_rgb888!($ink: Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666, Bgr555, Bgr565, Bgr666, Bgr888);
    };
    ($ink:ty: $($other:ty),*) => {$(
        impl From<$other> for $ink {
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }
    )*};
}

from_rgb888!(Mono);
from_rgb888!(TriColor);
from_rgb888!(QuadColor);
from_rgb888!(SixColor);

macro_rules! shade_from {
    ($($other:ty),*) => {$(
        impl From<$other> for Shade {
            fn from(color: $other) -> Self {
                nearest_shade(color)
            }
        }
    )*};
}

shade_from!(Gray4, Gray8, Rgb555, Rgb565, Rgb666, Rgb888, Bgr555, Bgr565, Bgr666, Bgr888);
