//! Decoded pixels of any depth, kept as the decoder gave them so that no second copy is needed.

use image::ColorType;

/// Samples from 0 to 1: red, green, blue and an unused one, or cyan, magenta, yellow and black.
pub type Pixel = [f32; 4];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Grey,
    GreyAlpha,
    Rgb,
    RgbAlpha,
    Cmyk,
}

/// The type of a sample, which is stored in the machine's byte order.
#[derive(Clone, Copy, Debug)]
pub enum Depth {
    U8 = 1,
    U16 = 2,
    F32 = 4,
}

pub struct Raster {
    pub size: [u32; 2],
    pub channels: Channels,
    depth: Depth,
    bytes: Vec<u8>,
}

impl Channels {
    pub const fn count(self) -> usize {
        match self {
            Self::Grey => 1,
            Self::GreyAlpha => 2,
            Self::Rgb => 3,
            Self::RgbAlpha | Self::Cmyk => 4,
        }
    }

    /// Returns three bytes for each pixel, with no colour profile applied.
    pub fn to_rgb(self, pixels: &[Pixel]) -> Vec<u8> {
        let rgb = pixels.iter().flat_map(|&[a, b, c, black]| match self {
            Self::Cmyk => [a, b, c].map(|ink| (1.0 - ink) * (1.0 - black)),
            _ => [a, b, c],
        });
        rgb.map(|sample| (sample * 255.0 + 0.5) as u8).collect()
    }
}

impl Raster {
    pub fn new(size: [u32; 2], channels: Channels, depth: Depth, bytes: Vec<u8>) -> Self {
        Self { size, channels, depth, bytes }
    }

    pub fn with_color_type(size: [u32; 2], color: ColorType, bytes: Vec<u8>) -> Self {
        let channels = match color.channel_count() {
            1 => Channels::Grey,
            2 => Channels::GreyAlpha,
            3 => Channels::Rgb,
            _ => Channels::RgbAlpha,
        };
        let depth = match color.bytes_per_pixel() / color.channel_count() {
            1 => Depth::U8,
            2 => Depth::U16,
            _ => Depth::F32,
        };
        Self::new(size, channels, depth, bytes)
    }

    /// Fills `pixels` from (`x`, `y`) rightwards. Transparent pixels are laid over white.
    pub fn read(&self, x: usize, y: usize, pixels: &mut [Pixel]) {
        let pixel_bytes = self.channels.count() * self.depth as usize;
        let bytes = &self.bytes[(y * self.size[0] as usize + x) * pixel_bytes..];
        match self.depth {
            Depth::U8 => self.unpack(bytes, pixels, |b| f32::from(b[0]) * (1.0 / 255.0)),
            Depth::U16 => self.unpack(bytes, pixels, |b| {
                f32::from(u16::from_ne_bytes([b[0], b[1]])) * (1.0 / 65535.0)
            }),
            Depth::F32 => self.unpack(bytes, pixels, |b| {
                f32::from_ne_bytes([b[0], b[1], b[2], b[3]]).clamp(0.0, 1.0)
            }),
        }
    }

    fn unpack(&self, bytes: &[u8], pixels: &mut [Pixel], value: impl Fn(&[u8]) -> f32) {
        let depth = self.depth as usize;
        for (pixel, bytes) in pixels.iter_mut().zip(bytes.chunks(self.channels.count() * depth)) {
            let sample = |channel: usize| value(&bytes[channel * depth..]);
            let over_white = |channel: usize, alpha: usize| {
                sample(channel) * sample(alpha) + (1.0 - sample(alpha))
            };
            *pixel = match self.channels {
                Channels::Grey => [sample(0); 4],
                Channels::GreyAlpha => [over_white(0, 1); 4],
                Channels::Rgb => [sample(0), sample(1), sample(2), 0.0],
                Channels::RgbAlpha => [over_white(0, 3), over_white(1, 3), over_white(2, 3), 0.0],
                Channels::Cmyk => [sample(0), sample(1), sample(2), sample(3)],
            };
        }
    }
}
