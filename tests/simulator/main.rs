//! Tests the simulator without the driver, using traces that are written from the datasheets.

mod faults;
mod ink;
mod jd7966x;
mod png;
mod resets;
mod script;
mod spectra6;
mod ssd16xx;
mod uc81xx;

use embedded_hal::spi::SpiDevice;
use gooddisplay_epd::TriColor::{Black, Red, White};
use gooddisplay_epd::sim::{AfterRefresh, Interface, Model, Power, Rule, Simulator, Trace};
use script::*;

#[test]
fn each_rule_is_reported_alone() {
    let large = format!("{LARGE_ON}, 10 ff*40800, 13 ff*40800");
    for (panel, script, rule) in [
        (SMALL, "04, 00 5f, wait, 02".into(), Rule::WhileBusy),
        (SSD, "12, 74 54".into(), Rule::WhileBusy),
        (SMALL, "07 a5, 04".into(), Rule::WhileAsleep),
        (SMALL, "reset 0, 04".into(), Rule::WhileAsleep),
        (SMALL, "command cs2 04".into(), Rule::WhileAsleep),
        (MEDIUM, "e8 01".into(), Rule::UnknownOpcode),
        (SMALL, "20 00*42".into(), Rule::UnknownOpcode),
        (LARGE, "e3 33".into(), Rule::UnknownOpcode),
        ("gdem1085z51", "17 a5".into(), Rule::UnknownOpcode),
        (SMALL, "61 98 01 28".into(), Rule::WrongLength),
        (MEDIUM, "20 00*42".into(), Rule::WrongLength),
        (LARGE, "61 a8 01 e0".into(), Rule::WrongLength),
        (SSD, "data cs1 00 00".into(), Rule::WrongLength),
        (SMALL, "00 5f, 10 ff*1279".into(), Rule::PixelCount),
        (SMALL, "00 5f, 10 ff*1281, 71".into(), Rule::PixelCount),
        (SSD, "24 ff*15001".into(), Rule::PixelCount),
        (SMALL, "10 ff*1600".into(), Rule::Geometry),
        (SMALL, "90 08 0f 00 09 00".into(), Rule::Geometry),
        (LARGE, "90 02 a0 02 af 00 00 00 09 01".into(), Rule::Geometry),
        (SMALL, format!("{ON}, 13 ff*1280, {SHOW}"), Rule::UnwrittenRam),
        (
            SMALL,
            format!("00 5f, {PLANES}, 07 a5, reset 0, reset 1, wait, {ON}, {SHOW}"),
            Rule::UnwrittenRam,
        ),
        (
            SMALL,
            format!("{ON}, 91, 90 00 0f 00 01 01, 10 ff*4, 13 ff*4, {SHOW}"),
            Rule::UnwrittenRam,
        ),
        (SSD, format!("24 ff*15000, {SSD_SHOW}"), Rule::UnwrittenRam),
        (SMALL, format!("00 5f, {PLANES}, 12"), Rule::NoPower),
        (SMALL, format!("{ON}, {PLANES}, 00 5e, wait, 12"), Rule::NoPower),
        (SMALL, "40".into(), Rule::NoPower),
        (SSD, "22 b1, 20, wait, 22 87, 20".into(), Rule::NoPower),
        (SMALL, format!("00 6f, 04, wait, {PLANES}, {SHOW}"), Rule::NoWaveform),
        (SSD, "22 b1, 20, wait, 12, wait, 22 c7, 20".into(), Rule::NoWaveform),
        (LARGE, format!("{large}, e0 00, {SHOW}"), Rule::MissingSetUp),
        (LARGE, format!("{large}, {SHOW}").replace("4d 55, ", ""), Rule::MissingSetUp),
        (LARGE, format!("{large}, 12, wait, e0 03, e5 64, {SHOW}"), Rule::MissingSetUp),
        (SMALL, format!("{ON}, {PLANES}, 12, delay 100, reset 0"), Rule::RefreshCutShort),
        (SMALL, format!("{ON}, 07 a5"), Rule::SleepWhilePowered),
        (LARGE, format!("{LARGE_ON}, command cs1 02"), Rule::LeftPowered),
        (SSD, "22 c0, 20".into(), Rule::LeftPowered),
        (MEDIUM, "a0 a5".into(), Rule::OtpProgramming),
    ] as [(&str, String, Rule); 37]
    {
        assert_eq!(rules(panel, &script), [rule], "{panel}: {script}");
    }
    let words = play(SMALL, "wait, 61 50, 71").violations()[0].to_string();
    assert_eq!(words, "line 3, cs1: command 61h has the wrong length: it takes 2 bytes, and got 1");
}

