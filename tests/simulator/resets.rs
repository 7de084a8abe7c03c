//! Hardware and soft resets on every chip, and what they do to RAM and its windows.

use gooddisplay_epd::TriColor::Black;
use gooddisplay_epd::sim::{Power, Rule};

use crate::script::*;

/// Each entry is a model, the size of a plane in bytes, an init sequence, and a window of 16x2
/// pixels at (16, 4).
const UC81XX: [(&str, usize, &str, &str); 7] = [
    (SMALL, 1280, "00 5f", "10 1f 04 05 01"),
    (MEDIUM, 5624, "00 1f, 61 98 01 28", "10 1f 00 04 00 05 01"),
    ("gdeq031t10", 9600, "00 1f", "10 1f 00 04 00 05 01"),
    ("gdew042t2", 15_000, "00 1f", "00 10 00 1f 00 04 00 05 01"),
    ("gdey075t7", 48_000, "00 1f", "00 10 00 1f 00 04 00 05 01"),
    (LARGE, 40_800, LARGE_SET_UP, "00 10 00 1f 00 04 00 05 01"),
    ("gdem1085z51", 40_800, LARGE_SET_UP, "00 10 00 1f 00 04 00 05 01"),
];
const SSD16XX: [&str; 5] = [SSD, "gdey0213b74", "gdey0154d67", "gdey042t81", "gdeq0426t82"];

#[test]
fn commands_straight_after_a_reset_pulse_are_accepted_unless_the_datasheet_says_otherwise() {
    let ssd = "reset 0, delay 1, reset 1, 24 7f ff*3999, 22 f7, 20, wait";
    assert_eq!(inked("gdey0213b74", ssd), [(0, 249, Black)]);
    for panel in ["gdew026z39", SMALL, "gdey075t7", "gdey037t03"] {
        assert_eq!(rules(panel, "reset 0, reset 1, 00 1f"), [Rule::WhileBusy], "{panel}");
        assert_eq!(rules(panel, "reset 0, reset 1, delay 2, 00 1f"), [], "{panel}");
    }
}

#[test]
fn a_uc_window_is_written_without_power_and_survives_a_soft_reset() {
    for (panel, bytes, set_up, window) in UC81XX {
        let ram = format!("10 ff*{bytes}, 13 ff*{bytes}, 91, 90 {window}, 13 ff ff ff fe, 92");
        let script = format!("{set_up}, {ram}, 00 1e, wait, {set_up}, 04, wait, {SHOW}");
        assert_eq!(inked(panel, &script)[0], (31, 5, Black), "{panel}");
    }
}

#[test]
fn a_soft_reset_turns_the_high_voltage_off_and_restores_the_registers() {
    for (panel, _, set_up, _) in UC81XX {
        let sim = play(panel, &format!("{set_up}, 04, wait, 00 1e"));
        assert_eq!((sim.power()[0], sim.violations()), (Power::Standby, vec![]), "{panel}");
    }
    let inverted = format!("50 c2, 00 5e, wait, {ON}, {PLANES}, {SHOW}");
    assert_eq!(inked(SMALL, &inverted), [(0, 0, Black)]);
    for panel in SSD16XX {
        let white = "47 f7, wait, 46 77, wait";
        let script = format!("{white}, 21 08, 22 c0, 20, wait, 12, wait");
        assert_eq!(play(panel, &script).power(), [Power::Standby], "{panel}");
        assert_eq!(inked(panel, &format!("{script}, 22 f7, 20")), [], "{panel}");
    }
}

#[test]
fn a_busy_or_sleeping_chip_ignores_a_soft_reset() {
    let uc = UC81XX.map(|(panel, ..)| (panel, "04", "07 a5", "00 1e"));
    let ssd = SSD16XX.map(|panel| (panel, "22 c0, 20", "10 03", "12"));
    for (panel, power_on, sleep, reset) in uc.into_iter().chain(ssd) {
        for (before, power, rule) in [
            (power_on, Power::HighVoltage, Rule::WhileBusy),
            (sleep, Power::DeepSleep, Rule::WhileAsleep),
        ] {
            let sim = play(panel, &format!("{before}, {reset}"));
            assert_eq!((sim.power()[0], sim.violations()[0].rule), (power, rule), "{panel}");
        }
    }
}

#[test]
fn deep_sleep_loses_a_uc_chips_ram() {
    for (panel, bytes, set_up, _) in UC81XX {
        let asleep = format!("{set_up}, 10 ff*{bytes}, 13 ff*{bytes}, 07 a5");
        let script = format!("{asleep}, reset 0, reset 1, wait, {set_up}, 04, wait, {SHOW}");
        assert_eq!(rules(panel, &script), [Rule::UnwrittenRam], "{panel}");
    }
}

#[test]
fn the_uc8253_swaps_10h_and_13h_until_a_reset() {
    let (white, dot) = ("ff*9600", "7f ff*9599");
    let fast = "00 1f, e0 02, e5 79, 04, wait";
    let idle = format!("{fast}, 10 {white}, 13 {white}, {SHOW}");
    let full = format!("00 1f, 04, wait, 10 {white}, 13 {white}, {SHOW}");
    let quick = format!("e0 02, e5 5a, {full}");
    for (before, is_swapped) in [
        (idle.clone(), true),
        (quick, true),
        (format!("{idle}, {idle}"), false),
        (format!("{idle}, 00 1e 0d, wait"), false),
        (format!("{idle}, reset 0, reset 1, wait"), false),
        // GxEPD2 follows a full refresh with a fast one, without a reset.
        (full, false),
    ] {
        for (old, new, draws) in [("10", "13", !is_swapped), ("13", "10", is_swapped)] {
            let script = format!("{before}, {fast}, {old} {white}, {new} {dot}, {SHOW}");
            assert_eq!(inked("gdeq031t10", &script).len(), usize::from(draws), "{script}");
        }
    }
}
