//! Wires, buses and panels that fail.

use std::time::Duration;

use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085z51, Gdew026z39};
use gooddisplay_epd::sim::{BusyWire, Interface, Model, Power, Rule, Simulator};
use gooddisplay_epd::{Cause, Options, Panel, Stage, TriColor};

use crate::Epd;
use crate::support::*;

#[test]
fn busy_stuck_either_way_is_an_error_and_the_same_driver_then_works() {
    fn test<P: Panel>(panel: P) {
        for (wire, stage, cause) in [
            (BusyWire::StuckBusy, Stage::Resetting, Cause::Timeout),
            (BusyWire::StuckIdle, Stage::Refreshing, Cause::NeverBusy),
        ] {
            let ((sim, mut epd), picture) = (rig(panel), noise::<P>(1));
            sim.adjust(|conditions| conditions.busy = wire);
            let error = go!(epd.show(&picture)).unwrap_err();
            assert_eq!((error.stage, error.cause), (stage, cause));
            assert!(
                error.to_string().contains("BUSY") && sim.counts().time < Duration::from_secs(6)
            );
            assert_power(&sim, Power::DeepSleep);

            sim.adjust(|conditions| conditions.busy = BusyWire::Working);
            sim.clear_history();
            go!(epd.show(&picture)).unwrap();
            assert_shows(&sim, &picture);
        }
    }
    each_chip!(test);
}

#[test]
fn a_profile_on_the_other_familys_chip_is_an_error() {
    let sim = Simulator::new(Model::GDEH042Z96, Interface::FourWire);
    assert_eq!(
        go!(driver(Gdew026z39, &sim, Wiring::Four, Options::new()).clear(TriColor::Red))
            .unwrap_err()
            .cause,
        Cause::Timeout
    );
    let sim = Simulator::new(Model::GDEW026Z39, Interface::FourWire);
    assert_eq!(
        go!(driver(Gdeh042z96, &sim, Wiring::Four, Options::new()).clear(TriColor::Red))
            .unwrap_err()
            .cause,
        Cause::Timeout
    );
}

#[test]
fn a_sibling_chip_and_a_wrong_bs1_break_the_simulators_rules() {
    let sim = Simulator::new(Model::GDEW0102I4F, Interface::FourWire);
    _ = go!(driver(Gdew026z39, &sim, Wiring::Four, Options::new()).clear(TriColor::Red));
    assert_eq!(sim.violations()[0].rule, Rule::WrongLength);

    let sim = Simulator::new(Model::GDEW026Z39, Interface::ThreeWire);
    let mut epd = Epd::new(
        Gdew026z39,
        FourWire::new(sim.spi(), sim.dc()),
        sim.busy(),
        sim.reset(),
        sim.delay(),
    );
    _ = go!(epd.clear(TriColor::Red));
    assert!(!sim.violations().is_empty() && sim.glass().pixel(0, 0) == Some(TriColor::White));
}

#[test]
fn late_busy_and_a_cold_refresh_pass() {
    fn test<P: Panel>(panel: P) {
        for (late_us, refresh_s) in [(200, 45), (5000, 59)] {
            let ((sim, mut epd), picture) = (rig(panel), noise::<P>(2));
            sim.adjust(|conditions| {
                conditions.busy_delay = Duration::from_micros(late_us);
                conditions.refresh_time = Some(Duration::from_secs(refresh_s));
            });
            go!(epd.show(&picture)).unwrap();
            assert_shows(&sim, &picture);
        }
    }
    each_chip!(test);
}

#[test]
fn a_refresh_that_never_ends_times_out_at_the_chips_limit() {
    fn test<P: Panel>(panel: P) {
        let (sim, mut epd) = rig(panel);
        sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_secs(3600)));
        let error = go!(epd.show(&white::<P>())).unwrap_err();
        assert_eq!(
            (error.stage, error.cause, sim.counts().time.as_secs()),
            (Stage::Refreshing, Cause::Timeout, refresh_limit_s::<P>())
        );
        assert_safe(&sim);
    }
    each_chip!(test);
}

#[test]
fn any_failed_operation_leaves_the_power_off_and_the_next_call_right() {
    fn test<P: Panel>(panel: P) {
        let wiring = if P::NAME == Gdem1085z51::NAME { Wiring::FourOnBus } else { Wiring::Four };
        let picture = noise::<P>(3);
        sweep(
            || rig_with(panel, wiring, Options::new()),
            |epd| go!(epd.show(&picture)),
            &pixels(&picture),
        );
    }
    each_chip!(test);
}

#[test]
fn a_dead_bus_keeps_its_error_and_the_reset_still_comes() {
    let (sim, mut epd) = rig(Gdew026z39);
    let mut scratch = [0; 19];
    let picture = gooddisplay_epd::Bands::new(&mut scratch, |_| {
        assert_power(&sim, Power::HighVoltage);
        sim.adjust(|conditions| conditions.bus_broken = true);
        Ok(())
    });
    let error: Box<dyn std::error::Error> = go!(epd.show(picture)).unwrap_err().into();
    assert_eq!(error.to_string(), "while sending the picture: the SPI bus failed: Fault");
    assert_power(&sim, Power::Standby);
}

#[test]
fn a_new_driver_works_whatever_the_last_one_left() {
    fn test<P: Panel>(panel: P) {
        let ((sim, mut epd), picture) = (rig(panel), noise::<P>(4));
        go!(epd.start_show(&noise::<P>(5))).unwrap().detach();
        go!(driver(panel, &sim, Wiring::Four, Options::new()).show(&picture)).unwrap();
        assert_glass(&sim, &pixels(&picture));
        assert_power(&sim, Power::DeepSleep);
    }
    each_chip!(test);
}
