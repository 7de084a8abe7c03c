//! The SSD16xx chips, tested against their datasheets.

use std::time::Duration;

use gooddisplay_epd::TriColor::{Black, Red, White};
use gooddisplay_epd::sim::WaveformKind::{Custom, Fast, Full, Grey, Quick};
use gooddisplay_epd::sim::{AfterRefresh, Chip, Model, Rule, Trace};
use gooddisplay_epd::{Rotation, Shade};

use crate::script::*;

const SSD1680: &str = "gdey0213b74";
const SSD1681: &str = "gdey0154d67";
const SSD1683: &str = "gdey042t81";
const SSD1677: &str = "gdeq0426t82";
/// Makes the SSD1680 count rows upwards, starting at the top of the panel.
const UP: &str = "11 03, 45 00 00 f9 00, 4f 00 00";
const WHITE: &str = "47 f7, wait, 46 f7, wait";
const FULL: &str = "22 f7, 20, wait";
const FAST: &str = "22 ff, 20, wait";
const RESET: &str = "reset 0, reset 1, wait";

#[test]
fn after_a_reset_the_window_is_the_whole_panel_and_starts_at_the_bottom() {
    for (panel, bytes, y) in
        [(SSD1680, 4000, 249), (SSD1681, 5000, 199), (SSD1683, 15_000, 299), (SSD1677, 48_000, 479)]
    {
        let script = format!("24 7f ff*{}, {FULL}", bytes - 1);
        assert_eq!(inked(panel, &script), [(0, y, Black)], "{panel}");
    }
}

#[test]
fn windows_count_bytes_or_pixels_and_122_columns_show() {
    let window = "44 0f 0f, 45 05 00 06 00, 4e 0f, 4f 05 00, 24 c0 80";
    assert_eq!(inked(SSD1680, &format!("{WHITE}, 11 03, {window}, {FULL}")), [(121, 6, Black)]);
    let window = "11 01, 44 18 03 1f 03, 45 df 01 de 01, 4e 18 03, 4f df 01, 24 ff fe";
    assert_eq!(inked(SSD1677, &format!("{WHITE}, {window}, {FULL}")), [(799, 1, Black)]);
}

#[test]
fn a_whole_window_may_start_anywhere_in_it_and_wrap() {
    let script = format!("{UP}, 4f f9 00, 24 ff*16 7f ff*3983, {FULL}");
    assert_eq!(inked(SSD1680, &script), [(0, 0, Black)]);
}

#[test]
fn the_automatic_pattern_is_a_chequerboard() {
    let glass = play(SSD1681, &format!("47 90, wait, {FULL}")).glass();
    let corners = [(7, 15), (8, 15), (7, 16), (8, 16)].map(|(x, y)| glass.pixel(x, y).unwrap());
    assert_eq!(corners, [White, Black, Black, White]);
}

#[test]
fn mode_2_drives_only_where_the_planes_differ() {
    // The panel shows black at pixels 0 and 1, and the two planes differ at pixels 0 and 2.
    let shown = format!("{UP}, 24 3f ff*3999, {FULL}, 26 6f ff*3999, 24 cf ff*3999");
    assert_eq!(inked(SSD1680, &format!("{shown}, {FAST}")), [(1, 0, Black), (2, 0, Black)]);
    assert_eq!(inked(SSD1680, &format!("{shown}, {FULL}")), [(2, 0, Black), (3, 0, Black)]);
    assert_eq!(inked(SSD1680, &format!("{shown}, 21 40 00, {FAST}")), []);
}

#[test]
fn a_refresh_keeps_copies_or_swaps_the_planes() {
    // A second mode 2 refresh, with 24h all white, reveals what 26h holds: only the pixels that are
    // black in 26h turn white.
    for (after_refresh, ping_pong, expected) in [
        (AfterRefresh::Keep, 0x00, [Black, White]),
        (AfterRefresh::Copy, 0x00, [White, White]),
        (AfterRefresh::Swap, 0x00, [White, Black]),
        (AfterRefresh::Keep, 0x40, [White, Black]),
    ] {
        let run = |rewrite: bool| {
            let sim = play(SSD1680, &format!("{UP}, 24 7f ff*3999, 26 bf ff*3999"));
            sim.adjust(|conditions| conditions.after_refresh = after_refresh);
            send(&sim, 0x37, &[0, 0, 0, 0, 0, ping_pong, 0, 0, 0, 0]);
            for second in [false, true] {
                if second && rewrite {
                    send(&sim, 0x24, &[0xff; 4000]);
                }
                send(&sim, 0x20, &[]);
                sim.advance(Duration::from_secs(1));
            }
            sim.glass()
        };
        let seen = [run(true).pixel(0, 0).unwrap(), run(false).pixel(1, 0).unwrap()];
        assert_eq!(seen, expected, "{after_refresh:?}");
    }
}

