//! The largest images that are accepted. Each limit is checked before any pixel is decoded.

use crate::error::{Error, Result};

pub const MOST_FILE_BYTES: u64 = 512 << 20;
/// This is more than a phone's largest photos.
const MOST_PIXELS: u64 = 250_000_000;
const LONGEST_SIDE: u32 = 65_535;
const MOST_MEMORY: u64 = 1 << 30;
/// The memory for the steps after decoding.
const SPARE_MEMORY: u64 = 32 << 20;

pub const SCALE_DOWN: &str = "Scale the image down first.";

pub fn check_file(bytes: u64) -> Result<()> {
    if bytes > MOST_FILE_BYTES {
        let what = format!("it is too large: the limit is {} MiB", MOST_FILE_BYTES >> 20);
        return Err(Error::new(what, SCALE_DOWN));
    }
    Ok(())
}

pub fn check_size([width, height]: [u32; 2]) -> Result<()> {
    let pixels = u64::from(width) * u64::from(height);
    if pixels == 0 {
        return Err(Error::new("it has no pixels", "Export the image again."));
    }
    if pixels > MOST_PIXELS || width.max(height) > LONGEST_SIDE {
        let limits = format!("{} megapixels and {LONGEST_SIDE} a side", MOST_PIXELS / 1_000_000);
        let what = format!("{width}x{height} pixels is too large: the limits are {limits}");
        return Err(Error::new(what, SCALE_DOWN));
    }
    Ok(())
}

/// Checks that this much memory is allowed and can be had. A decoder would abort without it.
pub fn check_memory(bytes: u64) -> Result<()> {
    if bytes > MOST_MEMORY {
        let (needed, limit) = (bytes.div_ceil(1 << 20), MOST_MEMORY >> 20);
        let what =
            format!("it is too large: decoding takes {needed} MiB, and the limit is {limit}");
        return Err(Error::new(what, SCALE_DOWN));
    }
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact((bytes + SPARE_MEMORY) as usize).map_err(|_| out_of_memory(bytes))?;
    // Otherwise the compiler may remove the unused allocation.
    std::hint::black_box(trial);
    Ok(())
}

pub fn out_of_memory(bytes: u64) -> Error {
    let needed = (bytes + SPARE_MEMORY).div_ceil(1 << 20);
    Error::new(format!("there is not enough memory: it needs about {needed} MiB"), SCALE_DOWN)
}

pub fn for_decoders() -> image::Limits {
    let mut limits = image::Limits::default();
    limits.max_alloc = Some(MOST_MEMORY);
    limits
}
