use display_interface_spi::SPIInterface;
use gooddisplay_epd::TriColor::{Red, White};
use gooddisplay_epd::sim::WaveformKind::{Custom, Full};
use gooddisplay_epd::sim::{Interface, Model, Rule, Simulator};
use weact_studio_epd::{WeActStudio213BlackWhiteDriver, WeActStudio290TriColorDriver};

use crate::bench::{Picture, assert_outcome, panel};

#[test]
fn gdey0213b74_full_and_then_with_its_own_fast_table() {
    let sim = panel(Model::GDEY0213B74);
    let interface = SPIInterface::new(sim.spi(), sim.dc());
    let mut epd =
        WeActStudio213BlackWhiteDriver::new(interface, sim.busy(), sim.reset(), sim.delay());
    let [first, second] = [1, 2].map(|seed| Picture::mono(&sim, seed));
    epd.init().unwrap();
    epd.full_update_from_buffer(&first.plane(White)).unwrap();
    assert_outcome(&sim, &first, &[Full], &[]);
    epd.fast_update_from_buffer(&second.plane(White)).unwrap();
    epd.sleep().unwrap();
    assert_outcome(&sim, &second, &[Full, Custom], &[(Rule::SleepWhilePowered, "deep sleep")]);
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
