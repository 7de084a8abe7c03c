//! Reads image files. The format is found from the content, since files are often misnamed.

mod format;
mod jpeg;
mod limits;
mod png;
mod profile;
mod raster;

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::Path;

use image::codecs::tiff::TiffDecoder;
use image::metadata::Orientation;
use image::{ImageDecoder, ImageError, ImageFormat, ImageReader};

pub use self::profile::Profile;
pub use self::raster::{Pixel, Raster};
use crate::error::{Error, Result};

/// A width and a height.
pub type Size = [u32; 2];

/// An image as its file stores it: not yet upright, and not yet in sRGB.
pub struct Decoded {
    /// The image's full size. The raster of a JPEG may be smaller.
    pub size: Size,
    pub raster: Raster,
    pub orientation: Orientation,
    pub profile: Profile,
}

/// Given an image's size and orientation, returns the size that it will be scaled to.
pub type Scaling<'a> = &'a dyn Fn(Size, Orientation) -> Result<Size>;

/// Decodes a file, or standard input for `-`. An animation gives its first frame.
pub fn decode(path: &Path, scaling: Scaling<'_>) -> Result<Decoded> {
    match read(path)? {
        (bytes, ImageFormat::Jpeg) => jpeg::decode(&bytes, scaling),
        (bytes, format) => decode_other(&bytes, format, scaling),
    }
}

fn read(path: &Path) -> Result<(Vec<u8>, ImageFormat)> {
    let (input, length): (Box<dyn Read>, u64) = if path == Path::new("-") {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let length = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), length)
    };
    limits::check_file(length)?;

    // The start comes first, so that an endless stream of something else is refused at once.
    let (mut input, mut bytes) = (input.take(limits::MOST_FILE_BYTES + 1), Vec::new());
    input.by_ref().take(format::START_BYTES).read_to_end(&mut bytes).map_err(unreadable)?;
    let format = format::recognise(&bytes)?;
    bytes.try_reserve_exact(length as usize).map_err(|_| limits::out_of_memory(length))?;
    input.read_to_end(&mut bytes).map_err(unreadable)?;
    limits::check_file(bytes.len() as u64)?;
    Ok((bytes, format))
}

/// Decodes every format but JPEG.
fn decode_other(bytes: &[u8], format: ImageFormat, scaling: Scaling<'_>) -> Result<Decoded> {
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(limits::for_decoders());
    let mut decoder = reader.into_decoder().map_err(undecodable)?;
    let size: Size = decoder.dimensions().into();
    limits::check_size(size)?;
    // The decoders of these formats hold a second copy of the pixels.
    let copies = if matches!(format, ImageFormat::Png | ImageFormat::Bmp) { 1 } else { 2 };
    limits::check_memory(copies * decoder.total_bytes())?;

    let icc = match format {
        // With limits set, `image` skips a TIFF's profile if it is large compared with the pixels.
        ImageFormat::Tiff => {
            TiffDecoder::new(Cursor::new(bytes)).and_then(|mut it| it.icc_profile())
        }
        _ => decoder.icc_profile(),
    };
    let icc = icc.ok().flatten();
    let (exif, profile) = match format {
        ImageFormat::Png => (png::exif(bytes), png::profile(bytes)),
        _ => (decoder.exif_metadata().ok().flatten(), Profile::Srgb),
    };
    let orientation = match exif {
        Some(exif) => exif_orientation(&exif),
        None => decoder.orientation().unwrap_or(Orientation::NoTransforms),
    };
    scaling(size, orientation)?;

    let (color_type, mut samples) = (decoder.color_type(), vec![0; decoder.total_bytes() as usize]);
    decoder.read_image(&mut samples).map_err(undecodable)?;
    let raster = Raster::with_color_type(size, color_type, samples);
    Ok(Decoded { size, raster, orientation, profile: icc.map_or(profile, Profile::Icc) })
}

fn exif_orientation(exif: &[u8]) -> Orientation {
    // Some programs copy the JPEG segment's header into other formats.
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    Orientation::from_exif_chunk(exif).unwrap_or(Orientation::NoTransforms)
}

fn unreadable(error: io::Error) -> Error {
    let advice = match error.kind() {
        ErrorKind::IsADirectory => "Give the name of an image file.",
        ErrorKind::PermissionDenied => "Make the file readable for this user.",
        ErrorKind::OutOfMemory => limits::SCALE_DOWN,
        _ => "Check the file's name and folder.",
    };
    Error::new(error.to_string(), advice)
}

fn undecodable(error: ImageError) -> Error {
    match error {
        ImageError::Limits(_) => Error::new("it is too large to decode", limits::SCALE_DOWN),
        ImageError::Unsupported(error) => unsupported(error),
        ImageError::IoError(error) if error.kind() == ErrorKind::UnexpectedEof => cut_short(),
        error => damaged(error),
    }
}

fn unsupported(feature: impl std::fmt::Display) -> Error {
    Error::new(format!("it uses a feature that is not supported ({feature})"), format::SAVE_AS)
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("it is damaged ({cause})"), "Download, copy or export the image again.")
}

fn cut_short() -> Error {
    Error::new(
        "it is damaged: the file is cut short",
        "Download or copy it again. If another program writes it, wait until that has finished.",
    )
}
