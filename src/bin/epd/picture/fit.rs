//! The geometry of placing an image on a panel.

use gooddisplay_epd::Rotation;
use image::metadata::Orientation;
use image::{Rgb, RgbImage};

use super::style::Fit;
use crate::decode::Size;

/// The size that the whole image is scaled to. It may be larger than the paper.
pub fn scaled(image: Size, paper: Size, fit: Fit) -> Size {
    let [across, down] = [0, 1].map(|axis| f64::from(paper[axis]) / f64::from(image[axis]));
    let by = |factor: f64| image.map(|side| ((f64::from(side) * factor).round() as u32).max(1));
    match fit {
        Fit::Contain => by(across.min(down)),
        Fit::Cover => by(across.max(down)),
        Fit::Stretch => paper,
        Fit::None => image,
    }
}

/// The size of the middle part that lands on the paper. It may be one pixel too large, so that the
/// opposite margins are equal and the part is the same whichever way up the image is stored.
pub fn kept(scaled: Size, paper: Size) -> Size {
    [0, 1].map(|axis| scaled[axis] - scaled[axis].saturating_sub(paper[axis]) / 2 * 2)
}

/// Centres the picture on white paper, and crops what does not fit.
pub fn centre(picture: &RgbImage, [width, height]: Size) -> RgbImage {
    let left = width.saturating_sub(picture.width()) / 2;
    let top = height.saturating_sub(picture.height()) / 2;
    RgbImage::from_fn(width, height, |x, y| {
        let pixel = picture.get_pixel_checked(x.wrapping_sub(left), y.wrapping_sub(top));
        pixel.copied().unwrap_or(Rgb([255; 3]))
    })
}

/// The size of an image after it is turned, which is also its size before.
pub fn turned_size([width, height]: Size, orientation: Orientation) -> Size {
    use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};

    match orientation {
        Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => [height, width],
        _ => [width, height],
    }
}

pub fn turn(picture: &RgbImage, orientation: Orientation) -> RgbImage {
    let [width, height] = turned_size(picture.dimensions().into(), orientation);
    let (right, bottom) = (picture.width() - 1, picture.height() - 1);
    RgbImage::from_fn(width, height, |x, y| {
        picture[match orientation {
            Orientation::NoTransforms => (x, y),
            Orientation::Rotate90 => (y, bottom - x),
            Orientation::Rotate180 => (right - x, bottom - y),
            Orientation::Rotate270 => (right - y, x),
            Orientation::FlipHorizontal => (right - x, y),
            Orientation::FlipVertical => (x, bottom - y),
            Orientation::Rotate90FlipH => (y, x),
            Orientation::Rotate270FlipH => (right - y, bottom - x),
        }]
    })
}

/// The turn that takes a picture drawn at this rotation to the layout of the panel's RAM.
pub const fn to_ram(rotation: Rotation) -> Orientation {
    match rotation {
        Rotation::Deg0 => Orientation::NoTransforms,
        Rotation::Deg90 => Orientation::Rotate90,
        Rotation::Deg180 => Orientation::Rotate180,
        Rotation::Deg270 => Orientation::Rotate270,
    }
}
