//! The four-colour chips, tested with the commands that the vendor and other drivers send.

use gooddisplay_epd::QuadColor::{self, Black, Red, White, Yellow};
use gooddisplay_epd::sim::WaveformKind::{Full, Quick};
use gooddisplay_epd::sim::{Power, Rule, Simulator};
use gooddisplay_epd::{Rotation, Shade, TriColor};

use crate::script::*;

const PANEL: &str = "gdem0154f51h";
const SET_UP: &str =
    "4d 78, 00 0f 29, 06 0d 12 30 20 19 2a 22, 50 37, 61 00 c8 00 c8, e9 01, 30 08";
const WHITE: &str = "10 55*10000";
const WHOLE: &str = "83 00 00 00 c7 00 00 00 c7 01";
const POWER_ON: &str = "04, wait";
const REFRESH: &str = "12 00, wait, 02 00, wait";

fn inks(sim: &Simulator) -> Vec<(u32, u32, QuadColor)> {
    assert_eq!(sim.violations(), []);
    let glass = sim.glass();
    let points = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
    let inks = points.map(|(x, y)| (x, y, glass.quad_color(x, y).unwrap()));
    inks.filter(|&(.., ink)| ink != White).collect()
}

#[test]
fn two_bits_choose_among_four_inks() {
    let sim = play(PANEL, &format!("{SET_UP}, {POWER_ON}, 10 1b 65 55*9998, {REFRESH}, 07 a5"));
    assert_eq!(inks(&sim), [(0, 0, Black), (2, 0, Yellow), (3, 0, Red), (5, 0, Yellow)]);
    assert_eq!(sim.power(), [Power::DeepSleep]);

    let glass = sim.glass();
    assert_eq!((glass.pixel(2, 0), glass.shade(2, 0)), (Some(TriColor::Red), Some(Shade::Black)));
    assert_eq!(glass.quad_color(200, 0), None);
    assert_eq!(glass.upright(Rotation::Deg270).quad_color(199, 2), Some(Yellow));
    let image = image::load_from_memory(&glass.to_png().unwrap()).unwrap().into_rgb8();
    assert_eq!(image.as_raw()[..12], [0, 0, 0, 255, 255, 255, 255, 255, 0, 255, 0, 0]);
}

#[test]
fn gdey0213f51_shows_122_of_its_128_columns() {
    let set_up = SET_UP.replace("00 c8 00 c8", "00 80 00 fa");
    let script = format!("{set_up}, {POWER_ON}, 10 55*7998 60 00, 12 00, wait, 02");
    assert_eq!(inks(&play("gdey0213f51", &script)), [(121, 249, Yellow)]);
}

#[test]
fn a_window_is_written_with_or_without_power() {
    let planes = format!("{WHITE}, 83 00 0c 00 13 00 05 00 06 01, 10 95 55 55 57, {WHOLE}");
    for middle in [format!("{POWER_ON}, {planes}"), format!("{planes}, {POWER_ON}")] {
        let sim = play(PANEL, &format!("{SET_UP}, {middle}, {REFRESH}"));
        assert_eq!(inks(&sim), [(12, 5, Yellow), (19, 6, Red)]);
    }
}

#[test]
fn a5h_loads_the_quick_waveform_before_or_after_power_on() {
    for (middle, waveform, seconds) in [
        ("04, wait, e0 02, e6 5d, a5 00, wait", Quick, 12),
        ("e0 02, e6 5d, a5 00, wait, 04, wait", Quick, 12),
        ("04, wait, e0 02, e6 5d", Full, 26),
        ("04, wait, e6 5d, a5 00, wait", Full, 26),
    ] {
        let sim = play(PANEL, &format!("{SET_UP}, {middle}, {WHITE}, {REFRESH}"));
        assert_eq!((sim.waveforms(), sim.violations()), (vec![waveform], vec![]), "{middle}");
        assert_eq!(sim.counts().time.as_secs(), seconds);
    }
}

#[test]
fn command_17h_powers_on_refreshes_and_powers_off() {
    for (code, power) in [("a5", Power::Standby), ("a7", Power::DeepSleep)] {
        let sim = play(PANEL, &format!("{SET_UP}, 10 95 55*9999, 17 {code}, wait"));
        assert_eq!((inks(&sim), sim.power()), (vec![(0, 0, Yellow)], vec![power]));
    }
}

#[test]
fn each_rule_is_reported_alone() {
    let show = format!("{POWER_ON}, {REFRESH}");
    for (script, rule) in [
        ("13 00".into(), Rule::UnknownOpcode),
        ("90".into(), Rule::OtpProgramming),
        ("91".into(), Rule::OtpProgramming),
        ("83 00 00 00 c7 00 00 00 c8 01".into(), Rule::Geometry),
        (format!("{WHITE}, 17 a5, delay 100, reset 0"), Rule::RefreshCutShort),
        ("12".into(), Rule::WrongLength),
        ("10 55*5000".into(), Rule::PixelCount),
        ("a5 00, 10".into(), Rule::WhileBusy),
        ("61 00 c8 00 c0, 10 55*9600".into(), Rule::Geometry),
        ("83 00 02 00 07 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 00 00 08 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 08 00 03 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 00 00 cb 00 00 00 01 01".into(), Rule::Geometry),
        (format!("{WHITE}, 83 00 00 00 07 00 00 00 01 01, {show}"), Rule::Geometry),
        (format!("83 00 00 00 c3 00 00 00 c7 01, 10 55*9800, {WHOLE}, {show}"), Rule::UnwrittenRam),
        (format!("{WHITE}, 07 a5, reset 0, reset 1, {SET_UP}, {show}"), Rule::UnwrittenRam),
        (format!("{WHITE}, 12 00"), Rule::NoPower),
        (format!("{WHITE}, reset 0, reset 1, {show}"), Rule::MissingSetUp),
        (format!("{WHITE}, e0 02, e6 5a, a5 00, wait, {show}"), Rule::UnknownTemperature),
        (format!("{POWER_ON}, 07 a5"), Rule::SleepWhilePowered),
        // These chips have no known soft reset, so this does not turn the power off.
        (format!("{POWER_ON}, 00 0e 29"), Rule::LeftPowered),
    ] as [(String, Rule); 21]
    {
        assert_eq!(rules(PANEL, &format!("{SET_UP}, {script}")), [rule], "{script}");
    }
}
