//! A BUSY wire that lies, and a delay that is slow.

use std::time::Duration;

use gooddisplay_epd::controller::{ssd1619a, uc8175};
use gooddisplay_epd::panels::{FastUpdate, Gdeh042z96, Gdew026z39, Gdew0102i4f, Gdey0213b74};
use gooddisplay_epd::sim::{BusyWire, Conditions, Power, Simulator};
use gooddisplay_epd::{Cause, Options, Panel, Stage, TriColor};

use crate::support::*;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// Shows the picture, by waiting or by polling.
fn show<P: Panel>(
    sim: &Simulator,
    epd: &mut Driver<P>,
    picture: &Picture<P>,
    poll_ms: Option<u32>,
) -> Result<(), Cause<gooddisplay_epd::sim::Fault>> {
    let Some(poll_ms) = poll_ms else { return go!(epd.show(picture)).map_err(|error| error.cause) };
    let mut refresh = go!(epd.start_show(picture)).map_err(|error| error.cause)?;
    loop {
        sim.advance(ms(poll_ms.into()));
        if go!(refresh.poll(poll_ms)).unwrap() {
            return go!(refresh.finish()).map_err(|error| error.cause);
        }
    }
}

#[test]
fn a_wire_that_hums_is_named_within_the_limit_and_the_power_ends_off() {
    fn test<P: Panel>(panel: P) {
        for (poll_ms, period_us) in
            [(None, 20_000), (None, 16_667), (Some(0), 20_000), (Some(7), 20_000)]
        {
            let (sim, mut epd) = rig(panel);
            sim.adjust(|conditions| {
                (conditions.busy, conditions.hum_period) =
                    (BusyWire::Humming, Duration::from_micros(period_us));
            });
            let cause = show(&sim, &mut epd, &white(), poll_ms).unwrap_err();
            assert_eq!(cause, Cause::UnsteadyBusy, "{poll_ms:?}");
            assert!(cause.to_string().contains("BUSY wire"));
            assert!(sim.now() < ms(62_000), "{:?} with {poll_ms:?}", sim.now());
            assert_safe(&sim);
        }
    }
    each_chip!(test);
}

#[test]
fn hum_fails_a_reading_and_the_users_commands_too() {
    for start_ms in 0..20 {
        let (sim, mut epd) = rig(Gdew0102i4f);
        sim.advance(ms(start_ms));
        sim.adjust(|conditions| conditions.busy = BusyWire::Humming);
        assert_eq!(go!(epd.read(uc8175::temperature(0))).unwrap_err().cause, Cause::UnsteadyBusy);
        assert_safe(&sim);
        assert_eq!(go!(epd.send(&[uc8175::power_on()])).unwrap_err().cause, Cause::UnsteadyBusy);
        assert_safe(&sim);

        let (sim, mut epd) = rig(Gdeh042z96);
        sim.advance(ms(start_ms));
        sim.adjust(|conditions| conditions.busy = BusyWire::Humming);
        assert_eq!(
            go!(epd.read(ssd1619a::high_voltage_ready())).unwrap_err().cause,
            Cause::UnsteadyBusy
        );
        assert_safe(&sim);
    }
}

#[test]
fn any_one_wrong_look_does_no_harm() {
    fn test<P: Panel>(panel: P, late_ms: u64) {
        let picture = noise::<P>(1);
        for look in 0.. {
            let (sim, epd) = rig(panel);
            let mut epd = epd.with_power_pin(sim.power_pin());
            sim.adjust(|conditions| {
                (conditions.wrong_busy_look, conditions.refresh_time) = (Some(look), Some(ms(150)));
                conditions.busy_delay += ms(late_ms);
            });
            go!(epd.show(&picture)).unwrap();
            assert_shows(&sim, &picture);
            let mut was_spared = false;
            sim.adjust(|conditions| was_spared = conditions.wrong_busy_look.is_some());
            if was_spared {
                return assert!(look > 10);
            }
        }
    }
    for late_ms in [0, 12] {
        test(Gdew0102i4f, late_ms);
        test(Gdey0213b74, late_ms);
    }
}

