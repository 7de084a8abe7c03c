//! What differs among the SSD16xx-style chips.

use crate::controller::chip::Chip;

/// A chip of the SSD16xx-style family.
pub trait Ssd16xx: Chip {
    #[doc(hidden)]
    const REGISTERS: Registers;
}

#[derive(Debug)]
pub struct Registers {
    /// What 10h takes for the lightest deep sleep.
    pub(super) deep_sleep: u8,
    /// 44h and 4Eh count pixels, in two bytes. Otherwise they count bytes, in one.
    pub(super) x_is_in_pixels: bool,
    /// A full black and white refresh takes the picture in 26h too. Otherwise 26h is cleared.
    pub(super) takes_picture_twice: bool,
    /// The fewest gates that 01h may select. 1 where none is enforced.
    pub(super) fewest_rows: u16,
    /// 01h has `TB`, which scans from the last gate.
    pub(super) scans_backwards: bool,
    /// 21h is sent with a second byte.
    pub(super) has_second_option: bool,
    /// That byte can leave out the outer sources.
    pub(super) has_inner_sources: bool,
    /// 3Ch has bit 2, without which the border is held at VCOM for red.
    pub(super) has_follow_table: bool,
    /// There is a register 3Fh.
    pub(super) has_end_option: bool,
    /// The display mode decides how 32h is laid out.
    pub(super) has_two_table_forms: bool,
}