#[test]
fn ram_survives_a_reset_and_sleep_mode_1() {
    for (panel, between, kept) in [
        (SSD1680, "12, wait", true),
        (SSD1680, "10 01", true),
        (SSD1681, "10 01", true),
        (SSD1683, "10 01", true),
        (SSD, "10 01", true),
        (SSD1683, "10 03", false),
        (SSD1677, "wait", true),
        (SSD1677, "10 01", false),
        (SSD1677, "10 03", false),
    ] {
        let broken = rules(panel, &format!("{WHITE}, {between}, {RESET}, {FULL}"));
        assert_eq!(
            broken,
            if kept { vec![] } else { vec![Rule::UnwrittenRam] },
            "{panel} {between}"
        );
    }
}

#[test]
fn the_waveform_last_loaded_decides() {
    for (panel, script, waveform, tenths) in [
        (SSD1680, "22 f7", Full, 40),
        (SSD1680, "1a 64, 22 f7", Full, 40),
        (SSD1680, "1a 19, 22 d7", Full, 40),
        (SSD1680, "1a 64 00, 22 d7", Quick, 15),
        (SSD1680, "1a 5a, 22 d7", Grey, 40),
        (SSD1680, "1a 5a, 12, wait, 22 d7", Full, 40),
        (SSD1680, "22 ff", Fast, 5),
        (SSD1680, "22 b9, 20, wait, 22 c7", Fast, 5),
        (SSD1683, "1a 5a, 22 91, 20, wait, 22 cf", Grey, 40),
        (SSD1677, "1a 5a, 22 91, 20, wait, 1a 19, 22 c7", Quick, 15),
        ("gdey0213z98", "22 ff", Full, 150),
        ("gdey0213z98", "1a 5a, 22 d7", Quick, 120),
    ] {
        let sim = play(panel, &format!("{WHITE}, {script}, 20"));
        assert_eq!((sim.waveforms(), sim.violations()), (vec![waveform], vec![]), "{script}");
        assert_eq!(sim.counts().time.as_millis() / 100, tenths, "{script}");
        sim.clear_history();
        assert_eq!(sim.waveforms(), []);
    }
}

#[test]
fn grey_shows_in_the_glass_and_the_png() {
    let shades = [Shade::White, Shade::Light, Shade::Dark, Shade::Black];
    for (panel, planes, y) in [
        (SSD1681, "24 50 00*4999, 26 30 00*4999", 199),
        (SSD1683, "24 af ff*14999, 26 cf ff*14999", 299),
    ] {
        let glass = play(panel, &format!("{planes}, 1a 5a, 22 d7, 20")).glass();
        assert_eq!([0, 1, 2, 3].map(|x| glass.shade(x, y).unwrap()), shades);
        assert_eq!([0, 1, 2, 3].map(|x| glass.pixel(x, y).unwrap()), [White, White, Black, Black]);
        assert_eq!(glass.shade(0, y + 1), None);
        assert_eq!(glass.upright(Rotation::Deg270).shade(0, 1), Some(Shade::Light));
        let image = image::load_from_memory(&glass.to_png().unwrap()).unwrap().into_rgb8();
        assert_eq!([0, 1, 2, 3].map(|x| image[(x, y)].0), [255, 170, 85, 0].map(|luma| [luma; 3]));
    }
}

#[test]
fn a_table_from_the_host_decides_colours_and_time() {
    // Each waveform inverts the picture, because LUT 0 ends on VSL and LUT 1 ends on VSH1. LUT 2
    // and LUT 3 do nothing.
    for (panel, bytes, table, stages, milliseconds) in [
        (SSD, 15_000, "60 00*6 90 00*27 0a 0f 00 00 01 00*30", "c7", 1000),
        (SSD, 15_000, "60 00*6 90 00*27 0a 0f 00 00 01 00*30, 3a 21, 3b 06", "c7", 500),
        (SSD1677, 48_000, "60 00*9 90 00*39 0a 0f 00 00 01 00*50", "c7", 1000),
        (SSD1681, 5000, "60 00*11 90 00*47 0a 0f 01 00 00 00 01 00*86", "c7", 2000),
        (
            SSD1683,
            15_000,
            "00*112 02 8a 4f 00 00 01 00*50 01 8a 00 00 00 01 00*50 04 00 00",
            "c7",
            500,
        ),
        (
            SSD1683,
            15_000,
            "00*126 02 8a 4f 00 00 01 00*36 01 8a 00 00 00 01 00*50 01 00 00",
            "cf",
            2000,
        ),
    ] {
        let planes = format!("24 c0 00*{0}, 26 40 00*{0}", bytes - 1);
        let script = format!("{planes}, 32 {table}, 22 {stages}");
        let shown = format!("{script}, 20");
        assert!(matches!(inked(panel, &shown)[..], [(0, _, Black)]), "{panel} {table}");
        let sim = play(panel, &shown);
        let time = sim.counts().time - play(panel, &script).counts().time;
        assert!(time.as_millis().abs_diff(milliseconds) < 5, "{panel} {table}: {time:?}");
        assert_eq!(sim.waveforms(), [Custom]);
    }
    let red = "24 ff*15000, 26 80 00*14999, 32 00*21 c0 00*13 01 00*34, 22 c7, 20";
    assert_eq!(inked(SSD, red), [(0, 0, Red)]);
}

