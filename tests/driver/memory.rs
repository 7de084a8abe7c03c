//! Updates from the picture that the chip remembers.

use gooddisplay_epd::controller::uc8175;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Power, WaveformKind};
use gooddisplay_epd::{Cause, Mono, NoBusy, Options, Refusal, Rotation, Shown, Source};

use crate::Epd;
use crate::support::*;

const fn memory<P: FastUpdate>() -> Options<P> {
    Options::new().with_memory(true)
}

#[test]
fn an_update_from_shown_is_fast_and_ends_as_deep_as_the_chip_allows() {
    fn test<P: FastUpdate>(panel: P, rest: Power) {
        for habit in HABITS {
            let (sim, mut epd) = rig_with(panel, Wiring::Three, memory());
            sim.adjust(|conditions| conditions.after_refresh = habit);
            let [a, b, c] = [1, 2, 3].map(noise::<P>);
            let d = inverted(&c, rect(i32::from(P::WIDTH / 2) - 13, 5, 30, 9));
            go!(epd.show(&a)).unwrap();
            assert_power(&sim, rest);
            go!(epd.update(Shown, &b)).unwrap();
            assert_shows(&sim, &b);
            let mut scratch = [0; 1500];
            let turned = c.clone().with_rotation(Rotation::Deg90);
            draw_pages!(sim, epd.update_pages(&mut scratch, Rotation::Deg90), &turned).unwrap();
            assert_shows(&sim, &c);
            assert_power(&sim, rest);

            let bytes = sim.counts().pixel_bytes;
            let shown: &mut dyn Source<P, Error = _> = &mut Shown;
            go!(epd.update_area(shown, &d, d.difference(&c).unwrap())).unwrap();
            assert_shows(&sim, &d);
            assert_power(&sim, rest);
            // The new plane before the refresh and both after it: nine rows of six bytes at most.
            assert!(sim.counts().pixel_bytes - bytes <= 3 * 9 * 6);
            let [full, fast] = ["full", "fast"].map(|mode| waveform_of(P::NAME, mode));
            assert_eq!(sim.waveforms(), [full, fast, fast, fast]);
        }
    }
    test(Gdey0213b74, Power::DeepSleep);
    test(Gdem029t94, Power::DeepSleep);
    test(Gdem0397t81p, Power::Standby);
    test(Gdem1085t51, Power::Standby);
    test(Gdew0102i4f, Power::Standby);
    test(Gdew042t2, Power::Standby);
    test(Gdey037t03, Power::Standby);
    test(Gdey075t7, Power::Standby);
}

#[test]
fn whatever_else_touches_the_chip_makes_the_next_update_a_full_one() {
    type Tiny = Driver<Gdew0102i4f>;
    let interruptions: [fn(&mut Tiny); 7] = [
        |epd| go!(epd.sleep()).unwrap(),
        |epd| go!(epd.send(&[uc8175::power_on()])).unwrap(),
        |epd| _ = go!(epd.read(uc8175::temperature(0))).unwrap(),
        |epd| go!(go!(epd.start_update(&noise(1), &noise(3))).unwrap().finish()).unwrap(),
        |epd| _ = go!(epd.show(Stored(vec![0; 1280], 9))).unwrap_err(),
        |epd| _ = go!(epd.update_pages(&mut [0; 99], Rotation::Deg0).next_page()).unwrap(),
        |epd| [Options::new(), memory()].into_iter().for_each(|options| epd.set_options(options)),
    ];
    for interrupt in interruptions {
        let (sim, mut epd) = rig_with(Gdew0102i4f, Wiring::Four, memory());
        go!(epd.show(&noise(1))).unwrap();
        interrupt(&mut epd);
        sim.clear_history();
        // A full refresh shows all of the new picture, and makes the memory known again.
        go!(epd.update_area(Shown, &noise(2), rect(0, 0, 9, 9))).unwrap();
        assert_shows(&sim, &noise::<Gdew0102i4f>(2));
        go!(epd.update(Shown, &noise(4))).unwrap();
        assert_shows(&sim, &noise::<Gdew0102i4f>(4));
        assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Custom]);
    }
}

