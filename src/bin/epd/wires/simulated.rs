//! The simulator as a port: a 4-wire board without a power pin.

use std::io;
use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use gooddisplay_epd::sim::Simulator;

use super::port::{Line, Port, Pull};

impl Port for Simulator {
    fn has(&self, line: Line) -> bool {
        line != Line::Power
    }

    fn set(&mut self, line: Line, high: bool) -> io::Result<()> {
        let mut pin = match line {
            Line::DataCommand => self.dc(),
            Line::Reset => self.reset(),
            Line::Power => return Ok(()),
        };
        pin.set_state(high.into()).map_err(io::Error::other)
    }

    fn send(&mut self, controller: usize, bytes: &[u8]) -> io::Result<()> {
        let mut spi = if controller == 0 { self.spi() } else { self.spi2() };
        spi.write(bytes).map_err(io::Error::other)
    }

    fn busy_is_high(&mut self) -> io::Result<bool> {
        self.busy().is_high().map_err(io::Error::other)
    }

    /// A simulated chip drives BUSY both ways, so a pull changes nothing.
    fn pull_busy(&mut self, _: Option<Pull>) -> io::Result<()> {
        Ok(())
    }

    fn sleep(&mut self, time: Duration) {
        self.advance(time);
    }

    fn now(&self) -> Duration {
        Simulator::now(self)
    }
}
