//! Draws photos with arguments and palettes that the compiler cannot see. It is never run: the check
//! is that it links without any panic or formatting code.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem042f52, Gdep073e01, Gdey042t81};
use gooddisplay_epd::{Frame, Grey, Ink, Page, Palette, Panel, Photo};

fn draw<P: Panel, const INKS: usize>() {
    let ink = any(P::Color::BLACK);
    let palette = Palette::new(any([[0; 3]; INKS])).with_spread_percent(any(0));
    let palette = palette.with_look(ink, any(palette.look(ink)));
    let mut photo = Photo::new(any(&mut [][..])).with_palette(palette);
    if let Ok(mut frame) = Frame::<P, _>::from_buffer(any(&mut [][..])) {
        _ = any(photo.draw_row::<_, Rgb888>(any(&mut frame), any(Point::zero()), any(&[])));
    }
    if let Some(page) = any(None::<&mut Page<'_, P>>) {
        _ = any(photo.draw_row::<_, Rgb565>(page, any(Point::zero()), any(&[])));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    draw::<Gdey042t81, 2>();
    draw::<Grey<Gdey042t81>, 4>();
    draw::<Gdeh042z96, 3>();
    draw::<Gdem042f52, 4>();
    draw::<Gdep073e01, 6>();
    bench::exit(true)
}
