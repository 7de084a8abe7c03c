//! The link traits over embedded-hal-async. `transfers/` implements them.

#[path = "transfers/mod.rs"]
#[expect(clippy::duplicate_mod, reason = "the transfers are compiled once for each driver")]
mod transfers;

use embedded_hal_async::spi::{SpiBus, SpiDevice};
use maybe_async::must_be_async as blocking_or_async;

use super::controllers::Controllers;
use super::error::LinkError;
use super::packet::Packet;
use super::read_back::Duplex;
use crate::controller::command::Target;

/// The async version of [`link::Link`](crate::link::Link).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async link",
    note = "use `FourWire`, `ThreeWire`, `NineBit` or `NineBitAs` over embedded-hal-async's `SpiDevice`"
)]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, the futures need not be `Send`")]
pub trait Link {
    /// The error type of the SPI bus.
    type Error;
    /// The number of controllers that the link can address. It must match the panel's.
    type Controllers: Controllers;

    /// Sends one packet in one SPI transaction, and returns when the transfer is complete.
    async fn write(&mut self, to: Target, packet: Packet<'_>)
    -> Result<(), LinkError<Self::Error>>;

    /// Sets D/C# low, if the link has that wire. The driver calls this before it switches off the
    /// panel's supply, because the chip would otherwise draw power through that input.
    fn lower_dc(&mut self) -> Result<(), LinkError<Self::Error>> {
        Ok(())
    }

    /// Raises every chip select. After a future was dropped, the driver calls this before anything
    /// else, because a chip may have been left selected in the middle of a word.
    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<Self::Error>>> {
        core::future::ready(Ok(()))
    }
}

/// The async version of [`link::ReadLink`](crate::link::ReadLink).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the `{C}` controller",
    note = "if SDA is wired for reading, call `.readable()` on the link; over 3-wire SPI, only the SSD1619A, UC8151 and UC8175 can be read"
)]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, the futures need not be `Send`")]
pub trait ReadLink<C>: Link {
    /// Sends `opcode` and reads the chip's answer into `reply`. If `opcode` is `None`, it continues
    /// reading the previous answer.
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<Self::Error>>;
}

/// The SPI side of a link: an `SpiDevice`, a `Dual` or a `DualBus`, with words of type `W`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the async SPI that this link takes",
    note = "`new` and `dual` take async `SpiDevice<{W}>`s; embedded-hal-bus makes one from an `SpiBus` and a chip select pin",
    note = "`dual_bus` takes an async `SpiBus<{W}>` and two `OutputPin`s; if you have two `SpiDevice`s, use `dual`"
)]
#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Port<W> {
    type Error;
    type Controllers: Controllers;

    /// The error type is an `impl Into`, so that an `SpiDevice` can return its own future without a
    /// wrapper. That saves flash.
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

// `transfers/mod.rs` explains these two macros.
macro_rules! value_or_future {
    ($outcome:ty) => { impl Future<Output = $outcome> };
}

macro_rules! async_only {
    ($function:item) => {
        $function
    };
}

use {async_only, value_or_future};
