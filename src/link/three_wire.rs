//! SPI without a D/C# wire: each word has nine bits, of which the first says data or command.

use super::port::{Duplex, Port};
use super::read_back::{PackedRead, WideRead};
use super::{Dual, DualBus, Link, LinkError, Packet, ReadLink, Readable, Target};
use crate::controller::Ssd1619a;

/// 9-bit words packed onto 8-bit SPI, for a panel with BS1 high.
///
/// A transaction ends with up to seven bits of padding. That the chip drops them is documented only
/// for its siblings; [`NineBit`] needs none.
#[derive(Debug)]
pub struct ThreeWire<SPI> {
    pub(super) spi: SPI,
}

/// True 9-bit words as `u16`, for a panel with BS1 high and a peripheral set to nine bits.
#[derive(Debug)]
pub struct NineBit<SPI> {
    pub(super) spi: SPI,
}

macro_rules! constructors {
    ($Link:ident) => {
        impl<SPI> $Link<SPI> {
            /// For a panel with one controller. `spi` is an `SpiDevice`.
            #[must_use]
            pub const fn new(spi: SPI) -> Self {
                Self { spi }
            }

            /// Declares that the board can read SDA. Only GDEH042Z96 defines 3-wire reads.
            #[must_use]
            pub const fn readable(self) -> Readable<Self> {
                Readable(self)
            }

            /// Gives back the SPI side.
            #[must_use]
            pub fn release(self) -> SPI {
                self.spi
            }
        }

        impl<A, B> $Link<Dual<A, B>> {
            /// For two controllers, as two `SpiDevice`s on a bus that others may share.
            ///
            /// No known driver addresses them in turn in 3-wire mode, so prefer `dual_bus`.
            #[must_use]
            pub const fn dual(spi_cs: A, spi_cs2: B) -> Self {
                Self::new(Dual { master: spi_cs, slave: spi_cs2 })
            }
        }

        impl<BUS, CS, CS2> $Link<DualBus<BUS, CS, CS2>> {
            /// For two controllers on an `SpiBus` of their own, selected together as the vendor does.
            #[must_use]
            pub const fn dual_bus(bus: BUS, cs: CS, cs2: CS2) -> Self {
                Self::new(DualBus::new(bus, cs, cs2))
            }
        }
    };
}

constructors!(ThreeWire);
constructors!(NineBit);

impl<SPI: Port<u8>> Link for ThreeWire<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.into_packed())
    }
}

impl<SPI: Port<u8>> ReadLink<Ssd1619a> for Readable<ThreeWire<SPI>> {
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = PackedRead::new(opcode, reply.len());
        self.0.spi.receive(from, read.wire(), Duplex::Full)?;
        read.unpack(reply);
        Ok(())
    }
}

impl<SPI: Port<u16>> Link for NineBit<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.widen(&mut [0; Packet::MAX_WORDS]))
    }
}

impl<SPI: Port<u16>> ReadLink<Ssd1619a> for Readable<NineBit<SPI>> {
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = WideRead::new(opcode, reply.len());
        self.0.spi.receive(from, read.wire(), Duplex::Full)?;
        read.unpack(reply);
        Ok(())
    }
}
