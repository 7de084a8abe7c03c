//! From an image file, as people have them, to a frame. The Raspberry Pi example shares this file.

use std::io::Cursor;
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::{Frame, Panel, Rotation};
use image::imageops::{self, FilterType};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, Rgb, RgbImage};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::diffusion::{Inks, diffuse};

/// More than a phone's largest photos.
const MOST_PIXELS: u64 = 250_000_000;
const MOST_FILE_BYTES: u64 = 512 << 20;
const MOST_DECODED_BYTES: u64 = 1 << 30;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Fit {
    /// All of the picture, with white around it.
    #[default]
    Contain,
    /// All of the panel, with the picture cropped.
    Cover,
    Stretch,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Shading {
    /// Floyd-Steinberg error diffusion, for photos.
    #[default]
    Diffuse,
    /// The nearest ink or shade, for logos and text.
    Threshold,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub fit: Fit,
    pub rotation: Rotation,
    pub shading: Shading,
    pub grey: bool,
}

impl Style {
    pub const USAGE: &str = "  --fit contain|cover|stretch    (default contain)
  --rotate 0|90|180|270          (default 0)
  --dither diffuse|threshold     (default diffuse)
  --grey                         four shades, on the panels that have them";

    pub fn set(&mut self, flag: &str, value: &str) -> Result<(), String> {
        match (flag, value) {
            ("--fit", "contain") => self.fit = Fit::Contain,
            ("--fit", "cover") => self.fit = Fit::Cover,
            ("--fit", "stretch") => self.fit = Fit::Stretch,
            ("--rotate", "0") => self.rotation = Rotation::Deg0,
            ("--rotate", "90") => self.rotation = Rotation::Deg90,
            ("--rotate", "180") => self.rotation = Rotation::Deg180,
            ("--rotate", "270") => self.rotation = Rotation::Deg270,
            ("--dither", "diffuse") => self.shading = Shading::Diffuse,
            ("--dither", "threshold") => self.shading = Shading::Threshold,
            ("--fit" | "--rotate" | "--dither", _) => {
                return Err(format!("{flag} cannot be `{value}`"));
            }
            ("--grey", _) => return Err("--grey takes no value".into()),
            _ => return Err(format!("unknown option {flag}")),
        }
        Ok(())
    }
}

pub fn load<P: Panel>(path: &Path, style: Style) -> Result<Frame<P>, String> {
    let mut frame = Frame::<P>::new();
    frame.set_rotation(style.rotation);
    let colors = colors(path, style, frame.size(), Inks::of::<P::Color>())?;
    // Each colour converts to its nearest ink.
    let Ok(()) = frame.fill_contiguous(&frame.bounding_box(), colors.into_iter().map(Into::into));
    Ok(frame)
}

/// Apart from `load`, so that it is compiled once and not for each panel.
fn colors(path: &Path, style: Style, size: Size, inks: Inks) -> Result<Vec<Rgb888>, String> {
    let image = decode(path).map_err(|error| format!("cannot use {}: {error}", path.display()))?;
    let fitted = fit(&image, size, style.fit);
    Ok(match style.shading {
        Shading::Diffuse => diffuse(&fitted, inks),
        Shading::Threshold => fitted.pixels().map(|&Rgb([r, g, b])| Rgb888::new(r, g, b)).collect(),
    })
}

/// Upright, and laid over white.
fn decode(path: &Path) -> Result<RgbImage, Box<dyn std::error::Error>> {
    let file = std::fs::metadata(path)?;
    if !file.is_file() || file.len() > MOST_FILE_BYTES {
        return Err("it is not a file of up to 512 MiB".into());
    }
    let bytes = std::fs::read(path)?;
    // By its content: files are often misnamed.
    let mut reader = ImageReader::new(Cursor::new(&bytes)).with_guessed_format()?;
    match reader.format() {
        Some(ImageFormat::Jpeg) if !jpeg_is_whole(&bytes) => {
            return Err("the JPEG is cut short".into());
        }
        Some(ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Bmp) => {}
        _ => return Err("it is not a PNG, JPEG or BMP".into()),
    }
    let is_jpeg = reader.format() == Some(ImageFormat::Jpeg);
    let mut limits = Limits::default();
    limits.max_alloc = Some(MOST_DECODED_BYTES);
    reader.limits(limits);

    let damaged = |error: image::ImageError| format!("it is damaged, or too large: {error}");
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if !(1..=MOST_PIXELS).contains(&(u64::from(width) * u64::from(height)))
        || decoder.total_bytes() > MOST_DECODED_BYTES
    {
        return Err(
            format!("{width}x{height} pixels is too large, or empty: scale it down first").into()
        );
    }
    if is_jpeg {
        // `image` decodes leniently, and turns what it cannot read into grey.
        let strict = DecoderOptions::default()
            .set_strict_mode(true)
            .set_max_width(1 << 16)
            .set_max_height(1 << 16);
        JpegDecoder::new_with_options(Cursor::new(&bytes), strict)
            .decode()
            .map_err(|error| format!("it is damaged: {error}"))?;
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    image.apply_orientation(orientation);
    if !image.color().has_alpha() {
        return Ok(image.into_rgb8());
    }
    let layer = image.into_rgba8();
    Ok(RgbImage::from_fn(layer.width(), layer.height(), |x, y| {
        let [r, g, b, alpha] = layer.get_pixel(x, y).0.map(u32::from);
        Rgb([r, g, b].map(|channel| ((channel * alpha + 255 * (255 - alpha) + 127) / 255) as u8))
    }))
}

/// The decoder fills a missing end with grey, and says nothing.
fn jpeg_is_whole(mut bytes: &[u8]) -> bool {
    loop {
        bytes = match bytes {
            [] => return false,
            [0xff, 0xd9, ..] => return true,
            // A segment is skipped whole, since a thumbnail inside it has an end of its own.
            [0xff, 0xc0..=0xcf | 0xda..=0xfe, high, low, ..] => {
                bytes.get(2 + usize::from(u16::from_be_bytes([*high, *low]))..).unwrap_or_default()
            }
            [_, rest @ ..] => rest,
        };
    }
}

fn fit(image: &RgbImage, Size { width, height }: Size, fit: Fit) -> RgbImage {
    let (across, down) = (
        f64::from(width) / f64::from(image.width()),
        f64::from(height) / f64::from(image.height()),
    );
    let scaled = |length: u32, scale: f64, most: u32| {
        ((f64::from(length) * scale).round() as u32).clamp(1, most)
    };
    match fit {
        Fit::Stretch => resize(image, width, height),
        Fit::Contain => {
            let scale = across.min(down);
            let small = resize(
                image,
                scaled(image.width(), scale, width),
                scaled(image.height(), scale, height),
            );
            let mut paper = RgbImage::from_pixel(width, height, Rgb([255; 3]));
            imageops::replace(
                &mut paper,
                &small,
                ((width - small.width()) / 2).into(),
                ((height - small.height()) / 2).into(),
            );
            paper
        }
        Fit::Cover => {
            let scale = 1.0 / across.max(down);
            let (w, h) =
                (scaled(width, scale, image.width()), scaled(height, scale, image.height()));
            let middle =
                imageops::crop_imm(image, (image.width() - w) / 2, (image.height() - h) / 2, w, h);
            resize(&middle.to_image(), width, height)
        }
    }
}

fn resize(image: &RgbImage, width: u32, height: u32) -> RgbImage {
    // Across first and by whole pixels where it shrinks much: the filter's memory is the old width
    // times the new height.
    if image.width() > 4 * width {
        let narrow = imageops::thumbnail(image, 4 * width, image.height().min(4 * height));
        return imageops::resize(&narrow, width, height, FilterType::Triangle);
    }
    imageops::resize(image, width, height, FilterType::Triangle)
}
