//! The world around the simulated panel, and the faults in it.

use core::ops::Range;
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
    /// The period of [`BusyWire::Humming`]. It starts as 20 ms, as on 50 Hz mains.
    pub hum_period: Duration,
    /// Spans of [virtual time](super::Simulator::now) in which BUSY has the wrong level.
    pub busy_spikes: Vec<Range<Duration>>,
    /// Gives one look at BUSY the wrong level, after this many more have been right. A look is a
    /// read of the pin, or the start of an async wait.
    pub wrong_busy_look: Option<u64>,
    /// Makes an async wait that a spike ends return only once the spike is over, as on a HAL whose
    /// interrupt latches the edge.
    pub latches_edges: bool,
    /// The [`Delay`](super::Delay) rounds each time up to a multiple of this, as an RTOS's does. It
    /// starts as zero, which is exact.
    pub delay_tick: Duration,
    /// Makes an async [`Spi`](super::Spi) leave its chip select low when its future is dropped, as
    /// embedded-hal-bus's `ExclusiveDevice` does. The end of its next transaction raises it.
    pub drop_leaves_select_low: bool,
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
    /// Makes the high voltage too weak to move a pixel. BUSY behaves as ever, so only a reading tells.
    pub high_voltage_fails: bool,
    /// Keeps the high voltage from coming up at all. A UC81xx-style chip then stays busy after 04h,
    /// until a reset. An SSD chip behaves as under `high_voltage_fails`.
    pub power_on_hangs: bool,
    /// What a VCOM measurement finds. It starts as -1,000 mV.
    pub vcom_mv: i16,
    /// The OTP from address 0. The rest reads as FFh.
    pub otp: Vec<u8>,
    /// The waveform's revision in the reply to 70h.
    pub revision: [u8; 2],
    /// The 10.85" panels' reply to F2h.
    pub checksums: [u8; 13],
    /// An SSD chip's reply to 2Eh.
    pub user_id: [u8; 10],
}

impl Default for Conditions {
    fn default() -> Self {
        Self {
            busy: BusyWire::Working,
            busy_delay: Duration::from_micros(200),
            hum_period: Duration::from_millis(20),
            busy_spikes: Vec::new(),
            wrong_busy_look: None,
            latches_edges: false,
            delay_tick: Duration::ZERO,
            drop_leaves_select_low: false,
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
            power_on_hangs: false,
            vcom_mv: -1000,
            otp: Vec::new(),
            revision: [0; 2],
            checksums: [0; 13],
            user_id: [0; 10],
        }
    }
}

impl Conditions {
    pub(super) fn high_voltage_works(&self) -> bool {
        !self.high_voltage_fails && !self.power_on_hangs
    }

    /// How long the host's delay takes when asked for `time`.
    pub(super) fn rounded_up(&self, time: Duration) -> Duration {
        match time.as_nanos().checked_rem(self.delay_tick.as_nanos()) {
            None | Some(0) => time,
            Some(over) => time.saturating_add(self.delay_tick - Duration::from_nanos(over as u64)),
        }
    }

    /// Whether the hum is high at `time`, and how long it stays as it is.
    pub(super) fn hum(&self, time: Duration) -> (bool, Duration) {
        let period = self.hum_period.as_nanos().clamp(2, u64::MAX.into());
        let phase = time.as_nanos() % period;
        let high = phase < period / 2;
        let edge = if high { period / 2 } else { period };
        (high, Duration::from_nanos((edge - phase) as u64))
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
    /// It is loose and picks up the mains: high for the first half of each
    /// [`hum_period`](Conditions::hum_period), and low for the second.
    Humming,
}

/// What a chip's planes hold after a black and white refresh, where no register decides. No datasheet says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AfterRefresh {
    /// What they held before. The UC8176 is known not to keep them, and copies instead.
    #[default]
    Keep,
    /// The new picture, in both.
    Copy,
    /// Each other's picture.
    Swap,
}

/// Counts down, and says whether this is the moment.
pub(super) fn count_down(countdown: &mut Option<u64>) -> bool {
    let due = *countdown == Some(0);
    *countdown = countdown.and_then(|left| left.checked_sub(1));
    due
}
