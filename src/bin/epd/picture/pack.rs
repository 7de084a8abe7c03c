//! Packs pure ink colours into the planes of a frame or a bitmap.

use image::RgbImage;

use crate::catalogue::Inks;

/// Returns each plane in turn. A row is padded to whole bytes, and its leftmost pixel is the top bit.
pub fn pack(picture: &RgbImage, inks: Inks) -> Vec<u8> {
    let row_bytes = picture.width().div_ceil(8) as usize;
    let plane_bytes = row_bytes * picture.height() as usize;
    let mut packed = vec![0; plane_bytes * inks.planes()];
    for (x, y, pixel) in picture.enumerate_pixels() {
        let ink = inks.each().iter().find(|ink| ink.pure == pixel.0);
        let bits = ink.expect("dithering leaves only pure inks").plane_bits;
        let place = y as usize * row_bytes + x as usize / 8;
        for plane in 0..inks.planes() {
            packed[plane * plane_bytes + place] |= (bits >> plane & 1) << (7 - x % 8);
        }
    }
    packed
}
