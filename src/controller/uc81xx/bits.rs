//! The flags and small types of the UC81xx-style registers.

use bitflags::bitflags;

use crate::controller::field::{INVALID, on_scale};

/// Register 00h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PanelSetting(u8);

bitflags! {
    impl PanelSetting: u8 {
        /// `RES1`. The two bits pick a size from the chip's own list; 61h overrides it.
        const SIZE_1 = 0x80;
        /// `RES0`.
        const SIZE_0 = 0x40;
        /// `REG_EN`: the waveform comes from the table registers, not the OTP.
        const TABLES_FROM_REGISTERS = 0x20;
        /// `BWR`: the planes are the old and the new picture, not black and red. On the UC8175 this bit
        /// selects the OTP's waveform.
        const MONO = 0x10;
        /// `UD`: the first row is gate 0.
        const SCAN_UP = 0x08;
        /// `SHL`: the first pixel is source 0.
        const SHIFT_RIGHT = 0x04;
        /// `SHD_N`: the booster may run.
        const BOOSTER_ON = 0x02;
        /// `RST_N`: without it, the command is a soft reset.
        const NO_RESET = 0x01;
        /// The four bits above: running and unmirrored.
        const NORMAL = 0x0f;
    }
}

/// The `DDX` bits of register 50h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Polarity(u8);

bitflags! {
    impl Polarity: u8 {
        /// A set bit is white, not black.
        const ONE_IS_WHITE = 0x10;
        /// In the red plane a clear bit is red. In black and white mode the old plane is ignored.
        const ZERO_IS_RED = 0x20;
        /// The same bit on the UC8175: only pixels that differ between the planes are driven.
        const ONLY_CHANGED = 0x20;
    }
}

/// The switches in register 01h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Supplies(u8);

bitflags! {
    impl Supplies: u8 {
        /// `VDG_EN`: the chip makes the gate voltages itself.
        const INTERNAL_GATE = 0x01;
        /// `VDS_EN`: the chip makes the source voltages itself.
        const INTERNAL_SOURCE = 0x02;
        /// Both, as after a reset.
        const INTERNAL = 0x03;
        /// `VCOM_HV`: VCOM swings to the gate voltages. The UC8175 lacks it.
        const VCOM_FROM_GATE = 0x04;
    }
}

/// The switches in register 80h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct VcomMeasurement(u8);

bitflags! {
    impl VcomMeasurement: u8 {
        /// `XON`: all gates are on meanwhile.
        const ALL_GATES_ON = 0x08;
        /// `AMVS`: the sources carry the red voltage, not 0 V.
        const SOURCES_AT_RED = 0x04;
        /// `AMV`: the result is an analogue signal, not register 81h.
        const ANALOGUE = 0x02;
        /// `AMVE`: start measuring.
        const START = 0x01;
    }
}

/// Register 71h of the UC81xx-style chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// `CPOK`: the charge pump has reached its voltage. Only the UC8175 has it.
        const PUMP_READY = 0x80;
        /// `PTL_flag`: a window is in use.
        const PARTIAL = 0x40;
        /// `I2C_ERR`: the external sensor did not answer. The UC8175 lacks it.
        const I2C_ERROR = 0x20;
        /// `I2C_BUSYN`: the sensor's bus is idle. The UC8175 lacks it.
        const I2C_IDLE = 0x10;
        /// `data_flag`: both planes have arrived.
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
    /// `period_ms` is 10, 20, 30 or 40, and must be 10 in the last phase, which has no such field.
    /// `strength` and `off_time` go from 1 to 8; on the UC8151 the off times are 0.27 to 6.58 µs.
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
    /// To white.
    White,
    /// To black.
    Black,
    /// To red. Only in red mode.
    Red,
    /// Not at all.
    Floating,
    /// Tied to VCOM, so that it does not change. Only on the UC8175.
    Vcom,
    /// By its own table, 25h. Only on the UC8179.
    OwnTable,
}

/// The `VBD` field, whose meaning turns with the mode and the polarity.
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
