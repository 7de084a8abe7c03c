//! The links' traits over embedded-hal-async. `transfers/` implements them.

#[path = "transfers/mod.rs"]
#[expect(clippy::duplicate_mod, reason = "the transfers are compiled once for each driver")]
mod transfers;

use embedded_hal_async::spi::{SpiBus, SpiDevice};
use maybe_async::must_be_async as flavour;

use super::controllers::Controllers;
use super::error::LinkError;
use super::packet::Packet;
use super::read_back::Duplex;
use crate::controller::command::Target;

/// The async twin of [`link::Link`](crate::link::Link).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async link",
    note = "use `FourWire`, `ThreeWire`, `NineBit` or `NineBitAs` over embedded-hal-async's `SpiDevice`"
)]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, the futures need not be `Send`")]
pub trait Link {
    /// The bus's own error.
    type Error;
    /// How many controllers the link reaches. It must be the panel's number.
    type Controllers: Controllers;

    /// Sends one packet under one chip select, and returns when it has left.
    async fn write(&mut self, to: Target, packet: Packet<'_>)
    -> Result<(), LinkError<Self::Error>>;

    /// Sets D/C# low, if the link has that wire. The driver calls this before it cuts the panel's
    /// supply, because a high input would go on feeding the chip.
    fn lower_dc(&mut self) -> Result<(), LinkError<Self::Error>> {
        Ok(())
    }

    /// Makes every chip select rise. The driver calls this first after a future was dropped, which
    /// may have left a chip selected in the middle of a word.
    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<Self::Error>>> {
        core::future::ready(Ok(()))
    }
}

/// The async twin of [`link::ReadLink`](crate::link::ReadLink).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the `{C}` controller",
    note = "if SDA is wired for reading, call `.readable()` on the link; on three wires only the SSD1619A, UC8151 and UC8175 can be read"
)]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, the futures need not be `Send`")]
pub trait ReadLink<C>: Link {
    /// Sends `opcode`, if any, and reads `reply`. With no opcode it goes on with the last reply.
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<Self::Error>>;
}

/// An `SpiDevice`, a `Dual` or a `DualBus`, with words of type `W`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the async SPI that this link takes",
    note = "`new` and `dual` take async `SpiDevice<{W}>`s; embedded-hal-bus makes one from an `SpiBus` and a chip select pin",
    note = "`dual_bus` takes an async `SpiBus<{W}>` and two `OutputPin`s; if you have two `SpiDevice`s, use `dual`"
)]
#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Port<W> {
    type Error;
    type Controllers: Controllers;

    /// The error is left open so that an `SpiDevice` can return its own future, which saves flash.
    async fn send(
        &mut self,
        to: Target,
        words: &[W],
    ) -> Result<(), impl Into<LinkError<Self::Error>>>;
    async fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<Self::Error>>;
    async fn deselect(&mut self) -> Result<(), LinkError<Self::Error>>;
}

macro_rules! forwarded {
    ($outcome:ty) => { impl Future<Output = $outcome> };
}

macro_rules! async_only {
    ($function:item) => {
        $function
    };
}

use {async_only, forwarded};
