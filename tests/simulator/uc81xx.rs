//! The UC81xx-style chips, tested against their datasheets.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use gooddisplay_epd::Shade;
use gooddisplay_epd::TriColor::{Black, Red, White};
use gooddisplay_epd::sim::WaveformKind::{Custom, Fast, Full, Grey, Quick};
use gooddisplay_epd::sim::{Interface, Model, Power, Rule, Simulator, Trace};

use crate::script::*;

const UC8176: &str = "gdew042t2";
const UC8179: &str = "gdey075t7";
const UC8253: &str = "gdeq031t10";
const MONO_ON: &str = "00 1f, 04, wait";

fn read<const N: usize>(sim: &Simulator, opcode: u8) -> [u8; N] {
    send(sim, opcode, &[]);
    sim.advance(Duration::from_millis(5));
    let mut reply = [0; N];
    sim.spi().read(&mut reply).unwrap();
    reply
}

#[test]
fn the_uc8179_has_its_polarity_in_the_low_bits_of_50h() {
    for (setting, new) in
        [("10 07", "80 00*47999"), ("11 07", "7f ff*47999"), ("21", "7f ff*47999")]
    {
        assert_eq!(
            inked(UC8179, &format!("{MONO_ON}, 50 {setting}, 13 {new}, {SHOW}")),
            [(0, 0, Black)]
        );
    }
    let red = format!("04, wait, 50 11 07, 10 7f ff*47999, 13 40 00*47999, {SHOW}");
    assert_eq!(inked("gdey075z08", &red), [(0, 0, Black), (1, 0, Red)]);
}

#[test]
fn bit_3_of_the_uc8179s_50h_copies_the_new_plane() {
    for (setting, left) in [("29", vec![]), ("21", vec![(0, 0, Black)])] {
        let shown = format!("{MONO_ON}, 50 {setting} 07, 10 ff*48000, 13 7f ff*47999, 12, wait");
        assert_eq!(inked(UC8179, &format!("{shown}, e0 02, e5 6e, 13 ff*48000, {SHOW}")), left);
    }
}

#[test]
fn the_uc8176_updates_its_old_plane() {
    let shown = format!("{MONO_ON}, 10 ff*15000, 13 7f ff*14999, 12, wait");
    let only_to_white = "00 3f, 20 00*44, 21 00*42, 22 80 14 00 00 00 01 00*36, 23 00*42, 24 00*42";
    assert_eq!(inked(UC8176, &format!("{shown}, {only_to_white}, 13 ff*15000, {SHOW}")), []);
}

#[test]
fn the_upper_polarity_bit_ignores_the_old_plane() {
    for (setting, expected) in [("d7", vec![]), ("f7", vec![(0, 0, Black)])] {
        let planes = "10 7f ff*9599, 13 7f ff*9599";
        assert_eq!(
            inked(UC8253, &format!("{MONO_ON}, 50 {setting}, e0 02, e5 79, {planes}, {SHOW}")),
            expected
        );
    }
}

#[test]
fn a_forced_temperature_selects_the_waveform() {
    let large = format!("{LARGE_ON}, 10 ff*40800, 13 ff*40800");
    let uc8179 = format!("{MONO_ON}, 10 ff*48000, 13 ff*48000");
    let uc8253 = format!("{MONO_ON}, 10 ff*9600, 13 ff*9600");
    for (panel, set_up, forced, waveform) in [
        (LARGE, &large, "e0 03, e5 19", Full),
        (LARGE, &large, "e0 03, e5 64", Fast),
        (UC8179, &uc8179, "e5 5a", Full),
        (UC8179, &uc8179, "e0 02, e5 f6", Full),
        (UC8179, &uc8179, "e0 02, e5 5a", Quick),
        (UC8179, &uc8179, "e0 02, e5 6e", Fast),
        (UC8179, &uc8179, "e0 02, e5 5f", Grey),
        (UC8253, &uc8253, "e0 02, e5 79", Fast),
    ] {
        let sim = play(panel, &format!("{set_up}, {forced}, {SHOW}"));
        assert_eq!(
            (sim.waveforms(), sim.violations()),
            (vec![waveform], vec![]),
            "{panel}: {forced}"
        );
    }
    assert_eq!(
        rules(UC8253, &format!("{uc8253}, e0 02, e5 6e, {SHOW}")),
        [Rule::UnknownTemperature]
    );
    assert_eq!(
        rules("gdem1085z51", &format!("{large}, e0 03, e5 64, {SHOW}")),
        [Rule::UnknownTemperature]
    );
}

