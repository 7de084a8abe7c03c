//! What differs among the UC81xx-style chips.

use super::bits::Polarity;
use crate::controller::chip::Chip;

/// A chip of the UC81xx-style family.
pub trait Uc81xx: Chip {
    #[doc(hidden)]
    const REGISTERS: Registers;
}

#[derive(Debug)]
pub struct Registers {
    pub(super) data_setting: DataSetting,
    /// The commands that can start a refresh.
    pub(super) refresh_opcodes: &'static [u8],
    /// Register 30h counts steps of 2.5 Hz. Otherwise it holds a ratio.
    pub(super) frame_rate_is_linear: bool,
    pub(super) window: WindowFormat,
    /// What has to be on for the temperature and the supply to be measured.
    pub(super) measuring_power: u8,
    pub(super) otp_bytes: u32,
}

/// Register 50h.
#[derive(Debug)]
pub(super) struct DataSetting {
    pub after_reset: &'static [u8],
    /// The lowest of the two `VBD` bits in the first byte.
    pub border_bit: u8,
    /// The lowest of the two `DDX` bits in the first byte.
    pub polarity_bit: u8,
}

impl DataSetting {
    pub const fn polarity(&self, first_byte: u8) -> Polarity {
        Polarity::from_bits_truncate((first_byte >> self.polarity_bit & 0b11) << 4)
    }
}

/// How many bytes each coordinate of register 90h takes.
#[derive(Clone, Copy, Debug)]
pub(super) enum WindowFormat {
    /// One.
    Short,
    /// One across, and two down.
    Tall,
    /// Two.
    Wide,
}
