//! Implements `Port`, which selects one or both controllers and transfers words. A port is an
//! `SpiDevice`, a `Dual` or a `DualBus`.
#![expect(refining_impl_trait, reason = "each port names its error, which only the links see")]

use embedded_hal::digital::OutputPin;

use super::super::{Port, SpiBus, SpiDevice, async_only, blocking_or_async, value_or_future};
use crate::link::read_back::Duplex;
use crate::link::{Dual, DualBus, LinkError, OneController, Target, TwoControllers};

/// Implements `Port` for every `SpiDevice` of one word type. An impl that was generic over the word type
/// would overlap the impls for `Dual` and `DualBus`.
macro_rules! device_port {
    ($W:ty) => {
        #[blocking_or_async(AFIT)]
        #[diagnostic::do_not_recommend]
        impl<SPI: SpiDevice<$W>> Port<$W> for SPI {
            type Error = SPI::Error;
            type Controllers = OneController;

            fn send(
                &mut self,
                _: Target,
                words: &[$W],
            ) -> value_or_future!(Result<(), SPI::Error>) {
                self.write(words)
            }

            async fn receive(
                &mut self,
                _: Target,
                words: &mut [$W],
                duplex: Duplex,
            ) -> Result<(), LinkError<SPI::Error>> {
                match duplex {
                    Duplex::Half => Ok(self.read(words).await?),
                    Duplex::Full => Ok(self.transfer_in_place(words).await?),
                }
            }

            async_only! {
                async fn deselect(&mut self) -> Result<(), LinkError<SPI::Error>> {
                    Ok(self.transaction(&mut []).await?)
                }
            }
        }
    };
}

device_port!(u8);
device_port!(u16);

#[blocking_or_async(AFIT)]
impl<W: Copy + 'static, A: SpiDevice<W>, B: SpiDevice<W, Error = A::Error>> Port<W> for Dual<A, B> {
    type Error = A::Error;
    type Controllers = TwoControllers;

    async fn send(&mut self, to: Target, words: &[W]) -> Result<(), LinkError<A::Error>> {
        if to != Target::Slave {
            self.master.write(words).await?;
        }
        if to != Target::Master {
            self.slave.write(words).await?;
        }
        Ok(())
    }

    async fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<A::Error>> {
        match (from, duplex) {
            (Target::Slave, Duplex::Half) => self.slave.read(words).await?,
            (Target::Slave, Duplex::Full) => self.slave.transfer_in_place(words).await?,
            (_, Duplex::Half) => self.master.read(words).await?,
            (_, Duplex::Full) => self.master.transfer_in_place(words).await?,
        }
        Ok(())
    }

    async_only! {
        async fn deselect(&mut self) -> Result<(), LinkError<A::Error>> {
            let master = self.master.transaction(&mut []).await;
            Ok(master.and(self.slave.transaction(&mut []).await)?)
        }
    }
}

#[blocking_or_async(AFIT)]
impl<W: Copy + 'static, BUS: SpiBus<W>, CS: OutputPin, CS2: OutputPin> Port<W>
    for DualBus<BUS, CS, CS2>
{
    type Error = BUS::Error;
    type Controllers = TwoControllers;

    async fn send(&mut self, to: Target, words: &[W]) -> Result<(), LinkError<BUS::Error>> {
        let mut outcome = self.select(to);
        if outcome.is_ok() {
            let written = self.bus.write(words).await;
            outcome = written.and(self.bus.flush().await).map_err(LinkError::Bus);
        }
        self.end_transaction(to, outcome)
    }

    async fn receive(
        &mut self,
        from: Target,
        words: &mut [W],
        duplex: Duplex,
    ) -> Result<(), LinkError<BUS::Error>> {
        let mut outcome = self.select(from);
        if outcome.is_ok() {
            let read = match duplex {
                Duplex::Half => self.bus.read(words).await,
                Duplex::Full => self.bus.transfer_in_place(words).await,
            };
            outcome = read.and(self.bus.flush().await).map_err(LinkError::Bus);
        }
        self.end_transaction(from, outcome)
    }

    async_only! {
        async fn deselect(&mut self) -> Result<(), LinkError<BUS::Error>> {
            let flushed = self.bus.flush().await;
            self.end_transaction(Target::All, flushed.map_err(LinkError::Bus))
        }
    }
}
