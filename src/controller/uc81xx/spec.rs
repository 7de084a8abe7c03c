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
    /// The data of register 00h with `RST_N` clear, and then with it set. Both are needed, because
    /// no datasheet says that the bit sets itself again.
    pub(super) soft_reset: [&'static [u8]; 2],
    pub(super) data_setting: DataSetting,
    /// The commands that can start a refresh.
    pub(super) refresh_opcodes: &'static [u8],
    pub(super) frame_rates: FrameRates,
    pub(super) window: WindowFormat,
    /// The opcode of the power-on that the chip needs before it can measure the temperature or the
    /// supply.
    pub(super) measuring_power: u8,
    pub(super) vcom: VcomScale,
    pub(super) otp_bytes: u32,
    /// Whether a dummy byte precedes the OTP in the reply to A2h.
    pub(super) otp_has_dummy: bool,
}

/// How register 30h encodes the frame rate.
#[derive(Clone, Copy, Debug)]
pub(super) enum FrameRates {
    /// As a multiplier and a divisor.
    Ratio,
    /// As a number of 2.5 Hz steps.
    Linear,
    /// As an index into the UC8179's list of rates.
    Listed,
}

/// The scale of the VCOM registers, 81h and 82h. Code 0 is -100 mV.
#[derive(Debug)]
pub(super) struct VcomScale {
    pub step_mv: i16,
    pub lowest_mv: i16,
    /// The bits that hold the code.
    pub mask: u8,
}

/// The layout of register 50h.
#[derive(Debug)]
pub(super) struct DataSetting {
    pub after_reset: &'static [u8],
    /// The position of the lower `VBD` bit in the first byte.
    pub border_bit: u8,
    /// The position of the lower `DDX` bit in the first byte.
    pub polarity_bit: u8,
    /// The mask of `BDZ` in the first byte, or zero if the chip has no such bit. `BDZ` floats the
    /// border regardless of `VBD`.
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
    /// One byte for each.
    Short,
    /// One byte for x, and two for y.
    Tall,
    /// Two bytes for each.
    Wide,
}
