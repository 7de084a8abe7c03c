//! How the inks look: the library's model, or the colours in an owner's `--inks` file.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use embedded_graphics_core::pixelcolor::Rgb888;
use gooddisplay_epd::sim::Glass;
use gooddisplay_epd::{Ink, Palette};

use super::inks_file::{self, Measured};
use crate::catalogue::Inks;
use crate::error::{Error, Result};

/// An inks file has a few lines. This keeps a wrong file from being read to its end.
const MOST_FILE_BYTES: u64 = 1 << 16;

/// Calls a generic function with the colour type that a set of inks stands for.
macro_rules! with_color_type {
    ($inks:expr, $function:ident($($argument:expr),*)) => {
        match $inks {
            Inks::Mono => $function::<gooddisplay_epd::Mono>($($argument),*),
            Inks::TriColor => $function::<gooddisplay_epd::TriColor>($($argument),*),
            Inks::QuadColor => $function::<gooddisplay_epd::QuadColor>($($argument),*),
            Inks::SixColor => $function::<gooddisplay_epd::SixColor>($($argument),*),
            Inks::Shade => $function::<gooddisplay_epd::Shade>($($argument),*),
        }
    };
}
pub(super) use with_color_type;

/// A `Palette` without its colour type.
#[derive(Debug)]
pub struct Look {
    pub inks: Inks,
    measured: Measured,
}

impl Look {
    pub fn new(inks: Inks, file: Option<&Path>) -> Result<Self> {
        let Some(path) = file else { return Ok(Self { inks, measured: Measured::default() }) };
        let mut bytes = Vec::new();
        let measured = File::open(path)
            .and_then(|file| file.take(MOST_FILE_BYTES).read_to_end(&mut bytes))
            .map_err(|error| Error::new(error.to_string(), "Check the name after --inks."))
            .and_then(|_| inks_file::parse(&bytes, inks))
            .map_err(|error| error.context(format!("cannot use {}", path.display())))?;
        Ok(Self { inks, measured })
    }

    pub fn palette<C: Ink>(&self) -> Palette<C> {
        let mut palette = Palette::DEFAULT;
        for (ink, &color) in self.inks.each().iter().zip(&self.measured.colors) {
            palette = palette.with_look(C::from(rgb(ink.pure)), color);
        }
        self.measured.spread_percent.map_or(palette, |spread| palette.with_spread_percent(spread))
    }

    /// A PNG of the glass, as the panel would look or in pure colours.
    pub fn png(&self, glass: &Glass, pure: bool) -> Result<Vec<u8>> {
        fn png_as<C: Ink>(look: &Look, glass: &Glass) -> std::io::Result<Vec<u8>> {
            glass.to_png_with(&look.palette::<C>())
        }
        let png =
            if pure { glass.to_png() } else { with_color_type!(self.inks, png_as(self, glass)) };
        png.map_err(|error| {
            Error::new(format!("cannot make the PNG: {error}"), "Free some memory, and try again.")
        })
    }
}

pub const fn rgb([red, green, blue]: [u8; 3]) -> Rgb888 {
    Rgb888::new(red, green, blue)
}
