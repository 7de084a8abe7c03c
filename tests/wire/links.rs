//! Tests the links against a log of their wires. It covers a HAL's own 9-bit word type, 3-wire
//! reads, and the levels at which D/C# and the chip selects are left.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, ErrorKind, Operation};
use embedded_hal_mock::eh1::delay::NoopDelay;
use gooddisplay_epd::controller::{Ssd1619a, Uc8151, Uc8175};
use gooddisplay_epd::link::{FourWire, Link, NineBit, NineBitAs, ReadLink, Target, ThreeWire};
use gooddisplay_epd::panels::{Gdem1085t51, Gdew0102i4f};
use gooddisplay_epd::{Epd, NoBusy};

/// A 9-bit word that has no `From<u16>`, `Debug` or `PartialEq`, like the one in embassy-stm32.
#[derive(Clone, Copy)]
struct U9(u16);

trait Word: Copy + 'static {
    fn bits(self) -> u16;
    fn from_bits(bits: u16) -> Self;
}

impl Word for u8 {
    fn bits(self) -> u16 {
        self.into()
    }
    fn from_bits(bits: u16) -> Self {
        bits as u8
    }
}

impl Word for u16 {
    fn bits(self) -> u16 {
        self
    }
    fn from_bits(bits: u16) -> Self {
        bits
    }
}

impl Word for U9 {
    fn bits(self) -> u16 {
        self.0
    }
    fn from_bits(bits: u16) -> Self {
        Self(bits)
    }
}

/// A named SPI device, bus or pin. All the wires of one board write to the same log.
#[derive(Clone, Default)]
struct Wire {
    name: &'static str,
    log: Rc<RefCell<Vec<String>>>,
    answer: &'static [u16],
    fails: bool,
}

impl Wire {
    fn named(&self, name: &'static str) -> Self {
        Self { name, ..self.clone() }
    }

    fn note<W: Word>(&self, words: &[W]) -> Result<(), ErrorKind> {
        let hex: String = words.iter().map(|word| format!(" {:x}", word.bits())).collect();
        self.log.borrow_mut().push(format!("{}{hex}", self.name));
        if self.fails { Err(ErrorKind::Other) } else { Ok(()) }
    }

    fn take(&self) -> String {
        self.log.take().join(", ")
    }

    #[track_caller]
    fn assert_ends_with(&self, expected: &str) {
        let log = self.take();
        assert!(log.ends_with(expected), "{log}");
    }
}

impl digital::ErrorType for Wire {
    type Error = core::convert::Infallible;
}

impl OutputPin for Wire {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.log.borrow_mut().push(format!("{} low", self.name));
        Ok(())
    }
    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.log.borrow_mut().push(format!("{} high", self.name));
        Ok(())
    }
}

impl spi::ErrorType for Wire {
    type Error = ErrorKind;
}

impl<W: Word> spi::SpiDevice<W> for Wire {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), ErrorKind> {
        match operations {
            [] => self.note::<W>(&[]),
            [Operation::Write(words)] => self.note(words),
            [Operation::TransferInPlace(words)] => {
                self.note(words)?;
                let answer: Vec<_> = self.answer.iter().map(|&bits| W::from_bits(bits)).collect();
                words.copy_from_slice(&answer);
                Ok(())
            }
            _ => panic!("an unexpected transaction"),
        }
    }
}

macro_rules! bus {
    ($SpiBus:path $(, $async:ident)?) => {
        impl<W: Word> $SpiBus for Wire {
            $($async)? fn write(&mut self, words: &[W]) -> Result<(), ErrorKind> {
                self.note(words)
            }
            $($async)? fn flush(&mut self) -> Result<(), ErrorKind> {
                self.named("flush").note::<W>(&[])
            }
            $($async)? fn read(&mut self, _: &mut [W]) -> Result<(), ErrorKind> {
                panic!("an unexpected read")
            }
            $($async)? fn transfer(&mut self, _: &mut [W], _: &[W]) -> Result<(), ErrorKind> {
                panic!("an unexpected read")
            }
            $($async)? fn transfer_in_place(&mut self, _: &mut [W]) -> Result<(), ErrorKind> {
                panic!("an unexpected read")
            }
        }
    };
}

