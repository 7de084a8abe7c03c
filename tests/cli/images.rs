//! Test images, the files that hold them, and a short way to convert those.

use std::io::Cursor;

use image::{DynamicImage, ImageFormat, Rgb, RgbImage};

use crate::support::{Folder, Run};

pub const WHITE: [u8; 3] = [255; 3];
pub const LIGHT: [u8; 3] = [170; 3];
pub const DARK: [u8; 3] = [85; 3];
pub const BLACK: [u8; 3] = [0; 3];
pub const RED: [u8; 3] = [255, 0, 0];
pub const YELLOW: [u8; 3] = [255, 255, 0];
pub const GREEN: [u8; 3] = [0, 255, 0];
pub const BLUE: [u8; 3] = [0, 0, 255];

/// The quarters of [`card`], in reading order.
pub const CARD: [[u8; 3]; 4] = [BLACK, RED, WHITE, WHITE];

/// Every turn or mirror of this image is different.
pub fn card(width: u32, height: u32) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        Rgb(CARD[(2 * x / width + 2 * (2 * y / height)) as usize])
    })
}

/// The colour in the middle of each quarter.
pub fn quarters(image: &RgbImage) -> [[u8; 3]; 4] {
    [(1, 1), (3, 1), (1, 3), (3, 3)]
        .map(|(x, y)| image[(image.width() * x / 4, image.height() * y / 4)].0)
}

pub fn flat(color: [u8; 3]) -> RgbImage {
    RgbImage::from_pixel(16, 12, Rgb(color))
}

/// The share of the pixels that have this colour.
pub fn share(image: &RgbImage, color: [u8; 3]) -> f64 {
    image.pixels().filter(|pixel| pixel.0 == color).count() as f64 / image.pixels().len() as f64
}

pub fn encode(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    encode(image, ImageFormat::Png)
}

/// A PNG with more chunks, in front of the pixels and after them.
pub fn png_with(image: &RgbImage, before: &[Chunk<'_>], after: &[Chunk<'_>]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, image.width(), image.height());
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().unwrap();
    let write = |writer: &mut png::Writer<_>, chunks: &[Chunk<'_>]| {
        for &(name, data) in chunks {
            writer.write_chunk(png::chunk::ChunkType(*name), data).unwrap();
        }
    };
    write(&mut writer, before);
    writer.write_image_data(image).unwrap();
    write(&mut writer, after);
    writer.finish().unwrap();
    file
}

pub type Chunk<'a> = (&'a [u8; 4], &'a [u8]);
pub type JpegEncoder<'a> = jpeg_encoder::Encoder<&'a mut Vec<u8>>;

pub fn jpeg(image: &RgbImage) -> Vec<u8> {
    jpeg_with(image, |_| ())
}

/// A JPEG with its colour at half resolution, as cameras write, unless `set_up` changes that.
pub fn jpeg_with(image: &RgbImage, set_up: impl FnOnce(&mut JpegEncoder<'_>)) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = jpeg_encoder::Encoder::new(&mut file, 100);
    encoder.set_sampling_factor(jpeg_encoder::SamplingFactor::R_4_2_0);
    set_up(&mut encoder);
    let (width, height) = (image.width() as u16, image.height() as u16);
    encoder.encode(image, width, height, jpeg_encoder::ColorType::Rgb).unwrap();
    file
}

/// An uncompressed TIFF with an ICC profile, which `image` cannot write.
pub fn tiff_with_profile(image: &RgbImage, profile: &[u8]) -> Vec<u8> {
    const SHORT: u16 = 3;
    const LONG: u16 = 4;
    const BYTES: u16 = 7;
    let (pixels, profile_length) = (image.len() as u32, profile.len() as u32);
    // Each entry has a tag, a type, a count, and a value or its offset.
    let entries: [(u16, u16, u32, u32); 9] = [
        (256, LONG, 1, image.width()),
        (257, LONG, 1, image.height()),
        (258, SHORT, 1, 8), // Bits in a sample.
        (262, SHORT, 1, 2), // RGB.
        (273, LONG, 1, 8),  // The offset of the pixels.
        (277, SHORT, 1, 3), // Samples in a pixel.
        (278, LONG, 1, image.height()),
        (279, LONG, 1, pixels),
        (34675, BYTES, profile_length, 8 + pixels),
    ];
    let directory = (8 + pixels + profile_length).to_le_bytes();
    let mut file = [b"II*\0", &directory, image.as_raw().as_slice(), profile, &[9, 0]].concat();
    for (tag, kind, count, value) in entries {
        file.extend([tag, kind].map(u16::to_le_bytes).concat());
        file.extend([count, value].map(u32::to_le_bytes).concat());
    }
    file.extend([0; 4]);
    file
}

/// EXIF data with one entry, the orientation.
pub fn exif(orientation: u8) -> Vec<u8> {
    [&b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"[..], &[orientation], &[0; 6]].concat()
}

/// Puts EXIF data into a JPEG.
pub fn with_exif(jpeg: &[u8], exif: &[u8]) -> Vec<u8> {
    let length = (exif.len() as u16 + 8).to_be_bytes();
    [&jpeg[..2], &[0xff, 0xe1], &length, b"Exif\0\0", exif, &jpeg[2..]].concat()
}

impl Folder {
    /// Converts a file to out.bin and out.png. `options` starts with the panel.
    pub fn try_convert(&self, file: &[u8], options: &str) -> Run {
        self.write("image", file);
        self.epd(&format!("convert {options} image out.bin out.png"))
    }

    /// Returns the preview, in pure colours.
    #[track_caller]
    pub fn convert(&self, file: &[u8], options: &str) -> RgbImage {
        self.try_convert(file, &format!("{options} --pure")).assert_ok();
        self.png("out.png")
    }

    /// The names of the files, in order.
    pub fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.path(".")).unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Runs a line of shell, in which `$EPD` is the command.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Run {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", line]).env("EPD", env!("CARGO_BIN_EXE_epd"));
        Run::of(shell.current_dir(self.path(".")))
    }
}
