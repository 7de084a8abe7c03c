//! The tests of `driver/` on the blocking driver, and what only that driver does.

macro_rules! go {
    ($call:expr) => {
        $call
    };
}

/// A blocking call cannot be dropped.
macro_rules! within {
    ($polls:expr, $call:expr) => {{
        let _: usize = $polls;
        Some($call)
    }};
}

#[macro_use]
mod support;

mod driver;

use std::cell::{Cell, RefCell};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiBus, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use gooddisplay_epd::link::{DualBus, FourWire, ThreeWire};
use gooddisplay_epd::panels::{Gdem1085z51, Gdew0102i4f};
use gooddisplay_epd::sim::{Bus, Busy, Delay, Fault, Output, Power, Simulator};
use gooddisplay_epd::{BusyLine, Epd, Frame, Panel};
use support::*;

#[test]
fn a_dropped_refresh_is_finished() {
    let (sim, mut epd) = rig(Gdew0102i4f);
    drop(epd.start_show(&noise(1)).unwrap());
    assert_shows(&sim, &noise::<Gdew0102i4f>(1));
    assert_power(&sim, Power::DeepSleep);
}

#[test]
fn there_is_a_delay_between_any_two_reads_of_busy() {
    struct Watched<'a>(Busy, &'a Simulator, Option<std::time::Duration>);
    impl ErrorType for Watched<'_> {
        type Error = Fault;
    }
    impl InputPin for Watched<'_> {
        fn is_high(&mut self) -> Result<bool, Fault> {
            let now = self.1.counts().time;
            assert!(self.2.replace(now).is_none_or(|then| (now - then).as_millis() >= 1));
            self.0.is_high()
        }
        fn is_low(&mut self) -> Result<bool, Fault> {
            self.is_high().map(|high| !high)
        }
    }
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        let mut epd = Epd::new(
            panel,
            any_link(&sim, Wiring::Four),
            Watched(sim.busy(), &sim, None),
            sim.reset(),
            sim.delay(),
        );
        epd.show(&white()).unwrap();
        let mut refresh = epd.start_show(&white()).unwrap();
        while !refresh.poll(0).unwrap() {}
    }
    each_chip!(test);
}

/// Lets another device talk around each of the panel's transactions and delays.
struct Crowded<'a, T>(T, &'a RefCell<Bus>, &'a Cell<u32>);

impl<T> Crowded<'_, T> {
    fn chatter(&self) {
        self.1.borrow_mut().write(&[0x07_u8, 0xa5, 0x12]).unwrap();
        self.2.set(self.2.get() + 1);
    }
}

impl<T: spi::ErrorType> spi::ErrorType for Crowded<'_, T> {
    type Error = T::Error;
}

impl<T: SpiDevice> SpiDevice for Crowded<'_, T> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), T::Error> {
        self.chatter();
        let on_the_stack = std::ptr::from_ref(&operations).addr();
        let [Operation::Write(bytes)] = operations else { panic!("not one write") };
        assert!(
            !bytes.is_empty() && bytes.as_ptr().addr().abs_diff(on_the_stack) < 4096,
            "empty, or not from the buffer"
        );
        self.0.transaction(operations)
    }
}

impl DelayNs for Crowded<'_, Delay> {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.chatter();
        self.0.delay_ns(nanoseconds);
    }
}

#[test]
fn a_shared_bus_does_no_harm_and_nothing_is_sent_from_flash() {
    static IN_FLASH: [u8; 163_200] = [0; 163_200];
    for wiring in [Wiring::Four, Wiring::Three] {
        let sim = simulator::<Gdem1085z51>(wiring);
        let (bus, chats, picture) = (RefCell::new(sim.bus()), Cell::new(0), noise(1));
        let device =
            |select| Crowded(RefCellDevice::new(&bus, select, sim.delay()).unwrap(), &bus, &chats);
        let (a, b, delay) =
            (device(sim.cs()), device(sim.cs2()), Crowded(sim.delay(), &bus, &chats));
        if wiring == Wiring::Four {
            let mut epd = Epd::new(
                Gdem1085z51,
                FourWire::dual(a, b, sim.dc()),
                sim.busy(),
                sim.reset(),
                delay,
            );
            epd.show(&Frame::from_bytes(&IN_FLASH).unwrap()).unwrap();
            epd.show(&picture).unwrap();
        } else {
            Epd::new(Gdem1085z51, ThreeWire::dual(a, b), sim.busy(), sim.reset(), delay)
                .show(&picture)
                .unwrap();
        }
        assert!(chats.get() > 3000);
        assert_shows(&sim, &picture);
    }
}

#[test]
fn the_driver_can_be_named_and_gives_its_parts_back() {
    type Display = Epd<Gdem1085z51, ThreeWire<DualBus<Bus, Output, Output>>, Busy, Output, Delay>;
    let sim = simulator::<Gdem1085z51>(Wiring::Three);
    let (mut cs, mut cs2) = (sim.cs(), sim.cs2());
    // A HAL's outputs often start low.
    cs.set_low().and(cs2.set_low()).unwrap();
    let mut display = Display::new(
        Gdem1085z51,
        ThreeWire::dual_bus(sim.bus(), cs, cs2),
        sim.busy(),
        sim.reset(),
        sim.delay(),
    );
    display.show(&noise(1)).unwrap();

    let (link, busy, reset, delay) = display.release();
    let (bus, cs, cs2) = link.release().release();
    Display::new(Gdem1085z51, ThreeWire::dual_bus(bus, cs, cs2), busy, reset, delay)
        .show(&noise(2))
        .unwrap();
    assert_shows(&sim, &noise::<Gdem1085z51>(2));
}

#[test]
fn one_error_type_serves_a_function_of_mixed_calls() {
    use gooddisplay_epd::{Cause, Error, Refusal};
    fn mixed(
        epd: &mut Driver<Gdew0102i4f>,
        packed: &[u8],
    ) -> Result<(), Error<Fault, &'static str>> {
        embedded_graphics::prelude::DrawTarget::clear(
            &mut white::<Gdew0102i4f>(),
            gooddisplay_epd::Mono::Black,
        )?;
        epd.show(&Frame::from_bytes(packed)?).map_err(Error::widen)?;
        epd.show(Stored(vec![], 0))
    }
    let (sim, mut epd) = rig(Gdew0102i4f);
    assert_eq!(mixed(&mut epd, &[0; 9]).unwrap_err().cause, Cause::Refused(Refusal::WrongLength));
    assert_eq!(mixed(&mut epd, &[0; 1280]).unwrap_err().cause, Cause::Source("card removed"));
    sim.adjust(|conditions| conditions.busy = gooddisplay_epd::sim::BusyWire::StuckBusy);
    assert_eq!(mixed(&mut epd, &[0; 1280]).unwrap_err().cause, Cause::Timeout);
}
