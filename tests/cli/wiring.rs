//! The board and pin flags. No test here may reach a real device, so each names a bus that is not there.

use crate::support::{Folder, Run};

fn run(subcommand: &str, flags: &str) -> Run {
    Folder::new().epd(&format!("{subcommand} --panel gdew026z39 --spi missing {flags}"))
}

#[test]
fn no_pin_is_ever_guessed() {
    let pins = ["--dc 25", "--reset 17", "--busy 24", "--power none"];
    for subcommand in ["show", "clear", "check"] {
        let bare = Folder::new().epd(&format!("{subcommand} --panel gdew026z39"));
        bare.assert_fails(1, &["--board waveshare", "--sim"]);
        for left_out in pins {
            let missing = format!("Missing: {}\n", left_out.split(' ').next().unwrap());
            run(subcommand, &pins.join(" ").replace(left_out, "")).assert_fails(1, &[&missing]);
        }
    }
}

#[test]
fn mistakes_in_the_flags_say_what_to_do() {
    run("show", "--board pimoroni").assert_fails(2, &["waveshare", "inky", "adafruit"]);
    run("show", "--board inky --busy x").assert_fails(2, &["--busy", "BCM number"]);
    run("show", "--board inky --spi-hz 0").assert_fails(2, &["--spi-hz"]);
    run("show", "--board inky --sim glass.png").assert_fails(2, &["--sim", "--board"]);
    run("show", "--board inky --reset 17").assert_fails(1, &["GPIO 17", "two"]);
    run("show", "--board inky --cs 22").assert_fails(1, &["GPIO 22", "two"]);
    run("show", "--board inky --cs 8,7").assert_fails(1, &["1 chip select", "--cs"]);
}

#[test]
fn a_complete_wiring_gets_as_far_as_the_bus() {
    let words = if cfg!(target_os = "linux") { "missing.0 does not exist" } else { "needs Linux" };
    for flags in ["--board WAVESHARE --cs kernel", "--dc none --reset 5 --busy 6 --power none"] {
        run("show", flags).assert_fails(1, &[words]);
    }
}
