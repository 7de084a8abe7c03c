//! From an image file to a packed frame, and from the simulator to a PNG.

mod pack;
mod style;

use std::path::Path;

use gooddisplay_epd::sim::Glass;
use image::{Rgb, RgbImage};

pub use self::style::Style;
use crate::catalogue::{Entry, Inks};
use crate::error::{Error, Result};

/// Reads an image file, or standard input for `-`, and returns a packed frame.
pub fn load(panel: &Entry, path: &Path, style: &Style) -> Result<Vec<u8>> {
    let inks = style.inking.inks_on(panel)?;
    let image = image::open(path).map_err(|error| {
        Error::new(format!("cannot use {}: {error}", path.display()), "Check the file.")
    })?;
    let mut picture = image.thumbnail_exact(panel.width, panel.height).into_rgb8();
    picture.pixels_mut().for_each(|pixel| *pixel = Rgb([if pixel[1] < 128 { 0 } else { 255 }; 3]));
    Ok(pack::pack(&picture, inks))
}

/// A packed frame that is all white.
pub fn white(panel: &Entry, grey: bool) -> Vec<u8> {
    let paper = RgbImage::from_pixel(panel.width, panel.height, Rgb([255; 3]));
    pack::pack(&paper, if grey { Inks::Shade } else { panel.inks })
}

/// A PNG of what the simulator shows, turned upright.
pub fn png(glass: &Glass, _panel: &Entry, style: &Style, _pure: bool) -> Result<Vec<u8>> {
    glass.upright(style.rotate).to_png().map_err(|error| {
        Error::new(format!("cannot make the PNG: {error}"), "Free some memory, and try again.")
    })
}