#[test]
fn polarity_follows_register_50h() {
    let expected = [(0, 0, Black), (1, 0, Red), (2, 0, Red)];
    for (ddx, black, red) in [
        ("47", "a0 00*5623", "60 00*5623"),
        ("57", "5f ff*5623", "60 00*5623"),
        ("67", "a0 00*5623", "9f ff*5623"),
        ("77", "5f ff*5623", "9f ff*5623"),
    ] {
        assert_eq!(
            inked(
                MEDIUM,
                &format!("04, wait, 61 98 01 28, 50 {ddx}, 10 {black}, 13 {red}, {SHOW}")
            ),
            expected
        );
    }
    assert_eq!(inked(SSD, &format!("24 5f ff*14999, 26 60 00*14999, {SSD_SHOW}")), expected);
    assert_eq!(inked(SSD, &format!("21 48, 24 80 00*14999, {SSD_SHOW}")), [(0, 0, Black)]);
}

#[test]
fn scan_direction_and_address_counters() {
    for (setting, x, y) in [("5f", 0, 0), ("5b", 79, 0), ("57", 0, 127), ("53", 79, 127)] {
        assert_eq!(
            inked(SMALL, &format!("00 {setting}, 04, wait, {PLANES}, {SHOW}")),
            [(x, y, Black)]
        );
    }
    for (set_up, x, y) in [
        ("11 03", 8, 0),
        ("11 01, 45 2b 01 00 00, 4f 2b 01", 8, 299),
        ("11 02, 44 31 00, 4e 31", 384, 0),
        ("11 07", 0, 1),
        ("01 2b 01 01", 8, 299),
    ] {
        assert_eq!(
            inked(SSD, &format!("{set_up}, 24 ff 7f ff*14998, 26 00*15000, {SSD_SHOW}")),
            [(x, y, Black)],
            "{set_up}"
        );
    }
}

#[test]
fn windows_soft_reset_and_differential_refresh() {
    let shown = format!("{ON}, {PLANES}, 12, wait");
    assert_eq!(
        inked(SMALL, &format!("{shown}, 91, 90 10 1f 05 06 00, 13 ff ff ff fe, {SHOW}")),
        [(0, 0, Black), (31, 6, Black)]
    );
    assert_eq!(
        inked(SMALL, &format!("00 5f, {PLANES}, 00 5e, wait, {ON}, {SHOW}")),
        [(0, 0, Black)]
    );
    assert_eq!(
        inked(SMALL, &format!("{shown}, 50 f2, 13 bf ff*1279, {SHOW}")),
        [(0, 0, Black), (1, 0, Black)]
    );
    assert_eq!(inked(SMALL, &format!("{shown}, 50 d2, 13 bf ff*1279, {SHOW}")), [(1, 0, Black)]);
    assert_eq!(inked(SMALL, &format!("00 5f, {PLANES}, 17 a7, wait")), [(0, 0, Black)]);
    assert_eq!(inked(SMALL, &format!("{ON}, {PLANES}, 11, wait, 02")), [(0, 0, Black)]);
}

#[test]
fn a_refresh_keeps_copies_or_swaps_the_planes() {
    for (after_refresh, expected) in [
        (AfterRefresh::Keep, [Black, White]),
        (AfterRefresh::Copy, [Black, White]),
        (AfterRefresh::Swap, [White, Black]),
    ] {
        let sim = play(SMALL, &format!("{ON}, 50 f2, 10 bf ff*1279, 13 7f ff*1279"));
        sim.adjust(|conditions| conditions.after_refresh = after_refresh);
        let send = |opcode: u8, data: &[u8]| {
            send(&sim, opcode, data);
            sim.advance(std::time::Duration::from_secs(5));
            [0, 1].map(|x| sim.glass().pixel(x, 0).unwrap())
        };
        send(0x12, &[]);
        assert_eq!(send(0x12, &[]), expected, "{after_refresh:?}");
        // Pixel (0, 0) turns white only if the new picture was copied into the first plane.
        if after_refresh != AfterRefresh::Swap {
            send(0x13, &[0xff; 1280]);
            assert_eq!(send(0x12, &[])[0] == White, after_refresh == AfterRefresh::Copy);
        }
    }
}

#[test]
fn ram_starts_as_noise_and_the_picture_survives_sleep() {
    let glass = play(SMALL, &format!("{ON}, {SHOW}")).glass();
    assert!((4000..6000).contains(&glass.pixels().iter().filter(|&&pixel| pixel == Black).count()));
    let script = format!("{ON}, {PLANES}, {SHOW}, 07 a5");
    assert_eq!(
        (inked(SMALL, &script), play(SMALL, &script).power()),
        (vec![(0, 0, Black)], vec![Power::DeepSleep])
    );
}

