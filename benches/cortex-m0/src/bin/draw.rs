//! Instructions to draw on a 400x300 frame, for this driver and three others.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::contenders::{
    Contender, Mono400x300, Nothing, PLANE, WaveshareMono, WaveshareRed, WeactMono, WeactRed,
};
use bench::counter::{self, instructions};
use cortex_m_semihosting::{hprint, hprintln};
use embedded_graphics::image::Image;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use epdsi::graphics::buffer::{PageBuffer, PageBufferPair, PlanePolarity};
use gooddisplay_epd::{Bitmap, Frame, TriColor, panels::Gdeh042z96};

#[derive(Clone, Copy, PartialEq)]
enum Job {
    Clear,
    Solid(i32),
    Circle,
    Contiguous(i32),
    Text { background: bool },
    Line,
}

const JOBS: [(Job, &str); 9] = [
    (Job::Clear, "`clear`"),
    (Job::Solid(12), "`fill_solid`, 250x250"),
    (Job::Circle, "Filled circle, 201 across"),
    (Job::Contiguous(12), "`fill_contiguous`, 250x250"),
    (Job::Text { background: true }, "Text with a background"),
    (Job::Text { background: false }, "Text without"),
    (Job::Line, "Diagonal line"),
    (Job::Solid(-101), "`fill_solid`, partly clipped"),
    (Job::Contiguous(-101), "`fill_contiguous`, partly clipped"),
];

#[inline(never)]
fn perform<C: Contender>(target: &mut C, job: Job) {
    let square = |x: i32| black_box(Rectangle::new(Point::new(x, 20), Size::new(250, 250)));
    let (white, black, accent) = black_box((C::WHITE, C::BLACK, C::ACCENT));
    let Ok(()) = match job {
        Job::Clear => return target.wipe(),
        Job::Solid(x) => target.fill_solid(&square(x), black),
        Job::Circle => black_box(Circle::new(Point::new(40, 40), 201))
            .into_styled(PrimitiveStyle::with_fill(accent))
            .draw(target),
        Job::Contiguous(x) => {
            let palette = [white, black, accent, white];
            target
                .fill_contiguous(&square(x), (0..250 * 250).map(|index: usize| palette[index % 4]))
        }
        Job::Text { background } => {
            let mut style = MonoTextStyle::new(&FONT_10X20, black);
            style.background_color = background.then_some(white);
            let words = black_box("The quick brown fox jumps\nover the lazy dog, 012345");
            Text::new(words, black_box(Point::new(13, 40)), style).draw(target).map(drop)
        }
        Job::Line => black_box(Line::new(Point::zero(), Point::new(299, 299)))
            .into_styled(PrimitiveStyle::with_stroke(black, 1))
            .draw(target),
    };
}

/// The instructions, and a fingerprint of the picture.
fn measure(target: &mut impl Contender, job: Job, quarters: usize) -> (u64, u32) {
    target.turn(quarters);
    target.wipe();
    // Something to draw over, so that a background or a clear that did nothing would show.
    perform(target, Job::Circle);
    let runs = if matches!(job, Job::Clear | Job::Line) { 40 } else { 1 };
    (
        instructions(runs, &mut || perform(black_box(&mut *target), black_box(job))),
        target.fingerprint(),
    )
}

/// Says whether all drew the same pictures.
fn table(
    title: &str,
    rotations: usize,
    mut results: impl FnMut(Job, usize) -> [(u64, u32); 4],
) -> bool {
    hprintln!("\n### {}\n", title);
    hprintln!(
        "| Job | Rotation | Ours | epd-waveshare | epdsi | weact-studio-epd | No store | Best peer / ours |"
    );
    hprintln!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let mut same = true;
    for (job, name) in JOBS {
        for quarters in 0..rotations {
            let [(ours, picture), peers @ ..] = results(job, quarters);
            hprint!("| {} | {} | {} ", name, 90 * quarters, ours);
            for (count, theirs) in peers {
                hprint!("| {}{} ", count, if theirs == picture { "" } else { " (WRONG PICTURE)" });
                same &= theirs == picture;
            }
            let hundredths = peers.iter().map(|(count, _)| count * 100 / ours).min().unwrap();
            hprintln!(
                "| {} | {}.{:02} |",
                measure(&mut Nothing, job, 0).0,
                hundredths / 100,
                hundredths % 100
            );
        }
    }
    same
}

fn blit(frame: &mut Frame<Gdeh042z96>) -> bool {
    let bytes: [u8; 2 * 32 * 250] = core::array::from_fn(|index| {
        if index < 32 * 250 { index as u8 & 0xf0 } else { index as u8 & 0x0f }
    });
    let bitmap = black_box(Bitmap::<TriColor>::new(&bytes, 250, 250).unwrap());
    let at = black_box(Point::new(12, 20));
    frame.turn(0);
    frame.wipe();
    let (by_pixels, picture) =
        (instructions(1, &mut || _ = Image::new(&bitmap, at).draw(frame)), frame.fingerprint());
    frame.wipe();
    let by_bytes = instructions(1, &mut || frame.blit(&bitmap, at));
    hprintln!(
        "\nA packed 250x250 three-colour picture at x = 12: {} by `blit`, {} as an `Image`.",
        by_bytes,
        by_pixels
    );
    frame.fingerprint() == picture
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    let (mut first, mut second) = ([0; PLANE], [0; PLANE]);

    let (mut ours, mut waveshare, mut weact) =
        (Frame::<Gdeh042z96>::new(), WaveshareRed::default(), WeactRed::new());
    let mut epdsi =
        PageBufferPair::new(&mut first, &mut second, 400, 300, 0, PlanePolarity::SSD168X);
    let red = table("Three colours", 4, |job, turn| {
        [
            measure(&mut ours, job, turn),
            measure(&mut waveshare, job, turn),
            measure(&mut epdsi, job, turn),
            measure(&mut weact, job, turn),
        ]
    });
    let copied = blit(&mut ours);

    let (mut ours, mut waveshare, mut weact) =
        (Frame::<Mono400x300>::new(), WaveshareMono::default(), WeactMono::new());
    let mut epdsi = PageBuffer::new(&mut first, 400, 300, 0);
    let mono = table("Black and white", 2, |job, turn| {
        [
            measure(&mut ours, job, turn),
            measure(&mut waveshare, job, turn),
            measure(&mut epdsi, job, turn),
            measure(&mut weact, job, turn),
        ]
    });
    bench::exit(red && copied && mono)
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
