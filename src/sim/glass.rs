//! The picture that a person would see.

use core::fmt;
use std::io;
use std::path::Path;
use std::vec::Vec;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use crate::{Rotation, TriColor};

/// A copy of what the panel shows, in the RAM's layout.
#[derive(Clone, PartialEq, Eq)]
pub struct Glass {
    width: u32,
    height: u32,
    pixels: Vec<TriColor>,
}

impl Glass {
    pub(super) fn from_fn(
        width: u32,
        height: u32,
        color_at: impl Fn(u32, u32) -> TriColor,
    ) -> Self {
        let mut pixels = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            pixels.extend((0..width).map(|x| color_at(x, y)));
        }
        Self { width, height, pixels }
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

    /// Every pixel, row by row from the top left.
    #[must_use]
    pub fn pixels(&self) -> &[TriColor] {
        &self.pixels
    }

    /// One pixel, or `None` off the glass.
    #[must_use]
    pub fn pixel(&self, x: u32, y: u32) -> Option<TriColor> {
        (x < self.width && y < self.height).then(|| self.at(x, y))
    }

    /// The glass held so that a picture drawn at `rotation` is upright.
    #[must_use]
    pub fn upright(&self, rotation: Rotation) -> Self {
        let (width, height) = (self.width, self.height);
        match rotation {
            Rotation::Deg0 => self.clone(),
            Rotation::Deg90 => Self::from_fn(height, width, |x, y| self.at(width - 1 - y, x)),
            Rotation::Deg180 => {
                Self::from_fn(width, height, |x, y| self.at(width - 1 - x, height - 1 - y))
            }
            Rotation::Deg270 => Self::from_fn(height, width, |x, y| self.at(y, height - 1 - x)),
        }
    }

    /// An 8-bit RGB PNG in pure white, black and red.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let colors = self.pixels.iter().map(|&pixel| Rgb888::from(pixel));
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

    fn at(&self, x: u32, y: u32) -> TriColor {
        self.pixels[y as usize * self.width as usize + x as usize]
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
            .finish()
    }
}
