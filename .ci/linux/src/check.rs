//! `epd check` with the panels and wires that `--sim` cannot give it.

use std::time::Duration;

use gooddisplay_epd::sim::{self, Model, Power};

use crate::hat::{BusyWire, INKY, WAVESHARE};
use crate::pi::Pi;

#[test]
fn a_chip_of_the_other_family_gets_no_command() {
    for (fitted, named) in [(Model::GDEW042T2, "gdey042t81"), (Model::GDEY042T81, "gdew042t2")] {
        let mut pi = Pi::new(fitted, WAVESHARE);
        let run = pi.run(&format!("check --panel {named} --board waveshare"));
        run.assert_fails_with(&["other family", "--force"]);
        assert!(run.stdout.contains("Paste"), "{}", run.stdout);
        assert_eq!(pi.panel.counts().bytes, 0);
        pi.assert_at_rest();
    }
}

#[test]
fn force_goes_on_to_the_first_refresh() {
    let mut pi = Pi::new(Model::GDEW042T2, WAVESHARE);
    let run = pi.run("check --panel gdey042t81 --board waveshare --force");
    run.assert_fails_with(&["timed out"]);
    assert_eq!(pi.panel.power(), [Power::Off]);
}

#[test]
fn a_loose_busy_wire_is_named() {
    for (model, name) in [(Model::GDEW042T2, "gdew042t2"), (Model::GDEY042T81, "gdey042t81")] {
        let mut pi = Pi::new(model, WAVESHARE);
        pi.kernel.hat.busy_wire = BusyWire::Unconnected;
        let check = format!("check --panel {name} --board waveshare");
        let run = pi.run(&check);
        assert!(!run.status.success() && run.stdout.contains("follows the pull"), "{}", run.stdout);

        pi.kernel.hat.busy_wire = BusyWire::Driven;
        pi.panel.adjust(|conditions| conditions.busy = sim::BusyWire::Humming);
        pi.run(&check).assert_fails_with(&["keeps changing"]);
        assert_eq!(pi.panel.counts().refreshes, 0);
    }
}

#[test]
fn an_inky_that_needs_its_pull_up_passes_with_the_time_that_it_took() {
    let mut pi = Pi::new(Model::GDEM042F52, INKY);
    pi.kernel.hat.busy_wire = BusyWire::NeedsPullUp;
    pi.panel.adjust(|conditions| conditions.refresh_time = Some(Duration::from_millis(7_300)));
    let run = pi.run("check --panel gdem042f52 --board inky");
    assert!(run.status.success(), "{}", run.stderr);
    assert!(run.stdout.contains("| full | 7.3 s |"), "{}", run.stdout);
    assert!(run.stdout.contains("/dev/spidev0 at 1000000 Hz"), "{}", run.stdout);
    pi.assert_at_rest();
}
