//! The chunks of a PNG that `image` does not read, or reads only in front of the pixels.

use moxcms::{Chromaticity, CicpProfile, ColorPrimaries, ColorProfile, MatrixCoefficients};

use super::profile::Profile;

/// A `gAMA` this close to 1/2.2 is the way in which many programs mark sRGB.
const SRGB_GAMMAS: std::ops::Range<f32> = 0.44..0.47;

/// ImageMagick puts this chunk after the pixels.
pub fn exif(file: &[u8]) -> Option<Vec<u8>> {
    chunk(file, b"eXIf").map(<[u8]>::to_vec)
}

/// The colour space of a file that has no ICC profile.
pub fn profile(file: &[u8]) -> Profile {
    if let Some(profile) = chunk(file, b"cICP").and_then(from_code_points) {
        return Profile::Described(Box::new(profile));
    }
    let (gamma, chromaticities) = (numbers(file, b"gAMA"), numbers(file, b"cHRM"));
    if chunk(file, b"sRGB").is_some() || gamma.is_empty() && chromaticities.is_empty() {
        return Profile::Srgb;
    }
    let mut profile = ColorProfile::new_srgb();
    profile.cicp = None;
    if let Some(gamma) = gamma.first().filter(|&gamma| *gamma > 0.0 && !SRGB_GAMMAS.contains(gamma))
    {
        let curve = Some(moxcms::curve_from_gamma(1.0 / gamma));
        (profile.red_trc, profile.green_trc, profile.blue_trc) =
            (curve.clone(), curve.clone(), curve);
    }
    if chromaticities.len() == 8 && chromaticities.chunks(2).all(|xy| xy[1] > 0.0) {
        let [white, red, green, blue] =
            [0, 2, 4, 6].map(|x| Chromaticity::new(chromaticities[x], chromaticities[x + 1]));
        profile.update_rgb_colorimetry(white.to_xyyb(), ColorPrimaries { red, green, blue });
    }
    Profile::Described(Box::new(profile))
}

fn from_code_points(codes: &[u8]) -> Option<ColorProfile> {
    let &[primaries, transfer, _, full_range] = codes else { return None };
    let mut profile = ColorProfile::new_srgb();
    profile.update_rgb_colorimetry_from_cicp(CicpProfile {
        color_primaries: primaries.try_into().ok()?,
        transfer_characteristics: transfer.try_into().ok()?,
        matrix_coefficients: MatrixCoefficients::Identity,
        full_range: full_range == 1,
    });
    Some(profile)
}

/// The numbers in a chunk, which stores them in units of 1/100,000.
fn numbers(file: &[u8], name: &[u8; 4]) -> Vec<f32> {
    let words = chunk(file, name).unwrap_or_default().chunks_exact(4);
    words.map(|w| u32::from_be_bytes([w[0], w[1], w[2], w[3]]) as f32 / 100_000.0).collect()
}

/// After the signature, each chunk has a length, a name, its data and a checksum.
fn chunk<'a>(file: &'a [u8], wanted: &[u8; 4]) -> Option<&'a [u8]> {
    let mut rest = file.get(8..)?;
    loop {
        let (length, after) = rest.split_first_chunk::<4>()?;
        let (name, after) = after.split_first_chunk::<4>()?;
        let (data, after) = after.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        if name == wanted {
            return Some(data);
        }
        rest = after.get(4..)?;
    }
}
