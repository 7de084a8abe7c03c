//! Shows an image file on a panel wired to a Raspberry Pi. README.md has the wiring.

mod board;
#[path = "../../convert/picture.rs"]
mod picture;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use board::Board;
use gooddisplay_epd::link::{FourWire, Link, ThreeWire};
use gooddisplay_epd::panels::{
    Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f, OneController, TwoControllers,
};
use gooddisplay_epd::{Epd, Frame, Panel, TestCard};
use linux_embedded_hal::{Delay, SPIError};
use picture::Style;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

const USAGE: &str = "usage: raspberry-pi --panel PANEL [OPTIONS] [IMAGE]
  PANEL is gdem1085z51, gdem1085t51, gdew026z39, gdew0102i4f or gdeh042z96.
  IMAGE is a PNG, JPEG or BMP. Without one, the test card is shown.";

#[derive(Default)]
struct Request {
    panel: String,
    image: Option<PathBuf>,
    style: Style,
    board: Board,
}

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
    format!("{USAGE}\n{}\n{}", Style::USAGE, Board::USAGE)
}

fn run(arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
    let request = parse(arguments).map_err(|error| format!("{error}\n{}", usage()))?;
    match request.panel.to_uppercase().as_str() {
        Gdem1085z51::NAME => on_two_controllers(Gdem1085z51, &request),
        Gdem1085t51::NAME => on_two_controllers(Gdem1085t51, &request),
        Gdew026z39::NAME => on_one_controller(Gdew026z39, &request),
        Gdew0102i4f::NAME => on_one_controller(Gdew0102i4f, &request),
        Gdeh042z96::NAME => on_one_controller(Gdeh042z96, &request),
        "" => Err(format!("--panel is missing\n{}", usage())),
        _ => Err(format!("unknown panel `{}`\n{}", request.panel, usage())),
    }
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
    Ok(request)
}

fn on_one_controller<P: Panel<Controllers = OneController>>(
    panel: P,
    request: &Request,
) -> Result<(), String> {
    let (frame, spi) = (load(request)?, request.board.spi(0)?);
    match request.board.dc()? {
        Some(dc) => show(panel, FourWire::new(spi, dc), frame, request),
        None => show(panel, ThreeWire::new(spi), frame, request),
    }
}

fn on_two_controllers<P: Panel<Controllers = TwoControllers>>(
    panel: P,
    request: &Request,
) -> Result<(), String> {
    let (frame, master, slave) = (load(request)?, request.board.spi(0)?, request.board.spi(1)?);
    match request.board.dc()? {
        Some(dc) => show(panel, FourWire::dual(master, slave, dc), frame, request),
        None => show(panel, ThreeWire::dual(master, slave), frame, request),
    }
}

fn load<P: Panel>(request: &Request) -> Result<Option<Frame<P>>, String> {
    request.image.as_ref().map(|path| picture::load(path, request.style)).transpose()
}

fn show<P: Panel>(
    panel: P,
    link: impl Link<Controllers = P::Controllers, Error = SPIError>,
    frame: Option<Frame<P>>,
    request: &Request,
) -> Result<(), String> {
    let board = &request.board;
    let mut epd =
        Epd::new(panel, link, board.busy()?, board.reset()?, Delay).with_power_pin(board.power()?);
    // Dying in mid-refresh would leave the high voltage on. Every wait has a limit, so the call ends.
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        signal_hook::flag::register(signal, Default::default())
            .map_err(|error| error.to_string())?;
    }
    println!("Refreshing {}. Ctrl-C waits until the panel is off.", P::NAME);
    match frame {
        Some(frame) => epd.show(&frame),
        None => epd.show(TestCard::new().with_rotation(request.style.rotation)),
    }
    .map_err(|error| error.to_string())
}

#[test]
fn mistakes_say_what_to_do() {
    let error = |line: &str| run(line.split(' ').map(OsString::from)).unwrap_err();
    assert!(error("--panel gdew026z39 --spi /nonexistent/spidev0").contains("raspi-config"));
    assert!(error("--panel gdew026z39 /nonexistent.png").contains("cannot use /nonexistent.png"));
    assert!(error("--panel gdew027").contains("unknown panel"));
    assert!(error("--panel gdew026z39 --busy x").contains("--busy takes a number"));
    assert!(error("photo.png").contains("--panel is missing"));
}
