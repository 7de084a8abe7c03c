//! A simulated panel, a picture for it, and the verdict.

use std::time::Duration;

use gooddisplay_epd::TriColor::{self, Black, Red, White};
use gooddisplay_epd::sim::{Interface, Model, Rule, Simulator, WaveformKind};

/// A panel whose BUSY asserts at once, which these drivers count on.
pub fn panel(model: Model) -> Simulator {
    let sim = Simulator::new(model, Interface::FourWire);
    sim.adjust(|conditions| conditions.busy_delay = Duration::ZERO);
    sim
}

/// Noise, so that no shift, mirror or negative of it is the same.
pub struct Picture {
    width: usize,
    pixels: Vec<TriColor>,
}

impl Picture {
    pub fn mono(sim: &Simulator, seed: u64) -> Self {
        Self::noise(sim, seed, &[White, Black])
    }

    pub fn with_red(sim: &Simulator) -> Self {
        Self::noise(sim, 1, &[White, Black, Red])
    }

    /// Rows of whole bytes, with a bit set for each pixel of this colour.
    pub fn plane(&self, color: TriColor) -> Vec<u8> {
        let pack = |pixels: &[TriColor]| {
            pixels
                .iter()
                .zip((0..8).rev())
                .map(|(&pixel, bit)| u8::from(pixel == color) << bit)
                .sum()
        };
        self.pixels.chunks(self.width).flat_map(|row| row.chunks(8).map(pack)).collect()
    }

    pub fn is_on(&self, sim: &Simulator) -> bool {
        sim.glass().pixels() == self.pixels
    }

    fn noise(sim: &Simulator, mut seed: u64, colors: &[TriColor]) -> Self {
        let glass = sim.glass();
        let pixel = |_| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            colors[(seed >> 33) as usize % colors.len()]
        };
        Self { width: glass.width() as usize, pixels: glass.pixels().iter().map(pixel).collect() }
    }
}

/// `broken` has each different violation's rule and some of its words, in the order of the traffic.
#[track_caller]
pub fn assert_outcome(
    sim: &Simulator,
    picture: &Picture,
    waveforms: &[WaveformKind],
    broken: &[(Rule, &str)],
) {
    let mut found: Vec<(Rule, String)> = Vec::new();
    for violation in sim.violations() {
        let text = violation.to_string();
        let entry = (violation.rule, text.split_once(": ").unwrap().1.to_owned());
        if !found.contains(&entry) {
            found.push(entry);
        }
    }
    let as_pinned = found.len() == broken.len()
        && found
            .iter()
            .zip(broken)
            .all(|(found, (rule, words))| found.0 == *rule && found.1.contains(words));
    assert!(as_pinned, "{sim:?}: {found:#?}");
    assert_eq!(sim.waveforms(), waveforms, "{sim:?}");
    assert!(picture.is_on(sim), "{sim:?}: the wrong picture");
}
