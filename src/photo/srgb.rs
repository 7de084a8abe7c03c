//! sRGB's curve, which turns a colour's numbers into amounts of light.
//!
//! Dots of ink mix by light, so all the arithmetic of a photo is done in light.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

/// Amounts of light and shares of a pixel are fixed-point numbers with this many fraction bits.
pub const FRACTION_BITS: u32 = 12;
/// The light of white, or the whole of a pixel.
pub const ONE: i32 = 1 << FRACTION_BITS;

/// The product of two fixed-point numbers.
pub const fn times(a: i32, b: i32) -> i32 {
    (a * b) >> FRACTION_BITS
}

/// A colour in linear light. A panel's black is 0 in each channel, and its white is [`ONE`].
#[derive(Clone, Copy, Debug)]
pub struct Light {
    pub red: i32,
    pub green: i32,
    pub blue: i32,
}

impl Light {
    /// The light that a photo's pixel asks for.
    #[inline(always)]
    pub fn of_pixel(color: Rgb888) -> Self {
        let tone = |value: u8| i32::from(TONES[usize::from(value)]);
        Self { red: tone(color.r()), green: tone(color.g()), blue: tone(color.b()) }
    }

    /// The light of an ink, given how it and the panel's black and white look in sRGB.
    pub const fn of_ink(look: [u8; 3], black: [u8; 3], white: [u8; 3]) -> Self {
        Self {
            red: between(look[0], black[0], white[0]),
            green: between(look[1], black[1], white[1]),
            blue: between(look[2], black[2], white[2]),
        }
    }

    /// The brightness, with the weights of ITU-R BT.709.
    #[inline(always)]
    pub const fn luminance(self) -> i32 {
        (54 * self.red + 183 * self.green + 19 * self.blue) >> 8
    }
}

/// Where `value` lies on the way from `black` to `white`. The limits are far beyond any real ink,
/// and keep later products from overflowing.
const fn between(value: u8, black: u8, white: u8) -> i32 {
    let black = CURVE[black as usize] as i32;
    let (value, white) = (CURVE[value as usize] as i32, CURVE[white as usize] as i32);
    match ((value - black) * ONE).checked_div(white - black) {
        Some(light) => clamp(light, -ONE, 2 * ONE),
        None => 0,
    }
}

/// The same as `Ord::clamp`, which is not `const` and can panic.
pub const fn clamp(value: i32, least: i32, most: i32) -> i32 {
    if value < least {
        least
    } else if value > most {
        most
    } else {
        value
    }
}

/// The light of each sRGB value, from 0 to `u16::MAX`.
const CURVE: [u16; 256] = {
    let mut curve = [0; 256];
    let mut value = 0;
    while value < 256 {
        curve[value] = decode(value as u64);
        value += 1;
    }
    curve
};

/// The formula of IEC 61966-2-1. It runs only at compile time.
const fn decode(value: u64) -> u16 {
    const UNIT: u64 = 1 << 30;
    const fn product(a: u64, b: u64) -> u64 {
        a * b / UNIT
    }

    let light = if value <= 10 {
        // value / 255 / 12.92
        UNIT * value * 100 / (255 * 1292)
    } else {
        // ((value / 255 + 0.055) / 1.055) to the power 2.4, which is the square times its fifth root.
        let base = UNIT * (value * 1000 + 55 * 255) / (1055 * 255);
        let square = product(base, base);
        let (mut root, mut bit) = (0, UNIT / 2);
        while bit > 0 {
            let guess = root + bit;
            let guess_squared = product(guess, guess);
            if product(product(guess_squared, guess_squared), guess) <= square {
                root = guess;
            }
            bit /= 2;
        }
        product(square, root)
    };
    ((light * u16::MAX as u64 + UNIT / 2) / UNIT) as u16
}

/// Values up to this one are black. They would otherwise get a few lone white dots.
const NEAR_BLACK: usize = 12;
/// Values from this one on are white. They would otherwise get a few lone black dots.
const NEAR_WHITE: usize = 248;
/// The number of values over which each flat end rejoins the curve, so that a ramp has no step.
const KNEE: usize = 16;

/// The light for each value of a photo: sRGB's curve from 0 to [`ONE`], with both ends made flat.
static TONES: [u16; 256] = {
    const fn light(value: usize) -> usize {
        (CURVE[value] as usize).div_ceil(1 << (16 - FRACTION_BITS))
    }

    let (dark, bright) = (light(NEAR_BLACK + KNEE), light(NEAR_WHITE - KNEE));
    let mut tones = [0; 256];
    let mut value = NEAR_BLACK;
    while value < 256 {
        tones[value] = if value < NEAR_BLACK + KNEE {
            dark * (value - NEAR_BLACK) / KNEE
        } else if value > NEAR_WHITE - KNEE {
            ONE as usize - (ONE as usize - bright) * NEAR_WHITE.saturating_sub(value) / KNEE
        } else {
            light(value)
        } as u16;
        value += 1;
    }
    tones
};
