//! Assertions about the picture on a simulated panel.

use gooddisplay_epd::panels::GreyRefresh;
use gooddisplay_epd::sim::{Simulator, WaveformKind};
use gooddisplay_epd::{Frame, Grey, Panel, SixColor};

use super::{Picture, pixels, shades};

/// The ink of each pixel, row by row.
pub fn inks_on(sim: &Simulator) -> Vec<SixColor> {
    let glass = sim.glass();
    let mut inks = Vec::with_capacity(glass.pixels().len());
    for y in 0..glass.height() {
        for x in 0..glass.width() {
            inks.push(glass.six_color(x, y).unwrap());
        }
    }
    inks
}

#[track_caller]
pub fn assert_glass(sim: &Simulator, expected: &[SixColor]) {
    let shown = inks_on(sim);
    let wrong = shown.iter().zip(expected).position(|(a, b)| a != b);
    let place = |index| (index as u32 % sim.glass().width(), index as u32 / sim.glass().width());
    assert_eq!(shown.len(), expected.len());
    assert_eq!(wrong.map(place), None, "{sim:?}");
}

/// Asserts that the panel shows this frame, and that no rule was broken.
#[track_caller]
pub fn assert_shows<P: Panel>(sim: &Simulator, frame: &Frame<P, impl AsRef<[u8]>>) {
    assert_eq!(sim.violations(), []);
    assert_glass(sim, &pixels(frame));
}

/// Asserts that the panel shows this grey frame, and that no rule was broken.
#[track_caller]
pub fn assert_shows_grey<P: GreyRefresh>(sim: &Simulator, frame: &Picture<Grey<P>>) {
    assert_eq!(sim.violations(), []);
    let glass = sim.glass();
    for (index, shade) in (0..).zip(shades(frame)) {
        let (x, y) = (index % glass.width(), index / glass.width());
        assert_eq!(glass.shade(x, y), Some(shade), "({x}, {y}) of {sim:?}");
    }
}

/// The waveform that the simulator should report for a built-in panel's "full", "quick", "fast" or
/// "grey" refresh.
pub fn waveform_of(panel: &str, mode: &str) -> WaveformKind {
    match (panel.to_uppercase().as_str(), mode) {
        // For these refreshes the driver sends LUTs.
        ("GDEW0102I4F" | "GDEW0102T4" | "DEPG0213BN" | "GDEW029T5D" | "GDEW075T7", "fast")
        | ("GDEM029T94", "quick" | "fast" | "grey")
        | ("GDEW042T2", "full" | "fast" | "grey")
        | ("GDEQ0426T82", "grey") => WaveformKind::Custom,
        (_, "full") => WaveformKind::Full,
        (_, "quick") => WaveformKind::Quick,
        (_, "fast") => WaveformKind::Fast,
        (_, "grey") => WaveformKind::Grey,
        _ => panic!("{panel} has no mode {mode}"),
    }
}
