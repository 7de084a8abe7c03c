//! `epd show` and `epd clear`, on the simulator.

use std::fs::File;

use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::sim::{Interface, Model, Power, Simulator, WaveformKind};
use gooddisplay_epd::{Epd, Panel, Rotation, TestCard, panels};
use image::{Rgb, RgbImage};

use crate::support::{Folder, Run, stripes};

const SHOW: &str = "show --panel gdey0213b74 --sim glass.png --pure --trace run.trace";

/// The opcodes in a trace file.
fn opcodes(folder: &Folder, name: &str) -> Vec<String> {
    let trace = String::from_utf8(folder.read(name)).unwrap();
    let commands = trace.lines().filter_map(|line| line.strip_prefix("command "));
    commands.map(|rest| rest.split(' ').nth(1).unwrap().to_owned()).collect()
}

/// On a colour chip these two program the OTP, and BUSY cannot tell that chip from a UC81xx.
#[track_caller]
pub fn assert_no_window_commands(folder: &Folder, panel: &str) {
    let opcodes = opcodes(folder, "run.trace");
    assert!(opcodes.len() > 4, "{panel}: {opcodes:?}");
    assert!(!opcodes.iter().any(|opcode| opcode == "90" || opcode == "91"), "{panel}");
}

fn decoded(sim: &Simulator, rotation: Rotation) -> RgbImage {
    let png = sim.glass().upright(rotation).to_png().unwrap();
    image::load_from_memory(&png).unwrap().into_rgb8()
}

#[test]
fn every_panel_shows_an_image_and_a_small_change_without_90h_or_91h() {
    let folder = Folder::new();
    let try_panel = |name: &str, width: u16, height: u16| {
        let mut image = stripes(width.into(), height.into(), 1);
        let show = format!("show --panel {name} --sim glass.png --pure --trace run.trace");
        for is_first in [true, false] {
            image.save(folder.path("image.bmp")).unwrap();
            folder.epd(&format!("{show} --state state image.bmp")).assert_silent();
            assert!(folder.png("glass.png") == image, "{name}");
            assert_no_window_commands(&folder, name);
            let replayed = folder.replay("run.trace");
            assert_eq!(replayed.violations(), [], "{name}");
            assert!(replayed.power().iter().all(|&power| power == Power::DeepSleep), "{name}");
            assert!(!is_first || decoded(&replayed, Rotation::Deg0) == image, "{name}");
            image.put_pixel(10, 0, Rgb([0; 3]));
        }
    };
    macro_rules! each {
        ($P:ident, $($rest:tt)*) => {
            try_panel(panels::$P::NAME, panels::$P::WIDTH, panels::$P::HEIGHT)
        };
    }
    for_each_panel!(each);
}

#[test]
fn without_an_image_it_shows_what_the_library_s_test_card_does() {
    let folder = Folder::new();
    let card = TestCard::new().with_rotation(Rotation::Deg90);
    macro_rules! compare {
        ($P:ident, $sim:ident => $link:expr, $show:ident, $flags:literal) => {
            let name = panels::$P::NAME;
            let $sim = Simulator::new(Model::named(name).unwrap(), Interface::FourWire);
            let mut epd = Epd::new(panels::$P, $link, $sim.busy(), $sim.reset(), $sim.delay());
            epd.$show(card).unwrap();
            let line = format!("show --panel {name} --sim glass.png --pure --rotate 90 {}", $flags);
            folder.epd(&line).assert_silent();
            assert!(folder.png("glass.png") == decoded(&$sim, Rotation::Deg90), "{name}");
        };
    }
    compare!(Gdem1085z51, sim => FourWire::dual(sim.spi(), sim.spi2(), sim.dc()), show, "");
    compare!(Gdey0213b74, sim => FourWire::new(sim.spi(), sim.dc()), show_grey, "--grey");
    compare!(Gdep040e01, sim => FourWire::new(sim.spi(), sim.dc()), show, "");
}

#[test]
fn quick_and_grey_choose_their_waveforms() {
    let folder = Folder::new();
    for (flag, waveform) in [("", WaveformKind::Full), ("--quick --quick", WaveformKind::Quick)] {
        folder.epd(&format!("{SHOW} {flag}")).assert_silent();
        assert_eq!(folder.replay("run.trace").waveforms(), [waveform]);
    }
    folder.epd(&format!("{SHOW} --panel gdey042t81 --grey")).assert_silent();
    assert_eq!(folder.replay("run.trace").waveforms(), [WaveformKind::Grey]);
}

