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
    /// Register 00h with `RST_N` clear, and then set. No datasheet says that it sets itself again.
    pub(super) soft_reset: [&'static [u8]; 2],
    pub(super) data_setting: DataSetting,
    /// The commands that can start a refresh.
    pub(super) refresh_opcodes: &'static [u8],
    pub(super) frame_rates: FrameRates,
    pub(super) window: WindowFormat,
    /// What has to be on for the temperature and the supply to be measured.
    pub(super) measuring_power: u8,
    pub(super) vcom: VcomScale,
    pub(super) otp_bytes: u32,
    /// Whether a dummy byte precedes the OTP in the reply to A2h.
    pub(super) otp_has_dummy: bool,
}

/// What register 30h holds.
#[derive(Clone, Copy, Debug)]
pub(super) enum FrameRates {
    /// A multiplier and a divisor.
    Ratio,
    /// A count of steps of 2.5 Hz.
    Linear,
    /// A place in the UC8179's list.
    Listed,
}

/// Registers 81h and 82h, whose code 0 is -100 mV.
#[derive(Debug)]
pub(super) struct VcomScale {
    pub step_mv: i16,
    pub lowest_mv: i16,
    /// The bits that hold the code.
    pub mask: u8,
}

/// Register 50h.
#[derive(Debug)]
pub(super) struct DataSetting {
    pub after_reset: &'static [u8],
    /// The lowest of the two `VBD` bits in the first byte.
    pub border_bit: u8,
    /// The lowest of the two `DDX` bits in the first byte.
    pub polarity_bit: u8,
    /// `BDZ` in the first byte, which floats the border whatever `VBD` says. Zero if there is none.
    pub float_mask: u8,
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
