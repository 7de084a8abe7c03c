//! Fills a rectangle, sets a pixel and shows a 152x296 three-colour frame, on 4-wire.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::wires::{Delay, Pin, spi};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::{Epd, Frame, TriColor, link::FourWire, panels::Gdew026z39};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut FRAME: Frame<Gdew026z39> = Frame::new();
    let frame = black_box(FRAME);
    let area = black_box(Rectangle::new(Point::new(12, 20), Size::new(100, 100)));
    let Ok(()) = frame.fill_solid(&area, black_box(TriColor::Black));
    let Ok(()) = black_box(Pixel(Point::new(3, 4), TriColor::Red)).draw(frame);

    let link = FourWire::new(spi(), Pin::default());
    let mut epd = Epd::new(Gdew026z39, link, Pin::default(), Pin::default(), Delay);
    bench::exit(epd.show(&*frame).is_ok())
}
