//! Implements `Link` and `ReadLink`. Each link encodes a packet as SPI words, and passes them to its `Port`.

use core::convert::identity;

use embedded_hal::digital::OutputPin;

use super::super::{
    Link, Port, ReadLink, SpiDevice, async_only, blocking_or_async, value_or_future,
};
use crate::link::read_back::{Duplex, NineBitRead, PackedRead, ReadsOnThreeWires};
use crate::link::{
    FourWire, LinkError, NineBit, NineBitAs, OneController, Packet, Readable, Target, ThreeWire,
    TwoControllers,
};

#[blocking_or_async(AFIT)]
impl<L: Link> Link for Readable<L> {
    type Error = L::Error;
    type Controllers = L::Controllers;

    fn write(
        &mut self,
        to: Target,
        packet: Packet<'_>,
    ) -> value_or_future!(Result<(), LinkError<L::Error>>) {
        self.0.write(to, packet)
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<L::Error>> {
        self.0.lower_dc()
    }

    async_only! {
        fn deselect(&mut self) -> value_or_future!(Result<(), LinkError<L::Error>>) {
            self.0.deselect()
        }
    }
}

#[blocking_or_async(AFIT)]
impl<SPI: Port<u8>, DC: OutputPin> Link for FourWire<SPI, DC> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(packet.is_data())?;
        self.spi.send(to, packet.bytes()).await.map_err(Into::into)
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<SPI::Error>> {
        self.set_dc(false)
    }

    async_only! {
        fn deselect(&mut self) -> value_or_future!(Result<(), LinkError<SPI::Error>>) {
            self.spi.deselect()
        }
    }
}

#[blocking_or_async(AFIT)]
impl<C, SPI: Port<u8>, DC: OutputPin> ReadLink<C> for Readable<FourWire<SPI, DC>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        if let Some(opcode) = opcode {
            self.0.set_dc(false)?;
            self.0.spi.send(from, &[opcode]).await.map_err(Into::into)?;
        }
        self.0.set_dc(true)?;
        self.0.spi.receive(from, reply, Duplex::Half).await
    }
}

#[blocking_or_async(AFIT)]
impl<SPI: Port<u8>> Link for ThreeWire<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi.send(to, packet.into_packed()).await.map_err(Into::into)
    }

    async_only! {
        fn deselect(&mut self) -> value_or_future!(Result<(), LinkError<SPI::Error>>) {
            self.spi.deselect()
        }
    }
}

#[blocking_or_async(AFIT)]
impl<C: ReadsOnThreeWires, SPI: Port<u8>> ReadLink<C> for Readable<ThreeWire<SPI>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = PackedRead::new(opcode, reply.len(), C::PADDING);
        self.0.spi.receive(from, read.transfer_buffer(), Duplex::Full).await?;
        read.unpack(reply);
        Ok(())
    }
}

#[blocking_or_async(AFIT)]
impl<SPI: Port<u16>> Link for NineBit<SPI> {
    type Error = SPI::Error;
    type Controllers = SPI::Controllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        self.spi
            .send(to, packet.into_nine_bit_words(&mut [0; Packet::MAX_WORDS], identity))
            .await
            .map_err(Into::into)
    }

    async_only! {
        fn deselect(&mut self) -> value_or_future!(Result<(), LinkError<SPI::Error>>) {
            self.spi.deselect()
        }
    }
}

#[blocking_or_async(AFIT)]
impl<C: ReadsOnThreeWires, SPI: Port<u16>> ReadLink<C> for Readable<NineBit<SPI>> {
    async fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<SPI::Error>> {
        let mut read = NineBitRead::new(opcode, reply.len());
        self.0.spi.receive(from, read.transfer_buffer(), Duplex::Full).await?;
        read.unpack(reply);
        Ok(())
    }
}

#[blocking_or_async(AFIT)]
impl<W: Copy + 'static, SPI: SpiDevice<W>> Link for NineBitAs<SPI, W, OneController> {
    type Error = SPI::Error;
    type Controllers = OneController;

    async fn write(&mut self, _: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        let mut words = [(self.word)(0); Packet::MAX_WORDS];
        Ok(self.spi.write(packet.into_nine_bit_words(&mut words, self.word)).await?)
    }

    async_only! {
        async fn deselect(&mut self) -> Result<(), LinkError<SPI::Error>> {
            Ok(self.spi.transaction(&mut []).await?)
        }
    }
}

#[blocking_or_async(AFIT)]
impl<W: Copy, SPI: Port<W, Controllers = TwoControllers>> Link
    for NineBitAs<SPI, W, TwoControllers>
{
    type Error = SPI::Error;
    type Controllers = TwoControllers;

    async fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<SPI::Error>> {
        let mut words = [(self.word)(0); Packet::MAX_WORDS];
        self.spi
            .send(to, packet.into_nine_bit_words(&mut words, self.word))
            .await
            .map_err(Into::into)
    }

    async_only! {
        fn deselect(&mut self) -> value_or_future!(Result<(), LinkError<SPI::Error>>) {
            self.spi.deselect()
        }
    }
}
