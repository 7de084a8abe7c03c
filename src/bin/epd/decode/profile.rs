//! Converts an image's colours to sRGB.

use moxcms::{ColorProfile, DataColorSpace, Layout, TransformOptions};

use super::raster::{Channels, Pixel};

/// The colour space that a file says it is in.
pub enum Profile {
    Srgb,
    Icc(Vec<u8>),
    /// The file describes or names its colour space, without an ICC profile.
    Described(Box<ColorProfile>),
}

impl Profile {
    /// A camera that is set to Adobe RGB embeds no profile. It sets EXIF's interoperability index to
    /// R03 instead. These are the bytes of that entry, in the two byte orders.
    pub(super) fn of_exif(exif: &[u8]) -> Self {
        let entries: [&[u8]; 2] = [b"\0\x01\0\x02\0\0\0\x04R03\0", b"\x01\0\x02\0\x04\0\0\0R03\0"];
        if exif.windows(12).any(|bytes| entries.contains(&bytes)) {
            return Self::Described(Box::new(ColorProfile::new_adobe_rgb()));
        }
        Self::Srgb
    }

    /// Returns three bytes of sRGB for each pixel, or `None` if the profile is damaged or does not fit
    /// the image.
    pub fn to_srgb(&self, pixels: &[Pixel], channels: Channels) -> Option<Vec<u8>> {
        let profile = match self {
            Self::Srgb => return Some(channels.to_rgb(pixels)),
            Self::Icc(bytes) => &ColorProfile::new_from_slice(bytes).ok()?,
            Self::Described(profile) => profile,
        };
        let (layout, count) = match (profile.color_space, channels) {
            (DataColorSpace::Rgb, Channels::Cmyk) => return None,
            (DataColorSpace::Rgb, _) => (Layout::Rgb, 3),
            (DataColorSpace::Gray, Channels::Grey | Channels::GreyAlpha) => (Layout::Gray, 1),
            // moxcms uses this layout for any four channels.
            (DataColorSpace::Cmyk, Channels::Cmyk) => (Layout::Rgba, 4),
            _ => return None,
        };
        let (srgb, options) = (ColorProfile::new_srgb(), TransformOptions::default());
        let transform = profile.create_transform_16bit(layout, &srgb, Layout::Rgb, options).ok()?;
        let convert = |pixels: &[Pixel]| {
            let samples = pixels.iter().flat_map(|pixel| &pixel[..count]);
            let input: Vec<u16> = samples.map(|sample| (sample * 65535.0 + 0.5) as u16).collect();
            let mut output = vec![0; 3 * pixels.len()];
            transform.transform(&input, &mut output).ok()?;
            Some(output.iter().map(|&s| ((u32::from(s) + 128) / 257) as u8).collect::<Vec<u8>>())
        };

        // Most profiles are sRGB itself. Converting from those would only add rounding errors.
        let probes = probes(count);
        let (converted, plain) = (convert(&probes)?, channels.to_rgb(&probes));
        if converted.iter().zip(plain).all(|(a, b)| a.abs_diff(b) <= 1) {
            return Some(channels.to_rgb(pixels));
        }
        convert(pixels)
    }
}

/// Dark, middle and light colours of every hue, or greys for one channel.
fn probes(channel_count: usize) -> Vec<Pixel> {
    let level = |index: usize| [0.1, 0.5, 0.9][index % 3];
    let probe = |n: usize| match channel_count {
        1 => [level(n); 4],
        _ => [level(n), level(n / 3), level(n / 9), 0.0],
    };
    (0..27).map(probe).collect()
}
