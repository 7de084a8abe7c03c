//! A reference picture that is drawn one pixel at a time, and packed in the documented format.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use gooddisplay_epd::{Ink, Mono, QuadColor, Rotation, Shade, SixColor, TriColor};

use crate::{HEIGHT, WIDTH};

pub trait ColorTable: Ink + 'static {
    /// Each colour, its inverse, and its bits in the three planes.
    const TABLE: &'static [(Self, Self, [u8; 3])];

    fn pick(code: u8) -> Self {
        Self::TABLE[usize::from(code) % Self::TABLE.len()].0
    }

    fn entry(self) -> (Self, Self, [u8; 3]) {
        *Self::TABLE.iter().find(|row| row.0 == self).unwrap()
    }
}

impl ColorTable for Mono {
    const TABLE: &'static [(Self, Self, [u8; 3])] =
        &[(Self::White, Self::Black, [0, 0, 0]), (Self::Black, Self::White, [1, 0, 0])];
}

impl ColorTable for TriColor {
    const TABLE: &'static [(Self, Self, [u8; 3])] = &[
        (Self::White, Self::Black, [0, 0, 0]),
        (Self::Black, Self::White, [1, 0, 0]),
        (Self::Red, Self::Red, [0, 1, 0]),
    ];
}

impl ColorTable for QuadColor {
    const TABLE: &'static [(Self, Self, [u8; 3])] = &[
        (Self::White, Self::Black, [0, 0, 0]),
        (Self::Black, Self::White, [1, 0, 0]),
        (Self::Red, Self::Red, [0, 1, 0]),
        (Self::Yellow, Self::Yellow, [1, 1, 0]),
    ];
}

impl ColorTable for SixColor {
    const TABLE: &'static [(Self, Self, [u8; 3])] = &[
        (Self::White, Self::Black, [0, 0, 0]),
        (Self::Black, Self::White, [1, 0, 0]),
        (Self::Red, Self::Red, [0, 1, 0]),
        (Self::Yellow, Self::Yellow, [1, 1, 0]),
        (Self::Green, Self::Green, [0, 0, 1]),
        (Self::Blue, Self::Blue, [1, 0, 1]),
    ];
}

impl ColorTable for Shade {
    const TABLE: &'static [(Self, Self, [u8; 3])] = &[
        (Self::White, Self::Black, [0, 0, 0]),
        (Self::Light, Self::Dark, [0, 1, 0]),
        (Self::Dark, Self::Light, [1, 0, 0]),
        (Self::Black, Self::White, [1, 1, 0]),
    ];
}

/// Packs the colours into planes. `padding` is the bit that fills up the last byte of each row.
pub fn pack<C: ColorTable>(colors: &[C], width: u16, padding: u8) -> Vec<u8> {
    let mut bytes = Vec::new();
    for plane in 0..C::PLANES {
        for eight in colors.chunks(width.max(1).into()).flat_map(|row| row.chunks(8)) {
            let bit = |x: usize| eight.get(x).map_or(padding, |color| color.entry().2[plane]);
            bytes.push((0..8).fold(0, |byte, x| byte << 1 | bit(x)));
        }
    }
    bytes
}

pub struct Model<C> {
    pixels: Vec<C>,
    rotation: Rotation,
}

impl<C: ColorTable> Model<C> {
    pub fn new(rotation: Rotation) -> Self {
        Self { pixels: vec![C::WHITE; usize::from(WIDTH * HEIGHT)], rotation }
    }

    pub fn at(&mut self, Point { x, y }: Point) -> Option<&mut C> {
        let (width, height) = (i32::from(WIDTH), i32::from(HEIGHT));
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (width - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, height - 1 - x),
        };
        ((0..width).contains(&x) && (0..height).contains(&y))
            .then(|| &mut self.pixels[(y * width + x) as usize])
    }

    pub fn packed(&self) -> Vec<u8> {
        pack(&self.pixels, WIDTH, 0)
    }
}

impl<C> OriginDimensions for Model<C> {
    fn size(&self) -> Size {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(WIDTH.into(), HEIGHT.into()),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(HEIGHT.into(), WIDTH.into()),
        }
    }
}

impl<C: ColorTable> DrawTarget for Model<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(pixel) = self.at(point) {
                *pixel = color;
            }
        }
        Ok(())
    }
}
