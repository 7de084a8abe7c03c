//! Updates of a chip that stays awake.

use embedded_graphics::prelude::*;
use gooddisplay_epd::controller::{Group, Jd79686, Level, Lut, Waveform, jd79686};
use gooddisplay_epd::panels::{Gdem1085t51, Gdey037t03};
use gooddisplay_epd::sim::{AfterRefresh, Power, Simulator};
use gooddisplay_epd::{Bands, Mono, Options, Panel};

use crate::support::*;

type Large = Picture<Gdem1085t51>;

const STANDBY: Options<Gdem1085t51> = Options::new().with_standby(true);

/// Just after a first update.
fn standing_by(wiring: Wiring, habit: AfterRefresh) -> (Simulator, Driver<Gdem1085t51>, Large) {
    let (sim, mut epd) = rig_with(Gdem1085t51, wiring, STANDBY);
    sim.adjust(|conditions| conditions.after_refresh = habit);
    let picture = noise(1);
    go!(epd.update(&white(), &picture)).unwrap();
    sim.clear_history();
    (sim, epd, picture)
}

#[test]
fn every_panel_can_stand_by_and_then_sleep() {
    fn test<P: Panel>(panel: P) {
        let (sim, mut epd) = rig_with(panel, Wiring::Four, Options::new().with_standby(true));
        for seed in [1, 2] {
            go!(epd.show(&noise::<P>(seed))).unwrap();
            assert_power(&sim, Power::Standby);
        }
        go!(epd.sleep()).unwrap();
        assert_power(&sim, Power::DeepSleep);
        assert_shows(&sim, &noise::<P>(2));
    }
    each_chip!(test);
}

#[test]
fn a_small_change_takes_under_2_kib_at_every_awkward_x() {
    for (habit, wiring) in HABITS.into_iter().zip([Wiring::Three, Wiring::Four, Wiring::ThreeOnBus])
    {
        let (sim, mut epd, mut picture) = standing_by(wiring, habit);
        let near = |edge: i32| [edge - 64, edge - 63, edge - 29, edge - 1, edge];
        for x in (0..8)
            .chain([256, 512, 680, 680 + 256, 680 + 512].into_iter().flat_map(near))
            .chain([1296])
        {
            let next = inverted(&picture, rect(x, x % 449, 64, 32));
            sim.clear_history();
            go!(epd.update(&picture, &next)).unwrap();
            assert!(sim.counts().bytes < 2048, "{x}: {:?}", sim.counts());
            assert_shows(&sim, &next);
            assert_power(&sim, Power::Standby);
            picture = next;
        }
    }
}

#[test]
fn a_window_is_in_its_own_controllers_coordinates() {
    let (sim, mut epd, picture) = standing_by(Wiring::Four, AfterRefresh::Keep);
    go!(epd.update(&picture, &inverted(&picture, rect(930, 250, 14, 10)))).unwrap();
    assert_eq!(outline(&sim), "04, 90 00 00 02 a7 00 00 01 df 01, 12, 02");
    let slave = commands_in(&sim.trace().to_string(), "cs2");
    assert_eq!(slave[1..3], [vec![0x91], hex("90 00f8 0107 00fa 0103 01")]);
    assert_eq!((slave[3][0], slave[3].len(), &slave[4]), (0x10, 21, &vec![0x92]));
}

#[test]
fn random_updates_stay_exact_whatever_the_chip_does_with_its_planes() {
    for habit in HABITS {
        let (sim, mut epd, mut picture) = standing_by(Wiring::Four, habit);
        let mut random = Random(habit as u64);
        for _ in 0..120 {
            let rotation = ROTATIONS[random.below(4) as usize];
            picture.set_rotation(rotation);
            let Size { width, height } = picture.size();
            let area = rect(
                random.below(width) as i32 - 9,
                random.below(height) as i32 - 9,
                10 + random.below(200),
                10 + random.below(90),
            );
            let mut next = inverted(&picture, area);
            match random.below(12) {
                0 => go!(epd.show(&next)).unwrap(),
                1 | 2 => go!(go!(epd.start_update(&picture, &next)).unwrap().finish()).unwrap(),
                3 | 4 => go!(epd.update_area(&picture, &inverted(&picture, area.offset(9)), area))
                    .unwrap(),
                5 => {
                    next.set_rotation(ROTATIONS[0]);
                    let area = next.difference(&picture).unwrap();
                    let (mut a, mut b) = ([0; 85], [0; 300]);
                    go!(epd.update_area(
                        Bands::new(&mut a, copy_of(&picture)),
                        Bands::new(&mut b, copy_of(&next)),
                        area
                    ))
                    .unwrap();
                }
                _ => go!(epd.update(&picture, &next)).unwrap(),
            }
            assert_shows(&sim, &next);
            sim.clear_history();
            picture = next;
        }
    }
}

