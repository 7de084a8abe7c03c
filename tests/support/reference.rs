//! A slow but obviously correct draw target, which gives the tests their expected pictures.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::{Ink, Panel, Rotation, SixColor};

use super::{Picture, pixels};

/// A target that stores one pixel at a time, and has no fast path.
pub struct Reference<P> {
    pub pixels: Vec<SixColor>,
    pub rotation: Rotation,
    panel: std::marker::PhantomData<P>,
}

impl<P: Panel> Reference<P> {
    pub fn of(frame: &Picture<P>) -> Self {
        Self { pixels: pixels(frame), rotation: frame.rotation(), panel: std::marker::PhantomData }
    }

    pub fn index(&self, x: i64, y: i64) -> Option<usize> {
        let (width, height) = (i64::from(P::WIDTH), i64::from(P::HEIGHT));
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (width - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, height - 1 - x),
        };
        ((0..width).contains(&x) && (0..height).contains(&y)).then_some((y * width + x) as usize)
    }
}

impl<P: Panel> OriginDimensions for Reference<P> {
    fn size(&self) -> Size {
        let size = Size::new(P::WIDTH.into(), P::HEIGHT.into());
        if matches!(self.rotation, Rotation::Deg0 | Rotation::Deg180) {
            size
        } else {
            Size::new(size.height, size.width)
        }
    }
}

impl<P: Panel> DrawTarget for Reference<P> {
    type Color = P::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<P::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(index) = self.index(point.x.into(), point.y.into()) {
                self.pixels[index] = Ink::to_six(color);
            }
        }
        Ok(())
    }
}

/// The pixels of `new` inside `area`, and of `old` elsewhere. `area` uses the rotation of `new`.
pub fn merged<P: Panel>(old: &Picture<P>, new: &Picture<P>, area: Rectangle) -> Vec<SixColor> {
    let (mut result, new) = (pixels(old), Reference::of(new));
    for index in area.points().filter_map(|point| new.index(point.x.into(), point.y.into())) {
        result[index] = new.pixels[index];
    }
    result
}
