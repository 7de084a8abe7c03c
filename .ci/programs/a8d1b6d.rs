//! Uses of version 0.1.2 that its own tests and examples do not cover. Most rely on type inference,
//! which a new impl, variant or bound can break. This file is only compiled, never run. If it stops
//! compiling, fix the crate and leave this file as it is.
#![allow(dead_code)]

use core::convert::Infallible;

use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use gooddisplay_epd::controller::*;
use gooddisplay_epd::link::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::*;

/// Each of these functions belongs to one chip, so none needs a type annotation.
fn commands_of_one_chip() -> [u8; 8] {
    let _ = uc8176::resolution(400, 300).opcode();
    let _ = uc8179::border_table(&Lut::new([Group::new([(Level::High, 1)], 1)])).opcode();
    let [cascade, temperature, load] = jd7966x::quick_waveform(0x5a);
    [
        jd7966x::power_on().opcode(),
        jd7966x::power_off().opcode(),
        jd7966x::refresh().opcode(),
        jd7966x::white_border().opcode(),
        jd7966x::resolution(800, 480).opcode(),
        cascade.opcode(),
        temperature.opcode(),
        load.opcode(),
    ]
}

/// A four-colour panel needs these items and no others.
#[derive(Clone, Copy)]
struct OwnFourColourPanel;

impl Panel for OwnFourColourPanel {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 2>;

    const NAME: &'static str = "own";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 250;
    const FULL: Sequence<Jd7966x> =
        Sequence::new(&[jd7966x::white_border(), jd7966x::resolution(128, 250)]);
}

/// `TakesTable` implies `Ssd16xx`, and the return type tells each command its chip.
fn any_ssd_table<C: ssd16xx::TakesTable<N>, const N: usize>(
    table: &'static ssd16xx::Table<N>,
) -> (Waveform<C>, [Command<'static, C>; 3]) {
    let _ = ssd16xx::table::<Ssd1677, 105>(&ssd16xx::Table::from_bytes([0; 105])).opcode();
    (ssd16xx::waveform(table), [ssd16xx::table(table), ssd16xx::vcom(-1400), ssd16xx::activate()])
}

fn any_custom_waveforms<P: FastUpdate + QuickRefresh + GreyRefresh>(
    waveform: &'static Waveform<P::Chip>,
) -> Options<P> {
    Options::new().with_memory(true).with_quick_waveform(waveform).with_grey_waveform(waveform)
}

fn four_colours(
    frame: &mut Frame<Gdem042f52>,
    ink: QuadColor,
) -> Result<(Mono, TriColor, Shade, Rgb888), Infallible> {
    let (QuadColor::White | QuadColor::Black | QuadColor::Red | QuadColor::Yellow) = ink;
    frame.clear(TriColor::Red.into())?;
    frame.clear(Shade::Dark.into())?;
    frame.clear(Default::default())?;
    frame.color_converted().clear(BinaryColor::On)?;
    frame.color_converted().clear(Gray8::BLACK)?;
    Dither::new(frame).clear(Rgb565::YELLOW)?;
    let _ = ink == Mono::Black.into() && TriColor::Red == ink.into();
    let _ = frame.pixel(Point::zero()) == Some(Rgb888::YELLOW.into());
    Ok((ink.into(), ink.into(), ink.into(), ink.into()))
}

/// `Ink` implies these conversions. It has only one `Into`, so `ink.into()` needs no annotation.
fn any_ink<C: Ink>(ink: C) -> ([C; 4], usize) {
    let _ = format!("{ink:?} {:?}", ink.into());
    ([C::ACCENT, TriColor::Red.into(), Rgb888::BLUE.into(), BinaryColor::On.into()], C::PLANES)
}

/// A source may match on the two planes without a wildcard.
struct TwoPlanes;

impl<P: Panel> Source<P> for TwoPlanes {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(match row.plane() {
            Plane::Black => 0xf0,
            Plane::SECOND => 0xcc,
        });
        Ok(())
    }
}

fn draw_on_a_page<P: Panel>(page: &mut Page<P>) -> Result<(), Infallible> {
    page.invert();
    Dither::new(page).clear(Rgb888::RED)?;
    page.fill_solid(&page.area(), Ink::ACCENT)
}

/// `Panel` is the only bound that pages, the border option and a board without RES# need.
fn pages_on_any_panel<P: Panel, L: Link<Controllers = P::Controllers>>(
    (panel, link, delay): (P, L, impl DelayNs),
) -> Result<NoReset, Error<L::Error>> {
    let options = Options::new().with_border(Ink::WHITE);
    let mut epd = Epd::new(panel, link, NoBusy, NoReset, delay).with_options(options);
    let mut scratch = vec![0; Page::<P>::min_scratch(Rotation::Deg90).max(Band::<P>::MIN_SCRATCH)];
    let mut pages: Pages<_, P> = epd.show_pages(&mut scratch, Rotation::Deg90);
    while let Some(page) = pages.next_page()? {
        draw_on_a_page(page)?;
    }
    let _: Option<&mut Page<P>> = pages.page();
    epd.show(TwoPlanes)?;
    Ok(epd.release().2)
}

fn memory_on_any_panel<P: FastUpdate + GreyRefresh, L: Link>(
    epd: &mut Epd<P, L, impl BusyLine, impl ResetLine, impl DelayNs, impl Settings<P>>,
) -> Result<(), Error<L::Error>> {
    epd.assume_shown();
    epd.update(Shown, Frame::new())?;
    if let Some(page) = epd.update_pages(&mut [0; 3000], Rotation::Deg0).next_page()? {
        page.clear(Mono::Black)?;
    }
    if let Some(page) = epd.show_grey_pages(&mut [0; 3000], Rotation::Deg0).next_page()? {
        page.clear(Shade::Light)?;
    }
    Ok(())
}

const CARE: Care<Gdey042t81> = {
    let mut care = Care::new().with_fast_refreshes(9);
    care.record_grey(0);
    care
};

const MODEL: sim::Model = sim::Model::new("own", sim::Chip::Jd7966x, 128, 250);

fn glass(sim: &sim::Simulator) -> (Option<QuadColor>, Option<TriColor>, Option<Shade>) {
    (sim.glass().quad_color(0, 0), sim.glass().pixel(0, 0), sim.glass().shade(0, 0))
}

fn futures_that_move_between_threads(sim: &sim::Simulator) {
    fn spawn(_: impl Future + Send + 'static) {}
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = asynch::Epd::new(Gdey042t81, link, sim.busy(), NoReset, sim.delay())
        .with_options(Options::new().with_memory(true));
    spawn(async move {
        let mut scratch = [0; 200];
        let mut pages: asynch::Pages<_, _> = epd.update_pages(&mut scratch, Rotation::Deg0);
        while let Some(page) = pages.next_page().await? {
            draw_on_a_page(page)?;
        }
        epd.update(Shown, TestCard::new()).await
    });
}
