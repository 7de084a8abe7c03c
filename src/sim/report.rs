//! What the simulator reports: broken rules, traffic statistics and power states.

use core::fmt;
use core::time::Duration;
use std::string::String;

/// A rule that a driver can break. The rules come from the datasheets, and from what the vendor's
/// sample programs do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A command arrived while the controller was busy. The controller ignores it.
    WhileBusy,
    /// A command was sent to a controller that is asleep, held in reset, unpowered or not fitted.
    /// The command is ignored.
    WhileAsleep,
    /// The chip is not known to have this opcode.
    UnknownOpcode,
    /// A command had the wrong number of data bytes, or data arrived without a command.
    WrongLength,
    /// There was too much or too little pixel data.
    PixelCount,
    /// A resolution or a window does not fit the panel, or a window is misaligned.
    Geometry,
    /// A refresh showed controller RAM that had not been written.
    UnwrittenRam,
    /// A refresh or a measurement was started before the power-on that it needs.
    NoPower,
    /// A refresh was started with no waveform loaded.
    NoWaveform,
    /// A refresh was started without a part of the init sequence that the vendor always sends.
    MissingSetUp,
    /// The chip was reset, or lost its supply, during a refresh.
    RefreshCutShort,
    /// The chip was put into deep sleep with the high voltage on.
    SleepWhilePowered,
    /// The high voltage is still on.
    LeftPowered,
    /// A command would have programmed the one-time programmable memory (OTP).
    OtpProgramming,
    /// A refresh used a forced temperature for which the panel has no waveform. The simulator runs
    /// it as a full refresh.
    UnknownTemperature,
    /// Pixel data for a six-colour chip has a code other than 0 to 3, 5 and 6. The simulator shows
    /// that pixel as black.
    InvalidColorCode,
}

/// One case of a broken [`Rule`]. Print it with `Display` to see what went wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule that was broken.
    pub rule: Rule,
    /// 0 for the controller on CS#, 1 for the one on CSB2.
    pub controller: usize,
    /// The virtual time at which the rule was broken.
    pub at: Duration,
    /// In a replay, the line of the trace that broke the rule.
    pub line: Option<usize>,
    pub(super) message: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}")?,
            None => write!(f, "at {:.3} s", self.at.as_secs_f64())?,
        }
        write!(f, ", cs{}: {}", self.controller + 1, self.message)
    }
}

/// Statistics of the traffic, since the simulator was created or its history was cleared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// The bytes transferred. With 9-bit words, each transaction's bits are rounded up to whole
    /// bytes.
    pub bytes: u64,
    /// The number of SPI transactions, each from chip select falling to chip select rising.
    pub transactions: u64,
    /// The length of the longest transaction, in bytes.
    pub longest_transaction: u64,
    /// The bytes of pixel data that a controller accepted.
    pub pixel_bytes: u64,
    /// The number of transactions that carried pixel data.
    pub pixel_transactions: u64,
    /// The number of SPI and pin operations, counted as for
    /// [`Conditions::fail_operation`](super::Conditions::fail_operation).
    pub operations: u64,
    /// The number of reads of BUSY, counted as for
    /// [`Conditions::wrong_busy_look`](super::Conditions::wrong_busy_look).
    pub busy_looks: u64,
    /// The number of refreshes of the controller on CS#.
    pub refreshes: u64,
    /// The virtual time that has passed.
    pub time: Duration,
    /// The part of `time` that the host spent waiting while no controller was busy.
    pub idle_wait: Duration,
}

/// The power state of a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Power {
    /// The controller has no supply, because the board's power pin is low.
    Off,
    /// The controller is in deep sleep. Only a hardware reset wakes it.
    DeepSleep,
    /// The controller is awake, and the high voltage is off.
    Standby,
    /// The high voltage that drives the pixels is on.
    HighVoltage,
}
