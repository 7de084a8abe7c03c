//! Replays the traces that the emulator wrote into a folder, and compares the simulated panel with the
//! picture that each example should show. The expected pictures are drawn here pixel by pixel, without
//! the crate's frames, bands or driver.

use std::collections::HashMap;
use std::convert::Infallible;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{prelude::*, primitives::Rectangle, text::Text};
use gooddisplay_epd::TriColor::{self, Black, Red, White};
use gooddisplay_epd::sim::{Power, Trace};

/// An expected picture, upright as a viewer sees it. Pixels that were not drawn are white.
struct Paper {
    size: Size,
    inked: HashMap<Point, TriColor>,
}

impl Paper {
    fn new(width: u32, height: u32) -> Self {
        Self { size: Size::new(width, height), inked: HashMap::new() }
    }

    fn write(&mut self, words: &str, x: i32, y: i32, ink: TriColor) {
        let style = MonoTextStyle::new(&FONT_10X20, ink);
        let Ok(_) = Text::new(words, Point::new(x, y), style).draw(self);
    }

    fn fill(&mut self, x: i32, y: i32, width: u32, height: u32, ink: TriColor) {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        let Ok(()) = self.fill_solid(&area, ink);
    }

    /// Turned a quarter clockwise, so that its top left is at the top right.
    fn turned(self) -> Self {
        let Size { width, height } = self.size;
        let turn = |(at, ink): (Point, TriColor)| (Point::new(height as i32 - 1 - at.y, at.x), ink);
        Self { size: Size::new(height, width), inked: self.inked.into_iter().map(turn).collect() }
    }
}

impl OriginDimensions for Paper {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Paper {
    type Color = TriColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<TriColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.inked.extend(pixels.into_iter().map(|Pixel(at, ink)| (at, ink)));
        Ok(())
    }
}

/// The test card on a 10.85" panel, where its cells have 30 pixels.
fn card() -> Paper {
    let mut paper = Paper::new(1360, 480);
    paper.fill(0, 0, 1360, 480, Black);
    paper.fill(8, 8, 1344, 464, White);
    for (rows, left, top, ink) in [
        (["###", "#  ", "## ", "#  ", "#  "], 30, 30, Black),
        (["## ", "# #", "## ", "# #", "## "], 1120, 30, Black),
        (["## ", "# #", "## ", "# #", "# #"], 1240, 30, Red),
        ([" # ", "## ", " # ", " # ", "###"], 30, 300, Black),
        (["###", "  #", "###", "#  ", "###"], 1240, 300, Black),
    ] {
        for (row, y) in rows.iter().zip((top..).step_by(30)) {
            for (column, _) in row.match_indices('#') {
                paper.fill(left + 30 * column as i32, y, 30, 30, ink);
            }
        }
    }
    for step in 1..=10 {
        paper.fill(44 + 106 * step, 450 - 15 * step, 106, 15 * step as u32, Black);
    }
    paper
}

fn first_hour() -> Paper {
    let mut paper = Paper::new(1360, 480);
    paper.write("Hours awake today", 80, 120, Black);
    for hour in 0..24 {
        paper.fill(80 + 50 * hour, 160, 40, 200, if hour == 0 { Red } else { Black });
    }
    paper
}

fn thermometer(now: &str, peak: &str) -> Paper {
    let mut paper = Paper::new(296, 152);
    paper.write(now, 90, 60, Black);
    paper.write(peak, 90, 100, Red);
    paper.turned()
}

fn check(trace: &Path, expected: &Paper) -> Result<(), Box<dyn Error>> {
    let sim = Trace::from_bytes(&std::fs::read(trace)?)?.replay()?;
    let (glass, png) = (sim.glass(), trace.with_extension("png"));
    glass.save_png(&png)?;
    if let Some(violation) = sim.violations().first() {
        return Err(violation.to_string().into());
    }
    if sim.power().iter().any(|&power| power != Power::DeepSleep) {
        return Err("a controller is left awake".into());
    }
    let is_wrong = |at: &Point| {
        let ink = expected.inked.get(at).copied().unwrap_or(White);
        glass.pixel(at.x as u32, at.y as u32) != Some(ink)
    };
    match expected.bounding_box().points().filter(is_wrong).count() {
        0 => Ok(()),
        wrong => Err(format!("{wrong} pixels are wrong: see {}", png.display()).into()),
    }
}

fn main() -> ExitCode {
    let folder = PathBuf::from(std::env::args_os().nth(1).expect("the folder of the traces"));
    let mut code = ExitCode::SUCCESS;
    for (name, expected) in [
        ("pico-embassy-1.trace", card()),
        ("pico-embassy-2.trace", first_hour()),
        ("pico-shared-bus-1.trace", thermometer("Now    21 C", "Peak   21 C")),
        ("pico-shared-bus-2.trace", thermometer("Now    23 C", "Peak  345 C")),
    ] {
        match check(&folder.join(name), &expected) {
            Ok(()) => println!("{name}: the right picture, and no rule broken"),
            Err(error) => {
                eprintln!("{name}: {error}");
                code = ExitCode::FAILURE;
            }
        }
    }
    code
}
