//! The world around the simulated panel, and the faults in it.

use core::time::Duration;
use std::vec::Vec;

/// What a test can set, through [`Simulator::adjust`](super::Simulator::adjust).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditions {
    /// What the BUSY wire shows.
    pub busy: BusyWire,
    /// How late BUSY asserts after a command. It starts as 0.2 ms.
    pub busy_delay: Duration,
    /// How long every refresh takes, in place of the model's time.
    pub refresh_time: Option<Duration>,
    /// What a black and white refresh does to the planes.
    pub after_refresh: AfterRefresh,
    /// The SPI clock. It starts as 10 MHz.
    pub spi_hz: u32,
    /// Fails one SPI or pin operation, after this many more have worked.
    pub fail_operation: Option<u64>,
    /// Fails every SPI operation.
    pub bus_broken: bool,
    /// Flips the top bit of one plane byte, after this many more have arrived whole.
    pub flip_pixel_byte: Option<u64>,
    /// The level that every read finds on SDA, as on a board that cannot read.
    pub sda_stuck: Option<bool>,
    /// The chip's temperature, in thousandths of a degree. It starts as 23 °C.
    pub millicelsius: i32,
    /// The slave's temperature, where it differs.
    pub slave_millicelsius: Option<i32>,
    /// The external sensor's temperature, if one is fitted.
    pub external_millicelsius: Option<i32>,
    /// The supply. It starts as 3,300 mV.
    pub supply_mv: u16,
    /// Fails the broken-glass check.
    pub glass_broken: bool,
    /// Keeps the high voltage from coming up, so that a refresh moves nothing.
    pub high_voltage_fails: bool,
    /// What a VCOM measurement finds. It starts as -1,000 mV.
    pub vcom_mv: i16,
    /// The OTP from address 0. The rest reads as FFh.
    pub otp: Vec<u8>,
    /// The reply to 70h.
    pub revision: [u8; 2],
    /// The 10.85" panels' reply to F2h.
    pub checksums: [u8; 13],
    /// The 4.2" panel's reply to 2Eh.
    pub user_id: [u8; 10],
}

impl Default for Conditions {
    fn default() -> Self {
        Self {
            busy: BusyWire::Working,
            busy_delay: Duration::from_micros(200),
            refresh_time: None,
            after_refresh: AfterRefresh::Keep,
            spi_hz: 10_000_000,
            fail_operation: None,
            bus_broken: false,
            flip_pixel_byte: None,
            sda_stuck: None,
            millicelsius: 23_000,
            slave_millicelsius: None,
            external_millicelsius: None,
            supply_mv: 3300,
            glass_broken: false,
            high_voltage_fails: false,
            vcom_mv: -1000,
            otp: Vec::new(),
            revision: [0; 2],
            checksums: [0; 13],
            user_id: [0; 10],
        }
    }
}

/// The state of the BUSY wire. The chip behind it works as ever.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BusyWire {
    /// It shows what the chip does.
    #[default]
    Working,
    /// It always shows busy.
    StuckBusy,
    /// It never does.
    StuckIdle,
}

/// What a UC81xx-style chip's planes hold after a black and white refresh. No datasheet says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AfterRefresh {
    /// What they held before.
    #[default]
    Keep,
    /// The new picture, in both.
    Copy,
    /// Each other's picture.
    Swap,
}

/// Counts down, and says whether this is the moment.
pub(super) fn is_due(countdown: &mut Option<u64>) -> bool {
    let due = *countdown == Some(0);
    *countdown = countdown.and_then(|left| left.checked_sub(1));
    due
}
