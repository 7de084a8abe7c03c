//! Shows the picture, on each panel and either link.

use std::convert::Infallible;
use std::path::PathBuf;

use gooddisplay_epd::link::{Dual, FourWire, Link, LinkError, Packet, Target, ThreeWire};
use gooddisplay_epd::{Epd, Grey, Panel, Source, TestCard, panels};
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

/// With a power pin the driver ends with RES# low. Where no supply is cut, that ends deep sleep.
macro_rules! refresh {
    ($epd:expr, $power:expr, $show:ident($picture:expr)) => {
        match $power {
            Some(power) => $epd.with_power_pin(power).$show($picture),
            None => $epd.$show($picture),
        }
    };
}

macro_rules! job {
    ($panel:ident, $wiring:ident, $drawn_for:ty, $show:ident) => {
        |request| {
            let (mut picture, board) = (load::<$drawn_for>(request)?, &request.board);
            let (link, power) = ($wiring(board)?, board.power()?);
            let mut epd = Epd::new(panels::$panel, link, board.busy()?, board.reset()?, Delay);
            hold_off_signals(panels::$panel::NAME)?;
            refresh!(epd, power, $show(&mut *picture)).map_err(|error| error.to_string())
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

/// One type for both links, for the same reason.
enum Wiring<SPI> {
    Four(FourWire<SPI, CdevPin>),
    Three(ThreeWire<SPI>),
}

impl<SPI, E> Link for Wiring<SPI>
where
    FourWire<SPI, CdevPin>: Link<Error = E>,
    ThreeWire<SPI>: Link<Error = E>,
{
    type Error = E;
    type Controllers = <ThreeWire<SPI> as Link>::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<E>> {
        match self {
            Self::Four(link) => link.write(to, packet),
            Self::Three(link) => link.write(to, packet),
        }
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<E>> {
        match self {
            Self::Four(link) => link.lower_dc(),
            Self::Three(link) => link.lower_dc(),
        }
    }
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

/// Dying in mid-refresh would leave the high voltage on. Every wait has a limit, so the call ends.
fn hold_off_signals(panel: &str) -> Result<(), String> {
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        signal_hook::flag::register(signal, Default::default())
            .map_err(|error| error.to_string())?;
    }
    println!("Refreshing {panel}. Ctrl-C waits until the panel is off.");
    Ok(())
}

#[test]
fn reset_ends_low_only_if_the_supply_is_cut() {
    use gooddisplay_epd::sim::{Interface, Model, Power, Simulator};

    for has_power_pin in [true, false] {
        let sim = Simulator::new(Model::GDEW0102T4, Interface::FourWire);
        let link = FourWire::new(sim.spi(), sim.dc());
        let mut epd = Epd::new(panels::Gdew0102t4, link, sim.busy(), sim.reset(), sim.delay());
        refresh!(epd, has_power_pin.then(|| sim.power_pin()), show(TestCard::new())).unwrap();
        assert_eq!(sim.levels().reset_high, !has_power_pin);
        assert!(has_power_pin || sim.power() == [Power::DeepSleep]);
    }
}
