//! Test helpers: a simulated panel, a random picture, and a check of the result.

use std::time::Duration;

use gooddisplay_epd::TriColor::{self, Black, Red, White};
use gooddisplay_epd::sim::{Interface, Model, Rule, Simulator, WaveformKind};

/// A panel whose BUSY asserts with no delay, because these drivers rely on that.
pub fn panel(model: Model) -> Simulator {
    let sim = Simulator::new(model, Interface::FourWire);
    sim.adjust(|conditions| conditions.busy_delay = Duration::ZERO);
    sim
}

/// Random pixels, so that a shifted, mirrored or inverted picture cannot pass for the right one.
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

    /// Packs the picture into a 1-bit plane, with a bit set for each pixel of this colour. Each row
    /// is padded to whole bytes.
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

    fn noise(sim: &Simulator, seed: u64, colors: &[TriColor]) -> Self {
        let glass = sim.glass();
        let pixels = random_choices(colors, glass.pixels().len(), seed);
        Self { width: glass.width() as usize, pixels }
    }
}

/// Picks `count` items at random. The same seed always gives the same items.
pub fn random_choices<T: Copy>(items: &[T], count: usize, mut seed: u64) -> Vec<T> {
    let choose = |_| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        items[(seed >> 33) as usize % items.len()]
    };
    (0..count).map(choose).collect()
}

/// Checks the picture, the waveforms and the violations. `broken` lists each distinct violation
/// that is expected, in order, as its rule and a part of its message.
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
