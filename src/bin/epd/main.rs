//! `epd`: converts images for e-paper panels, and shows them on a panel or on the simulator.
//!
//! Each subcommand has a file with its `Args` and its `run`. `docs/reference/command.md` is the manual.
#![allow(dead_code, unused_imports, reason = "the subcommands are still to come")]

mod board;
mod catalogue;
mod check;
mod clear;
mod console;
mod driver;
mod error;
mod files;
mod panels;
mod picture;
mod progress;
mod session;
mod show;
mod signals;
mod state;
mod test_card;
mod wires;

use std::process::ExitCode;

/// The exit code for a mistake in the command line.
const USAGE_CODE: u8 = 2;

/// Converts images for Good Display e-paper panels, and shows them on a panel or on a simulator.
#[derive(Debug, clap::Parser)]
#[command(name = "epd", version, args_override_self = true)]
enum Command {
    Panels(panels::Args),
    Show(show::Args),
    Clear(clear::Args),
    Check(check::Args),
}

fn main() -> ExitCode {
    console::main(USAGE_CODE, |command| match command {
        Command::Panels(args) => panels::run(&args),
        Command::Show(args) => show::run(&args),
        Command::Clear(args) => clear::run(&args),
        Command::Check(args) => check::run(&args),
    })
}
