//! The plainest driver for any panel, on a simulator.

use gooddisplay_epd::link::{Dual, FourWire, Link};
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Busy, Delay, Fault, Interface, Model, Output, Simulator, Spi};
use gooddisplay_epd::{Epd, Panel};

pub trait Wired: Panel {
    type Link: Link<Controllers = Self::Controllers, Error = Fault>;

    fn link(sim: &Simulator) -> Self::Link;
}

macro_rules! wired {
    ($panel:ident, one, $modes:tt) => {
        impl Wired for $panel {
            type Link = FourWire<Spi, Output>;

            fn link(sim: &Simulator) -> Self::Link {
                FourWire::new(sim.spi(), sim.dc())
            }
        }
    };
    ($panel:ident, two, $modes:tt) => {
        impl Wired for $panel {
            type Link = FourWire<Dual<Spi, Spi>, Output>;

            fn link(sim: &Simulator) -> Self::Link {
                FourWire::dual(sim.spi(), sim.spi2(), sim.dc())
            }
        }
    };
}
for_each_panel!(wired);

pub type Driver<P> = Epd<P, <P as Wired>::Link, Busy, Output, Delay>;

pub fn driver<P: Wired>(panel: P, sim: &Simulator) -> Driver<P> {
    Epd::new(panel, P::link(sim), sim.busy(), sim.reset(), sim.delay())
}

pub fn rig<P: Wired>(panel: P) -> (Simulator, Driver<P>) {
    let sim = Simulator::new(Model::named(P::NAME).unwrap(), Interface::FourWire);
    let epd = driver(panel, &sim);
    (sim, epd)
}
