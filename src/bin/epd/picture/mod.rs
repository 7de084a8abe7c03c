//! From an image file to a packed picture. `look.rs` also makes the simulator's PNG.
//!
//! An image is decoded, scaled, converted to sRGB, turned upright, centred, dithered and packed. It is
//! scaled first, so that every later step works on a small picture.

mod dither;
mod fit;
mod inks_file;
mod look;
mod pack;
mod resize;
mod style;

use std::path::Path;

use image::{Rgb, RgbImage};

pub use self::look::Look;
use self::style::Fit;
pub use self::style::{Inking, Style};
use crate::catalogue::{Entry, Inks};
use crate::console;
use crate::decode::{self, Size};
use crate::error::{Error, Result};

/// A bitmap is not scaled, so a photo would take a great deal of memory. No panel is half this wide.
const LONGEST_BITMAP_SIDE: u32 = 4096;

/// Reads an image file, or standard input for `-`, and returns a packed frame.
pub fn load(panel: &Entry, path: &Path, style: &Style, look: &Look) -> Result<Vec<u8>> {
    let to_ram = fit::to_ram(style.rotate);
    let paper = fit::turned_size([panel.width, panel.height], to_ram);
    let picture = fit::centre(&upright(path, Some(paper), style.fit, look.inks)?, paper);
    let dithered = dither::dither(picture, look, style.inking.dither);
    Ok(pack::pack(&fit::turn(&dithered, to_ram), look.inks))
}

/// Reads an image file, and returns a packed bitmap of the same size, and that size.
pub fn load_bitmap(panel: &Entry, path: &Path, inking: &Inking) -> Result<(Vec<u8>, Size)> {
    let look = inking.look_on(panel)?;
    let dithered = dither::dither(upright(path, None, Fit::None, look.inks)?, &look, inking.dither);
    Ok((pack::pack(&dithered, look.inks), dithered.dimensions().into()))
}

/// A packed frame that is all white.
pub fn white(panel: &Entry, grey: bool) -> Vec<u8> {
    let paper = RgbImage::from_pixel(panel.width, panel.height, Rgb([255; 3]));
    pack::pack(&paper, if grey { Inks::Shade } else { panel.inks })
}

/// Returns the part of an image that lands on the paper, upright and in sRGB. With no paper, it returns
/// the whole image.
fn upright(path: &Path, paper: Option<Size>, how: Fit, inks: Inks) -> Result<RgbImage> {
    let name = if path == Path::new("-") { Path::new("standard input") } else { path }.display();
    let cannot_use = |error: Error| error.context(format!("cannot use {name}"));
    // Until the image is turned upright, sizes are along the axes of the file.
    let scaling = |size: Size, orientation| match paper {
        Some(paper) => Ok(fit::scaled(size, fit::turned_size(paper, orientation), how)),
        None => check_bitmap_size(size),
    };
    let image = decode::decode(path, &scaling).map_err(cannot_use)?;
    let scaled = scaling(image.size, image.orientation)?;
    let kept = fit::kept(scaled, paper.map_or(scaled, |p| fit::turned_size(p, image.orientation)));
    let pixels = resize::resize(&image.raster, scaled, kept);

    let mut samples = image.raster.channels.to_rgb(&pixels);
    // In a picture that is already dithered, the colours are only names for the inks.
    if !dither::is_dithered(&samples, inks) {
        match image.profile.to_srgb(&pixels, image.raster.channels) {
            Some(converted) => samples = converted,
            None => console::warn(format!(
                "warning: the colour profile of {name} cannot be used, so it was ignored"
            )),
        }
    }
    let stored = RgbImage::from_raw(kept[0], kept[1], samples).expect("there are 3 bytes a pixel");
    Ok(fit::turn(&stored, image.orientation))
}

fn check_bitmap_size(size @ [width, height]: Size) -> Result<Size> {
    if width.max(height) > LONGEST_BITMAP_SIDE {
        return Err(Error::new(
            format!(
                "{width}x{height} pixels is too large: the limit is {LONGEST_BITMAP_SIDE} a side"
            ),
            "Scale the image down first, or use `epd convert` to fit it to the panel.",
        ));
    }
    Ok(size)
}
