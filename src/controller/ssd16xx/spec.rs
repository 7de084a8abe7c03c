//! What differs among the SSD16xx-style chips.

use crate::controller::chip::Chip;

/// A chip of the SSD16xx-style family.
pub trait Ssd16xx: Chip {
    #[doc(hidden)]
    const REGISTERS: Registers;
}

#[derive(Debug)]
pub struct Registers {
    /// The data byte of 10h that selects the lightest deep sleep.
    pub(super) deep_sleep: u8,
    /// Whether 44h and 4Eh take a two-byte count of pixels. Otherwise they take a one-byte count of
    /// bytes.
    pub(super) x_is_in_pixels: bool,
    /// Whether a full black and white refresh needs the picture in 26h as well as in 24h. Otherwise
    /// 26h is cleared.
    pub(super) takes_picture_twice: bool,
    /// The fewest gate lines that 01h may select. It is 1 where the driver enforces no minimum.
    pub(super) fewest_rows: u16,
    /// Whether 01h has the `TB` bit, which scans from the last gate.
    pub(super) scans_backwards: bool,
    /// Whether 21h is sent with a second byte.
    pub(super) has_second_option: bool,
    /// Whether the second byte of 21h can turn off the outer source lines.
    pub(super) has_inner_sources: bool,
    /// Whether 3Ch has bit 2. While that bit is clear, the border is held at VCOM for red.
    pub(super) has_follow_table: bool,
    /// Whether the chip has register 3Fh.
    pub(super) has_end_option: bool,
    /// Whether the layout of 32h depends on the display mode.
    pub(super) has_two_table_forms: bool,
}
