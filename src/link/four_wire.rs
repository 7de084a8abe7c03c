//! 4-wire SPI, in which the D/C# wire tells commands from data.

use embedded_hal::digital::OutputPin;

use super::dual::{Dual, DualBus};
use super::error::LinkError;
use super::readable::Readable;
use crate::error::Pin;

/// The usual link: 8-bit SPI and a D/C# (data or command) pin. The panel's BS1 pin must be low.
#[derive(Debug)]
#[doc(alias("SpiInterface", "SPIInterface"))]
pub struct FourWire<SPI, DC> {
    pub(super) spi: SPI,
    dc: DC,
}

impl<SPI, DC> FourWire<SPI, DC> {
    /// Creates a link to a panel with one controller. `spi` is an `SpiDevice`.
    #[must_use]
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc }
    }

    /// Declares that the board is wired to read from SDA, which enables the driver's reading calls.
    #[must_use]
    pub const fn readable(self) -> Readable<Self> {
        Readable(self)
    }

    /// Returns the SPI interface and the D/C# pin.
    #[must_use]
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}

impl<A, B, DC> FourWire<Dual<A, B>, DC> {
    /// Creates a link to two controllers from two `SpiDevice`s. Other devices may share the bus.
    #[must_use]
    pub const fn dual(spi_cs: A, spi_cs2: B, dc: DC) -> Self {
        Self::new(Dual { master: spi_cs, slave: spi_cs2 }, dc)
    }
}

impl<BUS, CS, CS2, DC> FourWire<DualBus<BUS, CS, CS2>, DC> {
    /// Creates a link to two controllers from an `SpiBus` that nothing else uses. See [`DualBus`].
    #[must_use]
    pub const fn dual_bus(bus: BUS, cs: CS, cs2: CS2, dc: DC) -> Self {
        Self::new(DualBus::new(bus, cs, cs2), dc)
    }
}

impl<SPI, DC: OutputPin> FourWire<SPI, DC> {
    pub(super) fn set_dc<E>(&mut self, is_data: bool) -> Result<(), LinkError<E>> {
        self.dc.set_state(is_data.into()).map_err(|_| LinkError::Pin(Pin::DataCommand))
    }
}
