//! Measurements of an RGB colour, which the conversions and both kinds of dithering share.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::{Ink, SixColor};

/// The brightness according to ITU-R BT.601, from 0 to 255.
pub fn luma(color: Rgb888) -> u8 {
    let [r, g, b] = [color.r(), color.g(), color.b()].map(u16::from);
    ((77 * r + 150 * g + 29 * b + 128) >> 8) as u8
}

/// How much red exceeds the other two channels. It is zero for every grey.
pub fn redness(color: Rgb888) -> u8 {
    color.r().saturating_sub(color.g().max(color.b()))
}

/// How much green exceeds the other two channels.
pub fn greenness(color: Rgb888) -> u8 {
    color.g().saturating_sub(color.r().max(color.b()))
}

/// How much blue exceeds the other two channels.
pub fn blueness(color: Rgb888) -> u8 {
    color.b().saturating_sub(color.r().max(color.g()))
}

/// How much both red and green exceed blue. It is zero for every grey.
pub fn yellowness(color: Rgb888) -> u8 {
    color.r().min(color.g()).saturating_sub(color.b())
}

/// How close a colour is to a *strong colour*: one that a designer means as plain red, yellow, green
/// or blue, such as the #ED1C24 of a logo. Strong colours are drawn in one solid ink.
#[derive(Clone, Copy, Debug)]
pub struct StrongColor {
    /// The ink of the nearest strong colour. It means nothing if `distance` is `FAR`.
    pub ink: SixColor,
    /// This is 0 for a strong colour. It rises gradually to `FAR`, so that a gradient which passes
    /// through a strong colour gets no visible edge.
    pub distance: u8,
}

impl StrongColor {
    /// The largest distance. A colour this far from every strong colour is dithered normally.
    pub const FAR: u8 = 48;

    /// Finds the nearest strong colour for which the colour type `C` has an ink.
    pub fn nearest<C: Ink>(color: Rgb888) -> Self {
        let red = redness(color);
        let yellow = if C::HAS_YELLOW { yellowness(color) } else { 0 };
        // An orange is about as red as it is yellow, and is close to neither strong colour.
        let too_orange = Self::FAR.saturating_sub(red.abs_diff(yellow));
        let (ink, distance) = if C::HAS_GREEN_AND_BLUE && blueness(color) > 0 {
            (SixColor::Blue, distance_from_blue(color))
        } else if C::HAS_GREEN_AND_BLUE && greenness(color) > 0 && color.r() < 128 {
            (SixColor::Green, distance_from_green(color))
        } else if yellow > red {
            (SixColor::Yellow, distance_from_yellow(color).max(too_orange))
        } else if C::HAS_RED {
            (SixColor::Red, distance_from_red(color).max(too_orange))
        } else {
            (SixColor::Black, Self::FAR)
        };
        Self { ink, distance: distance.min(Self::FAR) }
    }
}

/// Zero for reds such as #ED1C24. It rises towards pinks, browns and skin tones.
fn distance_from_red(color: Rgb888) -> u8 {
    let too_dark = 176_u8.saturating_sub(color.r());
    let too_pale = color.g().max(color.b()).saturating_sub(72);
    let too_dull = 144_u8.saturating_sub(redness(color));
    too_dark.max(too_pale).max(too_dull)
}

/// Zero for yellows such as #FFCC00. It rises towards oranges, creams, olives and greens.
fn distance_from_yellow(color: Rgb888) -> u8 {
    let too_dark = 224_u8.saturating_sub(color.r());
    let too_orange = 184_u8.saturating_sub(color.g());
    let too_pale = color.b().saturating_sub(72);
    too_dark.max(too_orange).max(too_pale)
}

/// Zero for greens such as #00FF00, #00A651 and #008000. It rises towards teals, limes, and the
/// yellowish greens of foliage.
fn distance_from_green(color: Rgb888) -> u8 {
    let too_dull = 128_u8.saturating_sub(color.g().saturating_sub(color.r()));
    let too_teal = 80_u8.saturating_sub(color.g().saturating_sub(color.b()));
    let too_pale = color.r().saturating_sub(72).max(color.b().saturating_sub(96));
    too_dull.max(too_teal).max(too_pale)
}

/// Zero for blues such as #0000FF and #0047BB. It rises towards navy, violet and sky blue.
fn distance_from_blue(color: Rgb888) -> u8 {
    let too_dark = 160_u8.saturating_sub(color.b());
    let too_pale = color.r().max(color.g()).saturating_sub(72);
    let too_dull = 104_u8.saturating_sub(blueness(color));
    too_dark.max(too_pale).max(too_dull)
}
