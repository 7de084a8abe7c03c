//! Grey and RGB as patterns of ink.

use core::iter;
use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::color::{Ink, QuadColor, Shade, from_shade, luma, redness, yellowness};

/// Lets you draw in grey or RGB on a frame, a band or a page, by ordered dithering.
///
/// A pixel's ink depends only on its colour and its place, so bands give the same picture as a
/// frame. Greys get no colour, and the strong reds and yellows of logos are solid. On a
/// [`Grey`](crate::Grey) target, a colour is spread over the two shades nearest to it.
///
/// Every colour goes by appearance, so `BinaryColor::On` is **white** here, as on a screen that
/// glows. Through embedded-graphics' `color_converted` it is **black**, as ink is.
///
/// For a target that owns its frame, see [`Frame::into_dithered`](crate::Frame::into_dithered).
///
/// ```
/// use embedded_graphics::{pixelcolor::Gray8, prelude::*};
/// use gooddisplay_epd::{Dither, Frame, panels::Gdew0102i4f};
///
/// let mut frame = Frame::<Gdew0102i4f>::new();
/// let Ok(()) = Dither::new(&mut frame).clear(Gray8::new(128));
/// assert_eq!(frame.as_bytes()[0], 0b0101_0101);
/// ```
#[derive(Debug)]
pub struct Dither<'a, T, C> {
    target: &'a mut T,
    color: PhantomData<C>,
}

impl<'a, T: DrawTarget<Color: Ink>, C: PixelColor + Into<Rgb888>> Dither<'a, T, C> {
    /// `C` is the colour type that you draw with.
    #[must_use]
    pub fn new(target: &'a mut T) -> Self {
        Self { target, color: PhantomData }
    }
}

impl<T: Dimensions, C> Dimensions for Dither<'_, T, C> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: DrawTarget<Color: Ink>, C: PixelColor + Into<Rgb888>> DrawTarget for Dither<'_, T, C> {
    type Color = C;
    type Error = T::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), T::Error> {
        let inked = pixels
            .into_iter()
            .map(|Pixel(point, color)| Pixel(point, pick(color.into(), threshold(point))));
        self.target.draw_iter(inked)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), T::Error> {
        let inks = Inks { colors: colors.into_iter(), area: *area, x: 0, y: 0, ink: PhantomData };
        self.target.fill_contiguous(area, inks)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), T::Error> {
        let ink = pick(color.into(), LOWEST_THRESHOLD);
        if ink == pick(color.into(), HIGHEST_THRESHOLD) {
            // The colour is one of the inks, so there is no pattern.
            return self.target.fill_solid(area, ink);
        }
        self.fill_contiguous(area, iter::repeat(color))
    }
}

/// The inks for a rectangle's colours. Its `nth` lets a band pass over pixels without dithering them.
struct Inks<I, K> {
    colors: I,
    area: Rectangle,
    x: u32,
    y: u32,
    ink: PhantomData<K>,
}

impl<I: Iterator<Item: Into<Rgb888>>, K: Ink> Inks<I, K> {
    fn take_place(&mut self, color: I::Item) -> K {
        let Point { x, y } = self.area.top_left;
        let point = Point::new(x.wrapping_add_unsigned(self.x), y.wrapping_add_unsigned(self.y));
        self.x += 1;
        if self.x >= self.area.size.width {
            (self.x, self.y) = (0, self.y.wrapping_add(1));
        }
        pick(color.into(), threshold(point))
    }
}

impl<I: Iterator<Item: Into<Rgb888>>, K: Ink> Iterator for Inks<I, K> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        let color = self.colors.next()?;
        Some(self.take_place(color))
    }

    fn nth(&mut self, n: usize) -> Option<K> {
        let color = self.colors.nth(n)?;
        let along = u64::from(self.x).wrapping_add(n as u64);
        let width = u64::from(self.area.size.width);
        self.y = self.y.wrapping_add(along.checked_div(width)? as u32);
        self.x = along.checked_rem(width)? as u32;
        Some(self.take_place(color))
    }
}

