//! The picture that a person would see.

use core::fmt;
use std::io;
use std::path::Path;
use std::vec;
use std::vec::Vec;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::model::Model;
use crate::{Rotation, Shade, TriColor};

/// Eight pixels, the leftmost in the top bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Octet {
    /// Dark grey, black or red.
    pub dark: u8,
    /// Light grey or dark grey.
    pub grey: u8,
    pub red: u8,
}

impl Octet {
    /// With these pixels taken from `other`.
    pub fn with(self, pixels: u8, other: Self) -> Self {
        Self {
            dark: self.dark & !pixels | other.dark & pixels,
            grey: self.grey & !pixels | other.grey & pixels,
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
    /// Whether each pixel is only the grey next to its colour.
    greys: Vec<bool>,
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
        let mut greys = vec![false; width * height];
        for y in 0..height {
            let pixels = pixels[y * width..][..width].chunks_mut(8);
            let greys = greys[y * width..][..width].chunks_mut(8);
            for ((pixels, greys), octet) in pixels.zip(greys).zip(row(y)) {
                for (place, (pixel, grey)) in pixels.iter_mut().zip(greys).enumerate() {
                    let bit = |bits: u8| usize::from(bits << place >> 7);
                    *pixel = colors[bit(octet.red) << 1 | bit(octet.dark)];
                    *grey = bit(octet.grey) == 1;
                }
            }
        }
        Self { width: model.width.into(), height: model.height.into(), pixels, greys }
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

    /// One pixel, or `None` off the glass. A grey gives the nearer of black and white.
    #[must_use]
    pub fn pixel(&self, x: u32, y: u32) -> Option<TriColor> {
        (x < self.width && y < self.height).then(|| self.pixels[self.place(x, y)])
    }

    /// One pixel's shade, or `None` off the glass. Red gives black.
    #[must_use]
    pub fn shade(&self, x: u32, y: u32) -> Option<Shade> {
        Some(match (self.pixel(x, y)?, self.greys[self.place(x, y)]) {
            (TriColor::White, false) => Shade::White,
            (TriColor::White, true) => Shade::Light,
            (_, true) => Shade::Dark,
            (_, false) => Shade::Black,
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

    /// An 8-bit RGB PNG in pure white, black and red, and greys of 170 and 85.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let colors = self.pixels.iter().zip(&self.greys).map(|pixel| match pixel {
            (&color, false) => Rgb888::from(color),
            (TriColor::White, true) => Rgb888::new(170, 170, 170),
            (_, true) => Rgb888::new(85, 85, 85),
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
        let (pixels, greys) = places.map(|place| (self.pixels[place], self.greys[place])).unzip();
        Self { width, height, pixels, greys }
    }

    fn place(&self, x: u32, y: u32) -> usize {
        y as usize * self.width as usize + x as usize
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |color: TriColor| self.pixels.iter().filter(|&&pixel| pixel == color).count();
        f.debug_struct("Glass")
            .field("width", &self.width)
            .field("height", &self.height)
            .field("black", &count(TriColor::Black))
            .field("red", &count(TriColor::Red))
            .field("grey", &self.greys.iter().filter(|&&grey| grey).count())
            .finish()
    }
}