#[test]
fn three_wire_drops_the_padding_when_chip_select_rises() {
    let sim = Simulator::new(Model::GDEW026Z39, Interface::ThreeWire);
    // The words 0 0101_0000 and 1 0111_0111 share a transaction. The words 0 0000_0111 and 1
    // 1010_0101 get one each.
    for bytes in [&[0x28_u8, 0x5d, 0xc0][..], &[0x03, 0x80], &[0xd2, 0x80]] {
        sim.spi().write(bytes).unwrap();
    }
    assert_eq!(sim.trace().to_string(), "panel gdew026z39\ncommand cs1 50 77\ncommand cs1 07 a5\n");
    assert_eq!((sim.counts().bytes, sim.counts().transactions), (7, 3));
}

#[test]
fn the_png_shows_the_picture() {
    let sim = play(SSD, &format!("24 7f ff*14999, 26 40 00*14999, {SSD_SHOW}"));
    let image = image::load_from_memory(&sim.glass().to_png().unwrap()).unwrap().into_rgb8();
    assert_eq!(
        (image.dimensions(), &image.as_raw()[..9]),
        ((400, 300), &[0, 0, 0, 255, 0, 0, 255, 255, 255][..])
    );
}

/// The trace format as first released. Users have stored traces, so this must always parse.
const SAVED: &str = "panel gdem1085t51\nreset 0\ndelay 10\nreset 1\nwait\ncommand both 61 02 a8 01 e0\ncommand cs2 10\ndata cs2 ff00\n";

#[test]
fn traces_read_as_editors_save_them() {
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{SAVED}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    for file in [
        SAVED.into(),
        format!("\u{feff}{}", SAVED.to_uppercase().replace('\n', "\r\n")).into_bytes(),
        SAVED.replace('\n', "\r").into_bytes(),
        SAVED
            .replace(' ', " \t")
            .replace('\n', " # note\n\n")
            .replace("ff00", "ff 00")
            .into_bytes(),
        SAVED.replace("61 02 a8", "6102a8").trim_end().into(),
        [b"# 20 \xb0C\n", SAVED.as_bytes()].concat(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        assert_eq!(Trace::from_bytes(&file).unwrap().to_string(), SAVED);
    }
}

#[test]
fn a_malformed_trace_names_its_line() {
    let line =
        |text: &str| text.parse::<Trace>().and_then(|trace| trace.replay()).unwrap_err().line;
    assert_eq!(["", "# only\nwait", "\n\npanel gdew027"].map(line), [1, 2, 3]);
    for bad in [
        "panel gdew026z39",
        "reset",
        "reset 2",
        "delay",
        "delay -1",
        "delay 1.5",
        "delay 99999999999999999999",
        "wait 5",
        "command cs1",
        "command cs3 04",
        "command cs1 4",
        "command cs1 0x04",
        "command cs1 +4",
        "data cs1 fg",
        "data cs1 é",
        "sleep",
    ] {
        assert_eq!(line(&format!("panel gdew026z39\r\n# note\r\n{bad}\r\nwait")), 3, "{bad}");
    }
}

#[test]
fn no_traffic_makes_it_panic() {
    let mut seed = 1_u64;
    let mut random = |limit: u64| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) % limit
    };
    let likely = [
        0x00, 0x01, 0x04, 0x10, 0x11, 0x12, 0x13, 0x20, 0x22, 0x23, 0x24, 0x26, 0x44, 0x45, 0x4e,
        0x4f, 0x61, 0x83, 0x90, 0x91,
    ];
    for panel in [
        SMALL,
        MEDIUM,
        SSD,
        LARGE,
        "gdey0213b74",
        "gdey042t81",
        "gdeq0426t82",
        "gdeq031t10",
        "gdey075t7",
        "gdew042t2",
        "depg0213bn",
        "gdey0213f51",
        "gdep040e01",
    ] {
        let events = (0..3000).map(|_| match random(12) {
            0 => "reset 0, reset 1, wait".into(),
            1 => format!("delay {}", u64::MAX >> random(64)),
            kind => {
                let opcode = if kind == 2 {
                    random(256)
                } else {
                    likely[random(likely.len() as u64) as usize]
                };
                (0..random(11)).fold(format!("wait, {opcode:02x}"), |text, _| {
                    format!("{text} {:02x}", random(256))
                })
            }
        });
        assert!(!play(panel, &events.collect::<Vec<_>>().join(",")).violations().is_empty());
    }
}
