//! `epd show` under its earlier name, with Waveshare's pins by default and exit code 1 for any error.

#[path = "../../../src/bin/epd"]
#[allow(dead_code, unused_imports, reason = "the other subcommands use the rest")]
mod epd {
    pub mod board;
    pub mod catalogue;
    pub mod console;
    pub mod decode;
    pub mod driver;
    pub mod error;
    pub mod files;
    pub mod picture;
    pub mod progress;
    pub mod session;
    pub mod show;
    pub mod signals;
    pub mod state;
    pub mod test_card;
    pub mod wires;
}
use epd::*;

/// Show an image, or the test card, on a panel
#[derive(clap::Parser)]
#[command(after_help = panel_list())]
struct Example {
    #[command(flatten)]
    show: show::Args,
}

fn panel_list() -> String {
    let names: Vec<String> =
        catalogue::PANELS.iter().map(|panel| panel.name.to_lowercase()).collect();
    format!("Here --board defaults to waveshare. The panels are {}.", names.join(", "))
}

fn main() -> std::process::ExitCode {
    console::main(1, |Example { mut show }| {
        show.session.pure = true;
        show.session.wiring.board.get_or_insert(board::wiring::Board::Waveshare);
        show::run(&show).map_err(|error| error.with_code(1))
    })
}
