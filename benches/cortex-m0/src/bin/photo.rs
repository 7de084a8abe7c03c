//! Instructions for each pixel of a photo, with its drawing into a frame included.
#![no_std]
#![no_main]

#[path = "../../../../examples/photo-frame/sunset.rs"]
mod sunset;

use core::array::from_fn;
use core::hint::black_box;

use bench::counter::{self, instructions};
use cortex_m_semihosting::hprintln;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem042f52, Gdep073e01, Gdey042t81};
use gooddisplay_epd::{Frame, Grey, Panel, Photo, Rotation, SixColor};

/// This fits on each of the panels, also when it is turned.
const SIDE: usize = 240;

type Picture = fn(i32, i32) -> Rgb888;

/// The photo frame's picture, made smaller. None of it is white or black, which take a short cut.
fn sunset(x: i32, y: i32) -> Rgb888 {
    sunset::color_at(3 * x, 2 * y)
}

/// A colour wheel at full saturation. Colours that are too vivid for the inks take longest.
fn vivid(x: i32, y: i32) -> Rgb888 {
    let channel = |turn: i32| {
        let distance = ((x + turn) % SIDE as i32 - 120).abs();
        ((distance - 40).clamp(0, 40) * (255 - y / 2) / 40) as u8
    };
    Rgb888::new(channel(0), channel(160), channel(80))
}

fn for_each_pixel<P: Panel>(picture: Picture, rotation: Rotation) -> u64 {
    let mut frame = Frame::<P>::new();
    frame.set_rotation(black_box(rotation));
    let mut errors = [0; Photo::<SixColor>::buffer_len(SIDE)];
    let mut photo = Photo::new(&mut errors);
    let mut count = 0;
    for y in 0..SIDE as i32 {
        let row: [Rgb888; SIDE] = from_fn(|x| picture(x as i32, y));
        count += instructions(1, &mut || {
            let (start, row) = black_box((Point::new(0, y), &row[..]));
            assert!(black_box(&mut photo).draw_row(black_box(&mut frame), start, row).is_ok());
        });
    }
    count.div_ceil((SIDE * SIDE) as u64)
}

/// Prints a row of the table, and returns whether it is within the limit.
fn row<P: Panel>(inks: &str, limit: u64) -> bool {
    let counts @ [upright, turned, vivid] = [
        for_each_pixel::<P>(sunset, Rotation::Deg0),
        for_each_pixel::<P>(sunset, Rotation::Deg90),
        for_each_pixel::<P>(vivid, Rotation::Deg0),
    ];
    hprintln!("| {} | {} | {} | {} | {} |", inks, upright, turned, vivid, limit);
    counts.iter().all(|count| *count <= limit)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    hprintln!("\n### Drawing a photo into a frame: instructions for each pixel\n");
    hprintln!(
        "| Inks | A sunset | The same, turned by 90 degrees | A vivid colour wheel | Limit |"
    );
    hprintln!("|---|--:|--:|--:|--:|");
    let rows = [
        row::<Gdey042t81>("Black and white", 150),
        row::<Grey<Gdey042t81>>("Four shades", 1000),
        row::<Gdeh042z96>("With red", 1000),
        row::<Gdem042f52>("Four inks", 1000),
        row::<Gdep073e01>("Six inks", 1000),
    ];
    bench::exit(!rows.contains(&false))
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