#[test]
fn a_spike_is_no_refresh() {
    for look in 0..80 {
        let (sim, mut epd) = rig(Gdew0102i4f);
        sim.adjust(|conditions| {
            (conditions.busy, conditions.wrong_busy_look) = (BusyWire::StuckIdle, Some(look))
        });
        assert_eq!(go!(epd.show(&white())).unwrap_err().cause, Cause::NeverBusy);
    }
}

#[test]
fn busy_may_assert_up_to_20_ms_late() {
    fn test<P: Panel>(panel: P) {
        for late_us in [12_000, 19_500] {
            let ((sim, mut epd), picture) = (rig(panel), noise::<P>(1));
            sim.adjust(|conditions| conditions.busy_delay = Duration::from_micros(late_us));
            go!(epd.show(&picture)).unwrap();
            assert_shows(&sim, &picture);
        }
    }
    each_chip!(test);
}

#[test]
fn the_limits_hold_with_a_delay_that_rounds_up_to_10_ms() {
    let coarse = |change: fn(&mut Conditions)| {
        let (sim, epd) = rig(Gdew026z39);
        sim.adjust(|conditions| conditions.delay_tick = ms(10));
        sim.adjust(change);
        (sim, epd)
    };
    for poll_ms in [None, Some(0), Some(100)] {
        let (sim, mut epd) = coarse(|conditions| conditions.refresh_time = Some(ms(3_600_000)));
        assert_eq!(show(&sim, &mut epd, &white(), poll_ms), Err(Cause::Timeout));
        assert!((60..75).contains(&sim.now().as_secs()), "{:?} with {poll_ms:?}", sim.now());
        assert_safe(&sim);
    }
    let (sim, mut epd) = coarse(|conditions| conditions.power_on_hangs = true);
    let error = go!(epd.clear(TriColor::Red)).unwrap_err();
    assert_eq!((error.stage, error.cause), (Stage::SettingUp, Cause::Timeout));
    assert!((5..7).contains(&sim.now().as_secs()), "{:?}", sim.now());

    let (sim, mut epd) = coarse(|conditions| conditions.busy = BusyWire::Humming);
    assert_eq!(show(&sim, &mut epd, &white(), None), Err(Cause::UnsteadyBusy));
    assert!(sim.now().as_secs() < 75);
}

#[test]
fn whatever_is_done_to_busy_the_power_ends_off_and_ok_means_the_picture() {
    fn test<P: FastUpdate>(panel: P, cases: u64) {
        let (old, new) = (noise::<P>(1), noise::<P>(2));
        for seed in 0..cases {
            let mut random = Random(seed);
            let mut below = |limit: u32| u64::from(random.below(limit));
            let (sim, mut epd) =
                rig_with(panel, Wiring::Four, Options::new().with_refresh_limit_ms(9000));
            go!(epd.show(&old)).unwrap();
            sim.advance(Duration::from_micros(below(20_000)));
            let (hums, tick_ms) = (below(4) == 0, [0, 0, 1, 10][below(4) as usize]);
            // Spikes are isolated if they are shorter than the time between two looks, and far apart.
            let mut start = sim.now() + ms(below(60));
            let spikes: Vec<_> = (0..below(30))
                .map(|_| {
                    start += Duration::from_micros(30_000 + below(200_000));
                    start..start + Duration::from_micros(1 + below(900))
                })
                .collect();
            let (late, latches, period_us) =
                (ms(below(15)), below(2) == 0, [20_000, 16_667][below(2) as usize]);
            sim.adjust(|conditions| {
                conditions.busy = if hums { BusyWire::Humming } else { BusyWire::Working };
                (conditions.busy_spikes, conditions.latches_edges) = (spikes, latches);
                (conditions.delay_tick, conditions.hum_period) =
                    (ms(tick_ms), Duration::from_micros(period_us));
                conditions.busy_delay += late;
            });
            let outcome = match below(4) {
                0 => go!(epd.update(&old, &new)).map_err(|error| error.cause),
                way => show(&sim, &mut epd, &new, [None, Some(0), Some(50)][way as usize - 1]),
            };
            assert_safe(&sim);
            assert_eq!(outcome.is_ok(), !hums, "seed {seed}: {outcome:?}");
            if outcome.is_ok() {
                assert_shows(&sim, &new);
                assert_power(&sim, Power::DeepSleep);
            }
        }
    }
    test(Gdew0102i4f, 300);
    test(Gdey0213b74, 300);
}
