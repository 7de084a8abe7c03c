//! The trait for everything that differs between families of controllers.

use core::fmt::Debug;
use std::vec::Vec;

use super::state::ChipState;
use super::world::World;

/// The commands of one family, and any state that only this family has. A hardware reset replaces
/// the value with a new one.
pub(super) trait Family: Debug + Send {
    /// The data that a command takes, or `None` if this chip is not known to have the opcode.
    fn payload(&self, opcode: u8) -> Option<Payload>;

    /// Whether BUSY is high, rather than low, while the chip is busy.
    fn busy_is_high(&self) -> bool;

    /// Whether BUSY is asserted during deep sleep.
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

    /// Whether the chip accepts this command while it is busy.
    fn accepts_while_busy(&self, _opcode: u8) -> bool {
        false
    }

    /// Whether this controller is supplying the clock for a second controller.
    fn outputs_clock(&self, _chip: &ChipState) -> bool {
        false
    }

    /// Executes a command. Its data bytes are already in `chip.registers`.
    fn execute(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) -> DataPhase;

    /// Stores one byte of pixel data for the current command.
    fn pixel(&mut self, chip: &mut ChipState, world: &mut World, byte: u8);

    /// The byte that a read returns after the bytes of [`DataPhase::Reply`] have run out.
    fn extra_reply_byte(&self, _chip: &ChipState, _opcode: u8) -> u8 {
        0xff
    }

    /// Called after each byte of a reply. `count` is how many bytes the host has read so far.
    fn reply_taken(&mut self, _chip: &ChipState, _world: &mut World, _opcode: u8, _count: usize) {}
}

/// What the chip expects on the wire after it has executed a command.
#[derive(Debug)]
pub(super) enum DataPhase {
    Nothing,
    /// Pixel data of either of these two lengths. A violation's message gives the first length.
    Pixels([usize; 2]),
    Reply(Vec<u8>),
}

/// The data that a command takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Payload {
    /// Any one of these numbers of bytes, listed shortest first.
    Takes(&'static [usize]),
    /// The number of bytes given in `Model::with_commands`.
    Declared(usize),
    /// Any number of bytes, because the datasheet gives no length.
    Unspecified,
    /// Pixel data, whose length depends on the window.
    Pixels,
    /// No data from the host, because the chip sends a reply.
    Read,
    /// The command programs the OTP. The simulator reports it and does not execute it.
    Otp,
}

impl Payload {
    /// The valid numbers of data bytes. An empty list means that the length is not checked here.
    pub fn lengths(&self) -> &[usize] {
        match self {
            Self::Takes(lengths) => lengths,
            Self::Declared(length) => core::slice::from_ref(length),
            Self::Read => &[0],
            Self::Unspecified | Self::Pixels | Self::Otp => &[],
        }
    }

    /// The number of data bytes after which the chip executes the command.
    pub fn executes_after(&self) -> usize {
        self.lengths().first().copied().unwrap_or(0)
    }
}
