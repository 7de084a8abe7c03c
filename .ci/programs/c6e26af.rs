//! Uses of version 0.1.1 that its own tests and examples do not cover. Most rely on type inference,
//! which a new impl, variant or bound can break. This file is only compiled, never run. If it stops
//! compiling, fix the crate and leave this file as it is.
#![allow(dead_code)]

use core::convert::Infallible;

use embedded_graphics::pixelcolor::{Gray2, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;
use gooddisplay_epd::controller::*;
use gooddisplay_epd::link::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::*;

fn reads_that_name_their_chip(spi: impl SpiDevice, wide: impl SpiDevice<u16>) {
    fn status<C>(link: &mut impl ReadLink<C>) {
        let _ = link.read(Target::Master, Some(0x71), &mut [0]);
    }
    let (mut packed, mut wide) = (ThreeWire::new(spi).readable(), NineBit::new(wide).readable());
    let _ = ReadLink::<Ssd1619a>::read(&mut packed, Target::Master, Some(0x2f), &mut [0]);
    status::<Uc8151>(&mut packed);
    status::<Uc8175>(&mut wide);
}

async fn an_async_read_that_names_its_chip(sim: &sim::Simulator) {
    let mut link = ThreeWire::new(sim.spi()).readable();
    let _ = asynch::ReadLink::<Uc8151>::read(&mut link, Target::Master, None, &mut [0]).await;
}

fn every_refresh<P: FastUpdate + QuickRefresh + GreyRefresh, L: Link, RST: ResetLine>(
    epd: &mut Epd<P, L, impl BusyLine, RST, impl DelayNs, impl Settings<P>>,
    grey: &mut dyn Source<Grey<P>, Error = Infallible>,
) -> Result<(), Error<L::Error>> {
    epd.show_quick(Frame::new())?;
    epd.update(Frame::new(), &mut Frame::new())?;
    epd.start_update(TestCard::new(), &Frame::new())?.finish()?;
    epd.show_grey(Bands::new(&mut [0; 200], |band| band.clear(Shade::Dark)))?;
    epd.show_grey(grey)
}

fn any_fast_waveform<P: FastUpdate>(waveform: &'static Waveform<P::Chip>) -> Options<P> {
    Options::new().with_fast_waveform(waveform)
}

/// The sequence gives each command its chip.
fn any_ssd_chip<C: Ssd16xx>() -> [Command<'static, C>; 3] {
    [ssd16xx::soft_reset(), ssd16xx::pixel_range(0, 127), ssd16xx::activate()]
}

/// These have one chip, and need no annotation.
fn commands_of_one_chip() {
    let _ = (ssd1619a::soft_reset(), ssd16xx::soft_start([0; 5]), uc8151::resolution(152, 296));
}

fn shades(frame: &mut Frame<Grey<Gdey042t81>>, shade: Shade) -> (Gray2, Mono, TriColor, Rgb888) {
    let (Shade::White | Shade::Light | Shade::Dark | Shade::Black) = shade;
    let Ok(()) = frame.clear(Mono::Black.into());
    let Ok(()) = frame.color_converted().clear(Gray2::new(1));
    let _ = shade == TriColor::Red.into();
    (shade.into(), shade.into(), shade.into(), shade.into())
}

fn a_target_that_owns_its_frame<P: Panel>() -> impl DrawTarget<Color = Rgb888> + 'static {
    Frame::<P>::new().with_rotation(Rotation::Deg90).into_dithered()
}

fn futures_that_move_between_threads(sim: &sim::Simulator) {
    fn spawn(_: impl Future + Send + 'static) {}
    let (link, busy) = (NineBitAs::new(sim.spi(), u16::from), asynch::Polled(sim.busy()));
    let mut epd = asynch::Epd::new(Gdey042t81, link, busy, sim.reset(), sim.delay())
        .with_options(Options::new().with_standby(true))
        .with_power_pin(sim.power_pin());
    spawn(async move {
        epd.show_quick(Frame::new()).await?;
        epd.update(Frame::new(), TestCard::new()).await?;
        epd.start_show_grey(TestCard::new()).await?.finish().await
    });
}
