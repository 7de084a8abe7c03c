//! SPI with a D/C# wire.

use embedded_hal::digital::OutputPin;

use super::port::{Duplex, Port};
use super::{Dual, DualBus, Link, LinkError, Packet, ReadLink, Readable, Target};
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

impl<SPI: Port<u8>, DC: OutputPin> Link for FourWire<SPI, DC> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(packet.is_data())?;
        self.spi.send(to, packet.bytes())
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(false)
    }
}

impl<C, SPI: Port<u8>, DC: OutputPin> ReadLink<C> for Readable<FourWire<SPI, DC>> {
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        if let Some(opcode) = opcode {
            self.0.set_dc(false)?;
            self.0.spi.send(from, &[opcode])?;
        }
        self.0.set_dc(true)?;
        self.0.spi.receive(from, reply, Duplex::Half)
    }
}
