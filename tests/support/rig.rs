//! A test rig: a driver that is wired to a simulator, over any kind of link.
//!
//! `AnyLink` selects the link at run time, so that the driver is compiled only once for each panel.
//! It also shows that a link can be implemented outside the crate.

use std::marker::PhantomData;
use std::time::Duration;

use gooddisplay_epd::controller::Ssd1619a;
use gooddisplay_epd::link::{
    self, Controllers, Dual, DualBus, FourWire, LinkError, NineBit, Packet, Readable, Target,
    ThreeWire,
};
use gooddisplay_epd::sim::{
    AfterRefresh, Bus, Busy, Delay, Fault, Interface, Model, Output, Power, Simulator, Spi,
};
use gooddisplay_epd::{Ink, Options, Panel, SixColor};

use super::assert_glass;
// Each test program defines `Epd` as either the blocking or the async driver.
use crate::Epd;

/// Everything that a chip might do with its planes after a refresh.
pub const HABITS: [AfterRefresh; 3] = [AfterRefresh::Keep, AfterRefresh::Copy, AfterRefresh::Swap];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Four,
    Three,
    Nine,
    FourOnBus,
    ThreeOnBus,
    NineOnBus,
}

pub fn wirings<P: Panel>() -> &'static [Wiring] {
    use Wiring::*;
    &[Four, Three, Nine, FourOnBus, ThreeOnBus, NineOnBus][..3 * usize::from(P::Controllers::COUNT)]
}

enum Kind {
    Four(Readable<FourWire<Spi, Output>>),
    FourDual(Readable<FourWire<Dual<Spi, Spi>, Output>>),
    FourBus(Readable<FourWire<DualBus<Bus, Output, Output>, Output>>),
    Three(Readable<ThreeWire<Spi>>),
    ThreeDual(ThreeWire<Dual<Spi, Spi>>),
    ThreeBus(ThreeWire<DualBus<Bus, Output, Output>>),
    Nine(Readable<NineBit<Spi>>),
    NineDual(NineBit<Dual<Spi, Spi>>),
    NineBus(NineBit<DualBus<Bus, Output, Output>>),
}

pub struct AnyLink<C>(Kind, PhantomData<C>);

pub fn any_link<C: Controllers>(sim: &Simulator, wiring: Wiring) -> AnyLink<C> {
    let (spi, spi2, bus, cs, cs2, dc) =
        (sim.spi(), sim.spi2(), sim.bus(), sim.cs(), sim.cs2(), sim.dc());
    let kind = match (wiring, C::COUNT) {
        (Wiring::Four, 1) => Kind::Four(FourWire::new(spi, dc).readable()),
        (Wiring::Three, 1) => Kind::Three(ThreeWire::new(spi).readable()),
        (Wiring::Nine, 1) => Kind::Nine(NineBit::new(spi).readable()),
        (Wiring::Four, _) => Kind::FourDual(FourWire::dual(spi, spi2, dc).readable()),
        (Wiring::Three, _) => Kind::ThreeDual(ThreeWire::dual(spi, spi2)),
        (Wiring::Nine, _) => Kind::NineDual(NineBit::dual(spi, spi2)),
        (Wiring::FourOnBus, _) => Kind::FourBus(FourWire::dual_bus(bus, cs, cs2, dc).readable()),
        (Wiring::ThreeOnBus, _) => Kind::ThreeBus(ThreeWire::dual_bus(bus, cs, cs2)),
        (Wiring::NineOnBus, _) => Kind::NineBus(NineBit::dual_bus(bus, cs, cs2)),
    };
    AnyLink(kind, PhantomData)
}

/// Evaluates `$call` with `$link` bound to the selected link.
macro_rules! with_link {
    ($any:ident, |$link:ident| $call:expr) => {
        match &mut $any.0 {
            Kind::Four($link) => $call,
            Kind::FourDual($link) => $call,
            Kind::FourBus($link) => $call,
            Kind::Three($link) => $call,
            Kind::ThreeDual($link) => $call,
            Kind::ThreeBus($link) => $call,
            Kind::Nine($link) => $call,
            Kind::NineDual($link) => $call,
            Kind::NineBus($link) => $call,
        }
    };
}

macro_rules! any_link {
    ($Link:path, $ReadLink:ident $(, $async:ident, $await:ident)?) => {
        impl<C: Controllers> $Link for AnyLink<C> {
            type Error = Fault;
            type Controllers = C;

            $($async)? fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<Fault>> {
                with_link!(self, |link| <_ as $Link>::write(link, to, packet)$(.$await)?)
            }

            fn lower_dc(&mut self) -> Result<(), LinkError<Fault>> {
                with_link!(self, |link| <_ as $Link>::lower_dc(link))
            }

            $($async fn deselect(&mut self) -> Result<(), LinkError<Fault>> {
                with_link!(self, |link| <_ as $Link>::deselect(link).$await)
            })?
        }

        impl<Chip, C: Controllers> $ReadLink<Chip> for AnyLink<C> {
            $($async)? fn read(&mut self, from: Target, opcode: Option<u8>, reply: &mut [u8]) -> Result<(), LinkError<Fault>> {
                match &mut self.0 {
                    Kind::Four(link) => $ReadLink::<Chip>::read(link, from, opcode, reply)$(.$await)?,
                    Kind::FourDual(link) => $ReadLink::<Chip>::read(link, from, opcode, reply)$(.$await)?,
                    Kind::FourBus(link) => $ReadLink::<Chip>::read(link, from, opcode, reply)$(.$await)?,
                    Kind::Three(link) => $ReadLink::<Ssd1619a>::read(link, from, opcode, reply)$(.$await)?,
                    Kind::Nine(link) => $ReadLink::<Ssd1619a>::read(link, from, opcode, reply)$(.$await)?,
                    _ => panic!("this link cannot read"),
                }
            }
        }
    };
}