#[test]
fn commands_that_only_one_datasheet_has_are_accepted_there() {
    assert_eq!(rules(SSD1680, "0f 00 00"), []);
    assert_eq!(rules(SSD1683, "41 10 08 16, 41 01"), []);
    assert_eq!(rules(SSD1681, "0f 00 00"), [Rule::UnknownOpcode]);
    assert_eq!(rules(SSD1680, "41 10 08 16"), [Rule::WrongLength]);
}

#[test]
fn each_chip_has_its_own_rules() {
    for (panel, script, rule) in [
        (SSD1677, "44 00 63".into(), Rule::WrongLength),
        (SSD1677, "0c 8b 9c 96 0f".into(), Rule::WrongLength),
        (SSD1680, "4e 00 00".into(), Rule::WrongLength),
        (SSD1683, "32 00*153".into(), Rule::WrongLength),
        (SSD, "1a 19".into(), Rule::WrongLength),
        (SSD1680, "74 54".into(), Rule::UnknownOpcode),
        (SSD1680, "17 08".into(), Rule::UnknownOpcode),
        (SSD1683, "17 08".into(), Rule::OtpProgramming),
        (SSD, "30".into(), Rule::OtpProgramming),
        (SSD1680, "24 ff*3999".into(), Rule::PixelCount),
        (SSD1680, format!("24 ff*4000, {FAST}"), Rule::UnwrittenRam),
        (SSD1680, format!("{WHITE}, 01 27 01 00, {FULL}"), Rule::Geometry),
        (SSD, format!("{WHITE}, 0f 01 00, {FULL}"), Rule::Geometry),
        (SSD1680, format!("{WHITE}, 22 c7, 20"), Rule::NoWaveform),
        (SSD, format!("{WHITE}, 32 00*70, 22 c7, 20"), Rule::NoWaveform),
        (SSD1680, format!("{WHITE}, 22 fc, 20"), Rule::LeftPowered),
        (SSD1680, format!("{WHITE}, 1a 6e, 22 d7, 20"), Rule::UnknownTemperature),
        ("gdem0154z90", format!("{WHITE}, 1a 5a, 22 d7, 20"), Rule::UnknownTemperature),
        (SSD1680, "4f 05 00, 24 ff*4001".into(), Rule::PixelCount),
        ("gdem029t94", format!("{WHITE}, {FAST}"), Rule::NoWaveform),
        ("depg0213bn", format!("{WHITE}, 01 00 01 00, {FULL}"), Rule::Geometry),
    ] as [(&str, String, Rule); 21]
    {
        assert_eq!(rules(panel, &script), [rule], "{panel}: {script}");
    }
}

#[test]
fn a_custom_model_can_have_waveforms_and_reversed_gates() {
    let plain = Model::new("own", Chip::Ssd1677, 16, 4);
    let own = plain.with_waveforms(&[(0x70, Quick)]).with_reversed_gates();
    let trace: Trace = text("own", "24 7f ff*7, 1a 70, 22 d7, 20").parse().unwrap();
    for (model, y, waveform, broken) in [(plain, 0, Full, 1), (own, 3, Quick, 0)] {
        let sim = trace.replay_on(model);
        assert_eq!(sim.glass().pixel(0, y), Some(Black));
        assert_eq!((sim.waveforms(), sim.violations().len()), (vec![waveform], broken));
    }
}

#[test]
fn glass_that_starts_at_a_later_source_hides_the_bytes_before_it() {
    for (chip, set_up, black) in [
        (Chip::Ssd1680, "21 00 00", 1),
        (Chip::Ssd1680, "21 00 80", 0),
        (Chip::Ssd1683, "21 00 80", 1),
    ] {
        let model = Model::new("own", chip, 10, 1).with_first_source(8);
        let trace: Trace = text("own", &format!("{set_up}, 24 7f bf ff, {FULL}")).parse().unwrap();
        let sim = trace.replay_on(model);
        assert_eq!(sim.glass().pixel(black, 0), Some(Black), "{chip:?} {set_up}");
        assert_eq!((sim.glass().pixel(1 - black, 0), sim.violations()), (Some(White), vec![]));
    }
}

#[test]
#[should_panic = "multiple of 8"]
fn the_first_source_is_a_whole_byte() {
    let _ = Model::new("own", Chip::Ssd1680, 122, 250).with_first_source(3);
}

#[test]
fn the_border_follows_its_table() {
    for (script, shade) in [
        ("3c 05, 22 f7", Some(Shade::White)),
        ("3c 05, 1a 5a, 22 d7", Some(Shade::Light)),
        ("3c 04, 1a 5a, 22 d7", Some(Shade::White)),
        ("3c 50, 22 f7", Some(Shade::Black)),
        ("3c 80, 22 f7", None),
    ] {
        assert_eq!(play(SSD1680, &format!("{WHITE}, {script}, 20")).border_shade(), shade);
    }
}
