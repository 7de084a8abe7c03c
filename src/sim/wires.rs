//! The embedded-hal objects that a simulator hands out.

use core::fmt;
use core::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus, SpiDevice};

use super::Simulator;
use super::board::{Board, Selects, Wire};

/// The error of every simulated wire: a failure that [`Conditions`](super::Conditions) asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a fault injected by the simulator")
    }
}

impl core::error::Error for Fault {}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// An `SpiDevice` with words of 8 bits (`u8`) or 9 (`u16`).
#[derive(Debug)]
pub struct Spi {
    pub(super) sim: Simulator,
    pub(super) selects: Selects,
}

/// An `SpiBus` with words of 8 bits (`u8`) or 9 (`u16`).
#[derive(Debug)]
pub struct Bus(pub(super) Simulator);

/// An `OutputPin`.
#[derive(Debug)]
pub struct Output {
    pub(super) sim: Simulator,
    pub(super) wire: Wire,
}

/// The BUSY pin: an `InputPin` and, with the feature `async`, a `Wait`.
#[derive(Debug)]
pub struct Busy(pub(super) Simulator);

/// A `DelayNs` that moves the virtual clock.
#[derive(Debug)]
pub struct Delay(pub(super) Simulator);

pub trait Word: Copy + Into<u16> + 'static {
    const BITS: u32;

    fn from_wire(bits: u16) -> Self;
}

impl Word for u8 {
    const BITS: u32 = 8;

    fn from_wire(bits: u16) -> Self {
        bits as u8
    }
}

impl Word for u16 {
    const BITS: u32 = 9;

    fn from_wire(bits: u16) -> Self {
        bits
    }
}

fn perform<W: Word>(board: &mut Board, operation: &mut Operation<'_, W>) {
    let (read, write): (&mut [W], &[W]) = match operation {
        Operation::DelayNs(nanoseconds) => {
            return board.delay(Duration::from_nanos((*nanoseconds).into()));
        }
        Operation::Write(words) => (&mut [], words),
        Operation::Read(words) => (words, &[]),
        Operation::Transfer(read, write) => (read, write),
        Operation::TransferInPlace(words) => {
            let write = words.to_vec();
            return perform(board, &mut Operation::Transfer(words, &write));
        }
    };
    let length = read.len().max(write.len());
    for place in 0..length {
        let heard = board.shift(
            write.get(place).map_or(0x1ff, |&word| word.into()),
            W::BITS,
            place < read.len(),
        );
        if let Some(word) = read.get_mut(place) {
            *word = W::from_wire(heard);
        }
    }
    board.clock_bits(length as u64 * u64::from(W::BITS));
}

impl spi::ErrorType for Spi {
    type Error = Fault;
}

impl<W: Word> SpiDevice<W> for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Fault> {
        let mut board = self.sim.board();
        board.operation(true)?;
        let before = board.selects();
        board.select([before[0] || self.selects[0], before[1] || self.selects[1]]);
        operations.iter_mut().for_each(|operation| perform(&mut board, operation));
        board.select(before);
        Ok(())
    }
}

impl Bus {
    fn perform<W: Word>(&self, mut operation: Operation<'_, W>) -> Result<(), Fault> {
        let mut board = self.0.board();
        board.operation(true)?;
        perform(&mut board, &mut operation);
        Ok(())
    }
}

impl spi::ErrorType for Bus {
    type Error = Fault;
}

impl<W: Word> SpiBus<W> for Bus {
    fn read(&mut self, words: &mut [W]) -> Result<(), Fault> {
        self.perform(Operation::Read(words))
    }

    fn write(&mut self, words: &[W]) -> Result<(), Fault> {
        self.perform(Operation::Write(words))
    }

    fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), Fault> {
        self.perform(Operation::Transfer(read, write))
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Fault> {
        self.perform(Operation::TransferInPlace(words))
    }

    fn flush(&mut self) -> Result<(), Fault> {
        self.0.board().operation(true)
    }
}

impl Output {
    fn set(&self, high: bool) -> Result<(), Fault> {
        let mut board = self.sim.board();
        board.operation(false)?;
        board.set(self.wire, high);
        Ok(())
    }
}

impl digital::ErrorType for Output {
    type Error = Fault;
}

impl OutputPin for Output {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

impl digital::ErrorType for Busy {
    type Error = Fault;
}

impl InputPin for Busy {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let mut board = self.0.board();
        board.operation(false)?;
        // A read takes time, so that a loop without a delay ends too.
        board.delay(Duration::from_micros(1));
        Ok(board.read_busy())
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.0.advance(Duration::from_nanos(nanoseconds.into()));
    }
}
