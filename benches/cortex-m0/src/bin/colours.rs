//! Instructions for each byte on the wire, when a four-colour or six-colour frame is shown on 4-wire SPI.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::counter::{self, instructions};
use bench::wires::{BUSY_READS, Chip, Delay, Pin, SIX_COLOUR_BUSY_READS};
use cortex_m_semihosting::hprintln;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{
    Gdem042f52, Gdem075f52, Gdem0154f51h, Gdep040e01, Gdep073e01, Gdey029f51h, Gdey0213f51,
    Gdey0266f51h, OneController,
};
use gooddisplay_epd::{Epd, Frame, Panel};

const MOST_FOR_A_BYTE: u64 = 25;

/// Prints a row of the table, and says whether it is within the limit.
fn row<P: Panel<Controllers = OneController>>(panel: P, busy_reads: u8) -> bool {
    let (chip, frame, mut bytes) = (Chip::default(), Frame::<P>::new(), 0);
    let link = FourWire::new(chip.slow_spi(busy_reads, |sent| bytes += sent.len()), Pin::default());
    let count = {
        let mut epd = Epd::new(panel, link, chip.busy::<false>(), Pin::default(), Delay);
        instructions(1, &mut || assert!(epd.show(black_box(&frame)).is_ok()))
    };
    let (bytes, name) = (bytes as u64, P::NAME);
    let tenths = (10 * count).div_ceil(bytes);
    let (whole, tenth) = (tenths / 10, tenths % 10);
    hprintln!("| {} | {} | {} | {}.{} | {} |", name, bytes, count, whole, tenth, MOST_FOR_A_BYTE);
    count <= MOST_FOR_A_BYTE * bytes
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    hprintln!("\n### Showing a four-colour or six-colour frame on 4-wire\n");
    hprintln!("| Panel | Bytes on the wire | Instructions | For each byte | Limit |");
    hprintln!("|---|--:|--:|--:|--:|");
    let rows = [
        row(Gdem0154f51h, BUSY_READS),
        row(Gdey0213f51, BUSY_READS),
        row(Gdey0266f51h, BUSY_READS),
        row(Gdey029f51h, BUSY_READS),
        row(Gdem042f52, BUSY_READS),
        row(Gdem075f52, BUSY_READS),
        row(Gdep040e01, SIX_COLOUR_BUSY_READS),
        row(Gdep073e01, SIX_COLOUR_BUSY_READS),
    ];
    bench::exit(!rows.contains(&false))
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
