//! A clock on GDEM1085T51: fast (partial) refreshes, with a full refresh whenever one is due.
//! The controller stays in standby, so each update sends only the area that changed.
//!
//! `cargo run --release --features sim --example clock [-- DIR]`

use std::error::Error;
use std::path::PathBuf;
use std::time::Duration;

use embedded_graphics::prelude::*;
use gooddisplay_epd::link::ThreeWire;
use gooddisplay_epd::panels::Gdem1085t51;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Care, Epd, Frame, Mono, Options};
use u8g2_fonts::types::{FontColor, HorizontalAlignment, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

const DIGITS: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso92_tn>();
/// The maker advises at least 150 s between refreshes.
const MINUTES_PER_UPDATE: usize = 3;

fn face(time: &str) -> Frame<Gdem1085t51> {
    let mut frame = Frame::new();
    let (centre, ink) = (frame.bounding_box().center(), FontColor::Transparent(Mono::Black));
    DIGITS
        .render_aligned(
            time,
            centre,
            VerticalPosition::Center,
            HorizontalAlignment::Center,
            ink,
            &mut frame,
        )
        .expect("the font has digits and a colon");
    frame
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).map_or("preview".into(), PathBuf::from);
    let sim = Simulator::new(Model::GDEM1085T51, Interface::ThreeWire);
    let link = ThreeWire::dual_bus(sim.bus(), sim.cs(), sim.cs2());
    let mut epd = Epd::new(Gdem1085t51, link, sim.busy(), sim.reset(), sim.delay())
        .with_options(Options::new().with_standby(true));
    let mut care = Care::<Gdem1085t51>::new();
    let mut shown = Frame::new();

    for minute in (9 * 60 + 48..10 * 60 + 15).step_by(MINUTES_PER_UPDATE) {
        let (time, now_s) = (format!("{:02}:{:02}", minute / 60, minute % 60), minute * 60);
        let (next, before) = (face(&time), sim.counts());

        let kind = if care.full_refresh_due(now_s) {
            epd.show(&next)?;
            care.record_full(now_s);
            "full"
        } else {
            epd.update(&shown, &next)?;
            care.record_fast(now_s);
            "fast"
        };
        shown = next;

        let (bytes, took) = (sim.counts().bytes - before.bytes, sim.counts().time - before.time);
        println!("{time}  {kind}  {bytes:>6} bytes  {:.2} s simulated", took.as_secs_f64());
        sim.advance(Duration::from_secs(60 * MINUTES_PER_UPDATE as u64) - took);
    }
    epd.sleep()?;

    let path = folder.join("clock.png");
    std::fs::create_dir_all(&folder)
        .and_then(|()| sim.glass().save_png(&path))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("{}", path.display());
    sim.violations().first().map_or(Ok(()), |violation| Err(violation.to_string().into()))
}
