//! Turns colours into inks with the library's `Photo`. It is compiled once for each colour type.

use std::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use gooddisplay_epd::{Ink, Photo};
use image::{Rgb, RgbImage};

use super::look::{Look, rgb, with_color_type};
use super::style::Dither;
use crate::catalogue::Inks;

/// Whether these RGB samples are all pure inks.
pub fn is_dithered(samples: &[u8], inks: Inks) -> bool {
    samples.chunks_exact(3).all(|color| inks.each().iter().any(|ink| ink.pure == color))
}

/// Returns a picture in pure inks. One that is already dithered passes through unchanged.
pub fn dither(picture: RgbImage, look: &Look, method: Dither) -> RgbImage {
    if is_dithered(&picture, look.inks) {
        return picture;
    }
    with_color_type!(look.inks, dither_as(&picture, look, method))
}

fn dither_as<C: Ink>(picture: &RgbImage, look: &Look, method: Dither) -> RgbImage {
    let mut canvas = Canvas {
        image: RgbImage::new(picture.width(), picture.height()),
        inks: look.inks.each().iter().map(|ink| (C::from(rgb(ink.pure)), ink.pure)).collect(),
    };
    let mut errors = vec![0; Photo::<C>::buffer_len(picture.width() as usize)];
    let mut photo = Photo::new(&mut errors).with_palette(look.palette());
    for (y, row) in (0..).zip(picture.rows()) {
        let row: Vec<Rgb888> = row.map(|pixel| rgb(pixel.0)).collect();
        match method {
            Dither::Diffuse => {
                photo.draw_row(&mut canvas, Point::new(0, y), &row).expect("the buffer fits a row");
            }
            Dither::Threshold => {
                let pixels = (0..).zip(row).map(|(x, color)| Pixel(Point::new(x, y), color.into()));
                let Ok(()) = canvas.draw_iter(pixels);
            }
        }
    }
    canvas.image
}

/// An image of any size that can be drawn on in inks.
struct Canvas<C> {
    image: RgbImage,
    /// Each ink, and its pure colour.
    inks: Vec<(C, [u8; 3])>,
}

impl<C> OriginDimensions for Canvas<C> {
    fn size(&self) -> Size {
        self.image.dimensions().into()
    }
}

impl<C: Ink> DrawTarget for Canvas<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            let place = self.image.get_pixel_mut_checked(point.x as u32, point.y as u32);
            let ink = self.inks.iter().find(|(ink, _)| *ink == color);
            if let (Some(place), Some(&(_, pure))) = (place, ink) {
                *place = Rgb(pure);
            }
        }
        Ok(())
    }
}
