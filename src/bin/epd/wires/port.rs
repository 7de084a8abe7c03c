//! What the command needs from real devices and from the simulator alike.

use std::io;
use std::time::Duration;

/// An output pin other than a chip select.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    DataCommand,
    Reset,
    Power,
}

/// The host's pull resistor on an input pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pull {
    Up,
    Down,
}

/// An SPI bus, pins and a clock, with one panel behind them.
pub trait Port {
    /// Whether the board has this pin. Without D/C#, the panel takes 3-wire SPI.
    fn has(&self, line: Line) -> bool;

    /// Sets a pin, if the board has it.
    fn set(&mut self, line: Line, high: bool) -> io::Result<()>;

    /// Sends one SPI transaction to controller 0, on CS#, or to controller 1, on CSB2.
    fn send(&mut self, controller: usize, bytes: &[u8]) -> io::Result<()>;

    fn busy_is_high(&mut self) -> io::Result<bool>;

    /// Pulls BUSY up or down. `None` goes back to the pull that the board normally has.
    fn pull_busy(&mut self, pull: Option<Pull>) -> io::Result<()>;

    fn sleep(&mut self, time: Duration);

    /// The time since the port was opened.
    fn now(&self) -> Duration;
}
