//! Draws a computed picture with `Photo`, and counts its inks.

use std::ops::Range;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::{Frame, Ink, Palette, Panel, Photo};

/// The colour that is written as `#RRGGBB`.
pub fn rgb(code: u32) -> Rgb888 {
    let [_, r, g, b] = code.to_be_bytes();
    Rgb888::new(r, g, b)
}

pub fn grey(level: i32) -> Rgb888 {
    rgb(level as u32 * 0x01_01_01)
}

/// A different colour at every point, with some of every hue.
pub fn busy(x: i32, y: i32) -> Rgb888 {
    Rgb888::new((x * 7 + y) as u8, (y * 5 + x * x / 9) as u8, (x * y / 3) as u8)
}

pub struct Dots<P: Panel>(pub Box<Frame<P>>);

impl<P: Panel> Dots<P> {
    pub fn of(width: i32, height: i32, picture: impl Fn(i32, i32) -> Rgb888) -> Self {
        Self::with(Palette::DEFAULT, width, height, picture)
    }

    pub fn with(
        palette: Palette<P::Color>,
        width: i32,
        height: i32,
        picture: impl Fn(i32, i32) -> Rgb888,
    ) -> Self {
        let mut frame = Box::new(Frame::<P>::new());
        // The buffer's first values must not matter.
        let mut errors = vec![-12_345; Photo::<P::Color>::buffer_len(width as usize)];
        let mut photo = Photo::new(&mut errors).with_palette(palette);
        for y in 0..height {
            let row: Vec<Rgb888> = (0..width).map(|x| picture(x, y)).collect();
            photo.draw_row(&mut *frame, Point::new(0, y), &row).unwrap();
        }
        Self(frame)
    }

    pub fn at(&self, x: i32, y: i32) -> P::Color {
        self.0.pixel(Point::new(x, y)).unwrap()
    }

    /// The mean of `value` over the inks in an area.
    pub fn mean(&self, xs: Range<i32>, ys: Range<i32>, value: impl Fn(P::Color) -> f64) -> f64 {
        let count = (xs.len() * ys.len()) as f64;
        let points = ys.flat_map(|y| xs.clone().map(move |x| (x, y)));
        points.map(|(x, y)| value(self.at(x, y))).sum::<f64>() / count
    }

    /// The part of an area that has this ink.
    pub fn share(&self, xs: Range<i32>, ys: Range<i32>, ink: P::Color) -> f64 {
        self.mean(xs, ys, |found| f64::from(found == ink))
    }
}

/// The pure colour of each coloured ink, and the colours that designers use for it.
const STRONG_COLORS: [&[u32]; 4] = [
    &[0xff0000, 0xed1c24, 0xe60012, 0xcc0000],
    &[0xffff00, 0xffcc00, 0xffd700],
    &[0x00ff00, 0x00a651],
    &[0x0000ff, 0x0047bb],
];

/// The lists of `STRONG_COLORS` for the coloured inks that this colour type has.
pub fn strong_colors<C: Ink>() -> impl Iterator<Item = &'static [u32]> {
    let is_colored = |ink: C| {
        let [r, g, b] = Palette::DEFAULT.look(ink).map(i32::from);
        (r - g).abs() + (g - b).abs() > 40
    };
    let inks = STRONG_COLORS.map(|codes| C::from(rgb(codes[0])));
    (0..4)
        .take_while(move |&n| is_colored(inks[n]) && !inks[..n].contains(&inks[n]))
        .map(|n| STRONG_COLORS[n])
}
