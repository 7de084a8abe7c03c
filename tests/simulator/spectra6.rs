//! The six-colour chips, tested with the commands that the vendor and other drivers send.

use std::time::Duration;

use embedded_hal::digital::InputPin;
use gooddisplay_epd::SixColor::{self, Black, Blue, Green, Red, White, Yellow};
use gooddisplay_epd::sim::{Chip, Model, Power, Rule, Simulator, Trace};
use gooddisplay_epd::{QuadColor, Rotation, Shade, TriColor};

use crate::script::*;

const PANEL: &str = "gdep073e01";
pub const INIT: &str = "aa 49 55 20 08 09 18, 01 3f, 00 5f 69, 03 00 54 00 44, 05 40 1f 1f 2c, \
    06 6f 1f 17 49, 08 6f 1f 1f 22, 30 08, 50 3f, 60 02 00, 61 03 20 01 e0, 84 01, e3 2f";
const WHITE: &str = "10 11*192000";
const WHOLE_PANEL: &str = "83 00 00 03 1f 00 00 01 e0 01";
const POWER_ON: &str = "04, wait";
const REFRESH: &str = "12 00, wait, 02 00, wait";

/// The pixels that are not white. Fails if any rule was broken.
fn inks(sim: &Simulator) -> Vec<(u32, u32, SixColor)> {
    assert_eq!(sim.violations(), []);
    let glass = sim.glass();
    let points = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
    let inks = points.map(|(x, y)| (x, y, glass.six_color(x, y).unwrap()));
    inks.filter(|&(.., ink)| ink != White).collect()
}

/// Shows codes 0, 1, 2, 3, 5 and 6 at the start of the first row.
fn show_each_ink() -> Simulator {
    play(PANEL, &format!("{INIT}, {POWER_ON}, 10 01 23 56 11*191997, {REFRESH}, 07 a5"))
}

fn messages(sim: &Simulator) -> Vec<String> {
    sim.violations().iter().map(ToString::to_string).collect()
}

#[test]
fn four_bits_select_one_of_six_inks() {
    let sim = show_each_ink();
    assert_eq!(
        inks(&sim),
        [(0, 0, Black), (2, 0, Yellow), (3, 0, Red), (4, 0, Blue), (5, 0, Green)]
    );
    assert_eq!(sim.power(), [Power::DeepSleep]);

    let glass = sim.glass();
    assert_eq!((glass.six_color(800, 0), glass.six_color(0, 480)), (None, None));
    assert_eq!(glass.upright(Rotation::Deg270).six_color(479, 4), Some(Blue));
    let image = image::load_from_memory(&glass.to_png().unwrap()).unwrap().into_rgb8();
    assert_eq!(image.as_raw()[6..18], [255, 255, 0, 255, 0, 0, 0, 0, 255, 0, 255, 0]);
}

#[test]
fn green_and_blue_are_black_in_the_other_colour_types() {
    let glass = show_each_ink().glass();
    for x in [4, 5] {
        assert_eq!(glass.pixel(x, 0), Some(TriColor::Black));
        assert_eq!(glass.pixels()[x as usize], TriColor::Black);
        assert_eq!(glass.quad_color(x, 0), Some(QuadColor::Black));
        assert_eq!(glass.shade(x, 0), Some(Shade::Black));
    }
}

#[test]
fn the_first_invalid_colour_code_of_each_transfer_is_reported() {
    for code in [4, 7, 8, 9, 10, 11, 12, 13, 14, 15] {
        let pixels = format!("10 11*401 1{code:x} 77*398 11*191200");
        let sim = play(PANEL, &format!("{INIT}, {pixels}, {WHITE}, 10 {code:x}1 11*191999"));
        assert_eq!(
            messages(&sim),
            [
                format!("line 15, cs1: pixel (3, 1) has the invalid colour code {code}"),
                format!("line 17, cs1: pixel (0, 0) has the invalid colour code {code}"),
            ]
        );
    }
}

#[test]
fn a_power_off_without_its_data_byte_leaves_the_high_voltage_on() {
    let sim = play(PANEL, "04, wait, 02, delay 1000");
    assert_eq!(sim.power(), [Power::HighVoltage]);
    assert_eq!(
        messages(&sim)[0],
        "line 4, cs1: command 02h has the wrong length: it takes 1 byte, and got 0, \
         so the high voltage stays on"
    );
    assert_eq!(rules(PANEL, "04, wait, 02"), [Rule::WrongLength, Rule::LeftPowered]);
    assert_eq!(rules(PANEL, "04, wait, 02, 07 a5"), [Rule::WrongLength, Rule::SleepWhilePowered]);
    assert_eq!(play(PANEL, "04, wait, 02 00").power(), [Power::Standby]);
}

