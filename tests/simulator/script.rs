//! A compact notation for traces, and helpers that replay one and inspect the result.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use gooddisplay_epd::TriColor::{self, White};
use gooddisplay_epd::sim::{Rule, Simulator, Trace};

pub const SMALL: &str = "gdew0102i4f";
pub const MEDIUM: &str = "gdew026z39";
pub const SSD: &str = "gdeh042z96";
pub const LARGE: &str = "gdem1085t51";
pub const ON: &str = "00 5f, 04, wait";
pub const PLANES: &str = "10 ff*1280, 13 7f ff*1279";
pub const SHOW: &str = "12, wait, 02, wait";
pub const SSD_SHOW: &str = "22 b1, 20, wait, 22 c7, 20, wait";
pub const LARGE_SET_UP: &str =
    "4d 55, a6 38, b4 5d, b6 80, b7 00, f7 02, command cs2 ae a0, e0 01, 00 9f 0d, 61 02 a8 01 e0";
pub const LARGE_ON: &str = "4d 55, a6 38, b4 5d, b6 80, b7 00, f7 02, command cs2 ae a0, e0 01, 00 9f 0d, 61 02 a8 01 e0, 04, wait";

/// Expands a script into a trace. Events are separated by commas. An event that starts with a byte
/// is a command to all controllers, and `ff*3` repeats a byte three times.
pub fn text(panel: &str, script: &str) -> String {
    let mut text = format!("panel {panel}\n");
    for event in script.split(',').map(str::trim) {
        match event.split(' ').next().unwrap() {
            "wait" | "delay" | "reset" | "command" | "data" => {}
            _ => {
                text += if panel.starts_with("gdem1085") { "command both " } else { "command cs1 " }
            }
        }
        for word in event.split(' ') {
            let (word, times) = word.split_once('*').unwrap_or((word, "1"));
            text += &(word.repeat(times.parse().unwrap()) + " ");
        }
        text += "\n";
    }
    text
}

pub fn play(panel: &str, script: &str) -> Simulator {
    text(panel, script).parse::<Trace>().unwrap().replay().unwrap()
}

pub fn rules(panel: &str, script: &str) -> Vec<Rule> {
    let mut rules: Vec<Rule> =
        play(panel, script).violations().iter().map(|violation| violation.rule).collect();
    rules.dedup();
    rules
}

/// The pixels that are not white. Fails if any rule was broken.
pub fn inked(panel: &str, script: &str) -> Vec<(u32, u32, TriColor)> {
    let sim = play(panel, script);
    assert_eq!(sim.violations(), []);
    let glass = sim.glass();
    let places = glass.pixels().iter().zip(0..).filter(|(color, _)| **color != White);
    places.map(|(color, index)| (index % glass.width(), index / glass.width(), *color)).collect()
}

/// Sends one more command to CS#, on four wires.
pub fn send(sim: &Simulator, opcode: u8, data: &[u8]) {
    sim.dc().set_low().unwrap();
    sim.spi().write(&[opcode]).unwrap();
    sim.dc().set_high().unwrap();
    sim.spi().write(data).unwrap();
}
