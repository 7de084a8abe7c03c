//! Uses the blocking API with arguments that the compiler cannot see. It is never run: the check is
//! that it links without any panic or formatting code.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box as any;

use bench::wires::{Delay, Pin, spi};
use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::controller::{Command, Sensor, jd79686, ssd1619a};
use gooddisplay_epd::link::{FourWire, ThreeWire};
use gooddisplay_epd::panels::{
    Gdeh042z96, Gdem075f52, Gdem1085t51, Gdem1085z51, Gdeq031t10, Gdew026z39, Gdew0102i4f,
    Gdey042t81, Gdey075t7, Gdey0213b74, Gdey0213f51,
};
use gooddisplay_epd::{
    Band, Bands, Bitmap, Dither, Epd, Frame, Grey, Ink, NoBusy, NoReset, Options, Page, Panel,
    Plane, Refresh, Rotation, Row, Shown, Source, TestCard,
};

fn draw<D: DrawTarget<Color: Ink>>(target: &mut D) -> Result<(), D::Error> {
    let (area, ink) = any((Rectangle::zero(), D::Color::BLACK));
    target.clear(ink)?;
    target.fill_solid(&area, ink)?;
    target.fill_contiguous(&area, any(&[ink][..]).iter().copied())?;
    target.draw_iter([Pixel(area.top_left, ink)])?;
    Dither::new(target).fill_solid(&area, any(Gray8::new(1)))
}

fn scene<P: Panel>(band: &mut Band<'_, P>) -> Result<(), Infallible> {
    let (area, ink) = any((Rectangle::zero(), P::Color::BLACK));
    if let (Ok(picture), Ok(icon)) = any((Bitmap::new(&[], 0, 0), Bitmap::new(&[], 0, 0))) {
        band.blit(&picture, area.top_left);
        band.stamp(&icon, area.top_left, ink);
        band.draw(&Image::new(&picture, area.top_left))?;
    }
    band.invert();
    band.invert_area(&area);
    draw(band)
}

fn on_page<P: Panel>(page: &mut Page<'_, P>) {
    if let (Ok(picture), Ok(icon)) = any((Bitmap::new(&[], 0, 0), Bitmap::new(&[], 0, 0))) {
        page.blit(&picture, any(Point::zero()));
        page.stamp(&icon, any(Point::zero()), any(P::Color::BLACK));
    }
    page.invert_area(&any(page.area()));
    let Ok(()) = draw(page);
}

/// Pages, the chip's memory, a board without RES#, and four colours.
fn in_the_chips_ram() {
    let (pin, area) = (Pin::default, any(Rectangle::zero()));
    let scratch = || any(&mut [][..]);
    macro_rules! pages {
        ($epd:ident.$call:ident) => {
            let mut pages = $epd.$call(scratch(), any(Rotation::Deg0));
            while let Ok(Some(page)) = any(pages.next_page()) {
                on_page(page);
            }
        };
    }

    let mut epd = Epd::new(Gdey042t81, FourWire::new(spi(), pin()), pin(), pin(), Delay)
        .with_options(any(Options::new().with_memory(true)));
    epd.assume_shown();
    pages!(epd.update_pages);
    pages!(epd.show_grey_pages);
    _ = any(epd.update_area(Shown, &frame(), area));

    let mut epd = Epd::new(Gdeq031t10, FourWire::new(spi(), pin()), pin(), NoReset, Delay)
        .with_options(any(Options::new().with_memory(true)));
    _ = any(epd.update(Shown, &frame()));
    _ = any(epd.sleep());

    let mut epd = Epd::new(Gdem1085z51, ThreeWire::dual(spi(), spi()), NoBusy, NoReset, Delay);
    pages!(epd.show_pages);

    let mut epd = Epd::new(Gdem075f52, FourWire::new(spi(), pin()), pin(), pin(), Delay);
    pages!(epd.show_pages);
    _ = any(epd.show(Bands::new(scratch(), scene)));

    let mut epd = Epd::new(Gdey0213f51, ThreeWire::new(spi()), pin(), pin(), Delay);
    _ = any(epd.show(&frame()));
    _ = any(epd.show(any(TestCard::new())));
}

