//! Instructions to draw on a 400x300 frame, for this driver and three others.
//!
//! `benches/draw` builds it many times. With `DRIVER` set to a digit, it holds one driver's frame, as
//! a firmware would. With `JOB` set too, it holds one job, so that the compiler can fit the driver's
//! pixel routine to that job. Each line of the output has the inks, the job, the rotation, the driver
//! and the count, between tabs.
#![no_std]
#![no_main]

mod contenders;
mod pictures;

use core::hint::black_box;

use bench::counter::{self, instructions};
use contenders::{
    Contender, Mono400x300, Nothing, PLANE, WaveshareMono, WaveshareRed, WeactMono, WeactRed,
};
use cortex_m_semihosting::{hprint, hprintln};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use epdsi::graphics::buffer::{PageBuffer, PageBufferPair, PlanePolarity};
use gooddisplay_epd::{Frame, panels::Gdeh042z96};
use pictures::Pictures;

#[derive(Clone, Copy, PartialEq)]
enum Job {
    Clear,
    Solid,
    Circle,
    Contiguous,
    TextWithBackground,
    Text,
    Line,
    Picture,
    Icon,
    Stripes,
}

const fn digit(text: Option<&str>) -> Option<usize> {
    match text {
        Some(text) => Some((text.as_bytes()[0] - b'0') as usize),
        None => None,
    }
}

const ONLY_JOB: Option<Job> = match digit(option_env!("JOB")) {
    Some(index) => Some(CASES[index].0),
    None => None,
};
const ONLY_DRIVER: Option<usize> = digit(option_env!("DRIVER"));

/// A job, where its left edge is, and its name. `JOB` picks one of the first ten.
const CASES: [(Job, i32, &str); 12] = [
    (Job::Clear, 0, "`clear`"),
    (Job::Solid, 12, "`fill_solid`, 250x250"),
    (Job::Circle, 40, "Filled circle, 201 across"),
    (Job::Contiguous, 12, "`fill_contiguous`, 250x250"),
    (Job::TextWithBackground, 13, "Text with a background"),
    (Job::Text, 13, "Text without"),
    (Job::Line, 0, "Diagonal line"),
    (Job::Picture, 12, "Packed picture, 250x250"),
    (Job::Icon, 12, "Icon, 32x32"),
    (Job::Stripes, 12, "`fill_contiguous`, from an `if`"),
    (Job::Solid, -101, "`fill_solid`, partly clipped"),
    (Job::Contiguous, -101, "`fill_contiguous`, partly clipped"),
];

#[inline(never)]
fn perform<C: Contender>(target: &mut C, job: Job, x: i32, pictures: &Pictures) {
    let square = || black_box(Rectangle::new(Point::new(x, 20), Size::new(250, 250)));
    let (white, black, accent) = black_box((C::WHITE, C::BLACK, C::ACCENT));
    let palette = [white, black, accent, white];
    match ONLY_JOB.unwrap_or(job) {
        Job::Clear => target.wipe(),
        Job::Solid => _ = target.fill_solid(&square(), black),
        Job::Circle => {
            let circle = black_box(Circle::new(Point::new(x, 40), 201));
            _ = circle.into_styled(PrimitiveStyle::with_fill(accent)).draw(target);
        }
        Job::Contiguous => {
            let colors = (0..250 * 250).map(|index: usize| palette[index % 4]);
            _ = target.fill_contiguous(&square(), colors);
        }
        Job::Stripes => {
            let colors = (0..62_500).map(|i| if i & 2 == 0 { white } else { accent });
            _ = target.fill_contiguous(&square(), colors);
        }
        text @ (Job::TextWithBackground | Job::Text) => {
            let mut style = MonoTextStyle::new(&FONT_10X20, black);
            style.background_color = (text == Job::TextWithBackground).then_some(white);
            let words = black_box("The quick brown fox jumps\nover the lazy dog, 012345");
            _ = Text::new(words, black_box(Point::new(x, 40)), style).draw(target);
        }
        Job::Line => {
            let line = black_box(Line::new(Point::new(x, 0), Point::new(299, 299)));
            _ = line.into_styled(PrimitiveStyle::with_stroke(black, 1)).draw(target);
        }
        Job::Picture => target.picture(pictures, black_box(Point::new(x, 20)), palette),
        Job::Icon => target.icon(pictures, black_box(Point::new(x, 20)), [white, accent]),
    }
}

/// Prints a line for each case. In a program with all jobs, the line ends in a fingerprint of the
/// picture; a program with one job cannot give every driver the same picture to start from.
fn measure<C: Contender>(driver: &str, mut target: C, pictures: &Pictures) {
    let (inks, rotations) =
        if C::ACCENT == C::BLACK { ("Black and white", 2) } else { ("Three colours", 4) };
    for (job, x, name) in CASES {
        for quarters in (0..rotations).filter(|_| ONLY_JOB.is_none_or(|only| only == job)) {
            target.turn(quarters);
            if ONLY_JOB.is_none() {
                target.wipe();
                // Something to draw over, so that a background or a clear that did nothing shows.
                perform(&mut target, Job::Circle, 40, pictures);
            }
            let runs = if matches!(job, Job::Line | Job::Icon) { 40 } else { 1 };
            let count = instructions(runs, &mut || {
                perform(black_box(&mut target), black_box(job), black_box(x), pictures);
            });
            hprint!("{}\t{}\t{}\t{}\t{}", inks, name, 90 * quarters, driver, count);
            if ONLY_JOB.is_none() {
                hprint!("\t{}", target.fingerprint());
            }
            hprintln!();
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    let pictures = &black_box(Pictures::default());
    let (first, second) = (&mut [0; PLANE], &mut [0; PLANE]);

    macro_rules! drivers {
        ($($digit:literal $name:literal $frame:expr;)*) => {$(
            if const { matches!(ONLY_DRIVER, None | Some($digit)) } {
                measure($name, $frame, pictures);
            }
        )*};
    }
    drivers! {
        0 "Ours" Frame::<Gdeh042z96>::new();
        1 "epd-waveshare" WaveshareRed::default();
        2 "epdsi" PageBufferPair::new(first, second, 400, 300, 0, PlanePolarity::SSD168X);
        3 "weact-studio-epd" WeactRed::new();
        4 "Ours" Frame::<Mono400x300>::new();
        5 "epd-waveshare" WaveshareMono::default();
        6 "epdsi" PageBuffer::new(first, 400, 300, 0);
        7 "weact-studio-epd" WeactMono::new();
        8 "No store" Nothing;
    }
    bench::exit(true)
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