#[test]
fn a_missing_refresh_or_input_is_refused_and_nothing_is_written() {
    let folder = Folder::new();
    let show = |flags: &str| folder.epd(&format!("{SHOW} {flags}"));
    show("--panel gdew026z39 --quick").assert_fails(1, &["no quick refresh", "Leave out --quick"]);
    show("--panel gdew026z39 --grey").assert_fails(1, &["GDEW026Z39", "Leave out --grey"]);
    show("--quick --grey").assert_fails(2, &["--quick", "--grey"]);
    show("--inks missing.txt --state state").assert_fails(1, &["missing.txt"]);
    show("missing.png").assert_fails(1, &["missing.png"]);
    assert!(["glass.png", "run.trace", "state"].iter().all(|name| !folder.path(name).exists()));
}

#[test]
fn a_dash_reads_standard_input() {
    let (folder, image) = (Folder::new(), stripes(122, 250, 2));
    image.save(folder.path("image.png")).unwrap();
    let input = File::open(folder.path("image.png")).unwrap();
    Run::of(folder.command(&format!("{SHOW} -")).stdin(input)).assert_silent();
    assert!(folder.png("glass.png") == image);
}

#[test]
fn the_png_has_the_look_of_the_inks_unless_it_is_pure() {
    let folder = Folder::new();
    let has_pure_red = |flag: &str| {
        folder.epd(&format!("show --panel gdew026z39 --sim glass.png {flag}")).assert_silent();
        folder.png("glass.png").pixels().any(|pixel| pixel.0 == [255, 0, 0])
    };
    assert!(has_pure_red("--pure") && !has_pure_red(""));
}

#[test]
fn no_output_replaces_an_input_or_a_file_of_another_kind() {
    let folder = Folder::new();
    stripes(122, 250, 1).save(folder.path("image.png")).unwrap();
    folder.write("notes", "panels to buy");
    let before = folder.read("image.png");
    for (flags, words) in [
        ("--sim image.png image.png", "same file"),
        ("--state image.png image.png", "same file"),
        ("--state run.trace", "same file"),
        ("--sim notes", "not a PNG"),
        ("--trace notes", "not a trace"),
        ("--trace missing/run.trace --state state", "missing/run.trace"),
    ] {
        folder.epd(&format!("{SHOW} {flags}")).assert_fails(1, &[words]);
    }
    assert_eq!((folder.read("image.png"), folder.read("notes")), (before, b"panels to buy".into()));
    assert!(!folder.path("state").exists(), "the panel was refreshed first");
}

#[test]
fn clear_is_always_a_full_refresh_to_white() {
    let folder = Folder::new();
    folder.epd(&format!("{SHOW} --state state")).assert_silent();
    for _ in 0..2 {
        folder.epd(&format!("{} --state state", SHOW.replace("show", "clear"))).assert_silent();
        assert!(folder.png("glass.png").pixels().all(|pixel| pixel.0 == [255; 3]));
        assert_eq!(folder.replay("run.trace").waveforms(), [WaveformKind::Full]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn full_output_streams_cause_no_panic() {
    let folder = Folder::new();
    let full = || File::create("/dev/full").unwrap();
    for (subcommand, code) in [("show", 0), ("clear", 0), ("check", 1), ("show --help", 1)] {
        let line = SHOW.replace("show", subcommand);
        assert_eq!(Run::of(folder.command(&line).stdout(full()).stderr(full())).code, Some(code));
    }
    let check = SHOW.replace("show", "check");
    Run::of(folder.command(&check).stdout(full())).assert_fails(1, &["standard output"]);
    folder.epd(&format!("{SHOW} --trace /dev/full")).assert_fails(1, &["/dev/full"]);
}

/// Signals are held during a refresh, and a pipe that nobody reads would hold them for ever.
#[cfg(target_os = "linux")]
#[test]
fn a_signal_ends_a_run_that_waits_for_a_pipe() {
    let run = Folder::new().shell(
        "mkfifo pipe; timeout --kill-after 20 2 $EPD clear --panel gdew0102t4 --sim a.png --trace pipe",
    );
    // `timeout` exits with 124 if its SIGTERM worked, and with 137 if it needed SIGKILL.
    assert_eq!(run.code, Some(124));
}
