//! The example's command line. `tests/cli` tests its behaviour, and `.ci/linux` its default pins.

use std::process::Command;

/// The exit code, and all that was printed. The SPI bus is missing, so no real device is touched.
fn run(line: &str) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_raspberry-pi"));
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    if !line.contains("--sim") {
        command.args(["--spi", "missing"]);
    }
    let output = command.args(line.split(' ')).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[track_caller]
fn assert_ends(line: &str, code: i32, words: &str) {
    let (actual, printed) = run(line);
    assert!(actual == Some(code) && printed.contains(words), "{line}: {actual:?}, {printed}");
}

#[test]
fn every_flag_of_the_first_release_gets_as_far_as_the_bus() {
    let image = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/images/gdew026z39.png");
    let copy = concat!(env!("CARGO_TARGET_TMPDIR"), "/image.png");
    std::fs::copy(image, copy).unwrap();
    for line in [
        "--panel gdew026z39",
        "--panel=GDEP073E01 --power none",
        "--panel gdep040e01 --panel gdey042t81 --grey --grey image.png",
        "image.png --panel gdew0102t4 --fit cover --rotate 90 --rotate=270 --dither threshold",
        "--panel gdem1085z51 --spi-hz 1000000 --gpio chip --dc none --reset 5 --busy 6 --power 7",
    ] {
        assert_ends(line, 1, "raspi-config");
    }
}

#[test]
fn help_exits_0_and_every_mistake_exits_1() {
    assert_ends("--help", 0, "gdey075z08");
    assert_ends("--panel gdew026z39 -h", 0, "--busy");
    assert_ends("photo.png", 1, "--panel");
    assert_ends("--panel gdew027", 1, "gdew027");
    assert_ends("--panel gdew026z39 --busy x", 1, "--busy");
    assert_ends("--panel gdew026z39 one.png two.png", 1, "two.png");
    assert_ends("--panel gdew026z39 missing.png", 1, "cannot use missing.png");
    assert_ends("--panel gdew026z39 --grey", 1, "GDEW026Z39 cannot show shades of grey");
}

#[test]
fn its_png_has_pure_colours() {
    assert_eq!(run("--panel gdew026z39 --sim glass.png"), (Some(0), String::new()));
    let png = image::open(concat!(env!("CARGO_TARGET_TMPDIR"), "/glass.png")).unwrap();
    assert!(png.into_rgb8().pixels().any(|pixel| pixel.0 == [255, 0, 0]));
}
