//! An e-reader on GDEQ0426T82, in portrait and with no framebuffer. The controller keeps the old
//! picture, and the new picture is drawn straight into its RAM.
//!
//! `cargo run --release --features sim --example reader [-- DIR]`

mod wrap;

use std::convert::Infallible;
use std::error::Error;
use std::path::PathBuf;
use std::time::Duration;

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Text};
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdeq0426t82;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Care, Epd, Mono, Options, Page, Rotation};

const STORY: &str = include_str!("story.txt");
const PORTRAIT: Rotation = Rotation::Deg90;
const INK: MonoTextStyle<'static, Mono> = MonoTextStyle::new(&FONT_10X20, Mono::Black);

const MARGIN: i32 = 20;
const COLUMNS: usize = 44;
const LINES: usize = 28;
const FIRST_BASELINE: i32 = 40;
const LINE_HEIGHT: usize = 25;

/// The screens of the book that the buttons ask for, in order. A `Page` in this file is the driver's
/// page, which is one strip of a screen.
const TURNS: [usize; 7] = [0, 1, 2, 1, 0, 1, 2];
const READING_TIME: Duration = Duration::from_secs(180);

/// Draws a screen on one page. This runs for every page, and must draw the same picture each time.
fn draw(page: &mut Page<'_, Gdeq0426t82>, screen: usize) -> Result<(), Infallible> {
    let lines = wrap::lines(STORY, COLUMNS);
    let screens = lines.clone().count().div_ceil(LINES);
    let baselines = (FIRST_BASELINE..).step_by(LINE_HEIGHT);
    for (line, y) in lines.skip(screen * LINES).take(LINES).zip(baselines) {
        page.draw(&Text::new(line, Point::new(MARGIN, y), INK))?;
    }

    let read = Size::new((10 * COLUMNS * (screen + 1) / screens) as u32, 3);
    let bar = Rectangle::new(Point::new(MARGIN, 745), read);
    page.draw(&bar.into_styled(PrimitiveStyle::with_fill(Mono::Black)))?;
    let number = format!("{} of {screens}", screen + 1);
    page.draw(&Text::with_alignment(&number, Point::new(240, 777), INK, Alignment::Center))
}

/// Shows each screen in turn, and calls `on_shown` after each refresh.
fn read(
    sim: &Simulator,
    turns: &[usize],
    mut on_shown: impl FnMut(usize) -> Result<(), String>,
) -> Result<(), Box<dyn Error>> {
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = Epd::new(Gdeq0426t82, link, sim.busy(), sim.reset(), sim.delay())
        .with_options(Options::new().with_memory(true));
    let mut care = Care::<Gdeq0426t82>::new();
    let mut scratch = [0; 1500];

    for &screen in turns {
        let now_s = sim.now().as_secs() as u32;
        let is_full = care.full_refresh_due(now_s);
        let mut pages = if is_full {
            epd.show_pages(&mut scratch, PORTRAIT)
        } else {
            epd.update_pages(&mut scratch, PORTRAIT)
        };
        while let Some(page) = pages.next_page()? {
            draw(page, screen)?;
        }
        if is_full {
            care.record_full(now_s);
        } else {
            care.record_fast(now_s);
        }
        on_shown(screen)?;
        sim.advance(READING_TIME);
    }
    // This controller stays in standby to keep its RAM, so it needs an explicit `sleep`.
    Ok(epd.sleep()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).map_or("preview".into(), PathBuf::from);
    let sim = Simulator::new(Model::GDEQ0426T82, Interface::FourWire);
    read(&sim, &TURNS, |screen| {
        let path = folder.join(format!("reader-{}.png", screen + 1));
        std::fs::create_dir_all(&folder)
            .and_then(|()| sim.glass().upright(PORTRAIT).save_png(&path))
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        if let Some(kind) = sim.waveforms().last() {
            println!("{kind:?}  {}", path.display());
        }
        Ok(())
    })?;
    sim.violations().first().map_or(Ok(()), |violation| Err(violation.to_string().into()))
}

#[cfg(test)]
mod tests {
    use gooddisplay_epd::sim::Power;
    use gooddisplay_epd::sim::WaveformKind::{Fast, Full};
    use gooddisplay_epd::{Frame, TriColor};

    use super::*;

    #[test]
    fn the_screens_hold_every_word_of_the_story() {
        let lines = wrap::lines(STORY, COLUMNS).take(LINES * (TURNS.iter().max().unwrap() + 1));
        assert!(lines.clone().all(|line| line.chars().count() <= COLUMNS));
        assert!(lines.flat_map(str::split_whitespace).eq(STORY.split_whitespace()));
    }

    #[test]
    fn each_turn_shows_its_text_and_five_fast_ones_lie_between_two_full_ones() {
        let sim = Simulator::new(Model::GDEQ0426T82, Interface::FourWire);
        let lines: Vec<_> = wrap::lines(STORY, COLUMNS).collect();
        read(&sim, &TURNS, |screen| {
            let mut frame = Frame::<Gdeq0426t82>::new().with_rotation(PORTRAIT);
            for (n, line) in lines.chunks(28).nth(screen).unwrap().iter().enumerate() {
                let Ok(_) =
                    Text::new(line, Point::new(20, 40 + 25 * n as i32), INK).draw(&mut frame);
            }
            let glass = sim.glass().upright(PORTRAIT);
            for point in Rectangle::new(Point::zero(), Size::new(480, 745)).points() {
                let shown = glass.pixel(point.x as u32, point.y as u32);
                assert_eq!(shown, frame.pixel(point).map(TriColor::from), "{screen}: {point}");
            }
            Ok(())
        })
        .unwrap();
        assert_eq!(sim.waveforms(), [Full, Fast, Fast, Fast, Fast, Fast, Full]);
        assert_eq!(sim.violations(), []);
        assert_eq!(sim.power(), [Power::DeepSleep]);
    }
}