#[test]
fn update_pages_come_twice_only_where_the_memory_is_known() {
    let ((sim, mut epd), mut scratch) = (rig_with(Gdew0102i4f, Wiring::Four, memory()), [0; 640]);
    for tops in [&[0, 64][..], &[0, 64, 0, 64]] {
        let (mut pages, mut given) = (epd.update_pages(&mut scratch, Rotation::Deg0), vec![]);
        while let Some(page) = go!(pages.next_page()).unwrap() {
            given.push(page.area().top_left.y);
        }
        assert_eq!(given, tops);
    }
    assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Custom]);
}

#[test]
fn after_a_restart_only_the_users_word_makes_the_update_fast() {
    fn test<P: FastUpdate>(panel: P) {
        let (sim, mut epd) = rig_with(panel, Wiring::Four, memory());
        go!(epd.show(&noise(1))).unwrap();
        go!(driver(panel, &sim, Wiring::Four, memory()).update(Shown, &noise(2))).unwrap();
        let mut epd = driver(panel, &sim, Wiring::Four, memory());
        epd.assume_shown();
        go!(epd.update(Shown, &noise(3))).unwrap();
        assert_shows(&sim, &noise::<P>(3));
        assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Full, WaveformKind::Fast]);
    }
    test(Gdey0213b74);
    test(Gdey037t03);
}

#[test]
fn the_users_word_does_not_bring_back_ram_that_deep_sleep_has_lost() {
    let (sim, mut epd) = rig_with(Gdey037t03, Wiring::Four, memory());
    go!(epd.show(&noise(1))).unwrap();
    go!(epd.sleep()).unwrap();
    epd.assume_shown();
    go!(epd.update(Shown, &noise(2))).unwrap();
    assert_shows(&sim, &noise::<Gdey037t03>(2));
}

#[test]
fn the_users_word_does_not_bring_back_ram_that_a_failed_call_has_half_written() {
    let (sim, mut epd) = rig_with(Gdey0213b74, Wiring::Four, memory());
    go!(epd.show(&noise(1))).unwrap();
    sim.clear_history();
    sim.adjust(|conditions| conditions.fail_operation = Some(100));
    let error = go!(epd.show(&noise(2))).unwrap_err();
    assert_eq!(error.stage, gooddisplay_epd::Stage::Sending);
    epd.assume_shown();
    go!(epd.update(Shown, &noise(3))).unwrap();
    assert_glass(&sim, &pixels(&noise::<Gdey0213b74>(3)));
}

#[test]
fn a_chip_that_was_asleep_against_the_users_word_gets_a_full_refresh() {
    fn test<P: FastUpdate>(panel: P) {
        let (sim, mut scratch) = (simulator::<P>(Wiring::Four), [0; 1500]);
        let restart = || {
            go!(driver(panel, &sim, Wiring::Four, memory()).sleep()).unwrap();
            let mut epd = driver(panel, &sim, Wiring::Four, memory());
            epd.assume_shown();
            epd
        };
        go!(restart().update_area(Shown, &noise(1), rect(0, 0, 9, 9))).unwrap();
        assert_glass(&sim, &pixels(&noise::<P>(1)));
        let mut epd = restart();
        draw_pages!(sim, epd.update_pages(&mut scratch, Rotation::Deg0), &noise(2)).unwrap();
        assert_glass(&sim, &pixels(&noise::<P>(2)));
        go!(epd.update(Shown, &noise(3))).unwrap();
        assert_glass(&sim, &pixels(&noise::<P>(3)));
        go!(go!(restart().start_update(&noise(3), &noise(4))).unwrap().finish()).unwrap();
        assert_glass(&sim, &pixels(&noise::<P>(4)));
        let (full, fast) = (WaveformKind::Full, WaveformKind::Fast);
        assert_eq!(sim.waveforms(), [full, full, fast, full]);
        assert!(sim.now().as_secs() < 40);
    }
    test(Gdem0397t81p);
    test(Gdey075t7);
    test(Gdey037t03);
}

