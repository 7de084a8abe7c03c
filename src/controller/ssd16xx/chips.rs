//! Each SSD16xx-style chip, as data.

use super::family::Ssd16xxFamily;
use super::sheet::{Registers, Ssd16xx};
use crate::controller::chip::{Chip, Sheet, TakesTemperature, Windows};
use crate::sealed::Sealed;

/// The commands that program the initial settings, VCOM, the waveforms and the user ID, and the one
/// that selects the mode for programming.
const OTP_OPCODES: &[u8] = &[0x08, 0x2a, 0x30, 0x36, 0x39];

/// The controller of GDEH042Z96.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1619a {}

impl Sealed for Ssd1619a {}
impl TakesTemperature for Ssd1619a {}
impl Chip for Ssd1619a {
    type Family = Ssd16xxFamily;
    const SHEET: Sheet = Sheet {
        has_red: true,
        largest: (400, 300),
        windows: Windows::Unused,
        select_gap_ns: 0,
        otp_opcodes: OTP_OPCODES,
    };
}
impl Ssd16xx for Ssd1619a {
    const REGISTERS: Registers = Registers { x_is_in_pixels: false, takes_picture_twice: false };
}
