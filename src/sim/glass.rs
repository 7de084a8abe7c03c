//! The picture that a person would see.

use core::fmt;
use std::io;
use std::path::Path;
use std::vec;
use std::vec::Vec;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::model::Model;
use crate::{QuadColor, Rotation, Shade, TriColor};

/// Eight pixels, the leftmost in the top bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Octet {
    /// All but white and light grey.
    pub dark: u8,
    /// Light grey, dark grey or yellow.
    pub tinted: u8,
    /// Red or yellow.
    pub red: u8,
}

impl Octet {
    /// With these pixels taken from `other`.
    pub fn with(self, pixels: u8, other: Self) -> Self {
        Self {
            dark: self.dark & !pixels | other.dark & pixels,
            tinted: self.tinted & !pixels | other.tinted & pixels,
            red: self.red & !pixels | other.red & pixels,
        }
    }
}

/// A copy of what the panel shows, as a frame at rotation 0 has it.
#[derive(Clone, PartialEq, Eq)]
pub struct Glass {
    width: u32,
    height: u32,
    pixels: Vec<TriColor>,
    /// Whether each pixel is the grey next to its white or black, or yellow in place of its red.
    tints: Vec<bool>,
}

impl Glass {
    /// From each row's octets. Pixels beyond the width are dropped.
    pub(super) fn from_rows<'a, Row: Iterator<Item = &'a Octet>>(
        model: &Model,
        row: impl Fn(usize) -> Row,
    ) -> Self {
        let (width, height) = (usize::from(model.width), model.rows());
        let red = if model.has_red { TriColor::Red } else { TriColor::Black };
        let colors = [TriColor::White, TriColor::Black, red, red];
        let mut pixels = vec![TriColor::White; width * height];
        let mut tints = vec![false; width * height];
        for y in 0..height {
            let pixels = pixels[y * width..][..width].chunks_mut(8);
            let tints = tints[y * width..][..width].chunks_mut(8);
            for ((pixels, tints), octet) in pixels.zip(tints).zip(row(y)) {
                for (place, (pixel, tint)) in pixels.iter_mut().zip(tints).enumerate() {
                    let bit = |bits: u8| usize::from(bits << place >> 7);
                    *pixel = colors[bit(octet.red) << 1 | bit(octet.dark)];
                    *tint = bit(octet.tinted) == 1;
                }
            }
        }
        Self { width: model.width.into(), height: model.height.into(), pixels, tints }
    }

    /// Pixels across.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Pixels down.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Every [pixel](Self::pixel), row by row from the top left.
    #[must_use]
    pub fn pixels(&self) -> &[TriColor] {
        &self.pixels
    }

    /// One pixel, or `None` off the glass. A grey gives the nearer of black and white, and yellow red.
    #[must_use]
    pub fn pixel(&self, x: u32, y: u32) -> Option<TriColor> {
        (x < self.width && y < self.height).then(|| self.pixels[self.place(x, y)])
    }

    /// One pixel among four inks, or `None` off the glass. A grey gives the nearer of black and white.
    #[must_use]
    pub fn quad_color(&self, x: u32, y: u32) -> Option<QuadColor> {
        Some(match (self.pixel(x, y)?, self.tints[self.place(x, y)]) {
            (TriColor::Red, true) => QuadColor::Yellow,
            (color, _) => color.into(),
        })
    }

    /// One pixel's shade, or `None` off the glass. Red and yellow give black.
    #[must_use]
    pub fn shade(&self, x: u32, y: u32) -> Option<Shade> {
        Some(match (self.pixel(x, y)?, self.tints[self.place(x, y)]) {
            (TriColor::White, false) => Shade::White,
            (TriColor::White, true) => Shade::Light,
            (TriColor::Black, true) => Shade::Dark,
            _ => Shade::Black,
        })
    }

    /// The glass held so that a picture drawn at `rotation` is upright.
    #[must_use]
    pub fn upright(&self, rotation: Rotation) -> Self {
        let (width, height) = (self.width, self.height);
        match rotation {
            Rotation::Deg0 => self.clone(),
            Rotation::Deg90 => self.turned(height, width, |x, y| (width - 1 - y, x)),
            Rotation::Deg180 => self.turned(width, height, |x, y| (width - 1 - x, height - 1 - y)),
            Rotation::Deg270 => self.turned(height, width, |x, y| (y, height - 1 - x)),
        }
    }

    /// An 8-bit RGB PNG in pure white, black, red and yellow, and greys of 170 and 85.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let colors = self.pixels.iter().zip(&self.tints).map(|pixel| match pixel {
            (&color, false) => Rgb888::from(color),
            (TriColor::White, true) => Rgb888::new(170, 170, 170),
            (TriColor::Black, true) => Rgb888::new(85, 85, 85),
            (TriColor::Red, true) => Rgb888::YELLOW,
        });
        let samples: Vec<u8> = colors.flat_map(|color| [color.r(), color.g(), color.b()]).collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&samples)?;
        writer.finish()?;
        Ok(file)
    }

    /// Writes [`to_png`](Self::to_png) to a file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        std::fs::write(path, self.to_png()?)
    }

    /// `source` says where each pixel of the result is now.
    fn turned(&self, width: u32, height: u32, source: impl Fn(u32, u32) -> (u32, u32)) -> Self {
        let points = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let places = points.map(|(x, y)| source(x, y)).map(|(x, y)| self.place(x, y));
        let (pixels, tints) = places.map(|place| (self.pixels[place], self.tints[place])).unzip();
        Self { width, height, pixels, tints }
    }

    fn place(&self, x: u32, y: u32) -> usize {
        y as usize * self.width as usize + x as usize
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |color: TriColor, tinted: bool| {
            self.pixels.iter().zip(&self.tints).filter(|&pixel| pixel == (&color, &tinted)).count()
        };
        f.debug_struct("Glass")
            .field("width", &self.width)
            .field("height", &self.height)
            .field("black", &(count(TriColor::Black, false) + count(TriColor::Black, true)))
            .field("red", &count(TriColor::Red, false))
            .field("grey", &(count(TriColor::White, true) + count(TriColor::Black, true)))
            .field("yellow", &count(TriColor::Red, true))
            .finish()
    }
}