#[test]
fn grey_follows_the_polarity() {
    for planes in
        ["50 10 07, 10 50 00*47999, 13 30 00*47999", "50 11 07, 10 af ff*47999, 13 cf ff*47999"]
    {
        let glass = play(UC8179, &format!("{MONO_ON}, e0 02, e5 5f, {planes}, {SHOW}")).glass();
        let shades = [0, 1, 2, 3].map(|x| glass.shade(x, 0).unwrap());
        assert_eq!(shades, [Shade::White, Shade::Light, Shade::Dark, Shade::Black]);
    }
}

/// Refreshes with custom LUTs, and returns the top left pixel and the duration in milliseconds. The
/// last LUT in `set_up` must be the one that drives that pixel.
fn custom(panel: &str, set_up: &str) -> (gooddisplay_epd::TriColor, u128) {
    let (before, after) = (play(panel, set_up), play(panel, &format!("{set_up}, 12, wait")));
    assert_eq!(after.waveforms(), [Custom]);
    (after.glass().pixel(0, 0).unwrap(), (after.counts().time - before.counts().time).as_millis())
}

#[test]
fn where_a_table_ends() {
    // Each of these groups lasts 50 frames, which is one second.
    let (high, low, fourth) = ("40 32 00 00 00 01", "80 32 00 00 00 01", "c0 32 00 00 00 01");
    let small = format!("00 6f, 04, wait, {PLANES}, 23 00*42, 24");
    for (table, expected) in [
        (format!("{high} {low} 00*30"), (White, 2000)),
        (format!("{high} 00 32 00 00 00 00 {low} 00*24"), (Black, 1000)),
        (format!("{high} 00 00 00 00 00 01 {low} 00*24"), (Black, 1000)),
        (format!("{high} ff 32 00 00 00 01 {low} 00*24"), (Black, 1000)),
        (format!("{low} {fourth} 00*30"), (White, 2000)),
    ] {
        assert_eq!(custom(SMALL, &format!("{small} {table}")), expected, "{table}");
    }

    let eight = format!("{} {fourth} 00*12", [high; 7].join(" "));
    let large =
        format!("{LARGE_ON}, 00 af, 10 ff*40800, 13 ff*40800, 20 00*42, 23 00*42, 24 00*42");
    assert_eq!(custom("gdem1085z51", &format!("{large}, 22 {eight}")), (Black, 7000));
    assert_eq!(custom("gdem1085z51", &format!("{large}, 26 01, 22 {eight}")), (Red, 8000));
    let uc8179 = "04, wait, 10 00*48000, 13 ff*48000, 20 00*60, 21 00*42, 23 00*60, 24 00*60";
    assert_eq!(custom("gdey075z08", &format!("00 2f, {uc8179}, 22 {eight}")), (Red, 8000));
    assert_eq!(custom(UC8179, &format!("00 3f, {uc8179}, 30 0b, 22 {eight}")), (Black, 3500));

    let uc8253 = "00 3f, 04, wait, 10 ff*9600, 13 ff*9600, 20 00*56, 22 00*56, 23 00*56, 24 00*56";
    assert_eq!(custom(UC8253, &format!("{uc8253}, 21 02 8a 00 45 00 01 03 00*35")), (Black, 1000));
}

#[test]
fn the_start_position_moves_the_picture() {
    let script = format!("{ON}, 65 10 03, {PLANES}, {SHOW}");
    let glass = play(SMALL, &script).glass();
    assert_eq!([glass.pixel(0, 0), glass.pixel(16, 3)], [Some(White), Some(Black)]);
    assert_eq!(rules(SMALL, &script), [Rule::Geometry]);

    let wired_to_match = Model::GDEW0102I4F.with_commands(&[(0x65, 2)]);
    let sim = text(SMALL, &script).parse::<Trace>().unwrap().replay_on(wired_to_match);
    assert_eq!((sim.glass().pixel(0, 0), sim.violations()), (Some(Black), vec![]));
}

