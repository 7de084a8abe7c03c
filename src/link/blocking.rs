//! The links' traits over embedded-hal's blocking SPI. `transfers/` implements them.

#[path = "transfers/mod.rs"]
mod transfers;

use embedded_hal::spi::{SpiBus, SpiDevice};
use maybe_async::must_be_sync as flavour;

use super::controllers::Controllers;
use super::error::LinkError;
use super::packet::Packet;
use super::read_back::Duplex;
use super::readable::Readable;
use super::three_wire::{NineBit, ThreeWire};
use crate::controller::Ssd1619a;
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

/// Several chips can be read on three wires, so the compiler cannot infer the `C` of a plain
/// `link.read(..)`. Version 0.1.0 could, and took the SSD1619A. An inherent method goes before the
/// trait's and keeps such a call compiling. A type has one method of a name, so async cannot have one.
macro_rules! read_without_a_chip {
    ($Link:ident, $W:ty) => {
        impl<SPI: Port<$W>> Readable<$Link<SPI>> {
            #[doc(hidden)]
            pub fn read(
                &mut self,
                from: Target,
                opcode: Option<u8>,
                reply: &mut [u8],
            ) -> Result<(), LinkError<SPI::Error>> {
                ReadLink::<Ssd1619a>::read(self, from, opcode, reply)
            }
        }
    };
}

read_without_a_chip!(ThreeWire, u8);
read_without_a_chip!(NineBit, u16);

/// An `SpiDevice`, a `Dual` or a `DualBus`, with words of type `W`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the blocking SPI that this link takes",
    note = "`new` and `dual` take blocking `SpiDevice<{W}>`s; embedded-hal-bus makes one from an `SpiBus` and a chip select pin",
    note = "`dual_bus` takes a blocking `SpiBus<{W}>` and two `OutputPin`s; if you have two `SpiDevice`s, use `dual`"
)]
pub trait Port<W> {
    type Error;
    type Controllers: Controllers;

    fn send(&mut self, to: Target, words: &[W]) -> Result<(), impl Into<LinkError<Self::Error>>>;
    fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<Self::Error>>;
}

macro_rules! forwarded {
    ($outcome:ty) => {
        $outcome
    };
}

macro_rules! async_only {
    ($function:item) => {};
}

use {async_only, forwarded};
