//! Refreshes that are started, polled and finished.

use std::time::Duration;

use gooddisplay_epd::panels::{Gdew026z39, Gdew0102i4f, Gdey0213b74};
use gooddisplay_epd::sim::Power;
use gooddisplay_epd::{Cause, NoBusy, Options, Panel, TriColor};

use crate::Epd;
use crate::support::*;

#[test]
fn a_refresh_is_started_polled_and_finished() {
    fn test<P: Panel>(panel: P) {
        let ((sim, mut epd), picture) = (rig(panel), noise::<P>(1));
        sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_millis(19_950)));
        let mut refresh = go!(epd.start_show(&picture)).unwrap();
        assert!(sim.counts().time < Duration::from_secs(1));
        let polls = (1..).find(|_| {
            sim.advance(Duration::from_secs(1));
            go!(refresh.poll(1000)).unwrap()
        });
        assert_eq!(polls, Some(20));
        go!(refresh.finish()).unwrap();
        assert_shows(&sim, &picture);
        assert_power(&sim, Power::DeepSleep);
    }
    each_chip!(test);
}

#[test]
fn polling_has_the_same_time_limit() {
    for waited_ms in [0, 500] {
        let (sim, mut epd) = rig(Gdew026z39);
        sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_secs(3600)));
        let mut refresh = go!(epd.start_clear(TriColor::Red)).unwrap();
        loop {
            sim.advance(Duration::from_millis(waited_ms.into()));
            if go!(refresh.poll(waited_ms)).unwrap() {
                break;
            }
        }
        assert_eq!(go!(refresh.finish()).unwrap_err().cause, Cause::Timeout);
        assert_eq!(sim.counts().time.as_secs(), 60);
        assert_safe(&sim);
    }
}

#[test]
fn a_new_driver_finishes_a_refresh_without_cutting_it_short() {
    fn test<P: Panel>(panel: P) {
        for downtime_s in [1, 100] {
            let ((sim, mut epd), picture) = (rig(panel), noise::<P>(2));
            go!(epd.start_show(&picture)).unwrap().detach();
            sim.advance(Duration::from_secs(downtime_s));
            let mut epd = driver(panel, &sim, Wiring::Four, Options::new());
            go!(epd.resume().finish()).unwrap();
            // It now knows that nothing is running, and leaves the sleeping chip alone.
            go!(epd.resume().finish()).unwrap();
            assert_shows(&sim, &picture);
            assert_power(&sim, Power::DeepSleep);
        }
    }
    each_chip!(test);
}

#[test]
fn a_new_driver_that_had_nothing_to_start_has_nothing_to_resume() {
    macro_rules! test {
        ($panel:ident, |$epd:ident| $start:expr) => {
            let (sim, mut epd) = rig($panel);
            go!(epd.sleep()).unwrap();
            sim.clear_history();

            let mut $epd = driver($panel, &sim, Wiring::Four, Options::new());
            go!($start).unwrap().detach();
            go!($epd.resume().finish()).unwrap();

            let link = any_link(&sim, Wiring::Four);
            let mut $epd = Epd::new($panel, link, NoBusy, sim.reset(), sim.delay())
                .with_options(Options::new());
            go!($start).unwrap().detach();
            go!($epd.resume().finish()).unwrap();
            assert_eq!(sim.counts().operations, 0);
        };
    }
    let off_the_panel = rect(-9, -9, 5, 5);
    test!(Gdey0213b74, |epd| epd.start_update(&noise(1), &noise(1)));
    test!(Gdey0213b74, |epd| epd.start_update_area(&noise(1), &noise(2), off_the_panel));
    test!(Gdew026z39, |epd| epd.start_show_area(&noise(1), &noise(2), off_the_panel));
}

#[test]
fn an_update_with_nothing_to_change_leaves_an_earlier_refresh_to_be_resumed() {
    let (sim, mut epd) = rig(Gdey0213b74);
    go!(epd.start_show(&noise(1))).unwrap().detach();
    let mut epd = driver(Gdey0213b74, &sim, Wiring::Four, Options::new());
    go!(epd.update(&noise(1), &noise(1))).unwrap();
    go!(epd.resume().finish()).unwrap();
    assert_shows(&sim, &noise::<Gdey0213b74>(1));
    assert_power(&sim, Power::DeepSleep);
}

#[test]
fn a_refresh_that_outlasts_its_limit_names_the_option() {
    let (sim, mut epd) = rig(Gdew026z39);
    sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_secs(70)));
    let message = go!(epd.show(&white())).unwrap_err().to_string();
    assert!(message.contains("with_refresh_limit_ms"), "{message}");
}

#[test]
fn a_call_after_a_detached_refresh_lets_it_end() {
    let ((sim, mut epd), area) = (rig(Gdew0102i4f), rect(0, 0, 50, 50));
    go!(epd.start_update_area(&white(), &noise(1), area)).unwrap().detach();
    go!(epd.update(&white(), &noise(2))).unwrap();
    assert_shows(&sim, &noise::<Gdew0102i4f>(2));

    let (sim, mut epd) = rig(Gdew026z39);
    go!(epd.start_show_area(&white(), &noise(1), area)).unwrap().detach();
    go!(epd.sleep()).unwrap();
    assert_eq!(sim.violations(), []);
    assert_glass(&sim, &merged::<Gdew026z39>(&white(), &noise(1), area));
}

#[test]
fn bad_options_cannot_leave_a_running_refresh_on() {
    let options = Options::new();
    for (zero, is_ok) in
        [(options.with_longest_transaction(0), true), (options.with_command_limit_ms(0), false)]
    {
        let (sim, mut epd) = rig(Gdew026z39);
        go!(epd.start_show(&noise(1))).unwrap().detach();
        epd.set_options(zero);
        assert_eq!(go!(epd.resume().finish()).is_ok(), is_ok);
        assert_shows(&sim, &noise::<Gdew026z39>(1));
        assert_power(&sim, Power::DeepSleep);
    }
}
