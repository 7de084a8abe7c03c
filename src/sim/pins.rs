//! The pins that the host drives, and the error that a simulated pin or bus can return.

use core::fmt;

use embedded_hal::{digital, spi};

/// Whether each chip select is low: first CS#, then CSB2.
pub(super) type Selects = [bool; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wire {
    Select(usize),
    DataCommand,
    Reset,
    Power,
}

/// The levels of the pins that the host drives. RES# and the chip selects start high, and D/C# low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Levels {
    /// Whether RES# is high.
    pub reset_high: bool,
    /// Whether D/C# is high.
    pub dc_high: bool,
    /// Whether CS# is high.
    pub cs_high: bool,
    /// Whether CSB2 is high.
    pub cs2_high: bool,
}

/// The error type of the simulated pins and SPI. It only occurs when a test injects a fault through
/// [`Conditions`](super::Conditions).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a fault injected by the simulator")
    }
}

impl core::error::Error for Fault {}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}
