//! Floyd-Steinberg error diffusion. The Raspberry Pi example shares this file.

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use gooddisplay_epd::Ink;
use image::{Rgb, RgbImage};

/// What a picture is made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inks {
    BlackWhite,
    BlackWhiteRed,
    FourShades,
}

impl Inks {
    pub fn of<C: Ink>() -> Self {
        match (C::PLANES, C::ACCENT == C::BLACK) {
            (1, _) => Self::BlackWhite,
            (_, false) => Self::BlackWhiteRed,
            (_, true) => Self::FourShades,
        }
    }
}

/// How much of a colour is white and how much is red, from 0 to 1. The rest is black.
type Shares = [f32; 2];

const ALL_RED: Shares = [0.0, 1.0];

/// Gives each pixel the colour of one ink, row by row.
pub fn diffuse(image: &RgbImage, inks: Inks) -> Vec<Rgb888> {
    let nothing_owed = || vec![[0.0; 2]; image.width() as usize + 2];
    // What each pixel of this row and the next is owed.
    let mut owed: [Vec<Shares>; 2] = [nothing_owed(), nothing_owed()];
    let colors = image.enumerate_pixels().map(|(x, _, &Rgb(color))| {
        let x = x as usize;
        if x == 0 {
            owed = [std::mem::take(&mut owed[1]), nothing_owed()];
        }
        let [white, red] = shares(color, inks);
        if [white, red] == ALL_RED {
            // The neighbours' errors would put specks along its edge.
            return Rgb888::RED;
        }
        // What is owed may tip a reddish pixel, but never makes a grey one red.
        let wanted =
            [white + owed[0][x + 1][0], if red > 0.0 { red + owed[0][x + 1][1] } else { 0.0 }];
        let (ink, given) = nearest(wanted, inks);
        for (row, column, sixteenths) in
            [(0, x + 2, 7.0), (1, x, 3.0), (1, x + 1, 5.0), (1, x + 2, 1.0)]
        {
            for part in 0..2 {
                owed[row][column][part] += (wanted[part] - given[part]) * sixteenths / 16.0;
            }
        }
        ink
    });
    colors.collect()
}

/// The nearest ink's colour, and its shares.
fn nearest([white, red]: Shares, inks: Inks) -> (Rgb888, Shares) {
    let black = 1.0 - white - red;
    if inks == Inks::FourShades {
        let thirds = (white * 3.0).round().clamp(0.0, 3.0);
        let grey = 85 * thirds as u8;
        (Rgb888::new(grey, grey, grey), [thirds / 3.0, 0.0])
    } else if red > white.max(black) {
        (Rgb888::RED, ALL_RED)
    } else if white > black {
        (Rgb888::WHITE, [1.0, 0.0])
    } else {
        (Rgb888::BLACK, [0.0, 0.0])
    }
}

fn shares([r, g, b]: [u8; 3], inks: Inks) -> Shares {
    let has_red = inks == Inks::BlackWhiteRed;
    // A slight tint is the noise of a grey.
    let red = Some(r.saturating_sub(g.max(b))).filter(|&red| has_red && red >= 16).unwrap_or(0);
    let white = 0.299 * f32::from(r - red) + 0.587 * f32::from(g) + 0.114 * f32::from(b);
    let (white, red) = (white / 255.0, f32::from(red) / 255.0);
    if red == 0.0 {
        return [white, red];
    }
    let mixed = distance_from_strong_red([r, g, b]);
    [white * mixed, 1.0 - (1.0 - red) * mixed]
}

/// 0 for a red that a designer means as plain red, such as #ED1C24, #C00000 or #F44336. It rises
/// evenly to 1 for pinks, browns and skin, so that a photograph gets no hard edge.
fn distance_from_strong_red(color: [u8; 3]) -> f32 {
    let [r, g, b] = color.map(f32::from);
    let (too_dark, too_pale, too_dull) = (176.0 - r, g.max(b) - 72.0, 144.0 - (r - g.max(b)));
    (too_dark.max(too_pale).max(too_dull) / 48.0).clamp(0.0, 1.0)
}
