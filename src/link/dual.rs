//! The two ways to reach a panel with two controllers.

use embedded_hal::digital::{OutputPin, PinState};

use super::error::LinkError;
use crate::controller::command::Target;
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