bus!(spi::SpiBus<W>);

/// Deep sleep is 07h A5h, and a data word has bit 8 set.
const SLEEP_ONE: &str = "a 7, a 1a5";
const SLEEP_IN_TURN: &str = "a 7, b 7, a 1a5, b 1a5";
const SLEEP_TOGETHER: &str =
    "bus 7, flush, a high, b high, a low, b low, bus 1a5, flush, a high, b high";

fn board() -> (Wire, impl Fn(&'static str) -> Wire) {
    let board = Wire::default();
    (board.clone(), move |name| board.named(name))
}

#[test]
fn a_hals_own_word_type_carries_nine_bits() {
    let (board, wire) = board();
    let link = NineBitAs::new(wire("a"), U9);
    Epd::new(Gdew0102i4f, link, NoBusy, Wire::default(), NoopDelay).sleep().unwrap();
    board.assert_ends_with(SLEEP_ONE);

    let link = NineBitAs::dual(wire("a"), wire("b"), U9);
    Epd::new(Gdem1085t51, link, NoBusy, Wire::default(), NoopDelay).sleep().unwrap();
    board.assert_ends_with(SLEEP_IN_TURN);

    let link = NineBitAs::dual_bus(wire("bus"), wire("a"), wire("b"), U9);
    Epd::new(Gdem1085t51, link, NoBusy, Wire::default(), NoopDelay).sleep().unwrap();
    board.assert_ends_with(SLEEP_TOGETHER);
}

/// The host sends a high D/C# bit before each byte of a reply. The reply here is A5h 3Ch.
#[test]
fn a_three_wire_read_asks_for_each_byte_with_a_one() {
    fn read<C>(mut link: impl ReadLink<C, Error = ErrorKind>, opcode: Option<u8>) {
        let mut reply = [0; 2];
        link.read(Target::Master, opcode, &mut reply).unwrap();
        assert_eq!(reply, [0xa5, 0x3c]);
    }
    let (board, wire) = board();
    let packed = Wire { answer: &[0b1101_0010, 0b1100_1111, 0b0000_0000], ..wire("a") };
    read::<Uc8151>(ThreeWire::new(packed.clone()).readable(), None);
    read::<Uc8175>(ThreeWire::new(packed).readable(), None);
    // The host sends exactly eighteen ones. A nineteenth would ask for a third byte.
    assert_eq!(board.take(), "a ff ff c0, a ff ff c0");

    let wide = Wire { answer: &[0x1a5, 0x13c], ..wire("a") };
    read::<Uc8151>(NineBit::new(wide.clone()).readable(), None);
    read::<Uc8175>(NineBit::new(wide).readable(), None);
    assert_eq!(board.take(), "a 1ff 1ff, a 1ff 1ff");

    let with_opcode = Wire { answer: &[0x0d, 0xe9, 0x67, 0x9f], ..wire("a") };
    read::<Ssd1619a>(ThreeWire::new(with_opcode).readable(), Some(0x1b));
    assert_eq!(board.take(), "a d ff ff ff");
}

/// Version 0.1.0 behaved this way. For a UC81xx-style chip, the first transaction would end in c0.
#[test]
fn a_three_wire_read_with_no_chip_named_uses_the_ssd1619a_format() {
    let ((board, wire), mut reply) = (board(), [0; 2]);
    let packed = Wire { answer: &[0b1101_0010, 0b1100_1111, 0b0000_0000], ..wire("a") };
    ThreeWire::new(packed).readable().read(Target::Master, None, &mut reply).unwrap();
    assert_eq!((board.take(), reply), ("a ff ff ff".into(), [0xa5, 0x3c]));

    let wide = Wire { answer: &[0x02f, 0x112, 0x134], ..wire("b") };
    NineBit::dual(wire("a"), wide).readable().read(Target::Slave, Some(0x2f), &mut reply).unwrap();
    assert_eq!((board.take(), reply), ("b 2f 1ff 1ff".into(), [0x12, 0x34]));
}

#[test]
fn only_a_link_with_dc_lowers_it() {
    let (board, wire) = board();
    FourWire::new(wire("a"), wire("dc")).lower_dc().unwrap();
    FourWire::dual(wire("a"), wire("b"), wire("dc2")).readable().lower_dc().unwrap();
    ThreeWire::new(wire("a")).lower_dc().unwrap();
    assert_eq!(board.take(), "dc low, dc2 low");
}

#[cfg(feature = "async")]
mod asynch {
    use std::task::{Context, Poll, Waker};

    use embedded_hal::spi::{ErrorKind, Operation};
    use embedded_hal_async::{delay::DelayNs, spi};
    use gooddisplay_epd::NoBusy;
    use gooddisplay_epd::asynch::{Epd, Link};
    use gooddisplay_epd::link::{FourWire, LinkError, NineBit, NineBitAs, ThreeWire};
    use gooddisplay_epd::panels::{Gdem1085t51, Gdew0102i4f};

    use super::{SLEEP_ONE, SLEEP_TOGETHER, U9, Wire, Word, board};

    impl<W: Word> spi::SpiDevice<W> for Wire {
        async fn transaction(&mut self, all: &mut [Operation<'_, W>]) -> Result<(), ErrorKind> {
            embedded_hal::spi::SpiDevice::transaction(self, all)
        }
    }

    bus!(spi::SpiBus<W>, async);

    struct NoDelay;

    impl DelayNs for NoDelay {
        async fn delay_ns(&mut self, _: u32) {}
    }

    fn now<T>(future: impl Future<Output = T>) -> T {
        match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(outcome) => outcome,
            Poll::Pending => panic!("nothing here waits"),
        }
    }

    #[test]
    fn a_hals_own_word_type_carries_nine_bits() {
        let (board, wire) = board();
        let link = NineBitAs::new(wire("a"), U9);
        now(Epd::new(Gdew0102i4f, link, NoBusy, Wire::default(), NoDelay).sleep()).unwrap();
        board.assert_ends_with(SLEEP_ONE);

        let link = NineBitAs::dual_bus(wire("bus"), wire("a"), wire("b"), U9);
        now(Epd::new(Gdem1085t51, link, NoBusy, Wire::default(), NoDelay).sleep()).unwrap();
        board.assert_ends_with(SLEEP_TOGETHER);
    }

    #[test]
    fn dc_is_lowered() {
        let (board, wire) = board();
        FourWire::new(wire("a"), wire("dc")).readable().lower_dc().unwrap();
        assert_eq!(board.take(), "dc low");
    }

    #[test]
    fn deselecting_ends_a_transaction_on_every_chip_select() {
        let (board, wire) = board();
        now(FourWire::new(wire("a"), wire("dc")).readable().deselect()).unwrap();
        now(NineBit::new(wire("b")).deselect()).unwrap();
        now(NineBitAs::new(wire("c"), U9).deselect()).unwrap();
        now(NineBitAs::dual(wire("d"), wire("e"), U9).deselect()).unwrap();
        assert_eq!(board.take(), "a, b, c, d, e");

        now(ThreeWire::dual_bus(wire("bus"), wire("a"), wire("b")).deselect()).unwrap();
        assert_eq!(board.take(), "flush, a high, b high");
    }

    #[test]
    fn a_failure_to_deselect_one_does_not_leave_the_other_selected() {
        let (board, wire) = board();
        let (broken, failure) =
            (Wire { fails: true, ..wire("x") }, Err(LinkError::Bus(ErrorKind::Other)));
        assert_eq!(now(ThreeWire::dual(broken.clone(), wire("b")).deselect()), failure);
        assert_eq!(now(ThreeWire::dual_bus(broken, wire("a"), wire("b")).deselect()), failure);
        assert_eq!(board.take(), "x, b, flush, a high, b high");
    }
}
