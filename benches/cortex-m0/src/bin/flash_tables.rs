//! Does a fast refresh on a panel that has three LUTs. Only the fast refresh's LUT should be linked.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::wires::{Delay, Pin, spi};
use gooddisplay_epd::{Epd, Frame, link::FourWire, panels::Gdem029t94};

#[cortex_m_rt::entry]
fn main() -> ! {
    static FRAME: Frame<Gdem029t94> = Frame::new();
    let link = FourWire::new(spi(), Pin::default());
    let mut epd = Epd::new(Gdem029t94, link, Pin::default(), Pin::default(), Delay);
    bench::exit(epd.update(black_box(&FRAME), black_box(&FRAME)).is_ok())
}
