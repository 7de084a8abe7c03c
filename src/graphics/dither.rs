//! Ordered dithering, which shows grey and RGB colours as patterns of the panel's inks.

use core::iter;
use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::color::measures::{StrongColor, blueness, greenness, luma, redness, yellowness};
use super::color::{Ink, Shade, SixColor, from_shade};

/// An adapter that lets you draw in grey or RGB on a frame, a band or a page. It uses ordered
/// (Bayer) dithering, which suits the tints of a user interface. For photographs, use
/// [`Photo`](crate::Photo).
///
/// A pixel's ink depends only on its colour and position, so bands and pages give the same picture
/// as a frame. Greys get no coloured dots, and greys 253 and 254 are solid white. The strong reds,
/// yellows, greens and blues of logos are solid if the panel has that ink. On a
/// [`Grey`](crate::Grey) target, a colour is mixed from the two nearest shades.
///
/// Colours are converted by how they look on a screen, so `BinaryColor::On` is **white** here. With
/// embedded-graphics' `color_converted`, `On` means ink, and is **black**.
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
#[doc(alias("Bayer", "halftone"))]
pub struct Dither<'a, T, C> {
    target: &'a mut T,
    color: PhantomData<C>,
}

impl<'a, T: DrawTarget<Color: Ink>, C: PixelColor + Into<Rgb888>> Dither<'a, T, C> {
    /// Wraps a draw target. `C` is the colour type that you draw with.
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
            .map(|Pixel(point, color)| Pixel(point, choose_ink(color.into(), threshold(point))));
        self.target.draw_iter(inked)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), T::Error> {
        let inks = DitheredColors {
            colors: colors.into_iter(),
            area: *area,
            x: 0,
            y: 0,
            ink: PhantomData,
        };
        self.target.fill_contiguous(area, inks)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), T::Error> {
        let ink = choose_ink(color.into(), LOWEST_THRESHOLD);
        if ink == choose_ink(color.into(), HIGHEST_THRESHOLD) {
            // Every threshold gives the same ink, so there is no pattern to draw.
            return self.target.fill_solid(area, ink);
        }
        self.fill_contiguous(area, iter::repeat(color))
    }
}

/// Dithers the colours of a rectangle. It implements `nth` so that a band can skip pixels without
/// dithering them.
struct DitheredColors<I, K> {
    colors: I,
    area: Rectangle,
    x: u32,
    y: u32,
    ink: PhantomData<K>,
}

impl<I: Iterator<Item: Into<Rgb888>>, K: Ink> DitheredColors<I, K> {
    fn dither_and_advance(&mut self, color: I::Item) -> K {
        let Point { x, y } = self.area.top_left;
        let point = Point::new(x.wrapping_add_unsigned(self.x), y.wrapping_add_unsigned(self.y));
        self.x += 1;
        if self.x >= self.area.size.width {
            (self.x, self.y) = (0, self.y.wrapping_add(1));
        }
        choose_ink(color.into(), threshold(point))
    }
}

impl<I: Iterator<Item: Into<Rgb888>>, K: Ink> Iterator for DitheredColors<I, K> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        let color = self.colors.next()?;
        Some(self.dither_and_advance(color))
    }

    fn nth(&mut self, n: usize) -> Option<K> {
        let color = self.colors.nth(n)?;
        let along = u64::from(self.x).wrapping_add(n as u64);
        let width = u64::from(self.area.size.width);
        self.y = self.y.wrapping_add(along.checked_div(width)? as u32);
        self.x = along.checked_rem(width)? as u32;
        Some(self.dither_and_advance(color))
    }
}

/// A colour that differs from grey by less than this is treated as grey. Otherwise JPEG noise would
/// show as coloured dots.
const MIN_CHROMA: u8 = 16;

