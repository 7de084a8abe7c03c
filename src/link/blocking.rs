//! The link traits over embedded-hal's blocking SPI. `transfers/` implements them.

#[path = "transfers/mod.rs"]
mod transfers;

use embedded_hal::spi::{SpiBus, SpiDevice};
use maybe_async::must_be_sync as blocking_or_async;

use super::controllers::Controllers;
use super::error::LinkError;
use super::packet::Packet;
use super::read_back::Duplex;
use super::readable::Readable;
use super::three_wire::{NineBit, ThreeWire};
use crate::controller::Ssd1619a;
use crate::controller::command::Target;

/// The interface that carries commands and data to the panel. Implement it to use a transport other
/// than the built-in SPI links.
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
#[doc(alias("Interface", "DisplayInterface", "transport"))]
pub trait Link {
    /// The error type of the SPI bus.
    type Error;
    /// The number of controllers that the link can address. It must match the panel's.
    type Controllers: Controllers;

    /// Sends one packet in one SPI transaction, and returns when the transfer is complete.
    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<Self::Error>>;

    /// Sets D/C# low, if the link has that wire. The driver calls this before it switches off the
    /// panel's supply, because the chip would otherwise draw power through that input.
    fn lower_dc(&mut self) -> Result<(), LinkError<Self::Error>> {
        Ok(())
    }
}

/// A link that can also read from the chip `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the `{C}` controller",
    note = "if SDA is wired for reading, call `.readable()` on the link; over 3-wire SPI, only the SSD1619A, UC8151 and UC8175 can be read"
)]
pub trait ReadLink<C>: Link {
    /// Sends `opcode` and reads the chip's answer into `reply`. If `opcode` is `None`, it continues
    /// reading the previous answer.
    ///
    /// `from` is never [`Target::All`]. `reply` holds from 1 to [`Packet::MAX_WORDS`] bytes.
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<Self::Error>>;
}

/// Keeps a plain `link.read(..)` compiling on the 3-wire links, as programs for version 0.1.0 need.
///
/// These links implement `ReadLink<C>` for several chips, so the compiler cannot infer `C`. An inherent
/// method takes priority over the trait's, and this one reads as the SSD1619A does. There is no async
/// equivalent, because a type cannot have two inherent methods with the same name.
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

/// The SPI side of a link: an `SpiDevice`, a `Dual` or a `DualBus`, with words of type `W`.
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

// `transfers/mod.rs` explains these two macros.
macro_rules! value_or_future {
    ($outcome:ty) => {
        $outcome
    };
}

macro_rules! async_only {
    ($function:item) => {};
}

use {async_only, value_or_future};
