//! All the RAM that the photo frame example takes, with its row, its buffers and its stack.
#![no_std]
#![no_main]

#[path = "../../../../examples/photo-frame/show.rs"]
mod show;

use core::convert::Infallible;
use core::hint::black_box;

use bench::ram::{print_number, ram_used_by};
use bench::wires::{Chip, Delay, Pin, SIX_COLOUR_BUSY_READS};
use embedded_graphics::pixelcolor::Rgb888;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdep073e01;
use gooddisplay_epd::{Epd, Error};

fn receive(y: i32, row: &mut show::Row) -> Result<(), Error<Infallible>> {
    for (x, pixel) in row.iter_mut().enumerate() {
        *pixel = black_box(Rgb888::new(x as u8, y as u8, (x / 4) as u8));
    }
    black_box(Ok(()))
}

#[inline(never)]
fn photo_frame() -> bool {
    let chip = Chip::default();
    let link = FourWire::new(chip.slow_spi(SIX_COLOUR_BUSY_READS, |_| ()), Pin::default());
    let mut epd = Epd::new(Gdep073e01, link, chip.busy::<false>(), Pin::default(), Delay);
    show::show(&mut epd, receive).is_ok()
}

#[cortex_m_rt::entry]
fn main() -> ! {
    print_number(ram_used_by(photo_frame));
    bench::exit(true)
}
