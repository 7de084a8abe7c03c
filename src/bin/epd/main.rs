//! `epd`: converts images for e-paper panels, and shows them on a panel or on the simulator.
//!
//! Each subcommand has a file with its `Args` and its `run`. `docs/reference/command.md` is the manual.

mod bitmap;
mod board;
mod catalogue;
mod check;
mod clear;
mod console;
mod convert;
mod decode;
mod driver;
mod error;
mod files;
mod panels;
mod picture;
mod progress;
mod replay;
mod session;
mod show;
mod signals;
mod state;
mod test_card;
mod wires;

use std::process::ExitCode;

/// The exit code for a mistake in the command line.
const USAGE_CODE: u8 = 2;

const EXAMPLES: &str = "\
Examples:
  epd panels waveshare 4.2
  epd show --panel gdey042t81 --sim glass.png photo.jpg
  epd check --panel gdey042t81 --board waveshare
  epd convert gdey042t81 photo.jpg photo.bin preview.png

`epd COMMAND --help` describes each command.";

/// Convert images for e-paper panels, and show them on a panel or on the simulator
#[derive(Debug, clap::Parser)]
#[command(name = "epd", version, args_override_self = true, after_help = EXAMPLES)]
enum Command {
    Panels(panels::Args),
    Convert(convert::Args),
    Bitmap(bitmap::Args),
    Show(show::Args),
    Clear(clear::Args),
    Check(check::Args),
    Replay(replay::Args),
}

fn main() -> ExitCode {
    console::main(USAGE_CODE, |command| match command {
        Command::Panels(args) => panels::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Bitmap(args) => bitmap::run(&args),
        Command::Show(args) => show::run(&args),
        Command::Clear(args) => clear::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Replay(args) => replay::run(&args),
    })
}
