//! All the RAM that it takes to show a page of text in pages, on 4-wire SPI.
#![no_std]
#![no_main]

use bench::book::{self, SCRATCH};
use bench::ram::{print_number, ram_used_by};
use bench::wires::{Chip, Delay, Pin, SIX_COLOUR_BUSY_READS};
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{Gdem075f52, Gdep073e01, Gdeq0426t82};
use gooddisplay_epd::{Epd, Mono, Options, QuadColor, Rotation, SixColor};

/// Draws the book on every page, and says whether the refresh ended well.
macro_rules! draw {
    ($pages:expr, $ink:expr) => {{
        let mut pages = $pages;
        loop {
            let page = match pages.next_page() {
                Ok(Some(page)) => page,
                end => break end.is_ok(),
            };
            for line in book::lines($ink) {
                let Ok(()) = page.draw(&line);
            }
        }
    }};
}

#[inline(never)]
fn show_pages() -> bool {
    let (chip, mut scratch) = (Chip::default(), [0; SCRATCH]);
    let link = FourWire::new(chip.spi(|_| ()), Pin::default());
    let mut epd = Epd::new(Gdeq0426t82, link, chip.busy::<true>(), Pin::default(), Delay);
    draw!(epd.show_pages(&mut scratch, Rotation::Deg90), Mono::Black)
}

/// The first is a full refresh, and the second a fast one.
#[inline(never)]
fn update_pages() -> bool {
    let (chip, mut scratch) = (Chip::default(), [0; SCRATCH]);
    let link = FourWire::new(chip.spi(|_| ()), Pin::default());
    let mut epd = Epd::new(Gdeq0426t82, link, chip.busy::<true>(), Pin::default(), Delay)
        .with_options(Options::new().with_memory(true));
    (0..2).all(|_| draw!(epd.update_pages(&mut scratch, Rotation::Deg90), Mono::Black))
}

#[inline(never)]
fn four_colours() -> bool {
    let (chip, mut scratch) = (Chip::default(), [0; SCRATCH]);
    let link = FourWire::new(chip.spi(|_| ()), Pin::default());
    let mut epd = Epd::new(Gdem075f52, link, chip.busy::<false>(), Pin::default(), Delay);
    draw!(epd.show_pages(&mut scratch, Rotation::Deg0), QuadColor::Yellow)
}

#[inline(never)]
fn six_colours() -> bool {
    let (chip, mut scratch) = (Chip::default(), [0; SCRATCH]);
    let link = FourWire::new(chip.slow_spi(SIX_COLOUR_BUSY_READS, |_| ()), Pin::default());
    let mut epd = Epd::new(Gdep073e01, link, chip.busy::<false>(), Pin::default(), Delay);
    draw!(epd.show_pages(&mut scratch, Rotation::Deg0), SixColor::Blue)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    print_number(ram_used_by(show_pages));
    print_number(ram_used_by(update_pages));
    print_number(ram_used_by(four_colours));
    print_number(ram_used_by(six_colours));
    bench::exit(true)
}
