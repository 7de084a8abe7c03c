//! How a link fails.

use crate::error::Pin;

/// A failure of a link. `?` makes one from the bus's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LinkError<E> {
    /// The bus failed.
    Bus(E),
    /// A pin could not be set.
    Pin(Pin),
}

impl<E> From<E> for LinkError<E> {
    fn from(error: E) -> Self {
        Self::Bus(error)
    }
}
