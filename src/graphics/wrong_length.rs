//! The error for a packed picture of the wrong size.

use core::fmt;

/// The error for a buffer that is too short or too long for the picture that it should hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct WrongLength {
    /// The number of bytes that the picture needs.
    pub expected: u32,
    /// The number of bytes that were given.
    pub found: usize,
}

impl fmt::Display for WrongLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { expected, found } = self;
        write!(
            f,
            "the picture needs {expected} bytes, not {found}: check its size and its colour type"
        )
    }
}

impl core::error::Error for WrongLength {}
