//! Uses of version 0.1.0 that its own tests and examples do not cover. Most rely on type inference,
//! which a new impl, variant or bound can break. This file is only compiled, never run. If it stops
//! compiling, fix the crate and leave this file as it is.
#![allow(dead_code)]

use core::convert::Infallible;

use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::{SpiBus, SpiDevice};
use gooddisplay_epd::controller::*;
use gooddisplay_epd::link::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::*;

fn reads_that_name_no_chip(spi: impl SpiDevice, wide: impl SpiDevice<u16>, sim: &sim::Simulator) {
    let mut reply = [0];
    ThreeWire::new(spi).readable().read(Target::Master, Some(0x2f), &mut reply).unwrap();
    NineBit::new(wide).readable().read(Target::Master, Some(0x2f), &mut reply).unwrap();
    // This SPI is both blocking and async.
    let link = &mut ThreeWire::new(sim.spi()).readable();
    link.read(Target::Master, None, &mut reply).unwrap();
}

fn dual_reads_that_name_no_chip<S: SpiDevice<u8> + SpiDevice<u16>, B: SpiBus<u8> + SpiBus<u16>>(
    spi: fn() -> S,
    bus: fn() -> B,
    cs: fn() -> sim::Output,
) {
    let reply = &mut [0];
    ThreeWire::dual(spi(), spi()).readable().read(Target::Slave, None, reply).unwrap();
    NineBit::dual(spi(), spi()).readable().read(Target::Slave, None, reply).unwrap();
    ThreeWire::dual_bus(bus(), cs(), cs()).readable().read(Target::Slave, None, reply).unwrap();
    NineBit::dual_bus(bus(), cs(), cs()).readable().read(Target::Slave, None, reply).unwrap();
}

async fn an_async_read_under_a_bound<S>(mut link: Readable<ThreeWire<S>>)
where
    Readable<ThreeWire<S>>: asynch::ReadLink<Ssd1619a>,
{
    use asynch::ReadLink as _;
    let _ = link.read(Target::Master, Some(0x2f), &mut [0]).await;
}

fn any_board<P: Panel, L: Link<Controllers = P::Controllers>, RST: ResetLine>(
    (panel, link, reset): (P, L, RST),
    (busy, delay): (impl BusyLine, impl DelayNs),
) -> Result<RST, Error<L::Error>> {
    let mut epd = Epd::new(panel, link, busy, reset, delay).with_options(Default::default());
    epd.show(TestCard::new())?;
    epd.clear(Ink::WHITE)?;
    epd.clear(TriColor::Red.into())?;
    epd.start_show(&Frame::new())?.detach();
    epd.resume().finish()?;
    epd.sleep()?;
    Ok(epd.release().2)
}

fn any_pins<L: Link<Controllers = OneController>>(
    link: L,
    busy: &mut dyn InputPin<Error = Infallible>,
    reset: &mut dyn OutputPin<Error = Infallible>,
    (power, delay): (impl OutputPin, impl DelayNs),
) -> Result<(), Error<L::Error>> {
    let mut epd = Epd::new(Gdew0102i4f, link, busy, reset, delay).with_power_pin(power);
    epd.update(&Frame::new(), &Frame::default())?;
    let (_reset, _power) = epd.release().2.release();
    Ok(())
}

fn any_fast_panel<P: FastRefresh, L: Link>(
    epd: &mut Epd<P, L, impl BusyLine, impl ResetLine, impl DelayNs, impl Settings<P>>,
    old: &mut dyn Source<P, Error = u8>,
    mut new: Box<dyn Source<P, Error = Infallible>>,
) -> Result<(), Error<L::Error, Infallible, u8>> {
    let _: Sequence<P::Chip> = P::FAST;
    epd.update_area(&mut *old, &mut *new, Rectangle::zero())?;
    epd.update(old, Bands::new(&mut [0; 200], |band| band.clear(Mono::Black)))
}

fn any_waveform<P: Panel>(waveform: &'static Waveform<P::Chip>) -> Options<P> {
    Options::new().with_standby(true).with_waveform(waveform)
}

/// A source needs two items, and no more.
struct Blank;

impl<P: Panel> Source<P> for Blank {
    type Error = ();

    fn read(&mut self, _: Row, _: &mut [u8]) -> Result<(), ()> {
        Ok(())
    }
}

/// `Ink` converts into one type only, so the compiler can tell which.
fn any_ink<C: Ink>(ink: C) -> [C; 3] {
    let _ = format!("{:?}", ink.into());
    [BinaryColor::On.into(), Rgb888::RED.into(), C::from(TriColor::Red)]
}

fn colours(frame: &mut Frame<Gdew026z39>) -> Result<(Mono, Rgb888), Infallible> {
    frame.clear(Mono::Black.into())?;
    frame.clear(Default::default())?;
    frame.color_converted().clear(BinaryColor::On)?;
    frame.color_converted().clear(Gray8::BLACK)?;
    Dither::new(frame).clear(Rgb565::RED)?;
    let _ = frame.pixel(Point::zero()) == Some(Mono::White.into());
    let _ = TriColor::Red == Mono::Black.into() && Mono::Black == TriColor::Red.into();
    Ok((TriColor::Red.into(), TriColor::Red.into()))
}

fn every_variant(mono: Mono, ink: TriColor, plane: Plane, turn: Rotation, to: Target, at: Level) {
    let (Mono::White | Mono::Black) = mono;
    let (TriColor::White | TriColor::Black | TriColor::Red) = ink;
    let (Plane::Black | Plane::Red) = plane;
    let (Rotation::Deg0 | Rotation::Deg90 | Rotation::Deg180 | Rotation::Deg270) = turn;
    let (Target::Master | Target::Slave | Target::All) = to;
    let _ = at as u8;
}

fn glass(sim: &sim::Simulator) -> (Vec<TriColor>, Option<TriColor>) {
    (sim.glass().pixels().to_vec(), sim.glass().pixel(0, 0))
}

const CARE: Care<Gdew0102i4f> = {
    let mut care = Care::new();
    care.record_full(0);
    care.record_fast(1);
    care
};

static SHARED: (Frame<Gdew0102i4f>, Care<Gdew0102i4f>, Options<Gdew0102i4f>) =
    (Frame::new(), CARE, Options::new());

fn futures_that_move_between_threads(sim: &sim::Simulator) {
    fn spawn(_: impl Future + Send + 'static) {}
    let link = FourWire::new(sim.spi(), sim.dc()).readable();
    let mut one = asynch::Epd::new(Gdew0102i4f, link, sim.busy(), sim.reset(), sim.delay());
    spawn(async move {
        one.show(&SHARED.0).await?;
        one.update(&SHARED.0, Bands::new(&mut [0; 100], |band| band.clear(Mono::Black))).await?;
        one.start_clear(Mono::White).await?.finish().await?;
        one.read(uc8175::status()).await?;
        one.sleep().await
    });
    let link = ThreeWire::dual_bus(sim.bus(), sim.cs(), sim.cs2());
    let mut two = asynch::Epd::new(Gdem1085z51, link, NoBusy, sim.reset(), sim.delay());
    spawn(async move { two.show(TestCard::new()).await });
}
