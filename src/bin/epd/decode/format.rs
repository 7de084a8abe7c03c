//! Recognises a format by the start of a file, and names the common ones that cannot be read.

use image::ImageFormat;

use crate::error::{Error, Result};

/// How much of a file is needed to recognise it.
pub const START_BYTES: u64 = 1024;
pub const SAVE_AS: &str = "Save it as a PNG or an ordinary JPEG first.";
const READABLE: &str = "PNG, JPEG, BMP, GIF, WebP, TIFF, PBM, PGM or PPM";

pub fn recognise(start: &[u8]) -> Result<ImageFormat> {
    use ImageFormat::{Bmp, Gif, Jpeg, Png, Pnm, Tiff, WebP};

    if start.is_empty() {
        return Err(Error::new("it is empty", "Check the program or the download that made it."));
    }
    if let Some(name) = unreadable_format(start) {
        return Err(Error::new(format!("its format is {name}, which is not supported"), SAVE_AS));
    }
    match image::guess_format(start) {
        Ok(format @ (Png | Jpeg | Bmp | Gif | WebP | Tiff | Pnm)) => Ok(format),
        // This is BigTIFF.
        _ if start.starts_with(b"II+\0") || start.starts_with(b"MM\0+") => Ok(Tiff),
        _ if is_markup_with(start, "<html") || is_markup_with(start, "<!doctype html") => Err(
            Error::new("it is an HTML page, not an image", "If it was downloaded, check the URL."),
        ),
        _ => Err(Error::new(format!("it is not a {READABLE} image"), SAVE_AS)),
    }
}

fn unreadable_format(start: &[u8]) -> Option<&'static str> {
    // AVIF and HEIC share a container, whose first box lists the formats that the file follows.
    let brands = match start {
        [0, 0, 0, length, b'f', b't', b'y', b'p', ..] => start.get(8..usize::from(*length)),
        _ => None,
    };
    let has_brand = |names: &[&[u8]]| brands.unwrap_or(&[]).chunks(4).any(|b| names.contains(&b));
    Some(match start {
        _ if has_brand(&[b"avif", b"avis"]) => "AVIF",
        _ if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) => "HEIC (HEIF)",
        [0xff, 0x0a, ..] | [0, 0, 0, 0x0c, b'J', b'X', b'L', ..] => "JPEG XL",
        [0, 0, 0, 0x0c, b'j', b'P', ..] => "JPEG 2000",
        [0, 0, 1, 0, ..] => "ICO",
        [b'%', b'P', b'D', b'F', ..] => "PDF",
        [b'8', b'B', b'P', b'S', ..] => "Photoshop (PSD)",
        _ if is_markup_with(start, "<svg") && !is_markup_with(start, "<html") => "SVG",
        _ => return None,
    })
}

fn is_markup_with(start: &[u8], tag: &str) -> bool {
    let text = String::from_utf8_lossy(start).to_ascii_lowercase();
    text.trim_start_matches('\u{feff}').trim_start().starts_with('<') && text.contains(tag)
}