#[test]
fn the_polarity_turns_to_the_fast_modes_and_the_border_keeps_its_colour() {
    // By the UC8179's table of 50h: the border is white for 01b with DDX[0] clear, and 10b with it set.
    for (options, register) in [
        (Options::new(), "50 10 07"),
        (memory(), "50 21 07"),
        (memory().with_border(Mono::Black), "50 11 07"),
    ] {
        let (sim, mut epd) = rig_with(Gdey075t7, Wiring::Four, options);
        go!(epd.show(&noise(1))).unwrap();
        go!(epd.show_quick(&noise(2))).unwrap();
        assert_shows(&sim, &noise::<Gdey075t7>(2));
        assert_eq!(outline(&sim).matches(register).count(), 2, "{}", outline(&sim));
    }
}

#[test]
fn a_checked_refresh_checks_the_planes_that_memory_sends() {
    let (sim, mut epd) = rig_with(Gdew0102i4f, Wiring::Four, memory());
    go!(epd.show_checked(&noise(1))).unwrap();
    go!(epd.update(Shown, &noise(2))).unwrap();
    go!(epd.update_checked(&noise(2), &noise(3))).unwrap();
    go!(epd.update(Shown, &noise(4))).unwrap();
    assert_shows(&sim, &noise::<Gdew0102i4f>(4));
    let (full, fast) = (WaveformKind::Full, WaveformKind::Custom);
    assert_eq!(sim.waveforms(), [full, fast, fast, full]);
}

#[test]
fn shown_is_refused_without_the_option_and_anywhere_but_as_the_old_picture() {
    let ((sim, mut epd), picture, area) = (rig(Gdew0102i4f), noise(1), rect(0, 0, 9, 9));
    let refusal = |cause| match cause {
        Cause::Refused(refusal) => refusal,
        other => panic!("{other:?}"),
    };
    let without = [
        go!(epd.update(Shown, &picture)),
        go!(epd.update_area(Shown, &picture, area)),
        go!(epd.update_pages(&mut [0; 99], Rotation::Deg0).next_page()).map(drop),
    ];
    assert_eq!(without.map(|it| refusal(it.unwrap_err().cause)), [Refusal::NeedsMemory; 3]);
    epd.set_options(memory());
    let misplaced = [
        go!(epd.show(Shown)),
        go!(epd.show(&mut Shown)),
        go!(epd.update(&picture, Shown)),
        go!(epd.update(Shown, Shown)),
        go!(epd.update_checked(Shown, &picture)),
        go!(epd.start_update(Shown, &picture)).map(drop),
    ];
    assert_eq!(misplaced.map(|it| refusal(it.unwrap_err().cause)), [Refusal::MisplacedShown; 6]);
    assert_eq!(sim.counts().operations, 0);
}

#[test]
fn no_busy_is_refused_only_where_memory_alone_needs_standby() {
    let refused = Cause::Refused(Refusal::StandbyNeedsBusy);
    let sim = simulator::<Gdew0102i4f>(Wiring::Four);
    let epd = Epd::new(Gdew0102i4f, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    assert_eq!(go!(epd.with_options(memory()).show(&white())).unwrap_err().cause, refused);

    let sim = simulator::<Gdey0213b74>(Wiring::Four);
    let epd = Epd::new(Gdey0213b74, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    let mut epd = epd.with_options(memory());
    go!(epd.show(&white())).unwrap();
    let mut epd = epd.with_power_pin(sim.power_pin());
    assert_eq!(go!(epd.show(&white())).unwrap_err().cause, refused);
}
