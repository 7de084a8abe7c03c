//! The error for a packed picture of the wrong size.

use core::fmt;

/// Bytes that are too few or too many for the picture that they should hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct WrongLength {
    /// The bytes that the picture takes.
    pub expected: u32,
    /// The bytes that were given.
    pub found: usize,
}

impl fmt::Display for WrongLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { expected, found } = self;
        write!(
            f,
            "the picture takes {expected} bytes, not {found}: is it for another size or other inks?"
        )
    }
}

impl core::error::Error for WrongLength {}