/// Chooses the ink for a pixel, given its colour and the dither threshold at its position.
fn choose_ink<K: Ink>(color: Rgb888, threshold: u8) -> K {
    if K::HAS_SHADES {
        // There are three steps between the four shades. Each step uses the full range of
        // thresholds.
        let scaled = 3 * u16::from(brightness(color));
        return match scaled.saturating_sub(threshold.into()) {
            0 => K::BLACK,
            1..=255 => from_shade(Shade::Dark),
            256..=510 => from_shade(Shade::Light),
            _ => K::WHITE,
        };
    }
    let Shares { white, yellow, red, green, blue } = Shares::of::<K>(color);
    // The inks divide the thresholds between them, in this order. Black takes the rest.
    let end_of_yellow = white.saturating_add(yellow);
    let end_of_red = end_of_yellow.saturating_add(red);
    let end_of_green = end_of_red.saturating_add(green);
    match threshold {
        level if level < white => K::WHITE,
        level if level < end_of_yellow => K::from_six(SixColor::Yellow),
        level if level < end_of_red => K::ACCENT,
        _ if !K::HAS_GREEN_AND_BLUE => K::BLACK,
        level if level < end_of_green => K::from_six(SixColor::Green),
        level if level < end_of_green.saturating_add(blue) => K::from_six(SixColor::Blue),
        _ => K::BLACK,
    }
}

/// The colour's luma, except that near-white counts as white. A white background often comes out of
/// a JPEG as 253 or 254, and would otherwise get scattered dots.
fn brightness(color: Rgb888) -> u8 {
    match luma(color) {
        253.. => 255,
        other => other,
    }
}

/// The fraction of the pixels that each ink gets, out of 255. The remaining pixels are black.
#[derive(Default)]
struct Shares {
    white: u8,
    yellow: u8,
    red: u8,
    green: u8,
    blue: u8,
}

impl Shares {
    fn of<K: Ink>(color: Rgb888) -> Self {
        let colored = match K::HAS_GREEN_AND_BLUE {
            true => Self::in_six_inks(color),
            false => Self::in_warm_inks::<K>(color),
        };
        match colored {
            Some(shares) => shares.favouring(StrongColor::nearest::<K>(color)),
            None => Self { white: brightness(color), ..Self::default() },
        }
    }

    /// Takes out the red and yellow that `K` can show, and treats the remainder as grey. Returns
    /// `None` if there is too little of either.
    fn in_warm_inks<K: Ink>(color: Rgb888) -> Option<Self> {
        let red = if K::HAS_RED { redness(color) } else { 0 };
        let yellow = if K::HAS_YELLOW { yellowness(color) } else { 0 };
        (red.max(yellow) >= MIN_CHROMA).then(|| {
            let white = luma(Rgb888::new(color.r() - red - yellow, color.g() - yellow, color.b()));
            Self { white, yellow, red, ..Self::default() }
        })
    }

    /// Splits the colour into white, one primary and one secondary colour. Cyan and magenta have no
    /// ink, so each is mixed from its two neighbours. Returns `None` if the colour is nearly grey.
    fn in_six_inks(color: Rgb888) -> Option<Self> {
        let (red, green, blue) = (redness(color), greenness(color), blueness(color));
        let yellow = yellowness(color);
        let cyan = color.g().min(color.b()).saturating_sub(color.r());
        let magenta = color.r().min(color.b()).saturating_sub(color.g());
        let strongest = red.max(green).max(blue).max(yellow).max(cyan).max(magenta);
        (strongest >= MIN_CHROMA).then(|| Self {
            white: color.r().min(color.g()).min(color.b()),
            yellow,
            red: red + magenta / 2,
            green: green + cyan / 2,
            blue: blue + cyan.div_ceil(2) + magenta.div_ceil(2),
        })
    }

    /// The closer the strong colour is, the more of the other inks' shares go to its ink.
    fn favouring(self, strong: StrongColor) -> Self {
        let faded = |share: u8| {
            (u16::from(share) * u16::from(strong.distance) / u16::from(StrongColor::FAR)) as u8
        };
        let adjusted = |ink: SixColor, share: u8| match ink == strong.ink {
            true => 255 - faded(255 - share),
            false => faded(share),
        };
        Self {
            white: faded(self.white),
            yellow: adjusted(SixColor::Yellow, self.yellow),
            red: adjusted(SixColor::Red, self.red),
            green: adjusted(SixColor::Green, self.green),
            blue: adjusted(SixColor::Blue, self.blue),
        }
    }
}

const LOWEST_THRESHOLD: u8 = 2;
const HIGHEST_THRESHOLD: u8 = 63 * 4 + LOWEST_THRESHOLD;

/// The entry of the 8x8 Bayer matrix for this position, scaled to lie between 0 and 255.
fn threshold(point: Point) -> u8 {
    let (across, y) = ((point.x ^ point.y) as u8, point.y as u8);
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | (across >> bit & 1) << 1 | (y >> bit & 1));
    rank * 4 + LOWEST_THRESHOLD
}
