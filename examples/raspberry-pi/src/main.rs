//! Shows an image file on a panel wired to a Raspberry Pi. README.md has the wiring.

#[macro_use]
#[path = "../../../src/bin/epd/catalogue/table.rs"]
mod panels;

mod board;
#[path = "../../convert/choice.rs"]
mod choice;
#[path = "../../convert/diffusion.rs"]
mod diffusion;
mod job;
#[path = "../../convert/picture.rs"]
mod picture;

use std::ffi::OsString;
use std::process::ExitCode;

use board::Board;
use job::Request;
use picture::Style;

const USAGE: &str = "usage: raspberry-pi --panel PANEL [OPTIONS] [IMAGE]
  IMAGE is a PNG, JPEG or BMP. Without one, the test card is shown.";

fn main() -> ExitCode {
    if std::env::args_os().any(|argument| argument == "--help" || argument == "-h") {
        println!("{}", usage());
        return ExitCode::SUCCESS;
    }
    run(std::env::args_os().skip(1))
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn usage() -> String {
    format!("{USAGE}\n{}\n{}\n{}", Style::USAGE, Board::USAGE, choice::usage(&job::choices()))
}

fn run(arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
    let request = parse(arguments).map_err(|error| format!("{error}\n{}", usage()))?;
    choice::choose(&job::choices(), &request.panel, request.style.grey)?(&request)
}

fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut request = Request::default();
    while let Some(argument) = arguments.next() {
        let Some(flag) = argument.to_str().filter(|word| word.starts_with("--")) else {
            if request.image.replace(argument.into()).is_some() {
                return Err("give one image".into());
            }
            continue;
        };
        if flag == "--grey" {
            request.style.grey = true;
            continue;
        }
        let (flag, value): (&str, String) = match flag.split_once('=') {
            Some((flag, value)) => (flag, value.into()),
            None => (
                flag,
                arguments.next().ok_or(format!("{flag} needs a value"))?.to_string_lossy().into(),
            ),
        };
        if flag == "--panel" {
            request.panel = value;
        } else if !request.board.set(flag, &value)? {
            request.style.set(flag, &value)?;
        }
    }
    if request.panel.is_empty() {
        return Err("--panel is missing".into());
    }
    Ok(request)
}

#[test]
fn mistakes_say_what_to_do() {
    let error = |line: &str| run(line.split(' ').map(OsString::from)).unwrap_err();
    assert!(error("--panel gdew026z39 --spi /nonexistent/spidev0").contains("raspi-config"));
    assert!(error("--panel gdew026z39 /nonexistent.png").contains("cannot use /nonexistent.png"));
    assert!(error("--panel gdew027").contains("unknown panel"));
    assert!(error("--panel gdew026z39 --busy x").contains("--busy takes a number"));
    assert!(error("photo.png").contains("--panel is missing"));
    assert!(error("--panel gdew027").contains("gdey075z08"));
    assert!(error("--grey --panel gdew026z39").contains("GDEW026Z39 cannot show shades of grey"));
    assert!(error("--panel gdey042t81 --grey /nonexistent.png").contains("cannot use"));
}

#[test]
fn every_panel_gets_as_far_as_the_bus_without_a_power_pin() {
    for choice in job::choices() {
        let line = format!("--panel {} --power none --spi /nonexistent/spidev0", choice.name);
        let error = run(line.split(' ').map(OsString::from)).unwrap_err();
        assert!(error.contains("raspi-config"), "{}: {error}", choice.name);
    }
}
