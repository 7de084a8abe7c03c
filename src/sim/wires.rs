//! The simulated SPI, pins and delay, and their blocking embedded-hal traits.

use core::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus, SpiDevice};

use super::board::{Board, SharedBoard};
use super::pins::{Fault, Selects, Wire};

/// A simulated `SpiDevice`. It takes 8-bit words as `u8`, or 9-bit words as `u16`.
#[derive(Debug)]
pub struct Spi {
    pub(super) board: SharedBoard,
    pub(super) selects: Selects,
}

/// A simulated `SpiBus`. It takes 8-bit words as `u8`, or 9-bit words as `u16`.
#[derive(Debug)]
pub struct Bus(pub(super) SharedBoard);

/// A simulated `OutputPin`.
#[derive(Debug)]
pub struct Output {
    pub(super) board: SharedBoard,
    pub(super) wire: Wire,
}

/// The simulated BUSY pin. It implements `InputPin`, and also `Wait` with the `async` feature.
#[derive(Debug)]
pub struct Busy(pub(super) SharedBoard);

/// A `DelayNs` that advances the virtual clock instead of waiting.
#[derive(Debug)]
pub struct Delay(pub(super) SharedBoard);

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
    for (place, received) in read.iter_mut().enumerate() {
        let word = write.get(place).map_or(0x1ff, |&word| word.into());
        *received = W::from_wire(board.exchange(word, W::BITS));
    }
    write.iter().skip(read.len()).for_each(|&word| board.write(word.into(), W::BITS));
    board.clock_bits(length as u64 * u64::from(W::BITS));
}

/// Performs the operations of one transaction. An injected fault fails the transaction as a whole.
pub(super) fn perform_all<W: Word>(
    board: &mut Board,
    operations: &mut [Operation<'_, W>],
) -> Result<(), Fault> {
    board.operation(true)?;
    operations.iter_mut().for_each(|operation| perform(board, operation));
    Ok(())
}

impl spi::ErrorType for Spi {
    type Error = Fault;
}

impl<W: Word> SpiDevice<W> for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Fault> {
        let mut board = self.board.lock();
        board.begin_transaction(self.selects);
        let outcome = perform_all(&mut board, operations);
        board.end_transaction(self.selects);
        outcome
    }
}

impl Bus {
    fn perform<W: Word>(&self, operation: Operation<'_, W>) -> Result<(), Fault> {
        perform_all(&mut self.0.lock(), &mut [operation])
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
        self.0.lock().operation(true)
    }
}

impl Output {
    fn set(&self, high: bool) -> Result<(), Fault> {
        let mut board = self.board.lock();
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
        let mut board = self.0.lock();
        board.operation(false)?;
        // Each read takes a little virtual time, so that a polling loop without a delay still ends.
        board.delay(Duration::from_micros(1));
        Ok(board.read_busy() != board.busy_read_is_wrong())
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

impl Delay {
    fn wait(&self, time: Duration) {
        let mut board = self.0.lock();
        let time = board.world.conditions.rounded_up(time);
        board.delay(time);
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.wait(Duration::from_nanos(nanoseconds.into()));
    }

    fn delay_ms(&mut self, milliseconds: u32) {
        self.wait(Duration::from_millis(milliseconds.into()));
    }
}
