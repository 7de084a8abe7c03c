//! Boards that have no RES# wire.

use std::time::Duration;

use gooddisplay_epd::controller::{Command, uc8175};
use gooddisplay_epd::panels::{
    FastUpdate, Gdeh042z96, Gdem1085t51, Gdeq031t10, Gdew026z39, Gdew0102i4f, Gdey0213b74,
    Gdey0213f51,
};
use gooddisplay_epd::sim::{Busy, BusyWire, Delay, Power, Simulator, WaveformKind};
use gooddisplay_epd::{Cause, NoBusy, NoReset, Options, Panel, Refusal};

use crate::Epd;
use crate::support::*;

type Resetless<P, BUSY> =
    Epd<P, AnyLink<<P as Panel>::Controllers>, BUSY, NoReset, Delay, Options<P>>;

fn resetless<P: Panel>(panel: P, sim: &Simulator) -> Resetless<P, Busy> {
    Epd::new(panel, any_link(sim, Wiring::Four), sim.busy(), NoReset, sim.delay())
        .with_options(Options::new())
}

fn blind<P: Panel>(panel: P, sim: &Simulator) -> Resetless<P, NoBusy> {
    Epd::new(panel, any_link(sim, Wiring::Four), NoBusy, NoReset, sim.delay())
        .with_options(Options::new())
}

#[test]
fn every_call_ends_in_standby_and_the_next_one_works() {
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        let mut epd = resetless(panel, &sim);
        for seed in [1, 2] {
            go!(epd.show(&noise::<P>(seed))).unwrap();
            assert_power(&sim, Power::Standby);
            go!(epd.sleep()).unwrap();
            assert_power(&sim, Power::Standby);
            assert_shows(&sim, &noise::<P>(seed));
        }
    }
    test(Gdem1085t51);
    test(Gdew026z39);
    test(Gdew0102i4f);
    test(Gdeq031t10);
    test(Gdeh042z96);
    test(Gdey0213b74);
}

#[test]
fn a_full_refresh_after_an_update_runs_the_full_waveform() {
    fn test<P: FastUpdate>(panel: P) {
        for standby in [false, true] {
            let (sim, [a, b, c]) = (simulator::<P>(Wiring::Four), [1, 2, 3].map(noise::<P>));
            let mut epd = resetless(panel, &sim);
            epd.set_options(Options::new().with_standby(standby));
            go!(epd.show(&a)).unwrap();
            go!(epd.update(&a, &b)).unwrap();
            go!(epd.update(&b, &c)).unwrap();
            assert_shows(&sim, &c);
            go!(epd.show(&a)).unwrap();
            assert_shows(&sim, &a);
            let (full, fast) = (WaveformKind::Full, waveform_of(P::NAME, "fast"));
            assert_eq!(sim.waveforms(), [full, fast, fast, full]);
        }
    }
    test(Gdeq031t10);
    test(Gdew0102i4f);
    test(Gdey0213b74);
}

#[test]
fn the_soft_reset_is_gxepd2s_and_no_deep_sleep_follows() {
    let sim = simulator::<Gdeq031t10>(Wiring::Four);
    go!(resetless(Gdeq031t10, &sim).show(&white())).unwrap();
    assert_eq!(outline(&sim), "00 1e 0d, 00 1f 0d, 00 1f, 04, 50 97, 10.., 13.., 12, 02");

    // It is over before the set-up begins.
    let sim = simulator::<Gdem1085t51>(Wiring::Four);
    go!(resetless(Gdem1085t51, &sim).show(&white())).unwrap();
    assert!(outline(&sim).starts_with("00 9e, 00 9f, 4d 55, "));

    let sim = simulator::<Gdey0213b74>(Wiring::Four);
    go!(resetless(Gdey0213b74, &sim).sleep()).unwrap();
    assert!(outline(&sim).starts_with("22 83, 20, 12, "));
}

#[test]
fn a_new_driver_waits_for_a_refresh_from_before_a_restart() {
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_secs(45)));
        go!(resetless(panel, &sim).start_show(&noise(1))).unwrap().detach();
        go!(resetless(panel, &sim).show(&noise(2))).unwrap();
        assert_shows(&sim, &noise::<P>(2));
    }
    test(Gdew026z39);
    test(Gdey0213b74);
}

#[test]
fn any_failed_operation_leaves_the_power_off_with_or_without_busy() {
    macro_rules! test {
        ($panel:ident, $make:ident) => {
            let picture = noise::<$panel>(1);
            for failing in 0.. {
                let sim = simulator::<$panel>(Wiring::Four);
                sim.adjust(|conditions| {
                    conditions.refresh_time = Some(Duration::from_millis(40));
                    conditions.fail_operation = Some(failing);
                });
                let mut epd = $make($panel, &sim);
                if go!(epd.show(&picture)).is_ok() {
                    assert!(failing > 20 && sim.counts().operations <= failing);
                    break;
                }
                assert_power(&sim, Power::Standby);
                go!(epd.show(&picture)).unwrap();
                assert_glass(&sim, &pixels(&picture));
            }
        };
    }
    test!(Gdew0102i4f, resetless);
    test!(Gdew0102i4f, blind);
    test!(Gdey0213b74, resetless);
    test!(Gdey0213b74, blind);
}

#[test]
fn the_power_goes_off_whatever_busy_shows() {
    for wire in [BusyWire::StuckIdle, BusyWire::StuckBusy, BusyWire::Humming] {
        let sim = simulator::<Gdew026z39>(Wiring::Four);
        let mut epd = resetless(Gdew026z39, &sim);
        let mut scratch = [0; 19 * 296];
        let picture = gooddisplay_epd::Bands::new(&mut scratch, |_| {
            assert_power(&sim, Power::HighVoltage);
            sim.adjust(|conditions| conditions.busy = wire);
            Ok(())
        });
        go!(epd.show(picture)).unwrap_err();
        assert_power(&sim, Power::Standby);
        assert!(sim.now() < Duration::from_secs(120), "{wire:?}: {:?}", sim.now());
    }
}

#[test]
fn a_command_that_would_start_deep_sleep_is_refused() {
    let sim = simulator::<Gdew0102i4f>(Wiring::Four);
    let mut epd = resetless(Gdew0102i4f, &sim);
    for command in [uc8175::deep_sleep(), uc8175::auto_sequence(true), Command::raw(0x07, &[0xa5])]
    {
        let error = go!(epd.send(&[command])).unwrap_err();
        assert_eq!(error.cause, Cause::Refused(Refusal::SleepNeedsReset));
    }
    let error = go!(resetless(Gdem1085t51, &sim).send(&[Command::raw(0xe9, &[0xa7])])).unwrap_err();
    assert_eq!(error.cause, Cause::Refused(Refusal::SleepNeedsReset));
    assert_eq!(sim.counts().operations, 0);

    go!(epd.send(&[uc8175::power_on()])).unwrap();
    assert_power(&sim, Power::Standby);
    assert_eq!(go!(epd.read(uc8175::temperature(0))).unwrap().celsius(), 23);
    assert_power(&sim, Power::Standby);
}

#[test]
fn a_four_colour_panel_refuses_it_and_says_why() {
    let sim = simulator::<Gdey0213f51>(Wiring::Four);
    let mut epd = resetless(Gdey0213f51, &sim);
    for error in [go!(epd.show(&white())).unwrap_err(), go!(epd.sleep()).unwrap_err()] {
        assert_eq!(error.cause, Cause::Refused(Refusal::NoSoftReset));
        assert!(error.to_string().contains("no known soft reset"));
    }
    assert_eq!(sim.counts().operations, 0);
}
