//! The two ways to connect a panel that has two controllers.

use embedded_hal::digital::{OutputPin, PinState};

use super::error::LinkError;
use crate::controller::command::Target;
use crate::error::Pin;

/// Two SPI devices, one for CS# and one for CSB2. A command for both controllers is sent twice, first to
/// the master and then to the slave.
#[derive(Debug)]
pub struct Dual<A, B> {
    pub(super) master: A,
    pub(super) slave: B,
}

impl<A, B> Dual<A, B> {
    /// Returns the devices for CS# and CSB2.
    #[must_use]
    pub fn release(self) -> (A, B) {
        (self.master, self.slave)
    }
}

/// An SPI bus that only the panel uses, and both chip select pins. A command for both controllers is sent
/// once with both pins low, as in the vendor's sample program.
#[derive(Debug)]
pub struct DualBus<BUS, CS, CS2> {
    pub(super) bus: BUS,
    cs: CS,
    cs2: CS2,
    /// Whether both chip selects are known to be high. It is false at first, and after a failure or a
    /// dropped future.
    known_deselected: bool,
}

impl<BUS, CS, CS2> DualBus<BUS, CS, CS2> {
    pub(super) const fn new(bus: BUS, cs: CS, cs2: CS2) -> Self {
        Self { bus, cs, cs2, known_deselected: false }
    }

    /// Returns the bus, CS# and CSB2.
    #[must_use]
    pub fn release(self) -> (BUS, CS, CS2) {
        (self.bus, self.cs, self.cs2)
    }
}

impl<BUS, CS: OutputPin, CS2: OutputPin> DualBus<BUS, CS, CS2> {
    pub(super) fn select<E>(&mut self, to: Target) -> Result<(), LinkError<E>> {
        if !self.known_deselected {
            self.set_chip_selects(Target::All, PinState::High)?;
        }
        self.known_deselected = false;
        self.set_chip_selects(to, PinState::Low)
    }

    /// Raises chip select, even if the transfer failed, and returns the first error.
    pub(super) fn end_transaction<E>(
        &mut self,
        to: Target,
        outcome: Result<(), LinkError<E>>,
    ) -> Result<(), LinkError<E>> {
        let outcome = outcome.and(self.set_chip_selects(to, PinState::High));
        self.known_deselected = outcome.is_ok();
        outcome
    }

    /// Sets the second pin even if setting the first one fails.
    fn set_chip_selects<E>(&mut self, which: Target, level: PinState) -> Result<(), LinkError<E>> {
        let master = which == Target::Slave || self.cs.set_state(level).is_ok();
        let slave = which == Target::Master || self.cs2.set_state(level).is_ok();
        if master && slave { Ok(()) } else { Err(LinkError::Pin(Pin::ChipSelect)) }
    }
}
