//! How one or two controllers are selected on the bus.

use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{SpiBus, SpiDevice};

use super::{Controllers, LinkError, OneController, Target, TwoControllers};
use crate::error::Pin;

/// Two SPI devices, for CS# and CSB2. What is for both goes to one and then the other.
#[derive(Debug)]
pub struct Dual<A, B> {
    pub(super) master: A,
    pub(super) slave: B,
}

impl<A, B> Dual<A, B> {
    /// Gives back the devices for CS# and CSB2.
    #[must_use]
    pub fn release(self) -> (A, B) {
        (self.master, self.slave)
    }
}

/// A bus of the panel's own and both chip selects, which are lowered together as the vendor does.
#[derive(Debug)]
pub struct DualBus<BUS, CS, CS2> {
    pub(super) bus: BUS,
    cs: CS,
    cs2: CS2,
    /// False at first, and after a failure or a dropped future.
    known_deselected: bool,
}

impl<BUS, CS, CS2> DualBus<BUS, CS, CS2> {
    pub(super) const fn new(bus: BUS, cs: CS, cs2: CS2) -> Self {
        Self { bus, cs, cs2, known_deselected: false }
    }

    /// Gives back the bus, CS# and CSB2.
    #[must_use]
    pub fn release(self) -> (BUS, CS, CS2) {
        (self.bus, self.cs, self.cs2)
    }
}

impl<BUS, CS: OutputPin, CS2: OutputPin> DualBus<BUS, CS, CS2> {
    pub(super) fn select<E>(&mut self, to: Target) -> Result<(), LinkError<E>> {
        if !self.known_deselected {
            self.set(Target::All, PinState::High)?;
        }
        self.known_deselected = false;
        self.set(to, PinState::Low)
    }

    /// Ends a transaction however it went, and reports its first failure.
    pub(super) fn end<E>(
        &mut self,
        to: Target,
        outcome: Result<(), LinkError<E>>,
    ) -> Result<(), LinkError<E>> {
        let outcome = outcome.and(self.set(to, PinState::High));
        self.known_deselected = outcome.is_ok();
        outcome
    }

    /// Tries the second pin even if the first fails.
    fn set<E>(&mut self, which: Target, level: PinState) -> Result<(), LinkError<E>> {
        let master = which == Target::Slave || self.cs.set_state(level).is_ok();
        let slave = which == Target::Master || self.cs2.set_state(level).is_ok();
        if master && slave { Ok(()) } else { Err(LinkError::Pin(Pin::ChipSelect)) }
    }
}

/// Whether the host's own words matter while it reads.
#[derive(Clone, Copy, Debug)]
pub enum Duplex {
    Half,
    Full,
}

/// An `SpiDevice`, a [`Dual`] or a [`DualBus`], with words of type `W`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a blocking `SpiDevice<{W}>`")]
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

/// Implements the `Port` in scope over the `SpiDevice` and `SpiBus` in scope, blocking or async.
/// With a generic word the three impls would overlap, hence a macro.
macro_rules! ports {
    ($W:ty $(, $async:ident, $await:ident)?) => {
        impl<SPI: SpiDevice<$W>> Port<$W> for SPI {
            type Error = SPI::Error;
            type Controllers = OneController;

            $($async)? fn send(&mut self, _: Target, words: &[$W]) -> Result<(), LinkError<SPI::Error>> {
                Ok(self.write(words)$(.$await)??)
            }

            $($async)? fn receive(
                &mut self,
                _: Target,
                words: &mut [$W],
                duplex: Duplex,
            ) -> Result<(), LinkError<SPI::Error>> {
                match duplex {
                    Duplex::Half => Ok(self.read(words)$(.$await)??),
                    Duplex::Full => Ok(self.transfer_in_place(words)$(.$await)??),
                }
            }

            $($async fn deselect(&mut self) -> Result<(), LinkError<SPI::Error>> {
                Ok(self.transaction(&mut []).await?)
            })?
        }

        impl<A: SpiDevice<$W>, B: SpiDevice<$W, Error = A::Error>> Port<$W> for Dual<A, B> {
            type Error = A::Error;
            type Controllers = TwoControllers;

            $($async)? fn send(&mut self, to: Target, words: &[$W]) -> Result<(), LinkError<A::Error>> {
                if to != Target::Slave {
                    self.master.write(words)$(.$await)??;
                }
                if to != Target::Master {
                    self.slave.write(words)$(.$await)??;
                }
                Ok(())
            }

            $($async)? fn receive(
                &mut self,
                from: Target,
                words: &mut [$W],
                duplex: Duplex,
            ) -> Result<(), LinkError<A::Error>> {
                match from {
                    Target::Slave => self.slave.receive(from, words, duplex)$(.$await)?,
                    _ => self.master.receive(from, words, duplex)$(.$await)?,
                }
            }

            $($async fn deselect(&mut self) -> Result<(), LinkError<A::Error>> {
                let master = self.master.transaction(&mut []).await;
                Ok(master.and(self.slave.transaction(&mut []).await)?)
            })?
        }

        impl<BUS: SpiBus<$W>, CS: OutputPin, CS2: OutputPin> Port<$W> for DualBus<BUS, CS, CS2> {
            type Error = BUS::Error;
            type Controllers = TwoControllers;

            $($async)? fn send(&mut self, to: Target, words: &[$W]) -> Result<(), LinkError<BUS::Error>> {
                let mut outcome = self.select(to);
                if outcome.is_ok() {
                    let written = self.bus.write(words)$(.$await)?;
                    outcome = written.and(self.bus.flush()$(.$await)?).map_err(LinkError::Bus);
                }
                self.end(to, outcome)
            }

            $($async)? fn receive(
                &mut self,
                from: Target,
                words: &mut [$W],
                duplex: Duplex,
            ) -> Result<(), LinkError<BUS::Error>> {
                let mut outcome = self.select(from);
                if outcome.is_ok() {
                    let read = match duplex {
                        Duplex::Half => self.bus.read(words)$(.$await)?,
                        Duplex::Full => self.bus.transfer_in_place(words)$(.$await)?,
                    };
                    outcome = read.and(self.bus.flush()$(.$await)?).map_err(LinkError::Bus);
                }
                self.end(from, outcome)
            }

            $($async fn deselect(&mut self) -> Result<(), LinkError<BUS::Error>> {
                let flushed = self.bus.flush().await;
                self.end(Target::All, flushed.map_err(LinkError::Bus))
            })?
        }
    };
}
#[cfg(feature = "async")]
pub(super) use ports;

ports!(u8);
ports!(u16);
