//! The two steps that need a panel's type. They are compiled for each panel, so they are kept small.

use std::convert::Infallible;
use std::path::Path;

use gooddisplay_epd::link::{Dual, FourWire};
use gooddisplay_epd::sim::{Output, Simulator, Spi};
use gooddisplay_epd::{Epd, Grey, Panel, Row, Source, panels};

use crate::choice::Choice;
use crate::picture::{self, Style};

#[derive(Clone, Copy)]
pub struct Job {
    /// From an image file to a packed frame.
    pub pack: fn(&Path, Style) -> Result<Vec<u8>, String>,
    /// From a packed frame, through the driver, to the simulator's glass.
    pub show: fn(&Simulator, &mut Tap) -> Result<(), String>,
}

/// A packed frame that notes the bytes which the driver asks for, in their order.
pub struct Tap<'a> {
    pub packed: &'a [u8],
    pub asked_for: Vec<u8>,
}

impl<P: Panel> Source<P> for Tap<'_> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.copy_from_slice(&self.packed[row.offset() as usize..][..bytes.len()]);
        self.asked_for.extend_from_slice(bytes);
        Ok(())
    }
}

macro_rules! job {
    ($panel:ident, $link:ident, $drawn_for:ty, $show:ident) => {
        Job {
            pack: |path, style| Ok(picture::load::<$drawn_for>(path, style)?.as_bytes().to_vec()),
            show: |sim, tap| {
                Epd::new(panels::$panel, $link(sim), sim.busy(), sim.reset(), sim.delay())
                    .$show(tap)
                    .map_err(|error| error.to_string())
            },
        }
    };
}

macro_rules! grey_job {
    ($panel:ident, $link:ident, [$(quick,)? $(fast,)? grey]) => {
        Some(job!($panel, $link, Grey<panels::$panel>, show_grey))
    };
    ($($without_grey:tt)*) => {
        None
    };
}

pub fn choices() -> Vec<Choice<Job>> {
    let mut choices = Vec::new();
    macro_rules! add {
        ($panel:ident, $link:ident, $refreshes:tt) => {
            choices.push(Choice {
                name: panels::$panel::NAME,
                plain: job!($panel, $link, panels::$panel, show),
                grey: grey_job!($panel, $link, $refreshes),
            })
        };
    }
    for_each_panel!(add);
    choices
}

/// The link to one controller.
pub fn one(sim: &Simulator) -> FourWire<Spi, Output> {
    FourWire::new(sim.spi(), sim.dc())
}

/// The link to two controllers.
pub fn two(sim: &Simulator) -> FourWire<Dual<Spi, Spi>, Output> {
    FourWire::dual(sim.spi(), sim.spi2(), sim.dc())
}
