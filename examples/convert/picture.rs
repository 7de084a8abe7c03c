//! From an image file, as people have them, to a frame. The Raspberry Pi example shares this file.

use std::convert::Infallible;
use std::io::Cursor;
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::{Frame, Ink, Panel, Rotation};
use image::imageops::{self, FilterType};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, Rgb, RgbImage};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::options::DecoderOptions;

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
    /// The nearest ink, for logos and text.
    Threshold,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub fit: Fit,
    pub rotation: Rotation,
    pub shading: Shading,
}

impl Style {
    pub const USAGE: &str = "  --fit contain|cover|stretch    (default contain)
  --rotate 0|90|180|270          (default 0)
  --dither diffuse|threshold     (default diffuse)";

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
            _ => return Err(format!("unknown option {flag}")),
        }
        Ok(())
    }
}

pub fn load<P: Panel>(path: &Path, style: Style) -> Result<Frame<P>, String> {
    let image = decode(path).map_err(|error| format!("cannot use {}: {error}", path.display()))?;
    let mut frame = Frame::<P>::new();
    frame.set_rotation(style.rotation);
    let fitted = fit(&image, frame.size(), style.fit);
    let Ok(()) = shade(&fitted, style.shading, &mut frame);
    Ok(frame)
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

fn shade<P: Panel>(
    image: &RgbImage,
    shading: Shading,
    frame: &mut Frame<P>,
) -> Result<(), Infallible> {
    let width = image.width() as usize;
    // What each pixel of this row and the next is owed, of white and of red.
    let mut owed = [vec![[0.0_f32; 2]; width + 2], vec![[0.0; 2]; width + 2]];
    let inks = image.enumerate_pixels().map(|(x, _, &Rgb([r, g, b]))| {
        if shading == Shading::Threshold {
            return Rgb888::new(r, g, b).into();
        }
        let x = x as usize;
        if x == 0 {
            owed = [std::mem::take(&mut owed[1]), vec![[0.0; 2]; width + 2]];
        }
        let [white, red] = shares([r, g, b], P::Color::PLANES == 2);
        // What is owed may tip a reddish pixel, but never makes a grey one red.
        let wanted =
            [white + owed[0][x + 1][0], if red > 0.0 { red + owed[0][x + 1][1] } else { 0.0 }];
        let black = 1.0 - wanted[0] - wanted[1];
        let (ink, given) = match wanted {
            [white, red] if red > white.max(black) => (P::Color::ACCENT, [0.0, 1.0]),
            [white, _] if white > black => (P::Color::WHITE, [1.0, 0.0]),
            _ => (P::Color::BLACK, [0.0, 0.0]),
        };
        for (row, column, sixteenths) in
            [(0, x + 2, 7.0), (1, x, 3.0), (1, x + 1, 5.0), (1, x + 2, 1.0)]
        {
            for part in 0..2 {
                owed[row][column][part] += (wanted[part] - given[part]) * sixteenths / 16.0;
            }
        }
        ink
    });
    frame.fill_contiguous(&frame.bounding_box(), inks)
}

/// How much of a colour is white and how much is red, from 0 to 1. The rest is black.
fn shares([r, g, b]: [u8; 3], has_red: bool) -> [f32; 2] {
    // A slight tint is the noise of a grey.
    let red = Some(r.saturating_sub(g.max(b))).filter(|&red| has_red && red >= 16).unwrap_or(0);
    let white = 0.299 * f32::from(r - red) + 0.587 * f32::from(g) + 0.114 * f32::from(b);
    [white / 255.0, f32::from(red) / 255.0]
}
