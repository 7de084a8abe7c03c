//! Uncompressed BMP, with 1 to 32 bits for each pixel.

use embedded_graphics::pixelcolor::{Gray8, Rgb888};
use embedded_graphics::prelude::*;

use crate::stream::{Connection, DownloadError, Stream};

const FILE_HEADER_BYTES: u64 = 14;
/// The size of `BITMAPINFOHEADER`. Later versions are longer, and those of 56 bytes or more include
/// an alpha mask.
const INFO_HEADER_BYTES: u32 = 40;
const BI_RGB: u32 = 0;
const BI_BITFIELDS: u32 = 3;

pub struct Bmp {
    pub size: Size,
    pub is_bottom_up: bool,
    bits: u32,
    /// Red, green, blue and alpha.
    masks: [u32; 4],
    palette: [Gray8; 256],
    palette_length: usize,
    pixels_at: u64,
}

impl Bmp {
    /// Reads the headers and the palette. The caller has already read the two magic bytes.
    pub async fn open(stream: &mut Stream<impl Connection>) -> Result<Self, DownloadError> {
        stream.skip_to(10).await?;
        let pixels_at = u64::from(stream.little_endian(4).await?);
        let header_bytes = stream.little_endian(4).await?;
        if header_bytes < INFO_HEADER_BYTES {
            return Err(DownloadError::Unsupported("the BMP has the short header of OS/2"));
        }
        let width = stream.little_endian(4).await?;
        let height = stream.little_endian(4).await? as i32;
        let _planes = stream.little_endian(2).await?;
        let bits = stream.little_endian(2).await?;
        let compression = stream.little_endian(4).await?;
        stream.skip_to(46).await?;
        let colors_used = stream.little_endian(4).await?;
        let _colors_important = stream.little_endian(4).await?;

        let mut masks = [0; 4];
        match (compression, bits) {
            (BI_RGB, 1 | 2 | 4 | 8) => {}
            (BI_RGB, 16) => masks = [0x7c00, 0x03e0, 0x001f, 0],
            (BI_RGB, 24 | 32) => masks = [0xff_0000, 0xff00, 0xff, 0],
            (BI_BITFIELDS, 16 | 32) => {
                for mask in masks.iter_mut().take(if header_bytes >= 56 { 4 } else { 3 }) {
                    *mask = stream.little_endian(4).await?;
                }
                if masks[..3].contains(&0) {
                    return Err(DownloadError::Malformed("a BMP's mask for a colour is empty"));
                }
            }
            (BI_RGB | BI_BITFIELDS, _) => {
                return Err(DownloadError::Malformed("no BMP has that many bits for each pixel"));
            }
            _ => return Err(DownloadError::Unsupported("the BMP is compressed")),
        }
        stream.skip_to(FILE_HEADER_BYTES + u64::from(header_bytes)).await?;

        let mut palette = [Gray8::BLACK; 256];
        let palette_length = match (bits, colors_used) {
            (9.., _) => 0,
            (_, 0) => 1 << bits,
            _ => colors_used.min(256) as usize,
        };
        for entry in &mut palette[..palette_length] {
            let [blue, green, red, _] = stream.little_endian(4).await?.to_le_bytes();
            *entry = Rgb888::new(red, green, blue).into();
        }
        if stream.position() > pixels_at {
            return Err(DownloadError::Malformed("a BMP's pixels begin inside its header"));
        }
        stream.skip_to(pixels_at).await?;

        let size = Size::new(width, height.unsigned_abs());
        Ok(Self { size, is_bottom_up: height > 0, bits, masks, palette, palette_length, pixels_at })
    }

    pub async fn pixel(
        &self,
        stream: &mut Stream<impl Connection>,
        x: u32,
    ) -> Result<Gray8, DownloadError> {
        if x == 0 {
            // Skip the previous row's padding, which fills it to a multiple of four bytes.
            let so_far = stream.position() - self.pixels_at;
            stream.skip_to(self.pixels_at + so_far.next_multiple_of(4)).await?;
        }
        if self.bits > 8 {
            return Ok(self.over_white(stream.little_endian(self.bits / 8).await?));
        }
        let index = stream.packed(x, self.size.width, self.bits).await?;
        let entry = self.palette[..self.palette_length].get(usize::from(index));
        entry.copied().ok_or(DownloadError::Malformed("a BMP's pixel is not in its palette"))
    }

    fn over_white(&self, pixel: u32) -> Gray8 {
        // Without an alpha mask, a pixel is opaque.
        let [red, green, blue, alpha] = self.masks.map(|mask| {
            (u64::from(pixel & mask) * 255).checked_div(mask.into()).unwrap_or(255) as u8
        });
        let darkness = 255 - Gray8::from(Rgb888::new(red, green, blue)).luma();
        Gray8::new(255 - (u16::from(darkness) * u16::from(alpha) / 255) as u8)
    }
}
