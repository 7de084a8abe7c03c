use display_interface_spi::SPIInterface;
use gooddisplay_epd::TriColor::{Red, White};
use gooddisplay_epd::sim::WaveformKind::{Custom, Full};
use gooddisplay_epd::sim::{Busy, Delay, Interface, Model, Output, Rule, Simulator, Spi};
use weact_studio_epd::{
    Color, DisplayDriver, WeActStudio213BlackWhiteDriver, WeActStudio290BlackWhiteDriver,
    WeActStudio290TriColorDriver,
};

use crate::bench::{Picture, assert_outcome, panel};

type Wires = SPIInterface<Spi, Output>;
type Mono<const WIDTH: u32, const HEIGHT: u32> =
    DisplayDriver<Wires, Busy, Output, Delay, 128, WIDTH, HEIGHT, Color>;

fn full_and_fast<const WIDTH: u32, const HEIGHT: u32>(
    model: Model,
    new: fn(Wires, Busy, Output, Delay) -> Mono<WIDTH, HEIGHT>,
) {
    let sim = panel(model);
    let mut epd = new(SPIInterface::new(sim.spi(), sim.dc()), sim.busy(), sim.reset(), sim.delay());
    let [first, second] = [1, 2].map(|seed| Picture::mono(&sim, seed));
    epd.init().unwrap();
    epd.full_update_from_buffer(&first.plane(White)).unwrap();
    assert_outcome(&sim, &first, &[Full], &[]);
    epd.fast_update_from_buffer(&second.plane(White)).unwrap();
    epd.sleep().unwrap();
    assert_outcome(&sim, &second, &[Full, Custom], &[(Rule::SleepWhilePowered, "deep sleep")]);
}

#[test]
fn gdey0213b74_and_depg0213bn_full_and_then_with_its_own_fast_table() {
    full_and_fast(Model::GDEY0213B74, WeActStudio213BlackWhiteDriver::new);
    full_and_fast(Model::DEPG0213BN, WeActStudio213BlackWhiteDriver::new);
}

#[test]
fn gdem029t94_full_and_then_with_its_own_fast_table() {
    full_and_fast(Model::GDEM029T94, WeActStudio290BlackWhiteDriver::new);
}

fn show_red(sim: &Simulator) -> Picture {
    let interface = SPIInterface::new(sim.spi(), sim.dc());
    let mut epd =
        WeActStudio290TriColorDriver::new(interface, sim.busy(), sim.reset(), sim.delay());
    let picture = Picture::with_red(sim);
    epd.init().unwrap();
    epd.full_update_from_buffer(&picture.plane(White), &picture.plane(Red)).unwrap();
    epd.sleep().unwrap();
    picture
}

#[test]
fn gdey029z95() {
    let sim = panel(Model::GDEY029Z95);
    assert_outcome(&sim, &show_red(&sim), &[Full], &[]);
}

#[test]
fn a_late_busy_is_missed() {
    let sim = Simulator::new(Model::GDEY029Z95, Interface::FourWire);
    show_red(&sim);
    assert_eq!(sim.violations()[0].rule, Rule::WhileBusy);
}
