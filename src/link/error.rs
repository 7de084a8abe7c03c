//! The error type of a link.

use crate::error::Pin;

/// An error from a link. The `?` operator converts the SPI bus's error into this type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LinkError<E> {
    /// The SPI bus returned this error.
    Bus(E),
    /// A pin could not be set.
    Pin(Pin),
}

impl<E> From<E> for LinkError<E> {
    fn from(error: E) -> Self {
        Self::Bus(error)
    }
}
