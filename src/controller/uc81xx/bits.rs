//! The flags and enums for the registers of the UC81xx-style chips.

use bitflags::bitflags;

use crate::controller::field::{INVALID, on_scale};

/// The panel setting register, 00h, of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PanelSetting(u8);

bitflags! {
    impl PanelSetting: u8 {
        /// `RES1`. With `RES0`, it selects one of the chip's built-in resolutions. Register 61h
        /// overrides that choice.
        const SIZE_1 = 0x80;
        /// `RES0`.
        const SIZE_0 = 0x40;
        /// `REG_EN`: the waveform comes from the LUT registers, not from the OTP.
        const TABLES_FROM_REGISTERS = 0x20;
        /// `BWR`: black and white mode, in which the planes hold the old and the new picture
        /// instead of black and red. On the UC8175, this bit selects the waveform in the OTP.
        const MONO = 0x10;
        /// `UD`: the first row is gate 0.
        const SCAN_UP = 0x08;
        /// `SHL`: the first pixel is source line 0.
        const SHIFT_RIGHT = 0x04;
        /// `SHD_N`: the booster may run.
        const BOOSTER_ON = 0x02;
        /// `RST_N`: if this bit is clear, the command performs a soft reset.
        const NO_RESET = 0x01;
        /// `SCAN_UP`, `SHIFT_RIGHT`, `BOOSTER_ON` and `NO_RESET`: the chip runs, and the picture is
        /// not mirrored.
        const NORMAL = 0x0f;
    }
}

/// The data polarity: the `DDX` bits in register 50h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Polarity(u8);

bitflags! {
    impl Polarity: u8 {
        /// A set bit is white. Without this flag, a set bit is black.
        const ONE_IS_WHITE = 0x10;
        /// A clear bit in the red plane is red. In black and white mode, this flag makes the chip
        /// ignore the old plane.
        const ZERO_IS_RED = 0x20;
        /// The same bit as `ZERO_IS_RED`. On the UC8175, it drives only the pixels that differ
        /// between the two planes.
        const ONLY_CHANGED = 0x20;
    }
}

/// The flags in the power setting register, 01h, of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Supplies(u8);

bitflags! {
    impl Supplies: u8 {
        /// `VDG_EN`: the chip generates the gate voltages itself.
        const INTERNAL_GATE = 0x01;
        /// `VDS_EN`: the chip generates the source voltages itself.
        const INTERNAL_SOURCE = 0x02;
        /// The chip generates both sets of voltages. This is the reset value.
        const INTERNAL = 0x03;
        /// `VCOM_HV`: VCOM swings to the gate voltages. The UC8175 does not have this bit.
        const VCOM_FROM_GATE = 0x04;
    }
}

/// The flags in the VCOM measurement register, 80h, of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct VcomMeasurement(u8);

bitflags! {
    impl VcomMeasurement: u8 {
        /// `XON`: all gates are on during the measurement.
        const ALL_GATES_ON = 0x08;
        /// `AMVS`: the source lines carry the red voltage during the measurement, not 0 V.
        const SOURCES_AT_RED = 0x04;
        /// `AMV`: the result is an analogue signal, not a value in register 81h.
        const ANALOGUE = 0x02;
        /// `AMVE`: start measuring.
        const START = 0x01;
    }
}

/// The status register, 71h, of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// `CPOK`: the charge pump has reached its voltage. Only the UC8175 has this bit.
        const PUMP_READY = 0x80;
        /// `PTL_flag`: the chip is in partial mode, so the window applies.
        const PARTIAL = 0x40;
        /// `I2C_ERR`: the external sensor did not answer. The UC8175 does not have this bit.
        const I2C_ERROR = 0x20;
        /// `I2C_BUSYN`: the sensor's bus is idle. The UC8175 does not have this bit.
        const I2C_IDLE = 0x10;
        /// `data_flag`: the chip has received both planes.
        const DATA_COMPLETE = 0x08;
        /// `PON`: the high voltage is on.
        const POWERED_ON = 0x04;
        /// `POF`: the high voltage is off.
        const POWERED_OFF = 0x02;
        /// `BUSY_N`: the chip is idle.
        const IDLE = 0x01;
    }
}

/// One phase of the booster's soft start, in register 06h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Boost(pub(super) u32);

impl Boost {
    /// `period_ms` is 10, 20, 30 or 40. The last phase has no period field, so pass 10 for it.
    ///
    /// `strength` and `off_time` are codes from 1 to 8. On the UC8151, the off times range from
    /// 0.27 to 6.58 µs.
    #[must_use]
    pub const fn new(period_ms: u8, strength: u8, off_time: u8) -> Self {
        Self(
            on_scale(period_ms as i32, 10, 10, 40) << 6
                | on_scale(strength as i32, 1, 1, 8) << 3
                | on_scale(off_time as i32, 1, 1, 8),
        )
    }
}

/// How a UC81xx-style chip drives the border, in register 50h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Border {
    /// Drives the border to white.
    White,
    /// Drives the border to black.
    Black,
    /// Drives the border to red. It is valid only in red mode.
    Red,
    /// Does not drive the border.
    Floating,
    /// Ties the border to VCOM, so that it does not change. It is valid only on the UC8175.
    Vcom,
    /// Drives the border by its own LUT, register 25h. It is valid only on the UC8179.
    OwnTable,
}

/// The `VBD` field. The meaning of its codes depends on the colour mode and the polarity.
pub(super) const fn border_code(border: Border, red_mode: bool, polarity: Polarity) -> u32 {
    let one_is_white = polarity.contains(Polarity::ONE_IS_WHITE);
    let code = match (border, red_mode) {
        (Border::Black, true) => 0b00,
        (Border::White, true) | (Border::Black, false) => 0b01,
        (Border::Red, true) | (Border::White, false) => 0b10,
        (Border::Floating, true) | (Border::Vcom, false) => 0b11,
        (Border::Floating, false) => 0b00,
        (Border::Red, false) | (Border::Vcom, true) | (Border::OwnTable, _) => return INVALID,
    };
    if one_is_white { code } else { code ^ 0b11 }
}
