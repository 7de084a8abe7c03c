//! A snapshot of the picture that the simulated panel shows.

use core::fmt;
use std::io;
use std::path::Path;
use std::vec::Vec;

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::model::Model;
use super::pixels::{Appearance, EightPixels};
use super::render::real_colors;
use crate::{Ink, Palette, QuadColor, Rotation, Shade, SixColor, TriColor};

/// A snapshot of what the panel shows, from [`Simulator::glass`](super::Simulator::glass).
///
/// Its coordinates are those of a frame at rotation 0. Use [`upright`](Self::upright) to check a
/// picture that was drawn at another rotation.
#[derive(Clone, PartialEq, Eq)]
#[doc(alias("screen", "screenshot"))]
pub struct Glass {
    width: u32,
    height: u32,
    appearances: Vec<Appearance>,
    /// The same pixels in three colours. They are stored because `pixels()` returns a slice.
    pixels: Vec<TriColor>,
}

impl Glass {
    /// Builds the snapshot from the pixels that `row` returns for each row. Any pixels beyond the
    /// panel's width are dropped.
    pub(super) fn from_rows<'a, Row: Iterator<Item = &'a EightPixels>>(
        model: &Model,
        row: impl Fn(usize) -> Row,
    ) -> Self {
        let width = usize::from(model.width);
        let mut appearances = Vec::with_capacity(width * model.rows());
        for y in 0..model.rows() {
            for &group in row(y) {
                // A panel without red ink shows black where its controller drives red.
                let group = if model.has_red { group } else { EightPixels { warm: 0, ..group } };
                for index in 0..8 {
                    appearances.push(group.get(index));
                }
            }
            appearances.resize((y + 1) * width, Appearance::White);
        }
        Self::new(model.width.into(), model.height.into(), appearances)
    }

    fn new(width: u32, height: u32, appearances: Vec<Appearance>) -> Self {
        let colors = Appearance::ALL.map(|appearance| TriColor::from(appearance.ink()));
        let pixels = appearances.iter().map(|&appearance| colors[appearance as usize]).collect();
        Self { width, height, appearances, pixels }
    }

    /// The width in pixels.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.height
    }

    /// All pixels as [`pixel`](Self::pixel) returns them, row by row from the top left.
    #[must_use]
    pub fn pixels(&self) -> &[TriColor] {
        &self.pixels
    }

    /// Returns a pixel as white, black or red, or `None` if it is outside the panel.
    ///
    /// A grey is returned as the nearer of black and white, yellow as red, and green and blue as
    /// black. Use [`shade`](Self::shade), [`quad_color`](Self::quad_color) or
    /// [`six_color`](Self::six_color) to tell those apart.
    #[must_use]
    pub fn pixel(&self, x: u32, y: u32) -> Option<TriColor> {
        self.six_color(x, y).map(TriColor::from)
    }

    /// Returns a pixel of a four-colour panel, or `None` if it is outside the panel.
    ///
    /// A grey is returned as the nearer of black and white, and green and blue as black.
    #[must_use]
    pub fn quad_color(&self, x: u32, y: u32) -> Option<QuadColor> {
        self.six_color(x, y).map(QuadColor::from)
    }

    /// Returns a pixel of a six-colour panel, or `None` if it is outside the panel.
    ///
    /// A grey is returned as the nearer of black and white.
    #[must_use]
    #[inline]
    pub fn six_color(&self, x: u32, y: u32) -> Option<SixColor> {
        self.appearance(x, y).map(Appearance::ink)
    }

    /// Returns a pixel's shade of grey, or `None` if it is outside the panel.
    ///
    /// Every coloured ink is returned as black.
    #[must_use]
    pub fn shade(&self, x: u32, y: u32) -> Option<Shade> {
        Some(self.appearance(x, y)?.shade().unwrap_or(Shade::Black))
    }

    /// Returns a rotated copy, in which a picture that was drawn at `rotation` is upright.
    #[must_use]
    pub fn upright(&self, rotation: Rotation) -> Self {
        let (width, height) = (self.width, self.height);
        match rotation {
            Rotation::Deg0 => self.clone(),
            Rotation::Deg90 => self.rotated(height, width, |x, y| (width - 1 - y, x)),
            Rotation::Deg180 => self.rotated(width, height, |x, y| (width - 1 - x, height - 1 - y)),
            Rotation::Deg270 => self.rotated(height, width, |x, y| (y, height - 1 - x)),
        }
    }

    /// Encodes the picture as an 8-bit RGB PNG, and returns the bytes of the file.
    ///
    /// Each ink is a pure colour, such as #FF0000 for red. The two greys are 170 and 85. To see how
    /// the picture would look on a panel, use [`to_png_with`](Self::to_png_with).
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        self.encode_png(self.appearances.iter().map(|appearance| match appearance.shade() {
            Some(shade) => shade.into(),
            None => appearance.ink().into(),
        }))
    }

    /// Encodes the picture as it would look on a panel with these inks, and returns the bytes of
    /// the PNG file.
    ///
    /// The eye adapts to a panel's white, so the white ink becomes pure white, and the other inks
    /// are brightened in proportion. Dark pixels tint their lighter neighbours, as much as the
    /// palette's spread says. For exactly one colour for each ink, set the spread to 0.
    ///
    /// Use the palette of the picture's colour type, which is [`Shade`] for a grey picture. An ink
    /// that the palette lacks is converted to one that it has.
    ///
    /// ```
    /// use gooddisplay_epd::sim::{Interface, Model, Simulator};
    /// use gooddisplay_epd::{Palette, SixColor};
    ///
    /// let sim = Simulator::new(Model::GDEP040E01, Interface::FourWire);
    /// let png = sim.glass().to_png_with(&Palette::<SixColor>::DEFAULT)?;
    /// assert!(png.starts_with(b"\x89PNG"));
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn to_png_with<C: Ink>(&self, palette: &Palette<C>) -> io::Result<Vec<u8>> {
        self.encode_png(real_colors(&self.appearances, self.width as usize, palette).into_iter())
    }

    /// Writes the PNG from [`to_png`](Self::to_png) to a file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        std::fs::write(path, self.to_png()?)
    }

    fn encode_png(&self, colors: impl Iterator<Item = Rgb888>) -> io::Result<Vec<u8>> {
        let samples: Vec<u8> = colors.flat_map(|color| [color.r(), color.g(), color.b()]).collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&samples)?;
        writer.finish()?;
        Ok(file)
    }

    /// `origin` maps each pixel of the result to its position in `self`.
    fn rotated(&self, width: u32, height: u32, origin: impl Fn(u32, u32) -> (u32, u32)) -> Self {
        let points = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let origins = points.map(|(x, y)| origin(x, y));
        Self::new(width, height, origins.filter_map(|(x, y)| self.appearance(x, y)).collect())
    }

    #[inline]
    fn appearance(&self, x: u32, y: u32) -> Option<Appearance> {
        let is_inside = x < self.width && y < self.height;
        is_inside.then(|| self.appearances[y as usize * self.width as usize + x as usize])
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Appearance::{Black, Blue, Dark, Green, Light, Red, Yellow};

        let count = |wanted: &[Appearance]| {
            self.appearances.iter().filter(|appearance| wanted.contains(appearance)).count()
        };
        f.debug_struct("Glass")
            .field("width", &self.width)
            .field("height", &self.height)
            .field("black", &count(&[Black, Dark]))
            .field("red", &count(&[Red]))
            .field("grey", &count(&[Light, Dark]))
            .field("yellow", &count(&[Yellow]))
            .field("green", &count(&[Green]))
            .field("blue", &count(&[Blue]))
            .finish()
    }
}
