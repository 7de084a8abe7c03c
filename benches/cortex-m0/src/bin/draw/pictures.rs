//! A picture and an icon, packed as each driver takes them.

use core::convert::Infallible;

use embedded_graphics::image::{Image, ImageDrawable, ImageRaw};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

pub const PICTURE_SIDE: u16 = 250;
pub const ICON_SIDE: u16 = 32;
const SIDE: usize = PICTURE_SIDE as usize;
const ROW_BYTES: usize = SIDE.div_ceil(8);
const PLANE_BYTES: usize = ROW_BYTES * SIDE;

pub struct Pictures {
    /// The black plane and the red one. The black one alone is the picture without red.
    planes: [u8; 2 * PLANE_BYTES],
    /// The same with two bits a pixel, as `ImageRaw` takes it: 1 is black and 2 is red.
    pairs: [u8; SIDE.div_ceil(4) * SIDE],
    pub icon: [u8; (ICON_SIDE / 8 * ICON_SIDE) as usize],
}

impl Default for Pictures {
    fn default() -> Self {
        let icon = core::array::from_fn(|index| (index * 37) as u8);
        let mut pictures = Self { planes: [0; _], pairs: [0; _], icon };
        for (x, y) in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y))) {
            let ink = (x * x / 7 + y) % 3;
            pictures.pairs[y * SIDE.div_ceil(4) + x / 4] |= (ink as u8) << (6 - 2 * (x % 4));
            if ink > 0 {
                pictures.planes[(ink - 1) * PLANE_BYTES + y * ROW_BYTES + x / 8] |= 0x80 >> (x % 8);
            }
        }
        pictures
    }
}

impl Pictures {
    pub fn planes(&self, count: usize) -> &[u8] {
        &self.planes[..count * PLANE_BYTES]
    }

    pub fn three_colour_image(&self) -> ImageRaw<'_, Gray2> {
        ImageRaw::new(&self.pairs, PICTURE_SIDE.into())
    }

    pub fn two_colour_image(&self) -> ImageRaw<'_, BinaryColor> {
        ImageRaw::new(self.planes(1), PICTURE_SIDE.into())
    }

    pub fn icon_image(&self) -> ImageRaw<'_, BinaryColor> {
        ImageRaw::new(&self.icon, ICON_SIDE.into())
    }
}

/// Draws an `Image` whose colours `ink` turns into the target's, as `color_converted` would. The
/// drivers have no conversions in common.
pub fn draw_image<I: ImageDrawable, D: DrawTarget<Error = Infallible>>(
    target: &mut D,
    image: &I,
    at: Point,
    ink: impl Fn(I::Color) -> D::Color,
) {
    let mut converted = Converted { target, ink, color: core::marker::PhantomData };
    let Ok(()) = Image::new(image, at).draw(&mut converted);
}

struct Converted<'a, D, F, C> {
    target: &'a mut D,
    ink: F,
    color: core::marker::PhantomData<C>,
}

impl<D: Dimensions, F, C> Dimensions for Converted<'_, D, F, C> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<D: DrawTarget, F: Fn(C) -> D::Color, C: PixelColor> DrawTarget for Converted<'_, D, F, C> {
    type Color = C;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), D::Error> {
        let inked = pixels.into_iter().map(|Pixel(point, color)| Pixel(point, (self.ink)(color)));
        self.target.draw_iter(inked)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), D::Error> {
        self.target.fill_contiguous(area, colors.into_iter().map(&self.ink))
    }
}
