//! A mock for each wire, and a log of the order of events across all of them.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus, SpiDevice};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction};

/// One thing that happens on one wire.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Set(&'static str, bool),
    Read(bool),
    Write(&'static str, Vec<u16>),
    Sleep(u32),
}

/// Wraps a mock, which checks only its own wire, and adds its events to the shared log.
pub struct Logged<'a, T>(T, &'static str, &'a RefCell<Vec<Event>>);

impl<T> Logged<'_, T> {
    fn note<W: Copy + Into<u16>>(&self, words: &[W]) {
        self.2
            .borrow_mut()
            .push(Event::Write(self.1, words.iter().map(|&word| word.into()).collect()));
    }
}

impl digital::ErrorType for Logged<'_, Pin> {
    type Error = <Pin as digital::ErrorType>::Error;
}

impl OutputPin for Logged<'_, Pin> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.2.borrow_mut().push(Event::Set(self.1, false));
        self.0.set_low()
    }
    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.2.borrow_mut().push(Event::Set(self.1, true));
        self.0.set_high()
    }
}

impl InputPin for Logged<'_, Pin> {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        self.0.is_high().inspect(|&high| self.2.borrow_mut().push(Event::Read(high)))
    }
    fn is_low(&mut self) -> Result<bool, Self::Error> {
        self.is_high().map(|high| !high)
    }
}

pub trait Word:
    Copy + Default + PartialEq + std::fmt::Debug + Into<u16> + TryFrom<u16> + 'static
{
}
impl Word for u8 {}
impl Word for u16 {}

impl<W: Word> spi::ErrorType for Logged<'_, Spi<W>> {
    type Error = spi::ErrorKind;
}

impl<W: Word> SpiDevice<W> for Logged<'_, Spi<W>> {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Self::Error> {
        let [Operation::Write(words)] = operations else { panic!("not one write") };
        self.note(words);
        self.0.transaction(operations)
    }
}

impl SpiBus for Logged<'_, Spi<u8>> {
    fn write(&mut self, words: &[u8]) -> Result<(), Self::Error> {
        self.note(words);
        SpiBus::write(&mut self.0, words)
    }
    fn flush(&mut self) -> Result<(), Self::Error> {
        self.note::<u8>(&[]);
        self.0.flush()
    }
    fn read(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        SpiBus::read(&mut self.0, words)
    }
    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        SpiBus::transfer(&mut self.0, read, write)
    }
    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Self::Error> {
        SpiBus::transfer_in_place(&mut self.0, words)
    }
}

impl DelayNs for Logged<'_, ()> {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.2.borrow_mut().push(Event::Sleep(nanoseconds));
    }
}

/// Builds a mock for each wire from one list of expected events.
pub struct Bench {
    expected: Vec<Event>,
    log: RefCell<Vec<Event>>,
    checks: RefCell<Vec<Box<dyn FnMut()>>>,
}

impl Bench {
    pub fn new(expected: Vec<Event>) -> Self {
        Self { expected, log: RefCell::default(), checks: RefCell::default() }
    }

    pub fn done(&self) {
        self.checks.take().iter_mut().for_each(|done| done());
        let log = self.log.borrow();
        assert_eq!(log.iter().zip(&self.expected).enumerate().find(|(_, (a, b))| a != b), None);
        assert_eq!(log.len(), self.expected.len());
    }

    pub fn delay(&self) -> Logged<'_, ()> {
        Logged((), "delay", &self.log)
    }

    pub fn pin(&self, name: &'static str) -> Logged<'_, Pin> {
        let state = |high: bool| if high { State::High } else { State::Low };
        let levels = self.expected.iter().filter_map(|event| match *event {
            Event::Set(pin, high) if pin == name => Some(Level::set(state(high))),
            Event::Read(high) if name == "busy" => Some(Level::get(state(high))),
            _ => None,
        });
        let mut mock = Pin::new(&levels.collect::<Vec<_>>());
        let logged = Logged(mock.clone(), name, &self.log);
        self.checks.borrow_mut().push(Box::new(move || mock.done()));
        logged
    }

    pub fn spi<W: Word>(&self, name: &'static str) -> Logged<'_, Spi<W>> {
        let transactions = self.expected.iter().flat_map(|event| {
            let Event::Write(to, words) = event else { return vec![] };
            let write = Transaction::write_vec(
                words.iter().filter_map(|&word| word.try_into().ok()).collect(),
            );
            match name {
                _ if *to != name => vec![],
                "bus" => vec![if words.is_empty() { Transaction::flush() } else { write }],
                _ => vec![Transaction::transaction_start(), write, Transaction::transaction_end()],
            }
        });
        let mut mock = Spi::new(&transactions.collect::<Vec<_>>());
        let logged = Logged(mock.clone(), name, &self.log);
        self.checks.borrow_mut().push(Box::new(move || mock.done()));
        logged
    }
}
