//! The flags and small types of the SSD16xx-style registers.

use bitflags::bitflags;

/// Register 11h: where the address goes after each byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EntryMode(u8);

bitflags! {
    impl EntryMode: u8 {
        /// X counts up, not down.
        const X_UP = 0x01;
        /// Y counts up, not down.
        const Y_UP = 0x02;
        /// Both: the order of a packed frame.
        const ROWS = 0x03;
        /// Y moves first, not X.
        const Y_FIRST = 0x04;
    }
}

/// Register 22h: what [`activate`](super::ssd1619a::activate) does.
///
/// The datasheets list the combinations that are allowed; these are the bits that they are made of.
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
        /// Loads the waveform for the temperature from the OTP.
        const LOAD_WAVEFORM = 0x10;
        /// Display mode 2, not 1.
        const MODE_2 = 0x08;
        /// Drives the glass.
        const DISPLAY = 0x04;
        /// Turns the high voltage off.
        const ANALOGUE_OFF = 0x02;
        /// Stops the clock.
        const CLOCK_OFF = 0x01;
        /// B1h: measures, and loads the waveform.
        const MEASURE_AND_LOAD = 0xb1;
        /// C7h: powers on, refreshes and powers off.
        const REFRESH = 0xc7;
    }
}

/// Register 2Fh. Each of the two flags means nothing until its test has run, and after a reset the
/// high voltage reads as not ready.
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

/// Register 21h: how a plane reaches the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RamOption {
    /// As it is.
    #[default]
    Normal = 0x0,
    /// As all zeros.
    Zero = 0x4,
    /// Inverted.
    Inverse = 0x8,
}

/// Register 3Ch: what drives the border.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BorderWaveform {
    /// Table 0, which is black's.
    Lut0 = 0x00,
    /// Table 1, which is white's.
    Lut1 = 0x01,
    /// Table 2, which is red's.
    Lut2 = 0x02,
    /// Table 3, which is red's too.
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
    /// Nothing.
    Floating = 0xc0,
}
