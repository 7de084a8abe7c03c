//! The flags and enums for the registers of the SSD16xx-style chips.

use bitflags::bitflags;

/// The data entry mode, register 11h: how the RAM address moves after each byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EntryMode(u8);

bitflags! {
    impl EntryMode: u8 {
        /// X counts up. Without this flag it counts down.
        const X_UP = 0x01;
        /// Y counts up. Without this flag it counts down.
        const Y_UP = 0x02;
        /// X and Y both count up, which is the order of a frame's bytes.
        const ROWS = 0x03;
        /// The address moves along Y first. Without this flag it moves along X first.
        const Y_FIRST = 0x04;
    }
}

/// Display update control 2, register 22h: the steps that [`activate`](super::ssd1619a::activate)
/// runs.
///
/// The datasheets list only the allowed combinations. These flags are the bits that make up those
/// combinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Stages(u8);

bitflags! {
    impl Stages: u8 {
        /// Starts the clock.
        const CLOCK_ON = 0x80;
        /// Turns the high voltage on.
        const ANALOGUE_ON = 0x40;
        /// Measures the temperature.
        const LOAD_TEMPERATURE = 0x20;
        /// Loads the waveform for the current temperature from the OTP.
        const LOAD_WAVEFORM = 0x10;
        /// Selects display mode 2 instead of display mode 1.
        const MODE_2 = 0x08;
        /// Refreshes the panel.
        const DISPLAY = 0x04;
        /// Turns the high voltage off.
        const ANALOGUE_OFF = 0x02;
        /// Stops the clock.
        const CLOCK_OFF = 0x01;
        /// B1h: measures the temperature, and loads the waveform for it.
        const MEASURE_AND_LOAD = 0xb1;
        /// C7h: powers on, refreshes and powers off.
        const REFRESH = 0xc7;
    }
}

/// The status register, 2Fh. Each of the two flags is meaningless until its test has run. After a
/// reset, the high voltage reads as not ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// The last [`detect_high_voltage`](super::ssd1619a::detect_high_voltage) failed.
        const HIGH_VOLTAGE_NOT_READY = 0x20;
        /// The last [`detect_supply`](super::ssd1619a::detect_supply) found the supply low.
        const SUPPLY_LOW = 0x10;
        /// Two bits that identify the chip.
        const CHIP_ID = 0x03;
    }
}

/// Display update control 1, register 21h: how a refresh reads one RAM plane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RamOption {
    /// The plane is used as it is.
    #[default]
    Normal = 0x0,
    /// The plane is read as all zeros.
    Zero = 0x4,
    /// The plane is inverted.
    Inverse = 0x8,
}

/// Register 3Ch: what drives the border.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BorderWaveform {
    /// LUT0, which drives to black.
    Lut0 = 0x00,
    /// LUT1, which drives to white.
    Lut1 = 0x01,
    /// LUT2, which drives to red.
    Lut2 = 0x02,
    /// LUT3, which also drives to red.
    Lut3 = 0x03,
    /// Ground.
    Vss = 0x40,
    /// The first positive source voltage.
    Vsh1 = 0x50,
    /// The negative source voltage.
    Vsl = 0x60,
    /// The second positive source voltage.
    Vsh2 = 0x70,
    /// VCOM.
    Vcom = 0x80,
    /// The border is not driven.
    Floating = 0xc0,
}
