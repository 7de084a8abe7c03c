//! Fills a rectangle, sets a pixel and shows a 152x296 three-colour frame, with epd-waveshare.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::wires::{Delay, Pin, spi};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epd_waveshare::epd2in66b::{Display2in66b, Epd2in66b};
use epd_waveshare::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = Display2in66b::default();
    let frame = black_box(&mut display);
    let area = black_box(Rectangle::new(Point::new(12, 20), Size::new(100, 100)));
    let Ok(()) = frame.fill_solid(&area, black_box(TriColor::Black));
    let Ok(()) = black_box(Pixel(Point::new(3, 4), TriColor::Chromatic)).draw(frame);

    let (mut bus, delay) = (spi(), &mut Delay);
    let Ok(mut epd) =
        Epd2in66b::new(&mut bus, Pin::default(), Pin::default(), Pin::default(), delay, None);
    let Ok(()) =
        epd.update_color_frame(&mut bus, delay, frame.bw_buffer(), frame.chromatic_buffer());
    let Ok(()) = epd.display_frame(&mut bus, delay);
    bench::exit(epd.sleep(&mut bus, delay).is_ok())
}
