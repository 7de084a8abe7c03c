//! Splitting a colour into shares of the inks.
//!
//! The coloured inks on either side of its hue make up its chroma. White then makes up its luminance,
//! and black takes the rest.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::hues::{Amount, Hues};
use super::srgb::{Light, ONE, clamp, times};
use crate::graphics::{Ink, SixColor, StrongColor};

/// The part of a pixel that an ink should cover.
#[derive(Clone, Copy)]
pub struct Share {
    /// The ink's plane bits.
    pub ink: u8,
    pub area: i16,
}

impl Share {
    const fn new(ink: u8, area: i32) -> Self {
        Self { ink, area: area as i16 }
    }
}

/// The shares of white, black, two coloured inks, and the nearest strong colour's ink. Their areas
/// add up to [`ONE`], and any of them may be 0.
#[inline(always)]
pub fn split<C: Ink>(hues: &Hues, color: Rgb888) -> [Share; 5] {
    let light = Light::of_pixel(color);
    let luminance = light.luminance();
    let [first, second] = hues.amounts(light).unwrap_or([Amount { ink: 0, area: 0, glow: 0 }; 2]);
    let (area, glow) = (first.area + second.area, first.glow + second.glow);
    let scale = chroma_scale(colorfulness(color), luminance, area, glow);

    // The shares lie end to end, so that rounding cannot leave a crumb for an unwanted ink.
    let second_end = times(area, scale).min(ONE);
    let first_end = times(first.area, scale).min(second_end);
    let white_end = clamp(second_end + luminance - times(glow, scale), second_end, ONE);

    // Near a strong colour, the whole mix gives way to that colour's ink. It does so gradually, so that
    // a gradient gets no edge.
    let strong = StrongColor::nearest::<C>(color);
    let kept = match strong.distance {
        StrongColor::FAR.. => ONE,
        distance => i32::from(distance) * (ONE / i32::from(StrongColor::FAR)),
    };
    let (first_end, second_end, white_end) =
        (times(first_end, kept), times(second_end, kept), times(white_end, kept));
    [
        Share::new(SixColor::White as u8, white_end - second_end),
        Share::new(SixColor::Black as u8, kept - white_end),
        Share::new(first.ink, first_end),
        Share::new(second.ink, second_end - first_end),
        Share::new(strong.ink as u8, ONE - kept),
    ]
}

/// The part of a colour's chroma that the panel shows, which is at most `wanted`.
///
/// For all of the chroma, the coloured inks would cover `area` and give `glow` of the `luminance`.
/// A colour that is too vivid for that keeps its hue, and gives up some lightness and some chroma.
#[inline(always)]
fn chroma_scale(wanted: i32, luminance: i32, area: i32, glow: i32) -> i32 {
    // The limits are compared as fractions, because a division is slow on a small processor.
    let mut least = (wanted as u32, ONE as u32);
    let mut limit = |numerator: i32, denominator: i32| {
        if numerator as u32 * least.1 < least.0 * denominator as u32 {
            least = (numerator as u32, denominator as u32);
        }
    };
    // The inks must fit into the pixel.
    limit(ONE, area);
    // Even with white on the rest of the pixel, they may be too dark. An eighth of that is accepted.
    let (dimming, room) = (area - glow, ONE - luminance);
    limit(room + ((dimming - room) >> 3), dimming);
    // Even with black on the rest, they may be too light. That shows less, so half of it is accepted.
    limit((luminance + glow) >> 1, glow);

    let (numerator, denominator) = least;
    if denominator == ONE as u32 {
        return numerator as i32;
    }
    // Rounding up lets the coloured inks fill the whole pixel.
    (numerator * ONE as u32).checked_div(denominator).map_or(0, |scale| scale as i32 + 1)
}

/// This is 0 for a grey with a slight tint, such as JPEG noise or a grey in RGB565, which coloured
/// specks would spoil. It rises to [`ONE`] for any real colour.
#[inline(always)]
fn colorfulness(color: Rgb888) -> i32 {
    /// The channels of a grey may differ by this much.
    const TINT: i32 = 6;
    /// The further difference over which the colour fades in.
    const FADE: i32 = 8;
    let (r, g, b) = (i32::from(color.r()), i32::from(color.g()), i32::from(color.b()));
    let range = r.max(g).max(b) - r.min(g).min(b);
    clamp(range - TINT, 0, FADE) * (ONE / FADE)
}
