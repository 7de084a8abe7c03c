//! The links over embedded-hal's blocking SPI.

use core::convert::identity;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{SpiBus, SpiDevice};

use super::controllers::{Controllers, OneController, TwoControllers};
use super::dual::{Dual, DualBus};
use super::error::LinkError;
use super::four_wire::FourWire;
use super::packet::Packet;
use super::port::{Duplex, dual_ports};
use super::read_back::{PackedRead, ReadsOnThreeWires, WideRead};
use super::readable::Readable;
use super::three_wire::{NineBit, NineBitAs, ThreeWire};
use crate::controller::command::Target;

/// The wires that carry commands and data. Implement it for a transport of your own.
///
/// ```
/// use gooddisplay_epd::link::{Link, LinkError, OneController, Packet, Target};
///
/// /// A bridge that takes a D/C# byte before each run of bytes.
/// struct Bridge(Vec<u8>);
///
/// impl Link for Bridge {
///     type Error = core::convert::Infallible;
///     type Controllers = OneController;
///
///     fn write(&mut self, _: Target, packet: Packet<'_>) -> Result<(), LinkError<Self::Error>> {
///         self.0.push(u8::from(packet.is_data()));
///         self.0.extend(packet.bytes());
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking link",
    note = "use `FourWire`, `ThreeWire`, `NineBit` or `NineBitAs` over embedded-hal's blocking `SpiDevice` and `OutputPin`"
)]
pub trait Link {
    /// The bus's own error.
    type Error;
    /// How many controllers the link reaches. It must be the panel's number.
    type Controllers: Controllers;

    /// Sends one packet under one chip select, and returns when it has left.
    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<Self::Error>>;

    /// Sets D/C# low, if the link has that wire. The driver calls this before it cuts the panel's
    /// supply, because a high input would go on feeding the chip.
    fn lower_dc(&mut self) -> Result<(), LinkError<Self::Error>> {
        Ok(())
    }
}

/// A link that can also read from the chip `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the `{C}` controller",
    note = "if SDA is wired for reading, call `.readable()` on the link; on three wires only the SSD1619A, UC8151 and UC8175 can be read"
)]
pub trait ReadLink<C>: Link {
    /// Sends `opcode`, if any, and reads `reply`. With no opcode it goes on with the last reply.
    ///
    /// `from` is never [`Target::All`]. `reply` is never empty nor over [`Packet::MAX_WORDS`].
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<Self::Error>>;
}

/// An `SpiDevice`, a [`Dual`] or a [`DualBus`], with words of type `W`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the blocking SPI that this link takes",
    note = "`new` and `dual` take blocking `SpiDevice<{W}>`s; embedded-hal-bus makes one from an `SpiBus` and a chip select pin",
    note = "`dual_bus` takes a blocking `SpiBus<{W}>` and two `OutputPin`s; if you have two `SpiDevice`s, use `dual`"
)]
pub trait Port<W> {
    type Error;
    type Controllers: Controllers;

    fn send(&mut self, to: Target, words: &[W]) -> Result<(), LinkError<Self::Error>>;
    fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<Self::Error>>;
}

/// For one type of word: an impl for any word would overlap those for `Dual` and `DualBus`.
macro_rules! device_port {
    ($W:ty) => {
        #[diagnostic::do_not_recommend]
        impl<SPI: SpiDevice<$W>> Port<$W> for SPI {
            type Error = SPI::Error;
            type Controllers = OneController;

            fn send(&mut self, _: Target, words: &[$W]) -> Result<(), LinkError<SPI::Error>> {
                Ok(self.write(words)?)
            }

            fn receive(
                &mut self,
                _: Target,
                words: &mut [$W],
                duplex: Duplex,
            ) -> Result<(), LinkError<SPI::Error>> {
                match duplex {
                    Duplex::Half => Ok(self.read(words)?),
                    Duplex::Full => Ok(self.transfer_in_place(words)?),
                }
            }
        }
    };
}

device_port!(u8);
device_port!(u16);
dual_ports!();

impl<L: Link> Link for Readable<L> {
    type Error = L::Error;
    type Controllers = L::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<L::Error>> {
        self.0.write(to, packet)
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<L::Error>> {
        self.0.lower_dc()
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

impl<SPI: Port<u8>> Link for ThreeWire<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.into_packed())
    }
}

impl<C: ReadsOnThreeWires, SPI: Port<u8>> ReadLink<C> for Readable<ThreeWire<SPI>> {
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = PackedRead::new(opcode, reply.len(), C::PADDING);
        self.0.spi.receive(from, read.wire(), Duplex::Full)?;
        read.unpack(reply);
        Ok(())
    }
}

impl<SPI: Port<u16>> Link for NineBit<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.widen(&mut [0; Packet::MAX_WORDS], identity))
    }
}

impl<C: ReadsOnThreeWires, SPI: Port<u16>> ReadLink<C> for Readable<NineBit<SPI>> {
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

impl<W: Copy + 'static, SPI: SpiDevice<W>> Link for NineBitAs<SPI, W, OneController> {
    type Error = SPI::Error;
    type Controllers = OneController;

    fn write(&mut self, _: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        let mut words = [(self.word)(0); Packet::MAX_WORDS];
        Ok(self.spi.write(packet.widen(&mut words, self.word))?)
    }
}

impl<W: Copy, SPI: Port<W, Controllers = TwoControllers>> Link
    for NineBitAs<SPI, W, TwoControllers>
{
    type Error = SPI::Error;
    type Controllers = TwoControllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        let mut words = [(self.word)(0); Packet::MAX_WORDS];
        self.spi.send(to, packet.widen(&mut words, self.word))
    }
}
