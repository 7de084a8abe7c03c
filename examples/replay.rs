//! `epd replay` without installing `epd`. Its PNG has pure colours.
//!
//! `cargo run --features sim --example replay -- IN.trace OUT.png`

#[path = "../src/bin/epd"]
#[allow(dead_code, unused_imports, reason = "the other subcommands use the rest")]
mod epd {
    pub mod catalogue;
    pub mod console;
    pub mod decode;
    pub mod error;
    pub mod files;
    pub mod picture;
    pub mod replay;
}
use epd::*;

/// Play a recorded trace into the simulator, and write what the panel would show
#[derive(clap::Parser)]
#[command(name = "replay")]
struct Example {
    #[command(flatten)]
    args: replay::Args,
}

fn main() -> std::process::ExitCode {
    run(std::env::args_os().collect())
}

fn run(line: Vec<std::ffi::OsString>) -> std::process::ExitCode {
    console::run_line(line, replay::UNUSABLE_CODE, |Example { mut args }| {
        args.pure = true;
        replay::run(&args)
    })
}

/// `tests/cli` has the behaviour. This test holds what is particular to the example.
#[test]
fn the_old_command_line_gives_a_pure_png_and_the_old_exit_codes() {
    use gooddisplay_epd::sim::{Interface, Model, Simulator};
    use gooddisplay_epd::{Epd, TestCard, link::FourWire, panels::Gdew026z39};

    let trace = std::env::temp_dir().join(format!("replay-{}.trace", std::process::id()));
    let png = trace.with_extension("png");
    let replay = |text: &str| {
        std::fs::write(&trace, text).unwrap();
        run(vec!["replay".into(), trace.clone().into(), png.clone().into()])
    };
    let sim = Simulator::new(Model::GDEW026Z39, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    Epd::new(Gdew026z39, link, sim.busy(), sim.reset(), sim.delay()).show(TestCard::new()).unwrap();

    assert_eq!(replay(&sim.trace().to_string()), 0.into());
    assert!(std::fs::read(&png).unwrap() == sim.glass().to_png().unwrap());
    assert_eq!(replay("panel gdew026z39\ncommand cs1 12"), 1.into());
    assert_eq!(replay("panel gdew026z39\ncommand cs1 1"), 2.into());
    assert_eq!(run(vec!["replay".into()]), 2.into());
    [trace, png].iter().for_each(|file| std::fs::remove_file(file).unwrap());
}
