//! Each preset and each way of wiring shows the picture.

use std::fs;

use gooddisplay_epd::sim::Model;

use crate::hat::{BusyWire, INKY, Pins, WAVESHARE};
use crate::pi::Pi;

/// Shows an image, and replays both what the panel received and the command's own trace.
#[track_caller]
fn assert_works(pi: &mut Pi, flags: &str, hertz: u32) {
    pi.run(&format!("show {flags} --trace run.trace 1.pbm")).assert_silent_success();
    pi.assert_shows(1);
    assert_eq!(pi.kernel.last_hertz, Some(hertz));
    Pi::assert_replays(&pi.panel.trace().to_string(), 1);
    Pi::assert_replays(&fs::read_to_string(pi.folder.join("run.trace")).unwrap(), 1);
}

#[test]
fn each_preset_works_whether_or_not_the_kernel_has_the_chip_select() {
    for (model, pins, busy_wire, flags, hertz) in [
        (Model::GDEY042T81, WAVESHARE, BusyWire::Driven, "gdey042t81 --board waveshare", 4_000_000),
        (Model::GDEM042F52, INKY, BusyWire::NeedsPullUp, "gdem042f52 --board inky", 1_000_000),
        (Model::GDEY0213B74, INKY, BusyWire::Driven, "gdey0213b74 --board adafruit", 1_000_000),
    ] {
        for selects in [2, 0] {
            let mut pi = Pi::new(model, pins);
            (pi.kernel.selects, pi.kernel.hat.busy_wire) = (selects, busy_wire);
            assert_works(&mut pi, &format!("--panel {flags}"), hertz);
        }
    }
}

#[test]
fn both_halves_of_a_10_85_inch_panel_are_selected() {
    for selects in [2, 0] {
        let mut pi = Pi::new(Model::GDEM1085T51, WAVESHARE);
        pi.kernel.selects = selects;
        assert_works(&mut pi, "--panel gdem1085t51 --board waveshare", 4_000_000);
    }
}

#[test]
fn pin_flags_override_the_board_and_each_other() {
    let mut pi = Pi::new(Model::GDEW0102T4, Pins { busy: 5, power: None, ..WAVESHARE });
    let flags = "--busy 6 --board waveshare --busy 5 --power none --spi-hz 2000000";
    assert_works(&mut pi, &format!("--panel gdew0102t4 {flags}"), 2_000_000);
}

#[test]
fn pin_flags_alone_describe_a_3_wire_board() {
    let pins = Pins { selects: [16, 20], dc: None, reset: 5, busy: 6, power: Some(13) };
    let mut pi = Pi::new(Model::GDEW026Z39, pins);
    let flags = "--dc none --reset 5 --busy 6 --power 13 --cs 16";
    assert_works(&mut pi, &format!("--panel gdew026z39 {flags}"), 4_000_000);
}

#[test]
fn a_chip_select_that_the_kernel_drives_gets_its_own_spi_device() {
    for (model, flags) in
        [(Model::GDEW0102T4, "gdew0102t4 --cs 7"), (Model::GDEM1085T51, "gdem1085t51 --cs 7,8")]
    {
        for selects in [2, 0] {
            let mut pi = Pi::new(model, Pins { selects: [7, 8], ..WAVESHARE });
            pi.kernel.selects = selects;
            assert_works(&mut pi, &format!("--board waveshare --panel {flags}"), 4_000_000);
        }
    }
}

#[test]
fn the_header_is_found_on_each_kind_of_pi() {
    for chips in [
        vec![(0, "pinctrl-bcm2835")],
        vec![(0, "gpio-brcmstb@107d508500"), (4, "pinctrl-rp1")],
        vec![(10, "gpio-brcmstb@107d508500"), (0, "pinctrl-rp1")],
        vec![(1, "another computer's"), (0, "another computer's")],
    ] {
        let mut pi = Pi::new(Model::GDEW0102T4, WAVESHARE);
        pi.kernel.chips = chips;
        assert_works(&mut pi, "--panel gdew0102t4 --board waveshare", 4_000_000);
    }
}

#[test]
fn gpio_8_is_left_alone_where_it_may_not_be_the_chip_select() {
    let by_pins = "--dc 25 --reset 17 --busy 24 --power 18";
    for (label, flags) in [("pinctrl-rp1", by_pins), ("another computer's", "--board waveshare")] {
        // On this board, driving GPIO 8 is a fault. Nothing selects the panel, so it stays idle.
        let mut pi = Pi::new(Model::GDEW0102T4, Pins { selects: [16, 20], ..WAVESHARE });
        (pi.kernel.chips, pi.kernel.selects) = (vec![(0, label)], 0);
        pi.run(&format!("clear --panel gdew0102t4 {flags}")).assert_fails_with(&["chip select"]);
    }
}

#[test]
fn the_example_takes_waveshare_s_pins_by_default() {
    let mut pi = Pi::new(Model::GDEW026Z39, WAVESHARE);
    pi.program = "EXAMPLE";
    pi.run("--panel gdew026z39 1.pbm").assert_silent_success();
    pi.assert_shows(1);
}
