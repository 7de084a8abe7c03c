//! Decodes JPEG files with `jpeg-decoder`, which can shrink a photo while it decodes.
//!
//! The decoder inside `image` cannot do that, and it misreads files with a scan for each component.

use std::io::Read;

use jpeg_decoder::{CodingProcess, Decoder, PixelFormat};

use super::raster::{Channels, Depth, Raster};
use super::{Decoded, Profile, Scaling, Size};
use super::{cut_short, damaged, exif_orientation, limits, unsupported};
use crate::error::{Error, Result};

const END_MARKER: &[u8] = &[0xff, 0xd9];

pub fn decode(bytes: &[u8], scaling: Scaling<'_>) -> Result<Decoded> {
    let outline = Outline::of(bytes)?;
    // If the pixel data ends early, the decoder invents the rest and reports nothing. No Huffman code
    // is all ones, so these bytes make that an error. After complete data they are skipped.
    let ones = [0xff, 0x00].repeat(16);
    let mut decoder = Decoder::new(outline.before_end.chain(&ones[..]).chain(END_MARKER));
    decoder.read_info().map_err(undecodable)?;
    let info = decoder.info().ok_or_else(|| damaged("it has no frame header"))?;
    let size: Size = [info.width.into(), info.height.into()];
    limits::check_size(size)?;
    let channels = match (info.pixel_format, info.coding_process) {
        (_, CodingProcess::Lossless) | (PixelFormat::L16, _) => {
            return Err(unsupported("lossless JPEG"));
        }
        (PixelFormat::L8, _) => Channels::Grey,
        (PixelFormat::RGB24, _) => Channels::Rgb,
        (PixelFormat::CMYK32, _) => Channels::Cmyk,
    };

    let orientation = exif_orientation(outline.exif);
    let divisor = divisor(size, scaling(size, orientation)?);
    let [width, height] = size.map(|side| side.div_ceil(divisor) as u16);
    let (width, height) = match divisor {
        1 => (width, height),
        // The decoder takes the smallest scale at which either side is long enough. It must go by the
        // longer side, because a short one can be the same at two scales.
        _ if width > height => decoder.scale(width, u16::MAX).map_err(undecodable)?,
        _ => decoder.scale(u16::MAX, height).map_err(undecodable)?,
    };
    let output_bytes = u64::from(width) * u64::from(height) * channels.count() as u64;
    // A progressive file keeps two bytes for each sample of the full image until its last scan.
    let is_progressive = info.coding_process == CodingProcess::DctProgressive;
    let coefficient_bytes = if is_progressive { 2 * outline.samples(size) } else { 0 };
    limits::check_memory(coefficient_bytes + 2 * output_bytes)?;

    let samples = decoder.decode().map_err(undecodable)?;
    let raster = Raster::new([width.into(), height.into()], channels, Depth::U8, samples);
    let profile =
        decoder.icc_profile().map_or_else(|| Profile::of_exif(outline.exif), Profile::Icc);
    Ok(Decoded { size, raster, orientation, profile })
}

/// How much to shrink while decoding. That is a crude filter, so some scaling is left for later.
fn divisor(size: Size, scaled: Size) -> u32 {
    let leaves_enough = |divisor: &u32| {
        (0..2).all(|axis| f64::from(size[axis] / divisor) >= 1.5 * f64::from(scaled[axis]))
    };
    [8, 4, 2].into_iter().find(leaves_enough).unwrap_or(1)
}

/// What must be known about a file before it is decoded.
#[derive(Default)]
struct Outline<'a> {
    /// The file without its end marker, and without any video or second image after that.
    before_end: &'a [u8],
    exif: &'a [u8],
    /// Three bytes for each component, from the frame header.
    components: &'a [u8],
}

impl<'a> Outline<'a> {
    fn of(bytes: &'a [u8]) -> Result<Self> {
        let (mut outline, mut rest) = (Self::default(), bytes);
        loop {
            rest = &rest[rest.iter().position(|&byte| byte == 0xff).ok_or_else(cut_short)?..];
            match *rest {
                [_, 0xd9, ..] => {
                    return Ok(Self { before_end: &bytes[..bytes.len() - rest.len()], ..outline });
                }
                // A segment is skipped whole, since a thumbnail inside it has an end of its own.
                [_, marker @ (0xc0..=0xcf | 0xda..=0xfe), high, low, ..] => {
                    let length = 2 + usize::from(u16::from_be_bytes([high, low]));
                    let (segment, after) = rest.split_at_checked(length).ok_or_else(cut_short)?;
                    outline.note(marker, segment.get(4..).unwrap_or_default());
                    rest = after;
                }
                _ => rest = &rest[1..],
            }
        }
    }

    fn note(&mut self, marker: u8, body: &'a [u8]) {
        match marker {
            0xc0..=0xc2 => self.components = body.get(6..).unwrap_or_default(),
            0xe1 if self.exif.is_empty() && body.starts_with(b"Exif\0") => {
                self.exif = body.get(6..).unwrap_or_default();
            }
            _ => {}
        }
    }

    /// The number of samples in all components. Colour is usually sampled less often than brightness.
    fn samples(&self, [width, height]: Size) -> u64 {
        let rates = self.components.chunks_exact(3).map(|c| u64::from((c[1] >> 4) * (c[1] & 0xf)));
        let highest = rates.clone().fold(1, u64::max);
        u64::from(width) * u64::from(height) * rates.sum::<u64>() / highest
    }
}

fn undecodable(error: jpeg_decoder::Error) -> Error {
    match error {
        jpeg_decoder::Error::Unsupported(feature) => unsupported(format!("{feature:?}")),
        jpeg_decoder::Error::Io(error) if error.kind() == std::io::ErrorKind::UnexpectedEof => {
            cut_short()
        }
        // All that is left of I/O is the start of a thread.
        jpeg_decoder::Error::Io(error) => {
            Error::new(format!("the decoder failed: {error}"), "Free some memory, and try again.")
        }
        error => damaged(error),
    }
}
