//! The same links over embedded-hal-async.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::spi::{SpiBus, SpiDevice};

use super::port::{Duplex, ports};
use super::read_back::{PackedRead, WideRead};
use super::{
    Controllers, Dual, DualBus, FourWire, LinkError, NineBit, OneController, Packet, Readable,
    Target, ThreeWire, TwoControllers,
};
use crate::controller::Ssd1619a;

/// The async twin of [`link::Link`](crate::link::Link).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async link",
    note = "use `FourWire`, `ThreeWire` or `NineBit` over embedded-hal-async's `SpiDevice`"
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
    note = "if SDA is wired for reading, call `.readable()` on the link; 3-wire reads are defined for GDEH042Z96 only"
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

#[diagnostic::on_unimplemented(message = "`{Self}` is not an async `SpiDevice<{W}>`")]
#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Port<W> {
    type Error;
    type Controllers: Controllers;

    async fn send(&mut self, to: Target, words: &[W]) -> Result<(), LinkError<Self::Error>>;
    async fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<Self::Error>>;
    async fn deselect(&mut self) -> Result<(), LinkError<Self::Error>>;
}

ports!(u8, async, await);
ports!(u16, async, await);

impl<L: Link> Link for Readable<L> {
    type Error = L::Error;
    type Controllers = L::Controllers;

    fn write(
        &mut self,
        to: Target,
        packet: Packet<'_>,
    ) -> impl Future<Output = Result<(), LinkError<L::Error>>> {
        self.0.write(to, packet)
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<L::Error>> {
        self.0.lower_dc()
    }

    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<L::Error>>> {
        self.0.deselect()
    }
}

impl<SPI: Port<u8>, DC: OutputPin> Link for FourWire<SPI, DC> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(packet.is_data())?;
        self.spi.send(to, packet.bytes()).await
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(false)
    }

    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<SPI::Error>>> {
        self.spi.deselect()
    }
}

impl<C, SPI: Port<u8>, DC: OutputPin> ReadLink<C> for Readable<FourWire<SPI, DC>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        if let Some(opcode) = opcode {
            self.0.set_dc(false)?;
            self.0.spi.send(from, &[opcode]).await?;
        }
        self.0.set_dc(true)?;
        self.0.spi.receive(from, reply, Duplex::Half).await
    }
}

impl<SPI: Port<u8>> Link for ThreeWire<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.into_packed()).await
    }

    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<SPI::Error>>> {
        self.spi.deselect()
    }
}

impl<SPI: Port<u8>> ReadLink<Ssd1619a> for Readable<ThreeWire<SPI>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = PackedRead::new(opcode, reply.len());
        self.0.spi.receive(from, read.wire(), Duplex::Full).await?;
        read.unpack(reply);
        Ok(())
    }
}

impl<SPI: Port<u16>> Link for NineBit<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.widen(&mut [0; Packet::MAX_WORDS])).await
    }

    fn deselect(&mut self) -> impl Future<Output = Result<(), LinkError<SPI::Error>>> {
        self.spi.deselect()
    }
}

impl<SPI: Port<u16>> ReadLink<Ssd1619a> for Readable<NineBit<SPI>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = WideRead::new(opcode, reply.len());
        self.0.spi.receive(from, read.wire(), Duplex::Full).await?;
        read.unpack(reply);
        Ok(())
    }
}
