//! Works out the colour of each pixel of a PNG that shows the inks as they really look.
//!
//! Dots of ink mix by their amounts of light, so the arithmetic is done in linear light, not on
//! sRGB's numbers.

use std::vec::Vec;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::pixels::Appearance;
use crate::{Ink, Palette};

/// Red, green and blue in linear light. The panel's white is 1 in each channel.
type Light = [f64; 3];

/// The share of a pixel's area that it loses to 0, 1, 2, 3 or 4 darker neighbours, at a spread of
/// 100%. An owner measured these on one six-colour panel.
const AREA_LOST: [f64; 5] = [0.0, 0.20, 0.27, 0.33, 0.51];

/// The colour of each of these pixels, which are in rows of `width`.
pub(super) fn real_colors<C: Ink>(
    pixels: &[Appearance],
    width: usize,
    palette: &Palette<C>,
) -> Vec<Rgb888> {
    let lights = Appearance::ALL.map(|appearance| light_of(appearance, palette));
    let unmixed = lights.map(to_srgb);
    let spread = f64::from(palette.spread_percent()) / 100.0;
    let color_at = |index: usize| {
        let own = lights[pixels[index] as usize];
        let (mut darker, mut sum) = (0, [0.0; 3]);
        for neighbour in neighbours(index, width, pixels.len()) {
            let light = lights[pixels[neighbour] as usize];
            if luminance(light) < luminance(own) {
                darker += 1;
                sum = [0, 1, 2].map(|channel| sum[channel] + light[channel]);
            }
        }
        if darker == 0 {
            return unmixed[pixels[index] as usize];
        }
        let lost = (AREA_LOST[darker] * spread).min(1.0);
        let mean = sum.map(|channel| channel / darker as f64);
        to_srgb([0, 1, 2].map(|channel| own[channel] + (mean[channel] - own[channel]) * lost))
    };
    (0..pixels.len()).map(color_at).collect()
}

/// The indexes of the pixels to the left, to the right, above and below, where they exist.
fn neighbours(index: usize, width: usize, count: usize) -> impl Iterator<Item = usize> {
    let x = index % width;
    let left = (x > 0).then(|| index - 1);
    let right = (x + 1 < width).then_some(index + 1);
    let below = Some(index + width).filter(|&below| below < count);
    [left, right, index.checked_sub(width), below].into_iter().flatten()
}

/// The eye adapts to the panel's white, so each channel is divided by that of the white ink.
fn light_of<C: Ink>(appearance: Appearance, palette: &Palette<C>) -> Light {
    let ink = match appearance.shade() {
        Some(shade) => C::from(Rgb888::from(shade)),
        None => C::from_six(appearance.ink()),
    };
    let (look, white) = (palette.look(ink), palette.look(C::WHITE));
    // A palette may have a white with no light in some channel, which must not divide by zero.
    [0, 1, 2].map(|channel| from_srgb(look[channel]) / from_srgb(white[channel].max(1)))
}

/// The weights are those of ITU-R BT.709.
fn luminance([red, green, blue]: Light) -> f64 {
    0.2126 * red + 0.7152 * green + 0.0722 * blue
}

fn from_srgb(value: u8) -> f64 {
    let value = f64::from(value) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

/// A channel that is brighter than the panel's white becomes 255.
fn to_srgb(light: Light) -> Rgb888 {
    let [red, green, blue] = light.map(|light| {
        let value = if light <= 0.003_130_8 {
            12.92 * light
        } else {
            1.055 * light.powf(1.0 / 2.4) - 0.055
        };
        (255.0 * value).round().min(255.0) as u8
    });
    Rgb888::new(red, green, blue)
}
