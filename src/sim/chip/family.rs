//! All that a family of controllers does its own way.

use core::fmt::Debug;
use std::vec::Vec;

use super::state::ChipState;
use super::world::World;

/// A family's commands, and the state that only they have. A reset makes a new one.
pub(super) trait Family: Debug + Send {
    /// `None` for an opcode that this chip is not known to have.
    fn payload(&self, opcode: u8) -> Option<Payload>;

    /// Whether BUSY is high while the chip works.
    fn busy_is_high(&self) -> bool;

    /// Whether BUSY shows busy in deep sleep.
    fn busy_in_sleep(&self) -> bool {
        false
    }

    /// Whether a pulse on RES# leaves noise in RAM.
    fn reset_loses_ram(&self) -> bool {
        false
    }

    /// The harm done when this command arrives without its data, for the violation's message.
    fn effect_of_missing_data(&self, _opcode: u8) -> Option<&'static str> {
        None
    }

    /// Whether the chip takes this command while it works.
    fn listens_while_busy(&self, _opcode: u8) -> bool {
        false
    }

    /// Whether a second controller gets its clock from this one.
    fn outputs_clock(&self, _chip: &ChipState) -> bool {
        false
    }

    /// Carries out a command, whose bytes are in its register.
    fn execute(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) -> DataPhase;

    /// Stores a byte of the plane that the last command opened.
    fn pixel(&mut self, chip: &mut ChipState, world: &mut World, byte: u8);

    /// What a read gives once the bytes of [`DataPhase::Reply`] have run out.
    fn extra_reply_byte(&self, _chip: &ChipState, _opcode: u8) -> u8 {
        0xff
    }

    /// The host has clocked out this many bytes of a reply.
    fn reply_taken(&mut self, _chip: &ChipState, _world: &mut World, _opcode: u8, _count: usize) {}
}

/// What follows a command on the wire.
#[derive(Debug)]
pub(super) enum DataPhase {
    Nothing,
    /// Either of these many bytes of a plane. A complaint names the first.
    Pixels([usize; 2]),
    Reply(Vec<u8>),
}

/// The bytes that a command takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Payload {
    /// One of these numbers of bytes, shortest first.
    Takes(&'static [usize]),
    /// As many bytes as the model's own list says.
    Declared(usize),
    /// The datasheet does not say.
    Unspecified,
    Pixels,
    Read,
    Otp,
}

impl Payload {
    /// The numbers of bytes that are right, or none if any is.
    pub fn lengths(&self) -> &[usize] {
        match self {
            Self::Takes(lengths) => lengths,
            Self::Declared(length) => core::slice::from_ref(length),
            Self::Read => &[0],
            Self::Unspecified | Self::Pixels | Self::Otp => &[],
        }
    }

    /// The number of bytes at which the command takes effect.
    pub fn executes_after(&self) -> usize {
        self.lengths().first().copied().unwrap_or(0)
    }
}
