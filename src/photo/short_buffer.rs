//! The error for a row that is too long for a photo's buffer.

use core::fmt;

use crate::error::{Error, Refusal};

/// The buffer of a [`Photo`](crate::Photo) is too short for a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ShortBuffer {
    /// The number of entries that the row needs.
    pub needed: usize,
    /// The number of entries that the buffer has.
    pub found: usize,
}

impl fmt::Display for ShortBuffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { needed, found } = self;
        write!(
            f,
            "this row needs a buffer of {needed} entries, not {found}: size it with `Photo::buffer_len`"
        )
    }
}

impl core::error::Error for ShortBuffer {}

impl<B, S, O> From<ShortBuffer> for Error<B, S, O> {
    fn from(_: ShortBuffer) -> Self {
        Refusal::ShortBuffer.into()
    }
}
