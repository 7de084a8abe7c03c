//! Shows the picture, on each panel and either link.

use std::convert::Infallible;
use std::path::PathBuf;

use gooddisplay_epd::link::{Dual, FourWire, Link, ThreeWire};
use gooddisplay_epd::{BusyLine, Epd, Grey, Panel, ResetLine, Source, TestCard, panels};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

use crate::board::Board;
use crate::choice::Choice;
use crate::picture::{self, Style};

#[derive(Default)]
pub struct Request {
    pub panel: String,
    pub image: Option<PathBuf>,
    pub style: Style,
    pub board: Board,
}

pub type Job = fn(&Request) -> Result<(), String>;

macro_rules! job {
    ($panel:ident, $wiring:ident, $drawn_for:ty, $show:ident) => {
        |request| {
            let (mut picture, board) = (load::<$drawn_for>(request)?, &request.board);
            match $wiring(board)? {
                Wiring::Four(link) => driver(panels::$panel, link, board)?.$show(&mut *picture),
                Wiring::Three(link) => driver(panels::$panel, link, board)?.$show(&mut *picture),
            }
            .map_err(|error| error.to_string())
        }
    };
}

macro_rules! grey_job {
    ($panel:ident, $wiring:ident, [$(quick,)? $(fast,)? grey]) => {
        Some(job!($panel, $wiring, Grey<panels::$panel>, show_grey))
    };
    ($($without_grey:tt)*) => {
        None
    };
}

pub fn choices() -> Vec<Choice<Job>> {
    let mut choices: Vec<Choice<Job>> = Vec::new();
    macro_rules! add {
        ($panel:ident, $wiring:ident, $refreshes:tt) => {
            choices.push(Choice {
                name: panels::$panel::NAME,
                plain: job!($panel, $wiring, panels::$panel, show),
                grey: grey_job!($panel, $wiring, $refreshes),
            })
        };
    }
    for_each_panel!(add);
    choices
}

/// One type for an image and the test card, so that the driver is compiled once for both.
fn load<P: Panel>(request: &Request) -> Result<Box<dyn Source<P, Error = Infallible>>, String> {
    Ok(match &request.image {
        // The program shows one picture and ends, so the frame is never freed.
        Some(path) => Box::new(&*Box::leak(Box::new(picture::load::<P>(path, request.style)?))),
        None => Box::new(TestCard::new().with_rotation(request.style.rotation)),
    })
}

enum Wiring<SPI> {
    Four(FourWire<SPI, CdevPin>),
    Three(ThreeWire<SPI>),
}

/// The link to one controller.
fn one(board: &Board) -> Result<Wiring<SpidevDevice>, String> {
    let spi = board.spi(0)?;
    Ok(match board.dc()? {
        Some(dc) => Wiring::Four(FourWire::new(spi, dc)),
        None => Wiring::Three(ThreeWire::new(spi)),
    })
}

/// The link to two controllers.
fn two(board: &Board) -> Result<Wiring<Dual<SpidevDevice, SpidevDevice>>, String> {
    let (master, slave) = (board.spi(0)?, board.spi(1)?);
    Ok(match board.dc()? {
        Some(dc) => Wiring::Four(FourWire::dual(master, slave, dc)),
        None => Wiring::Three(ThreeWire::dual(master, slave)),
    })
}

fn driver<P: Panel, L: Link<Controllers = P::Controllers>>(
    panel: P,
    link: L,
    board: &Board,
) -> Result<Epd<P, L, impl BusyLine, impl ResetLine, Delay>, String> {
    let epd =
        Epd::new(panel, link, board.busy()?, board.reset()?, Delay).with_power_pin(board.power()?);
    // Dying in mid-refresh would leave the high voltage on. Every wait has a limit, so the call ends.
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        signal_hook::flag::register(signal, Default::default())
            .map_err(|error| error.to_string())?;
    }
    println!("Refreshing {}. Ctrl-C waits until the panel is off.", P::NAME);
    Ok(epd)
}
