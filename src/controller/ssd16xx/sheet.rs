//! What differs among the SSD16xx-style chips.

use crate::controller::chip::Chip;

/// A chip of the SSD16xx-style family.
pub trait Ssd16xx: Chip {
    #[doc(hidden)]
    const REGISTERS: Registers;
}

#[derive(Debug)]
pub struct Registers {
    /// 44h and 4Eh count pixels, in two bytes. Otherwise they count bytes, in one.
    pub(super) x_is_in_pixels: bool,
    /// A full black and white refresh takes the picture in 26h too. Otherwise 26h is cleared.
    pub(super) takes_picture_twice: bool,
}
