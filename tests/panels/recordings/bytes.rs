//! The panels whose traffic is the vendor's, byte for byte.

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{FastRefresh, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::Simulator;
use gooddisplay_epd::{Ink, Panel};

use super::Recording;
use crate::support::*;

fn picture<P: Panel>(mode: &str) -> Picture<P> {
    let (mut frame, inks) = (white::<P>(), Recording::find(P::NAME, mode).inks());
    let Ok(()) = frame.fill_contiguous(&frame.bounding_box(), inks.into_iter().map(Ink::from_six));
    frame
}

/// Compares our commands with those after the recording's last reset. Status polls are ignored.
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
#[ignore = "needs the recordings"]
fn the_uc81xx_panels_get_exactly_the_vendors_bytes() {
    fn run<P: Panel>(panel: P, wiring: Wiring, mode: &str, call: impl Fn(PlainDriver<P>)) {
        let sim = simulator::<P>(wiring);
        call(crate::Epd::new(panel, any_link(&sim, wiring), sim.busy(), sim.reset(), sim.delay()));
        assert_sent_as(&sim, &Recording::find(P::NAME, mode).text());
    }
    fn full<P: Panel>(panel: P, wiring: Wiring) {
        run(panel, wiring, "full", |mut epd| epd.show(&picture("full")).unwrap());
    }
    fn fast<P: FastRefresh>(panel: P, wiring: Wiring) {
        full(panel, wiring);
        run(panel, wiring, "fast", |mut epd| {
            epd.update(&picture("full"), &picture("fast")).unwrap()
        });
    }
    full(Gdem1085z51, Wiring::Four);
    fast(Gdem1085t51, Wiring::FourOnBus);
    full(Gdew026z39, Wiring::Four);
    fast(Gdew0102i4f, Wiring::Four);
}