#[test]
fn the_uc8253_is_reset_softly_between_updates_as_by_gxepd2() {
    let (sim, mut epd) = rig_with(Gdey037t03, Wiring::Four, Options::new().with_standby(true));
    let [a, b, c] = [1, 2, 3].map(noise);
    go!(epd.show(&a)).unwrap();
    go!(epd.update(&a, &b)).unwrap();
    sim.clear_history();
    go!(epd.update(&b, &c)).unwrap();
    assert_shows(&sim, &c);
    assert!(outline(&sim).starts_with("00 1e 0d, 00 1f 0d, 00 1f 0d, 91, "));
    assert!(!sim.trace().to_string().contains("reset 0"));
}

#[test]
fn a_uc81xx_chip_keeps_a_custom_waveform_through_standby() {
    const TO_WHITE: Lut = Lut::new([Group::new([(Level::Low, 20)], 1)]);
    const TO_BLACK: Lut = Lut::new([Group::new([(Level::High, 20)], 1)]);
    const REST: Lut = Lut::new([]);
    const FAST: Waveform<Jd79686> = jd79686::waveform(&REST, &REST, &TO_WHITE, &TO_BLACK, &REST);
    let (sim, mut epd) = rig_with(Gdem1085t51, Wiring::Four, STANDBY.with_fast_waveform(&FAST));
    let picture = noise(1);
    go!(epd.update(&white(), &picture)).unwrap();
    sim.clear_history();
    let next = inverted(&picture, rect(930, 250, 14, 10));
    go!(epd.update(&picture, &next)).unwrap();
    assert_shows(&sim, &next);
    assert_eq!(outline(&sim), "04, 90 00 00 02 a7 00 00 01 df 01, 12, 02");
}

#[test]
fn sleep_and_new_options_end_the_standby() {
    let interruptions: [fn(&mut Driver<Gdem1085t51>); 3] = [
        |epd| go!(epd.sleep()).unwrap(),
        |epd| epd.set_options(STANDBY.with_border(Mono::Black)),
        |epd| epd.set_options(Options::new()),
    ];
    for interrupt in interruptions {
        let (sim, mut epd, picture) = standing_by(Wiring::Four, AfterRefresh::Swap);
        interrupt(&mut epd);
        let next = inverted(&picture, rect(0, 0, 9, 9));
        go!(epd.update(&picture, &next)).unwrap();
        assert!(sim.counts().pixel_bytes >= 163_200);
        assert_shows(&sim, &next);
    }
}

#[test]
fn any_failed_operation_in_standby_is_made_good_by_the_next_call() {
    let picture = noise(1);
    let next = inverted(&picture, rect(670, 9, 20, 3));
    let fresh = || {
        let (sim, epd, _) = standing_by(Wiring::Four, AfterRefresh::Swap);
        (sim, epd)
    };
    sweep(fresh, |epd| go!(epd.update(&picture, &next)), &pixels(&next));
}

#[test]
fn polled_updates_far_apart_stay_under_2_kib() {
    for habit in HABITS {
        let (sim, mut epd, mut picture) = standing_by(Wiring::Three, habit);
        for (x, y) in [(3, 0), (1290, 440), (650, 9), (660, 20)] {
            let next = inverted(&picture, rect(x, y, 64, 32));
            sim.clear_history();
            go!(go!(epd.start_update(&picture, &next)).unwrap().finish()).unwrap();
            assert!(sim.counts().bytes < 2048);
            assert_shows(&sim, &next);
            picture = next;
        }
    }
}