/// Less than this is a tint of grey, such as JPEG noise, which coloured specks would spoil.
const LEAST_COLOR: u8 = 16;

/// Splits the colour into shares of the inks, and lets a place's threshold pick one.
fn pick<K: Ink>(color: Rgb888, threshold: u8) -> K {
    if K::HAS_SHADES {
        // The four shades are three steps apart, and each step spans all thresholds.
        let brightness = 3 * u16::from(luma(color));
        return match brightness.saturating_sub(threshold.into()) {
            0 => K::BLACK,
            1..=255 => from_shade(Shade::Dark),
            256..=510 => from_shade(Shade::Light),
            _ => K::WHITE,
        };
    }
    let Shares { white, yellow, red } = Shares::of::<K>(color);
    match threshold {
        level if level < white => K::WHITE,
        level if level < white.saturating_add(yellow) => K::from_quad(QuadColor::Yellow),
        level if level < white.saturating_add(yellow).saturating_add(red) => K::ACCENT,
        _ => K::BLACK,
    }
}

/// How much of a colour each ink gives, out of 255. The rest is black.
struct Shares {
    white: u8,
    yellow: u8,
    red: u8,
}

impl Shares {
    fn of<K: Ink>(color: Rgb888) -> Self {
        let red = if K::HAS_RED { redness(color) } else { 0 };
        let yellow = if K::HAS_YELLOW { yellowness(color) } else { 0 };
        if red.max(yellow) < LEAST_COLOR {
            return Self { white: luma(color), yellow: 0, red: 0 };
        }
        let white = luma(Rgb888::new(color.r() - red - yellow, color.g() - yellow, color.b()));
        // Near a strong colour, the other inks give way to its own. An orange is near neither.
        let orange = FAR.saturating_sub(red.abs_diff(yellow));
        if yellow > red {
            let fade = |share: u8| faded(share, distance_from_strong_yellow(color).max(orange));
            Self { white: fade(white), yellow: 255 - fade(255 - yellow), red: fade(red) }
        } else {
            let fade = |share: u8| faded(share, distance_from_strong_red(color).max(orange));
            Self { white: fade(white), yellow: fade(yellow), red: 255 - fade(255 - red) }
        }
    }
}

/// The distance from a strong colour at which the shares are left alone.
const FAR: u8 = 48;

fn faded(share: u8, distance: u8) -> u8 {
    (u16::from(share) * u16::from(distance) / u16::from(FAR)) as u8
}

/// 0 for a red that a designer means as plain red, such as #ED1C24. It rises evenly towards pinks,
/// browns and skin, so that a photograph gets no hard edge.
fn distance_from_strong_red(color: Rgb888) -> u8 {
    let too_dark = 176_u8.saturating_sub(color.r());
    let too_pale = color.g().max(color.b()).saturating_sub(72);
    let too_dull = 144_u8.saturating_sub(redness(color));
    too_dark.max(too_pale).max(too_dull).min(FAR)
}

/// The same for a yellow such as #FFCC00, towards oranges, creams, olives and greens.
fn distance_from_strong_yellow(color: Rgb888) -> u8 {
    let too_dark = 224_u8.saturating_sub(color.r());
    let too_orange = 184_u8.saturating_sub(color.g());
    let too_pale = color.b().saturating_sub(72);
    too_dark.max(too_orange).max(too_pale).min(FAR)
}

const LOWEST_THRESHOLD: u8 = 2;
const HIGHEST_THRESHOLD: u8 = 63 * 4 + LOWEST_THRESHOLD;

/// The 8x8 Bayer matrix, scaled to lie between 0 and 255.
fn threshold(point: Point) -> u8 {
    let (across, y) = ((point.x ^ point.y) as u8, point.y as u8);
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | (across >> bit & 1) << 1 | (y >> bit & 1));
    rank * 4 + LOWEST_THRESHOLD
}