#[test]
fn the_y_end_of_a_window_is_its_last_row_or_one_past_it() {
    for (y_end, whole_panel) in [("06", "83 00 00 03 1f 00 00 01 df 01"), ("07", WHOLE_PANEL)] {
        let window = format!("83 00 0c 00 0f 00 05 00 {y_end} 01, 10 51 11 11 16");
        let script = format!("{INIT}, {WHITE}, {window}, {POWER_ON}, {whole_panel}, {REFRESH}");
        assert_eq!(inks(&play(PANEL, &script)), [(12, 5, Blue), (15, 6, Green)]);
    }
}

#[test]
fn the_4_inch_panel_needs_a_second_06h_after_power_on() {
    let init = format!("{}, 10 11*120000", INIT.replace("03 20 01 e0", "01 90 02 58"));
    let rules = |middle: &str| rules("gdep040e01", &format!("{init}, {middle}, {REFRESH}"));
    assert_eq!(rules("04, wait, 06 6f 1f 17 27"), []);
    assert_eq!(rules("06 6f 1f 17 27, 04, wait"), [Rule::MissingSetUp]);
}

#[test]
fn the_top_bits_of_50h_are_the_border() {
    for (setting, shade) in [("3f", Shade::White), ("1f", Shade::Black)] {
        let sim = play(PANEL, &format!("{INIT}, 50 {setting}, {POWER_ON}, {WHITE}, {REFRESH}"));
        assert_eq!(sim.border_shade(), Some(shade));
    }
}

#[test]
fn busy_is_low_for_the_measured_times_and_can_assert_late() {
    let sim = play(PANEL, &format!("{INIT}, {WHITE}"));
    sim.adjust(|conditions| conditions.busy_delay = Duration::from_millis(1500));
    for (opcode, data, busy_ms) in [(0x04, &[][..], 200), (0x12, &[0], 12_500), (0x02, &[0], 150)] {
        send(&sim, opcode, data);
        let levels = [1499, 2, busy_ms - 2, 2].map(|milliseconds| {
            sim.advance(Duration::from_millis(milliseconds));
            sim.busy().is_high().unwrap()
        });
        assert_eq!(levels, [true, false, false, true], "{opcode:02X}h");
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_custom_model_has_six_inks_and_its_own_commands() {
    const MODEL: Model = Model::new("tag", Chip::Spectra6, 8, 2).with_commands(&[(0x86, 1)]);
    let init = INIT.replace("03 20 01 e0", "00 08 00 02");
    let script = format!("{init}, 86 00, {POWER_ON}, 10 31 11*6 16, {REFRESH}");
    let sim = text("tag", &script).parse::<Trace>().unwrap().replay_on(MODEL);
    assert_eq!(inks(&sim), [(0, 0, Red), (7, 1, Green)]);
}

#[test]
fn each_rule_is_reported_alone() {
    let show = format!("{POWER_ON}, {REFRESH}");
    let without_aah = INIT.split_once(", ").unwrap().1;
    for (script, rule) in [
        ("90".into(), Rule::OtpProgramming),
        ("91".into(), Rule::OtpProgramming),
        ("13 00".into(), Rule::UnknownOpcode),
        ("17 a5".into(), Rule::UnknownOpcode),
        ("12".into(), Rule::WrongLength),
        ("10 11*96000".into(), Rule::PixelCount),
        (format!("{WHOLE_PANEL}, 10 11*192400"), Rule::PixelCount),
        ("83 00 00 00 03 00 00 00 03 01, 10 11*4".into(), Rule::PixelCount),
        ("10 14 11*191999".into(), Rule::InvalidColorCode),
        ("04, 10, wait, 02 00".into(), Rule::WhileBusy),
        ("61 01 90 02 58, 10 11*120000".into(), Rule::Geometry),
        ("83 00 02 00 07 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 00 00 05 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 00 03 23 00 00 00 01 01".into(), Rule::Geometry),
        ("83 00 00 03 1f 00 00 01 e1 01".into(), Rule::Geometry),
        (format!("{WHITE}, 83 00 00 03 1f 00 00 00 23 01, {show}"), Rule::Geometry),
        (format!("83 00 00 03 1f 00 00 01 df 01, 10 11*191600, {show}"), Rule::UnwrittenRam),
        (format!("{WHITE}, reset 0, reset 1, {INIT}, {show}"), Rule::UnwrittenRam),
        (format!("{WHITE}, 12 00"), Rule::NoPower),
        (format!("reset 0, reset 1, {without_aah}, {WHITE}, {show}"), Rule::MissingSetUp),
        (format!("{POWER_ON}, 07 a5"), Rule::SleepWhilePowered),
    ] as [(String, Rule); 21]
    {
        assert_eq!(rules(PANEL, &format!("{INIT}, {script}")), [rule], "{script}");
    }
}
