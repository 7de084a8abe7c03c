//! The one link, pin and delay type that every panel's driver is compiled for.
//!
//! [`Wires`] passes each operation to a `dyn Port`, and records it for `--trace`.

mod port;
mod recorder;
mod simulated;

use std::cell::RefCell;
use std::io;
use std::marker::PhantomData;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin};
use gooddisplay_epd::Pin;
use gooddisplay_epd::link::{Controllers, Link, LinkError, Packet, Target};

use crate::catalogue::Entry;
pub use port::{Line, Port, Pull};
use recorder::Recorder;

/// A panel's wires. A `&Wires` is the driver's BUSY input, its RES# output and its delay.
pub(crate) struct Wires {
    panel: &'static Entry,
    port: RefCell<Box<dyn Port>>,
    recorder: RefCell<Recorder>,
}

impl Wires {
    pub fn new(panel: &'static Entry, port: Box<dyn Port>) -> Self {
        Self { panel, port: RefCell::new(port), recorder: RefCell::new(Recorder::new(panel.name)) }
    }

    pub const fn panel(&self) -> &'static Entry {
        self.panel
    }

    pub const fn link<C>(&self) -> WireLink<'_, C> {
        WireLink { wires: self, controllers: PhantomData }
    }

    pub fn set(&self, line: Line, high: bool) -> io::Result<()> {
        self.port.borrow_mut().set(line, high)?;
        if line == Line::Reset {
            self.recorder.borrow_mut().reset(high);
        }
        Ok(())
    }

    /// Runs `work` with the board's power pin high, if it has one.
    ///
    /// `Epd::with_power_pin` does the same, but it would compile every driver a second time.
    pub fn powered<T>(&self, work: impl FnOnce() -> T) -> io::Result<T> {
        if !self.port.borrow().has(Line::Power) {
            return Ok(work());
        }
        self.set(Line::Power, true)?;
        let outcome = work();
        // A high input would feed the chip in place of its supply. Each pin is tried, whatever fails.
        let [dc, reset, power] =
            [Line::DataCommand, Line::Reset, Line::Power].map(|line| self.set(line, false));
        dc.and(reset).and(power).map(|()| outcome)
    }

    pub fn busy_is_high(&self) -> io::Result<bool> {
        let is_high = self.port.borrow_mut().busy_is_high()?;
        self.recorder.borrow_mut().busy_read(is_high != self.panel.busy_idles_high, self.now());
        Ok(is_high)
    }

    pub fn pull_busy(&self, pull: Option<Pull>) -> io::Result<()> {
        self.port.borrow_mut().pull_busy(pull)
    }

    pub fn sleep(&self, time: Duration) {
        self.port.borrow_mut().sleep(time);
        self.recorder.borrow_mut().delay(time);
    }

    pub fn now(&self) -> Duration {
        self.port.borrow().now()
    }

    /// The longest time for which BUSY was asserted, since the last call.
    pub fn take_longest_busy(&self) -> Duration {
        self.recorder.borrow_mut().take_longest_busy()
    }

    /// All that went over the wires, in the trace format.
    pub fn trace(&self) -> String {
        self.recorder.borrow().to_string()
    }

    fn write(&self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<io::Error>> {
        let to = if self.panel.controllers == 1 { Target::Master } else { to };
        self.recorder.borrow_mut().packet(to, &packet);
        let mut port = self.port.borrow_mut();
        let bytes = if port.has(Line::DataCommand) {
            port.set(Line::DataCommand, packet.is_data())
                .map_err(|_| LinkError::Pin(Pin::DataCommand))?;
            packet.bytes()
        } else {
            packet.into_packed()
        };
        if to != Target::Slave {
            port.send(0, bytes)?;
        }
        if to != Target::Master {
            port.send(1, bytes)?;
        }
        Ok(())
    }
}

/// The SPI side of [`Wires`], for a panel with `C` controllers.
pub(crate) struct WireLink<'a, C> {
    wires: &'a Wires,
    controllers: PhantomData<C>,
}

impl<C: Controllers> Link for WireLink<'_, C> {
    type Error = io::Error;
    type Controllers = C;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<io::Error>> {
        self.wires.write(to, packet)
    }
}

impl ErrorType for &Wires {
    type Error = ErrorKind;
}

/// BUSY.
impl InputPin for &Wires {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.busy_is_high().map_err(|_| ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|is_high| !is_high)
    }
}

/// RES#.
impl OutputPin for &Wires {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.set(Line::Reset, false).map_err(|_| ErrorKind::Other)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.set(Line::Reset, true).map_err(|_| ErrorKind::Other)
    }
}

impl DelayNs for &Wires {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.sleep(Duration::from_nanos(nanoseconds.into()));
    }
}
