//! The six-colour chips are slow, and their BUSY can assert late. The other chips keep their limits.

use std::time::Duration;

use gooddisplay_epd::controller::{Command, spectra6};
use gooddisplay_epd::panels::{Gdep040e01, Gdey0213f51};
use gooddisplay_epd::sim::{BusyWire, Power, Simulator};
use gooddisplay_epd::{Cause, NoBusy, Options, SixColor};

use crate::Epd;
use crate::support::*;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

fn slow_down(sim: &Simulator, late_ms: u64, refresh_ms: u64) {
    sim.adjust(|conditions| {
        conditions.busy_delay = ms(late_ms);
        conditions.refresh_time = Some(ms(refresh_ms));
    });
}

#[track_caller]
fn assert_green_and_asleep(sim: &Simulator) {
    assert_eq!((sim.glass().six_color(9, 9), sim.violations()), (Some(SixColor::Green), vec![]));
    assert_power(sim, Power::DeepSleep);
}

#[test]
fn a_late_and_slow_refresh_succeeds_even_with_a_short_timeout_for_commands() {
    for options in [Options::new(), Options::new().with_command_limit_ms(500)] {
        for late_ms in [1_500, 1_990] {
            let (sim, mut epd) = rig_with(Gdep040e01, Wiring::Four, options);
            slow_down(&sim, late_ms, 100_000);
            go!(epd.clear(SixColor::Green)).unwrap();
            assert_green_and_asleep(&sim);
        }
    }
}

#[test]
fn a_polled_refresh_is_not_over_before_it_has_begun() {
    let (sim, mut epd) = rig(Gdep040e01);
    slow_down(&sim, 1_500, 100_000);
    let mut refresh = go!(epd.start_clear(SixColor::Green)).unwrap();
    while !go!(refresh.poll(0)).unwrap() {}
    assert!(sim.now() > ms(101_500));
    go!(refresh.finish()).unwrap();
    assert_green_and_asleep(&sim);
}

#[test]
fn without_busy_a_slow_refresh_is_not_cut_short() {
    let sim = simulator::<Gdep040e01>(Wiring::Four);
    sim.adjust(|conditions| conditions.refresh_time = Some(ms(115_000)));
    let link = any_link(&sim, Wiring::Four);
    let mut epd = Epd::new(Gdep040e01, link, NoBusy, sim.reset(), sim.delay());
    go!(epd.clear(SixColor::Green)).unwrap();
    assert_green_and_asleep(&sim);
}

#[test]
fn a_raw_refresh_that_starts_late_is_waited_for() {
    let refresh = Command::raw(0x12, &[0x00]);
    for refresh in [refresh, refresh.then_wait()] {
        let ((sim, mut epd), green) = (rig(Gdep040e01), vec![0x66; 120_000]);
        slow_down(&sim, 1_500, 20_000);
        let (power_on, booster) =
            (spectra6::power_on(), Command::raw(0x06, &[0x6f, 0x1f, 0x17, 0x27]));
        go!(epd.send(&[Command::raw(0x10, &green), power_on, booster, refresh])).unwrap();
        assert_green_and_asleep(&sim);
    }
}

#[test]
fn the_allowance_costs_no_time_when_busy_is_prompt() {
    let (sim, mut epd) = rig(Gdep040e01);
    slow_down(&sim, 0, 1_000);
    go!(epd.clear(SixColor::Green)).unwrap();
    go!(epd.send(&[Command::raw(0x30, &[0x08])])).unwrap();
    go!(epd.sleep()).unwrap();
    assert!(sim.now() < ms(2_500), "{:?}", sim.now());
}

#[test]
fn a_spike_does_not_pass_for_a_late_start() {
    // The refresh command leaves after about 1.9 s, and BUSY follows it 1.5 s later.
    for spike_ms in (2_000..3_300).step_by(173) {
        let (sim, mut epd) = rig(Gdep040e01);
        slow_down(&sim, 1_500, 5_000);
        sim.adjust(|conditions| conditions.busy_spikes = vec![ms(spike_ms)..ms(spike_ms + 15)]);
        go!(epd.clear(SixColor::Green)).unwrap();
        assert_green_and_asleep(&sim);
    }
}

#[test]
fn a_dead_or_humming_wire_is_still_an_error() {
    let cases = [(BusyWire::StuckIdle, Cause::NeverBusy), (BusyWire::Humming, Cause::UnsteadyBusy)];
    for (wire, cause) in cases {
        let (sim, mut epd) = rig(Gdep040e01);
        sim.adjust(|conditions| conditions.busy = wire);
        assert_eq!(go!(epd.clear(SixColor::Green)).unwrap_err().cause, cause);
        assert_safe(&sim);
        assert!(sim.now() < ms(15_000), "{wire:?}: {:?}", sim.now());
    }
}

#[test]
fn each_chip_has_its_own_limits() {
    let (sim, mut epd) = rig(Gdep040e01);
    slow_down(&sim, 0, 125_000);
    assert_eq!(go!(epd.show(&white())).unwrap_err().cause, Cause::Timeout);

    let (sim, mut epd) = rig(Gdey0213f51);
    slow_down(&sim, 0, 65_000);
    assert_eq!(go!(epd.show(&white())).unwrap_err().cause, Cause::Timeout);
    sim.adjust(|conditions| conditions.busy = BusyWire::StuckIdle);
    let start = sim.now();
    assert_eq!(go!(epd.show(&white())).unwrap_err().cause, Cause::NeverBusy);
    assert!(sim.now() - start < ms(500));
}
