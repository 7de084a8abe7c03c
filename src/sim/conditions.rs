//! The environment of the simulated panel, and the faults that a test can inject.

use core::ops::Range;
use core::time::Duration;
use std::vec::Vec;

/// The environment and the injected faults. Change them with
/// [`Simulator::adjust`](super::Simulator::adjust).
///
/// By default the panel is healthy and at room temperature.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditions {
    /// Whether the BUSY wire works, is stuck or is loose.
    pub busy: BusyWire,
    /// How long after a command BUSY asserts. The default is 0.2 ms.
    ///
    /// The delay applies to every command that makes the chip busy. A GDEP040E01 has been reported
    /// to assert BUSY more than 100 ms after its refresh command.
    pub busy_delay: Duration,
    /// The period of [`BusyWire::Humming`]. The default is 20 ms, as with 50 Hz mains.
    pub hum_period: Duration,
    /// Spans of [virtual time](super::Simulator::now) during which BUSY has the wrong level.
    pub busy_spikes: Vec<Range<Duration>>,
    /// Makes one read of BUSY return the wrong level, after this many more correct reads. The start
    /// of an async wait also counts as a read.
    pub wrong_busy_look: Option<u64>,
    /// Models a HAL whose interrupt latches the edge. An async wait that is triggered by a spike
    /// then returns only after the spike is over.
    pub latches_edges: bool,
    /// Makes [`Delay`](super::Delay) round each wait up to a multiple of this tick, as an RTOS
    /// does. The default is zero, which means no rounding.
    pub delay_tick: Duration,
    /// Makes an async [`Spi`](super::Spi) leave its chip select low when its future is dropped, as
    /// embedded-hal-bus's `ExclusiveDevice` does. The chip select rises again at the end of that
    /// device's next transaction.
    pub drop_leaves_select_low: bool,
    /// If set, every refresh takes this long instead of the model's usual time.
    pub refresh_time: Option<Duration>,
    /// What a black and white refresh does to the two planes of controller RAM.
    pub after_refresh: AfterRefresh,
    /// The SPI clock frequency. The default is 10 MHz.
    pub spi_hz: u32,
    /// Makes one SPI or pin operation fail, after this many more have succeeded.
    pub fail_operation: Option<u64>,
    /// Makes every SPI operation fail.
    pub bus_broken: bool,
    /// Flips the top bit of one byte of pixel data, after this many more bytes have arrived intact.
    pub flip_pixel_byte: Option<u64>,
    /// If set, every read sees this level on SDA, as on a board that is not wired for reading.
    pub sda_stuck: Option<bool>,
    /// The chip's temperature, in thousandths of a degree Celsius. The default is 23 °C.
    pub millicelsius: i32,
    /// The temperature of the second (slave) controller, if it differs from the first one's.
    pub slave_millicelsius: Option<i32>,
    /// The temperature at the external sensor, or `None` if no sensor is fitted.
    pub external_millicelsius: Option<i32>,
    /// The supply voltage. The default is 3,300 mV.
    pub supply_mv: u16,
    /// Makes the chip's check for broken glass report a break.
    pub glass_broken: bool,
    /// Makes the high voltage too weak to change any pixel. BUSY behaves normally, so a driver can
    /// only detect this fault by reading from the chip.
    pub high_voltage_fails: bool,
    /// Prevents the high voltage from coming up at all. A UC81xx-style chip or a colour chip then
    /// stays busy after 04h until it is reset. An SSD16xx chip behaves as it does with
    /// `high_voltage_fails`.
    pub power_on_hangs: bool,
    /// The result of a VCOM measurement. The default is -1,000 mV.
    pub vcom_mv: i16,
    /// The contents of the one-time programmable memory (OTP), from address 0. Addresses beyond the
    /// end read as FFh.
    pub otp: Vec<u8>,
    /// The waveform revision that the chip reports in its reply to 70h.
    pub revision: [u8; 2],
    /// The reply of the 10.85" panels to F2h.
    pub checksums: [u8; 13],
    /// The reply of an SSD16xx chip to 2Eh.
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

    /// How long a delay of `time` really takes, once it is rounded up to `delay_tick`.
    pub(super) fn rounded_up(&self, time: Duration) -> Duration {
        match time.as_nanos().checked_rem(self.delay_tick.as_nanos()) {
            None | Some(0) => time,
            Some(over) => time.saturating_add(self.delay_tick - Duration::from_nanos(over as u64)),
        }
    }

    /// Returns whether the hum is high at `time`, and the time until its next edge.
    pub(super) fn hum(&self, time: Duration) -> (bool, Duration) {
        let period = self.hum_period.as_nanos().clamp(2, u64::MAX.into());
        let phase = time.as_nanos() % period;
        let high = phase < period / 2;
        let edge = if high { period / 2 } else { period };
        (high, Duration::from_nanos((edge - phase) as u64))
    }
}

/// The condition of the BUSY wire. The chip itself keeps working normally in every case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BusyWire {
    /// The wire follows the chip.
    #[default]
    Working,
    /// The wire always reads as busy.
    StuckBusy,
    /// The wire always reads as idle.
    StuckIdle,
    /// The wire is loose and picks up mains hum. It is high for the first half of each
    /// [`hum_period`](Conditions::hum_period), and low for the second half.
    Humming,
}

/// What the two planes of controller RAM hold after a black and white refresh.
///
/// No datasheet specifies this, so a driver should work with all three. The setting has no effect
/// where one of the chip's registers selects the behaviour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AfterRefresh {
    /// Both planes are unchanged. The UC8176 is known not to behave like this, so its model uses
    /// `Copy` instead.
    #[default]
    Keep,
    /// Both planes hold the new picture.
    Copy,
    /// The two planes are swapped.
    Swap,
}

/// Counts down by one. Returns `true` once, when the countdown is at zero, and then disables it.
pub(super) fn count_down(countdown: &mut Option<u64>) -> bool {
    let due = *countdown == Some(0);
    *countdown = countdown.and_then(|left| left.checked_sub(1));
    due
}