use link::ReadLink;
any_link!(link::Link, ReadLink);
#[cfg(feature = "async")]
use gooddisplay_epd::asynch::ReadLink as AsyncReadLink;
#[cfg(feature = "async")]
any_link!(gooddisplay_epd::asynch::Link, AsyncReadLink, async, await);

pub type Driver<P> = Epd<P, AnyLink<<P as Panel>::Controllers>, Busy, Output, Delay, Options<P>>;

pub fn simulator<P: Panel>(wiring: Wiring) -> Simulator {
    let four = matches!(wiring, Wiring::Four | Wiring::FourOnBus);
    Simulator::new(
        Model::named(P::NAME).unwrap(),
        if four { Interface::FourWire } else { Interface::ThreeWire },
    )
}

pub fn driver<P: Panel>(
    panel: P,
    sim: &Simulator,
    wiring: Wiring,
    options: Options<P>,
) -> Driver<P> {
    Epd::new(panel, any_link(sim, wiring), sim.busy(), sim.reset(), sim.delay())
        .with_options(options)
}

pub fn rig_with<P: Panel>(panel: P, wiring: Wiring, options: Options<P>) -> (Simulator, Driver<P>) {
    let sim = simulator::<P>(wiring);
    let epd = driver(panel, &sim, wiring, options);
    (sim, epd)
}

pub fn rig<P: Panel>(panel: P) -> (Simulator, Driver<P>) {
    rig_with(panel, Wiring::Four, Options::new())
}

/// A driver without `with_options`. It is a different type from `Driver`, and contains less code.
pub type PlainDriver<P> = Epd<P, AnyLink<<P as Panel>::Controllers>, Busy, Output, Delay>;

pub fn plain_driver<P: Panel>(panel: P, sim: &Simulator) -> PlainDriver<P> {
    Epd::new(panel, any_link(sim, Wiring::Four), sim.busy(), sim.reset(), sim.delay())
}

pub fn plain_rig<P: Panel>(panel: P) -> (Simulator, PlainDriver<P>) {
    let sim = simulator::<P>(Wiring::Four);
    let epd = plain_driver(panel, &sim);
    (sim, epd)
}

/// The default timeout of a refresh, as the manual documents it.
pub fn refresh_limit_s<P: Panel>() -> u64 {
    if P::Color::HAS_GREEN_AND_BLUE { 120 } else { 60 }
}

#[track_caller]
pub fn assert_power(sim: &Simulator, expected: Power) {
    assert!(sim.power().iter().all(|&power| power == expected), "{sim:?} is in {:?}", sim.power());
}

#[track_caller]
pub fn assert_safe(sim: &Simulator) {
    assert!(!sim.power().contains(&Power::HighVoltage), "{sim:?}");
}

/// Makes each SPI or pin operation of `call` fail in turn. Each time, the chip must end in deep
/// sleep, and the next call must show `expected`.
///
/// The operations in the middle of a long call all carry pixels, so only a sample of those is
/// tried.
pub fn sweep<P: Panel, E: std::fmt::Debug>(
    fresh: impl Fn() -> (Simulator, Driver<P>),
    call: impl Fn(&mut Driver<P>) -> Result<(), E>,
    expected: &[SixColor],
) {
    // A six-colour refresh has to keep BUSY asserted for longer than mains hum does. These chips also
    // take longer to power on and off, so more operations follow the pixels.
    let (refresh_ms, tail) = if P::Color::HAS_GREEN_AND_BLUE { (40, 320) } else { (3, 80) };
    let start = || {
        let (sim, epd) = fresh();
        sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_millis(refresh_ms)));
        sim.clear_history();
        (sim, epd)
    };
    let (sim, mut epd) = start();
    call(&mut epd).unwrap();
    let operations = sim.counts().operations;
    for failing in (0..operations).filter(|n| *n < 300 || operations - n < tail || n % 37 == 0) {
        let (sim, mut epd) = start();
        sim.adjust(|conditions| conditions.fail_operation = Some(failing));
        assert!(call(&mut epd).is_err(), "operation {failing} failed unnoticed");
        assert_power(&sim, Power::DeepSleep);
        sim.clear_history();
        call(&mut epd).unwrap();
        assert_eq!(sim.violations(), [], "after operation {failing}");
        assert_glass(&sim, expected);
    }
}
