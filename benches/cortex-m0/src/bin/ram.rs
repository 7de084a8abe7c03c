//! All the RAM that it takes to draw a scene and show it on GDEM1085Z51 over 3-wire SPI.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use bench::dashboard;
use bench::ram::{print_number, ram_used_by};
use bench::wires::{Busy, Delay, Pin, spi};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use gooddisplay_epd::TriColor::{Black, Red};
use gooddisplay_epd::{Band, Bands, Epd, link::ThreeWire, panels::Gdem1085z51};

fn show<const SCRATCH: usize>(
    scene: impl FnMut(&mut Band<'_, Gdem1085z51>) -> Result<(), Infallible>,
) -> bool {
    let mut scratch = [0; SCRATCH];
    let mut epd = Epd::new(
        Gdem1085z51,
        ThreeWire::dual(spi(), spi()),
        Busy::<false>::NEW,
        Pin::default(),
        Delay,
    );
    epd.show(Bands::new(&mut scratch, scene)).is_ok()
}

#[inline(never)]
fn text_and_shapes<const SCRATCH: usize>() -> bool {
    show::<SCRATCH>(|band| {
        black_box(Rectangle::new(Point::new(8, 8), Size::new(1344, 464)))
            .into_styled(PrimitiveStyle::with_stroke(Black, 3))
            .draw(band)?;
        black_box(Circle::new(Point::new(600, 100), 160))
            .into_styled(PrimitiveStyle::with_fill(Red))
            .draw(band)?;
        let words = black_box("Kitchen\n21.5 C");
        Text::new(words, black_box(Point::new(40, 60)), MonoTextStyle::new(&FONT_10X20, Black))
            .draw(band)
            .map(drop)
    })
}

#[inline(never)]
fn whole_dashboard() -> bool {
    show::<1020>(|band| dashboard::draw(band))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    print_number(ram_used_by(text_and_shapes::<1020>));
    print_number(ram_used_by(text_and_shapes::<85>));
    print_number(ram_used_by(whole_dashboard));
    bench::exit(true)
}
