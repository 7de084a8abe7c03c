//! Instructions to show a portrait page of text on GDEQ0426T82: from a frame, in pages and in bands.
#![no_std]
#![no_main]

mod ssd1677;

use core::cell::RefCell;
use core::hint::black_box;

use bench::book::{self, SCRATCH};
use bench::counter::{self, instructions};
use bench::wires::{Chip, Delay, Pin};
use cortex_m_semihosting::hprintln;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdeq0426t82;
use gooddisplay_epd::{Bands, Epd, Frame, Mono, Options, Rotation};
use ssd1677::{Dc, Refreshed, Ssd1677};

const PORTRAIT: Rotation = Rotation::Deg90;

#[derive(Clone, Copy)]
enum Way {
    Frame,
    ShowPages,
    UpdatePages,
    Bands,
}

fn cost(way: Way, hear: impl FnMut(&[u8]), dc: impl OutputPin) -> u64 {
    let (chip, mut scratch) = (Chip::default(), [0; SCRATCH]);
    let mut frame = Frame::new().with_rotation(PORTRAIT);
    let link = FourWire::new(chip.spi(hear), dc);
    let mut epd = Epd::new(Gdeq0426t82, link, chip.busy::<true>(), Pin::default(), Delay)
        .with_options(Options::new().with_memory(matches!(way, Way::UpdatePages)));
    // An update is fast only once the chip holds a picture.
    assert!(epd.clear(Mono::White).is_ok());
    instructions(1, &mut || match way {
        Way::Frame => {
            for line in book::lines(Mono::Black) {
                let Ok(_) = line.draw(black_box(&mut frame));
            }
            assert!(epd.show(&frame).is_ok());
        }
        Way::ShowPages | Way::UpdatePages => {
            let mut pages = match way {
                Way::UpdatePages => epd.update_pages(&mut scratch, black_box(PORTRAIT)),
                _ => epd.show_pages(&mut scratch, black_box(PORTRAIT)),
            };
            while let Some(page) = pages.next_page().unwrap() {
                let Ok(()) = book::lines(Mono::Black).try_for_each(|line| page.draw(&line));
            }
        }
        Way::Bands => {
            let bands = Bands::new(&mut scratch, |band| {
                book::lines(Mono::Black).try_for_each(|line| band.draw(&line))
            });
            assert!(epd.show(bands.with_rotation(black_box(PORTRAIT))).is_ok());
        }
    })
}

fn count(way: Way) -> u64 {
    cost(way, |_| (), Pin::default())
}

/// Checks the picture in a separate run, because the emulated chip's work would distort the count.
fn refreshed(way: Way) -> Refreshed {
    let chip = RefCell::new(Ssd1677::new());
    cost(way, |bytes| chip.borrow_mut().hear(bytes), Dc(&chip));
    chip.into_inner().refreshed
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    hprintln!("\n### A portrait page of text on GDEQ0426T82, drawn and sent on 4-wire\n");
    hprintln!("| From | Instructions | Times | Limit |\n|---|--:|--:|--:|");
    let (from_frame, picture) = (count(Way::Frame), refreshed(Way::Frame).picture);
    let row = |name: &str, count: u64, limit: core::fmt::Arguments<'_>| {
        let tenths = (10 * count).div_ceil(from_frame);
        hprintln!("| {} | {} | {}.{} | {} |", name, count, tenths / 10, tenths % 10, limit);
    };
    row("A frame, 48,000 B", from_frame, format_args!(""));
    let mut passed = true;
    for (name, way, limit, is_fast) in
        [("`show_pages`", Way::ShowPages, 3, false), ("`update_pages`", Way::UpdatePages, 6, true)]
    {
        let count = count(way);
        row(name, count, format_args!("{limit}"));
        passed &= count <= limit * from_frame && refreshed(way) == Refreshed { picture, is_fast };
    }
    row("`Bands`", count(Way::Bands), format_args!(""));
    bench::exit(passed)
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