/// Reads a row of each kind of picture in grey.
fn in_grey() {
    let Some(row) = Row::new::<Grey<Gdey042t81>>(any(Plane::SECOND), any(0), any(0)) else {
        return;
    };
    let scratch = || any(&mut [][..]);
    let Ok(()) = frame::<Grey<Gdey042t81>>().read(row, scratch());
    let Ok(()) = Bands::<Grey<Gdey042t81>, _>::new(scratch(), scene).read(row, scratch());
    let Ok(()) = Source::<Grey<Gdey042t81>>::read(&mut any(TestCard::new()), row, scratch());
}

fn frame<P: Panel>() -> Frame<P, &'static mut [u8]> {
    let Ok(mut frame) = Frame::from_buffer(any(&mut [][..])) else { bench::exit(false) };
    frame.set_rotation(any(Rotation::Deg0));
    let Ok(()) = draw(&mut frame);
    if let Ok(bitmap) = Bitmap::new(any(&[]), any(0), any(0)) {
        frame.blit(&bitmap, any(Point::zero()));
    }
    if let Ok(bitmap) = Bitmap::new(any(&[]), any(0), any(0)) {
        frame.stamp(&bitmap, any(Point::zero()), any(P::Color::BLACK));
    }
    frame.invert();
    frame.invert_area(&any(Rectangle::zero()));
    let mut screen = frame.with_rotation(any(Rotation::Deg0)).into_dithered();
    let Ok(()) = screen.clear(any(Gray8::new(1)));
    let frame = screen.into_frame();
    any((frame.pixel(any(Point::zero())), frame.difference(any(&frame))));
    frame
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (pin, area) = (Pin::default, any(Rectangle::zero()));
    let scratch = || any(&mut [][..]);

    let mut epd = Epd::new(Gdem1085z51, ThreeWire::dual(spi(), spi()), pin(), pin(), Delay);
    _ = any(epd.show(Bands::new(scratch(), scene).with_rotation(any(Rotation::Deg0))));
    _ = any(epd.show(any(TestCard::new())));

    let link = FourWire::dual(spi(), spi(), pin()).readable();
    let mut epd =
        Epd::new(Gdem1085t51, link, pin(), pin(), Delay).with_options(any(Options::new()));
    _ = any(epd.update_area(&frame(), Bands::new(scratch(), scene), area));
    _ = any(epd.start_update(&frame(), &frame()).and_then(|mut refresh| refresh.poll(any(0))));
    _ = any(epd.send(&[jd79686::vcom(any(0)), Command::raw(any(0), any(&[]))]));
    _ = any(epd.read_into(jd79686::otp().of_slave(), scratch()));

    let mut epd = Epd::new(Gdew026z39, FourWire::new(spi(), pin()), pin(), pin(), Delay);
    _ = any(epd.show_area(&frame(), &frame(), area));

    let mut epd =
        Epd::new(Gdew0102i4f, FourWire::new(spi(), pin()).readable(), pin(), pin(), Delay);
    _ = any(epd.update_area_checked(&frame(), &frame(), area));

    let mut epd = Epd::new(Gdeh042z96, ThreeWire::new(spi()).readable(), pin(), pin(), Delay)
        .with_options(any(Options::new()));
    _ = any(epd.show_checked(&frame()));
    _ = any(epd.read(ssd1619a::temperature(any(Sensor::Internal))));

    let mut epd = Epd::new(Gdey0213b74, FourWire::new(spi(), pin()), pin(), pin(), Delay)
        .with_options(any(Options::new()))
        .with_power_pin(pin());
    _ = any(epd.show_quick(&frame()));
    _ = any(epd.show_grey(&frame()));
    _ = any(epd.update_area(&frame(), &frame(), area));

    let mut epd = Epd::new(Gdey075t7, FourWire::new(spi(), pin()), NoBusy, pin(), Delay)
        .with_options(any(Options::new()));
    _ = any(epd.start_show_grey(&frame()).and_then(Refresh::finish));
    _ = any(epd.update(&frame(), &frame()));
    in_grey();
    in_the_chips_ram();
    bench::exit(true)
}
