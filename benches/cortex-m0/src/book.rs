//! A page of an e-reader, 480 pixels wide and 800 high: 32 full lines in the 10x20 font.

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};

/// The size of the scratch buffer for pages.
pub const SCRATCH: usize = 1500;

const LINES: usize = 32;
const LINE_HEIGHT: i32 = 25;
const COLUMNS: usize = 48;
const WORDS: &str = "The ferry left at six, and by seven the island was a grey line that the gulls \
    had given up on. Nobody on deck spoke of the weather.";

/// No two lines are the same.
pub fn lines<C: PixelColor>(
    ink: C,
) -> impl Iterator<Item = Text<'static, MonoTextStyle<'static, C>>> {
    (0..LINES).map(move |line| {
        let words = &black_box(WORDS)[2 * line..][..COLUMNS];
        let corner = black_box(Point::new(0, line as i32 * LINE_HEIGHT));
        Text::with_baseline(words, corner, MonoTextStyle::new(&FONT_10X20, ink), Baseline::Top)
    })
}
