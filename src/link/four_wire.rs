//! SPI with a D/C# wire.

use embedded_hal::digital::OutputPin;

use super::dual::{Dual, DualBus};
use super::error::LinkError;
use super::readable::Readable;
use crate::error::Pin;

/// 8-bit SPI and a D/C# pin, for a panel with BS1 low.
#[derive(Debug)]
pub struct FourWire<SPI, DC> {
    pub(super) spi: SPI,
    dc: DC,
}

impl<SPI, DC> FourWire<SPI, DC> {
    /// For a panel with one controller. `spi` is an `SpiDevice`.
    #[must_use]
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc }
    }

    /// Declares that the board can read SDA.
    #[must_use]
    pub const fn readable(self) -> Readable<Self> {
        Readable(self)
    }

    /// Gives back the SPI side and D/C#.
    #[must_use]
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}

impl<A, B, DC> FourWire<Dual<A, B>, DC> {
    /// For two controllers, as two `SpiDevice`s on a bus that others may share.
    #[must_use]
    pub const fn dual(spi_cs: A, spi_cs2: B, dc: DC) -> Self {
        Self::new(Dual { master: spi_cs, slave: spi_cs2 }, dc)
    }
}

impl<BUS, CS, CS2, DC> FourWire<DualBus<BUS, CS, CS2>, DC> {
    /// For two controllers on an `SpiBus` of their own, selected together as the vendor does.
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