#[test]
fn each_chip_has_its_own_rules() {
    for (panel, script, broken) in [
        (UC8179, "61 f0 01 40", Some(Rule::WrongLength)),
        (UC8179, "61 03 20 02 58, 10 ff*60000", Some(Rule::Geometry)),
        (UC8179, "90 00 08 00 0f 00 00 00 09 01", Some(Rule::Geometry)),
        (UC8176, "61 90 01 2c", Some(Rule::WrongLength)),
        (UC8176, "17 a5", Some(Rule::UnknownOpcode)),
        (UC8176, "00 5f, 10 ff*12000", Some(Rule::Geometry)),
        (UC8176, "01 03 00 2b 2b, 20 00*42, 20 00*44, 25 00*42", None),
        (UC8253, "50 10 07", Some(Rule::WrongLength)),
        (UC8253, "15 00", Some(Rule::UnknownOpcode)),
        (UC8253, "00 1e 0d, 00 1f", Some(Rule::WhileBusy)),
        (SMALL, "00 5e, 00 5f", Some(Rule::WhileBusy)),
        (SMALL, "05, 41 00", Some(Rule::WhileBusy)),
        (SMALL, "05, 70, 71, 81", None),
        (MEDIUM, "41 80, e0 02, e5 19, e4 03, 2a 00 00, 65 00 00 00", None),
        (LARGE, "16 00*8", Some(Rule::NoPower)),
        (LARGE, "41 80", Some(Rule::NoPower)),
        (LARGE, "42 40 00 00", Some(Rule::NoPower)),
        (LARGE, "05, 41 80, 42 40 00 00, 43", Some(Rule::WhileBusy)),
    ] {
        assert_eq!(rules(panel, script).first(), broken.as_ref(), "{panel}: {script}");
    }
    let script = format!("{LARGE_ON}, 10 ff*40800, 13 7f ff*40799, 16 00*8, wait, 02");
    assert_eq!(inked(LARGE, &script), [(0, 0, Black), (680, 0, Black)]);
}

#[test]
fn the_jd79686_ignores_41h_until_it_is_powered() {
    for (script, celsius) in [("41 07, 05", 23), ("05, 41 07", 30)] {
        assert_eq!(read(&play(LARGE, script), 0x40), [celsius]);
    }
}

#[test]
fn busy_stays_asserted_if_the_high_voltage_never_comes_up() {
    let sim = play(SMALL, "00 5f");
    sim.adjust(|conditions| conditions.power_on_hangs = true);
    send(&sim, 0x04, &[]);
    sim.advance(Duration::from_secs(3600));
    assert_eq!((sim.busy().is_low(), read(&sim, 0x71)), (Ok(true), [0x00]));
    sim.reset().set_low().and(sim.reset().set_high()).unwrap();
    sim.advance(Duration::from_millis(1));
    assert_eq!((sim.busy().is_low(), sim.power()), (Ok(false), vec![Power::Standby]));
}

#[test]
fn the_otp_ends_where_its_datasheet_says() {
    for (panel, bytes) in [(MEDIUM, 0x1000), (SMALL, 0x800)] {
        let sim = play(panel, "a2");
        sim.adjust(|conditions| conditions.otp = vec![0x5a; 0x2000]);
        send(&sim, 0xa2, &[]);
        let mut reply = vec![0_u8; 1 + bytes];
        sim.spi().read(&mut reply).unwrap();
        assert_eq!((reply[bytes], sim.violations()), (0x5a, vec![]));
        sim.spi().read(&mut reply[..1]).unwrap();
        assert_eq!((reply[0], sim.violations()[0].rule), (0xff, Rule::WrongLength));
    }
}

#[test]
fn on_three_wires_a_reply_follows_a_high_first_bit() {
    for (model, status) in [(Model::GDEW026Z39, 0x13), (Model::GDEW0102I4F, 0x03)] {
        let sim = Simulator::new(model, Interface::ThreeWire);
        sim.spi().write(&[0x071_u16]).unwrap();
        let mut word = [0x100_u16];
        sim.spi().transfer_in_place(&mut word).unwrap();
        assert_eq!((word, sim.violations()), ([0x100 | status], vec![]));
    }
}
