//! A board with a simulated panel on it, seen from the Pi's header.

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiBus;
use gooddisplay_epd::sim::{Interface, Model, Simulator};

/// Which GPIO each wire is on.
#[derive(Clone, Copy)]
pub struct Pins {
    pub selects: [u32; 2],
    pub dc: Option<u32>,
    pub reset: u32,
    pub busy: u32,
    pub power: Option<u32>,
}

pub const WAVESHARE: Pins =
    Pins { selects: [8, 7], dc: Some(25), reset: 17, busy: 24, power: Some(18) };
/// Adafruit's bonnets have these too.
pub const INKY: Pins = Pins { selects: [8, 7], dc: Some(22), reset: 27, busy: 17, power: None };

/// How BUSY reaches the header.
#[derive(Clone, Copy)]
pub enum BusyWire {
    Driven,
    /// The board only pulls it low.
    NeedsPullUp,
    Unconnected,
}

pub struct Hat {
    pub panel: Simulator,
    pub pins: Pins,
    pub busy_wire: BusyWire,
}

impl Hat {
    pub fn new(model: Model, pins: Pins) -> Self {
        let interface = if pins.dc.is_some() { Interface::FourWire } else { Interface::ThreeWire };
        let panel = Simulator::new(model, interface);
        if pins.power.is_some() {
            // From here on, the panel has no supply until that pin is high.
            let _ = panel.power_pin();
        }
        Self { panel, pins, busy_wire: BusyWire::Driven }
    }

    /// Panics if the pin is BUSY, or is none of the board's.
    pub fn drive(&self, pin: u32, high: bool) {
        let mut wire = match Some(pin) {
            _ if pin == self.pins.selects[0] => self.panel.cs(),
            _ if pin == self.pins.selects[1] => self.panel.cs2(),
            _ if pin == self.pins.reset => self.panel.reset(),
            dc if dc == self.pins.dc => self.panel.dc(),
            power if power == self.pins.power => self.panel.power_pin(),
            _ => panic!("GPIO {pin} was driven, but it is no input of this board"),
        };
        wire.set_state(high.into()).unwrap();
    }

    pub fn is_high(&self, pin: u32, is_pulled_up: bool) -> bool {
        assert_eq!(pin, self.pins.busy, "only BUSY can be read");
        let is_high = self.panel.busy().is_high().unwrap();
        match self.busy_wire {
            BusyWire::Driven => is_high,
            BusyWire::NeedsPullUp => is_high && is_pulled_up,
            BusyWire::Unconnected => is_pulled_up,
        }
    }

    pub fn clock_out(&self, bytes: &[u8], hertz: u32) {
        self.panel.adjust(|conditions| conditions.spi_hz = hertz);
        self.panel.bus().write(bytes).unwrap();
    }
}
