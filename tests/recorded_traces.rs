//! Checks against the traces of the vendor's sample programs, which are not part of this crate.
//! `VENDOR_TRACES` names their folder.

mod support;

use std::path::PathBuf;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::link::{FourWire, Link};
use gooddisplay_epd::panels::{FastRefresh, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::{Fault, Interface, Model, Simulator, Trace};
use gooddisplay_epd::{Epd, Panel, TriColor};
use support::*;

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("VENDOR_TRACES").expect("VENDOR_TRACES"))
        .join(name.to_lowercase())
}

fn colors(name: &str) -> Vec<TriColor> {
    let image = image::open(path(&format!("{name}.png"))).unwrap().into_rgb8();
    image.pixels().map(|pixel| Rgb888::new(pixel[0], pixel[1], pixel[2]).into()).collect()
}

fn picture<P: Panel>(suffix: &str) -> Picture<P> {
    let mut frame = white::<P>();
    let Ok(()) = frame.fill_contiguous(
        &frame.bounding_box(),
        colors(&format!("{}{suffix}", P::NAME)).into_iter().map(Into::into),
    );
    frame
}

fn text(name: &str, kind: &str) -> String {
    std::fs::read_to_string(path(&format!("{name}-{kind}.trace"))).unwrap()
}

#[test]
#[ignore = "needs the vendor's traces"]
fn all_seven_give_their_picture_and_break_no_rule() {
    let full = ["gdem1085z51", "gdem1085t51", "gdew026z39", "gdew0102i4f", "gdeh042z96"]
        .map(|name| (name, "full", ""));
    for (name, kind, suffix) in
        full.into_iter().chain(["gdem1085t51", "gdew0102i4f"].map(|name| (name, "fast", "-next")))
    {
        let sim = text(name, kind).parse::<Trace>().unwrap().replay().unwrap();
        assert_eq!(sim.violations(), []);
        assert_glass(&sim, &colors(&format!("{name}{suffix}")));
    }
}

/// Compares the commands since the trace's last reset, but for the status polls.
fn assert_sent_as(sim: &Simulator, vendor: &str) {
    let last_refresh = vendor.rsplit("reset 1").next().unwrap();
    for select in ["cs1", "cs2"] {
        let theirs: Vec<_> = commands_in(last_refresh, select)
            .into_iter()
            .filter(|command| command != &[0x71])
            .collect();
        assert!(commands_in(&sim.trace().to_string(), select) == theirs, "{sim:?}, {select}");
    }
}

#[test]
#[ignore = "needs the vendor's traces"]
fn the_uc81xx_panels_get_the_vendors_very_bytes() {
    fn full<P: Panel, L: Link<Controllers = P::Controllers, Error = Fault>>(
        panel: P,
        link: fn(&Simulator) -> L,
    ) {
        let sim = Simulator::new(Model::named(P::NAME).unwrap(), Interface::FourWire);
        Epd::new(panel, link(&sim), sim.busy(), sim.reset(), sim.delay())
            .show(&picture(""))
            .unwrap();
        assert_sent_as(&sim, &text(P::NAME, "full"));
    }
    fn fast<P: FastRefresh, L: Link<Controllers = P::Controllers, Error = Fault>>(
        panel: P,
        link: fn(&Simulator) -> L,
    ) {
        full(panel, link);
        let sim = Simulator::new(Model::named(P::NAME).unwrap(), Interface::FourWire);
        Epd::new(panel, link(&sim), sim.busy(), sim.reset(), sim.delay())
            .update(&picture(""), &picture("-next"))
            .unwrap();
        assert_sent_as(&sim, &text(P::NAME, "fast"));
    }
    full(Gdem1085z51, |sim| FourWire::dual(sim.spi(), sim.spi2(), sim.dc()));
    fast(Gdem1085t51, |sim| FourWire::dual_bus(sim.bus(), sim.cs(), sim.cs2(), sim.dc()));
    full(Gdew026z39, |sim| FourWire::new(sim.spi(), sim.dc()));
    fast(Gdew0102i4f, |sim| FourWire::new(sim.spi(), sim.dc()));
}
