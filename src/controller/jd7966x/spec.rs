//! What differs between the four-colour and the six-colour chips.

use crate::controller::chip::Chip;
use crate::controller::family::Pack;

/// A chip that takes all of a pixel's colour in one plane of RAM.
pub trait PackedChip: Chip {
    /// How many inks its panels have, white included.
    const INKS: usize;
    const PACK: Pack;
    /// Holds every plane of the longest row that the chip can drive.
    type RowBuffer: AsMut<[u8]> + Send + Sync;
    const ROW_BUFFER: Self::RowBuffer;

    /// Register 50h with a white border.
    const WHITE_BORDER: u8;
    /// Whether a window's y end is one past its last row. Otherwise the end is included.
    const WINDOW_ENDS_PAST_LAST_ROW: bool;
    /// Whether 50h is sent again after the window has been set to the whole panel.
    const REPEATS_BORDER: bool;
    /// Whether 02h leaves the high voltage on if its data byte is missing.
    const POWER_OFF_NEEDS_DATA: bool;
}
