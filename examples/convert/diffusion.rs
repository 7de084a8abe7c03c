//! Floyd-Steinberg error diffusion. The Raspberry Pi example shares this file.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use gooddisplay_epd::Ink;
use image::{Rgb, RgbImage};

/// What a picture is made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inks {
    BlackWhite,
    BlackWhiteRed,
    BlackWhiteRedYellow,
    FourShades,
}

impl Inks {
    pub fn of<C: Ink>() -> Self {
        match (C::PLANES, C::ACCENT == C::BLACK) {
            (1, _) => Self::BlackWhite,
            (_, false) if C::from(Rgb888::YELLOW) == C::WHITE => Self::BlackWhiteRed,
            (_, false) => Self::BlackWhiteRedYellow,
            (_, true) => Self::FourShades,
        }
    }
}

/// How much of a colour is white, red and yellow, from 0 to 1. The rest is black.
type Shares = [f32; 3];

const ALL_RED: Shares = [0.0, 1.0, 0.0];
const ALL_YELLOW: Shares = [0.0, 0.0, 1.0];

/// Gives each pixel the colour of one ink, row by row.
pub fn diffuse(image: &RgbImage, inks: Inks) -> Vec<Rgb888> {
    let nothing_owed = || vec![[0.0; 3]; image.width() as usize + 2];
    // What each pixel of this row and the next is owed.
    let mut owed: [Vec<Shares>; 2] = [nothing_owed(), nothing_owed()];
    let colors = image.enumerate_pixels().map(|(x, _, &Rgb(color))| {
        let x = x as usize;
        if x == 0 {
            owed = [std::mem::take(&mut owed[1]), nothing_owed()];
        }
        let own = shares(color, inks);
        if own == ALL_RED || own == ALL_YELLOW {
            // The neighbours' errors would put specks along its edge.
            return nearest(own, inks).0;
        }
        // What is owed may tip a reddish or yellowish pixel, but never colours a grey one.
        let wanted: Shares = std::array::from_fn(|part| match own[part] {
            0.0 if part > 0 => 0.0,
            share => share + owed[0][x + 1][part],
        });
        let (ink, given) = nearest(wanted, inks);
        for (row, column, sixteenths) in
            [(0, x + 2, 7.0), (1, x, 3.0), (1, x + 1, 5.0), (1, x + 2, 1.0)]
        {
            for part in 0..3 {
                owed[row][column][part] += (wanted[part] - given[part]) * sixteenths / 16.0;
            }
        }
        ink
    });
    colors.collect()
}

/// The nearest ink's colour, and its shares.
fn nearest([white, red, yellow]: Shares, inks: Inks) -> (Rgb888, Shares) {
    let black = 1.0 - white - red - yellow;
    if inks == Inks::FourShades {
        let thirds = (white * 3.0).round().clamp(0.0, 3.0);
        let grey = 85 * thirds as u8;
        (Rgb888::new(grey, grey, grey), [thirds / 3.0, 0.0, 0.0])
    } else if yellow > white.max(black).max(red) {
        (Rgb888::YELLOW, ALL_YELLOW)
    } else if red > white.max(black) {
        (Rgb888::RED, ALL_RED)
    } else if white > black {
        (Rgb888::WHITE, [1.0, 0.0, 0.0])
    } else {
        (Rgb888::BLACK, [0.0; 3])
    }
}

fn shares(color @ [r, g, b]: [u8; 3], inks: Inks) -> Shares {
    let (redness, yellowness) = (r.saturating_sub(g.max(b)), r.min(g).saturating_sub(b));
    // A slight tint is the noise of a grey.
    let (red, yellow) = match inks {
        Inks::BlackWhiteRed if redness >= 16 => (redness, 0),
        Inks::BlackWhiteRedYellow if redness.max(yellowness) >= 16 => (redness, yellowness),
        _ => (0, 0),
    };
    let white =
        0.299 * f32::from(r - red - yellow) + 0.587 * f32::from(g - yellow) + 0.114 * f32::from(b);
    let orange = 1.0 - f32::from(red.abs_diff(yellow)) / 48.0;
    let [white, red, yellow] = [white, red.into(), yellow.into()].map(|share| share / 255.0);
    // Near a strong colour, the other inks give way to its own. An orange is near neither.
    if yellow > red {
        let mixed = distance_from_strong_yellow(color).max(orange);
        [white * mixed, red * mixed, 1.0 - (1.0 - yellow) * mixed]
    } else if red > 0.0 {
        let mixed = distance_from_strong_red(color).max(orange);
        [white * mixed, 1.0 - (1.0 - red) * mixed, yellow * mixed]
    } else {
        [white, 0.0, 0.0]
    }
}

/// 0 for a red that a designer means as plain red, such as #ED1C24, #C00000 or #F44336. It rises
/// evenly to 1 for pinks, browns and skin, so that a photograph gets no hard edge.
fn distance_from_strong_red(color: [u8; 3]) -> f32 {
    let [r, g, b] = color.map(f32::from);
    let (too_dark, too_pale, too_dull) = (176.0 - r, g.max(b) - 72.0, 144.0 - (r - g.max(b)));
    (too_dark.max(too_pale).max(too_dull) / 48.0).clamp(0.0, 1.0)
}

/// The same for a yellow such as #FFCC00, #FFD700 or #FFF200, towards oranges, creams, olives and
/// greens.
fn distance_from_strong_yellow(color: [u8; 3]) -> f32 {
    let [r, g, b] = color.map(f32::from);
    let (too_dark, too_orange, too_pale) = (224.0 - r, 184.0 - g, b - 72.0);
    (too_dark.max(too_orange).max(too_pale) / 48.0).clamp(0.0, 1.0)
}
