//! A noisy BUSY wire, and a delay that rounds up.

use std::time::Duration;

use gooddisplay_epd::controller::{ssd1619a, uc8175};
use gooddisplay_epd::panels::{
    FastUpdate, Gdeh042z96, Gdep040e01, Gdew026z39, Gdew0102i4f, Gdey0213b74,
};
use gooddisplay_epd::sim::{BusyWire, Conditions, Fault, Power, Simulator};
use gooddisplay_epd::{Cause, Ink, Options, Panel, Stage, TriColor};

use crate::support::*;

type Outcome = Result<(), Cause<Fault>>;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// Shows the picture, by waiting or by polling.
fn show<P: Panel>(
    sim: &Simulator,
    epd: &mut Driver<P>,
    picture: &Picture<P>,
    poll_ms: Option<u32>,
) -> Outcome {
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
fn a_humming_wire_is_reported_within_the_limit_and_the_power_ends_off() {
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
            assert!(
                sim.now().as_secs() < refresh_limit_s::<P>() + 2,
                "{:?} with {poll_ms:?}",
                sim.now()
            );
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
fn any_one_wrong_read_of_busy_does_no_harm() {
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
            let mut is_past_the_last_read = false;
            sim.adjust(|conditions| is_past_the_last_read = conditions.wrong_busy_look.is_some());
            if is_past_the_last_read {
                return assert!(look > 10);
            }
        }
    }
    for late_ms in [0, 12] {
        test(Gdew0102i4f, late_ms);
        test(Gdey0213b74, late_ms);
    }
    test(Gdep040e01, 30);
}

#[test]
fn a_spike_is_not_taken_for_a_refresh() {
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
    /// Changes the picture from the first to the second, in the fastest way that the panel has.
    type Change<P> = fn(&mut Driver<P>, &Picture<P>, &Picture<P>) -> Outcome;

    fn update<P: FastUpdate>(epd: &mut Driver<P>, old: &Picture<P>, new: &Picture<P>) -> Outcome {
        go!(epd.update(old, new)).map_err(|error| error.cause)
    }
    fn test<P: Panel>(panel: P, cases: u64, latest_ms: u32, change: Change<P>) {
        let (old, new) = (noise::<P>(1), noise::<P>(2));
        for seed in 0..cases {
            let mut random = Random(seed);
            let mut below = |limit: u32| u64::from(random.below(limit));
            let (sim, mut epd) =
                rig_with(panel, Wiring::Four, Options::new().with_refresh_limit_ms(9000));
            if P::Color::HAS_GREEN_AND_BLUE {
                sim.adjust(|conditions| conditions.refresh_time = Some(ms(3000)));
            }
            go!(epd.show(&old)).unwrap();
            sim.advance(Duration::from_micros(below(20_000)));
            let (hums, tick_ms) = (below(4) == 0, [0, 0, 1, 10][below(4) as usize]);
            // The driver only has to survive isolated spikes, which are far apart and shorter than
            // the time between two reads of BUSY.
            let mut start = sim.now() + ms(below(60));
            let spikes: Vec<_> = (0..below(30))
                .map(|_| {
                    start += Duration::from_micros(30_000 + below(200_000));
                    start..start + Duration::from_micros(1 + below(900))
                })
                .collect();
            let (late, latches, period_us) =
                (ms(below(latest_ms)), below(2) == 0, [20_000, 16_667][below(2) as usize]);
            sim.adjust(|conditions| {
                conditions.busy = if hums { BusyWire::Humming } else { BusyWire::Working };
                (conditions.busy_spikes, conditions.latches_edges) = (spikes, latches);
                (conditions.delay_tick, conditions.hum_period) =
                    (ms(tick_ms), Duration::from_micros(period_us));
                conditions.busy_delay += late;
            });
            let outcome = match below(4) {
                0 => change(&mut epd, &old, &new),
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
    test(Gdew0102i4f, 300, 15, update);
    test(Gdey0213b74, 300, 15, update);
    test(Gdep040e01, 60, 1900, |epd, _, new| go!(epd.show(new)).map_err(|error| error.cause));
}
