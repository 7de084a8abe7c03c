//! What the simulator tells about a run.

use core::fmt;
use core::time::Duration;
use std::string::String;

/// A rule of the datasheets, or of the vendor's practice, that traffic can break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A command to a controller that is busy. It is ignored.
    WhileBusy,
    /// A command to a controller that is asleep, in reset, unpowered or absent. It is ignored.
    WhileAsleep,
    /// An opcode that this chip is not known to have.
    UnknownOpcode,
    /// A command with the wrong number of bytes, or data without a command.
    WrongLength,
    /// Too much or too little pixel data.
    PixelCount,
    /// A size or a window that does not fit the glass.
    Geometry,
    /// A refresh that shows RAM which was never written.
    UnwrittenRam,
    /// A refresh or a measurement without power.
    NoPower,
    /// A refresh without a waveform.
    NoWaveform,
    /// A refresh without the set-up that the vendor sends.
    MissingSetUp,
    /// A reset or a loss of supply during a refresh.
    RefreshCutShort,
    /// Deep sleep with the high voltage on.
    SleepWhilePowered,
    /// The high voltage is on now.
    LeftPowered,
    /// A command that programs the OTP.
    OtpProgramming,
    /// A refresh at a forced temperature that the module has no waveform for. It runs as a full one.
    UnknownTemperature,
    /// Pixel data for a six-colour chip has a code other than 0 to 3, 5 and 6. The simulator shows
    /// that pixel as black.
    InvalidColorCode,
}

/// One breach of a [`Rule`]. It displays in plain words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: Rule,
    /// 0 for the controller on CS#, 1 for the one on CSB2.
    pub controller: usize,
    /// The virtual time.
    pub at: Duration,
    /// The line that was being played, in a replay.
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

/// The traffic so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Bits on the wire, over 8 and rounded up for each transaction.
    pub bytes: u64,
    /// Times that chip select fell and rose.
    pub transactions: u64,
    /// Bytes of the longest one.
    pub longest_transaction: u64,
    /// Bytes that reached a plane.
    pub pixel_bytes: u64,
    /// Transactions that carried any of those.
    pub pixel_transactions: u64,
    /// SPI and pin operations, as [`Conditions::fail_operation`](super::Conditions::fail_operation) counts them.
    pub operations: u64,
    /// Looks at BUSY, as [`Conditions::wrong_busy_look`](super::Conditions::wrong_busy_look) counts them.
    pub busy_looks: u64,
    /// Refreshes of the controller on CS#.
    pub refreshes: u64,
    /// Virtual time.
    pub time: Duration,
    /// The part of it that the host spent waiting while no controller was busy.
    pub idle_wait: Duration,
}

/// How much of a controller is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Power {
    /// The board's power pin is low.
    Off,
    /// Only a reset wakes it.
    DeepSleep,
    /// It is awake, with the high voltage off.
    Standby,
    /// The high voltage is on.
    HighVoltage,
}
