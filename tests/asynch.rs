//! The tests of `driver/` on the async driver, and what only that driver does.

macro_rules! go {
    ($call:expr) => {
        gooddisplay_epd::sim::block_on($call)
    };
}

macro_rules! within {
    ($polls:expr, $call:expr) => {
        crate::output_within($polls, $call)
    };
}

#[macro_use]
mod support;

mod driver;

use std::task::{Context, Poll, Waker};

use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, OutputPin};
use gooddisplay_epd::asynch::{BusyLine, Epd, Polled};
use gooddisplay_epd::controller::uc8175;
use gooddisplay_epd::link::{FourWire, ThreeWire};
use gooddisplay_epd::panels::{
    FastRefresh, FastUpdate, Gdem1085t51, Gdew026z39, Gdew0102i4f, Gdey0213b74,
};
use gooddisplay_epd::sim::{
    AfterRefresh, BusyWire, Fault, Interface, Model, Output, Power, Simulator,
};
use gooddisplay_epd::{Cause, Frame, Mono, NoReset, Options, Panel, Rotation, Shown, TestCard};
use support::*;

/// Polls this often at most, and drops the future.
fn output_within<F: Future>(polls: usize, future: F) -> Option<F::Output> {
    let mut future = std::pin::pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

fn ends_within(polls: usize, future: impl Future) -> bool {
    output_within(polls, future).is_some()
}

#[test]
fn both_drivers_send_the_same_commands_and_data() {
    macro_rules! same {
        ($panel:expr, $P:ty, $options:expr, |$epd:ident| $($call:expr),*) => {
            for &wiring in wirings::<$P>() {
                let (sim, twin) = (simulator::<$P>(wiring), simulator::<$P>(wiring));
                let mut $epd = driver($panel, &sim, wiring, $options);
                $(go!($call).unwrap();)*
                let link = any_link(&twin, wiring);
                let mut $epd = gooddisplay_epd::Epd::new($panel, link, twin.busy(), twin.reset(), twin.delay()).with_options($options);
                $($call.unwrap();)*
                assert!(traffic(&sim) == traffic(&twin));
                assert_eq!(sim.counts().transactions, twin.counts().transactions);
            }
        };
    }
    fn full<P: Panel>(panel: P) {
        same!(panel, P, Options::new(), |epd| epd.show(&noise(1)), epd.sleep());
    }
    fn fast<P: FastRefresh>(panel: P) {
        let standby = Options::new().with_standby(true);
        same!(
            panel,
            P,
            standby,
            |epd| epd.update(&white(), &noise(1)),
            epd.update_area(&noise(1), &noise(2), rect(3, 3, 700, 9))
        );
    }
    each_chip!(full);
    fast(Gdem1085t51);
    fast(Gdew0102i4f);
}

#[test]
fn it_sleeps_on_busy_and_does_not_poll() {
    let (sim, mut epd) = rig(Gdew026z39);
    assert!(ends_within(200, epd.show(&white())));
    assert!(sim.counts().time.as_secs() >= 12);
}

#[test]
fn a_show_dropped_anywhere_is_made_good_by_the_next_call() {
    fn test<P: Panel>(panel: P) {
        let (first, second) = (noise::<P>(1), noise::<P>(2));
        let wiring = if P::WIDTH == 1360 { Wiring::FourOnBus } else { Wiring::Three };
        let total = (1..)
            .step_by(25)
            .find(|&polls| {
                ends_within(polls, rig_with(panel, wiring, Options::new()).1.show(&first))
            })
            .unwrap();
        // The middle of a large panel's polls is all pixel packets, and is sampled.
        for polls in (0..total)
            .filter(|polls| total < 500 || *polls < 130 || total - polls < 70 || polls % 41 == 0)
        {
            let (sim, mut epd) = rig_with(panel, wiring, Options::new());
            ends_within(polls, epd.show(&first));
            if polls % 2 == 0 {
                go!(epd.sleep()).unwrap();
                assert_power(&sim, Power::DeepSleep);
            }
            go!(epd.show(&second)).unwrap();
            assert_shows(&sim, &second);
        }
    }
    each_chip!(test);
}

#[test]
fn an_update_dropped_anywhere_is_made_good_by_the_next_call() {
    fn test<P: FastUpdate>(panel: P, wiring: Wiring) {
        let old = noise::<P>(1);
        let [lost, next] = [(P::WIDTH / 2 - 9, Mono::Black), (3, Mono::White)].map(|(x, ink)| {
            let mut picture = old.clone();
            let Ok(()) = picture.fill_solid(&rect(x.into(), 5, 20, 9), ink);
            picture
        });
        for (polls, next) in (0..).flat_map(|polls| [(polls, &next), (polls, &old)]) {
            let (sim, mut epd) = rig_with(panel, wiring, Options::new().with_standby(true));
            sim.adjust(|conditions| conditions.after_refresh = AfterRefresh::Swap);
            go!(epd.update(&white(), &old)).unwrap();
            if ends_within(polls, epd.update(&old, &lost)) {
                return assert!(polls > 50);
            }
            go!(epd.update(&old, next)).unwrap();
            assert_shows(&sim, next);
        }
    }
    test(Gdew0102i4f, Wiring::Three);
    test(Gdem1085t51, Wiring::Four);
    test(Gdey0213b74, Wiring::Four);
}

#[test]
fn a_dropped_finish_can_be_taken_up_again() {
    for polls in 0.. {
        let (sim, mut epd) = rig(Gdew026z39);
        let ended = ends_within(polls, go!(epd.start_show(&noise(1))).unwrap().finish());
        go!(epd.resume().finish()).unwrap();
        assert_shows(&sim, &noise::<Gdew026z39>(1));
        assert_power(&sim, Power::DeepSleep);
        if ended {
            break;
        }
    }
}

#[test]
fn the_future_can_move_to_another_thread() {
    let (sim, picture) = (simulator::<Gdew026z39>(Wiring::Three), noise(1));
    let mut epd =
        Epd::new(Gdew026z39, ThreeWire::new(sim.spi()), sim.busy(), sim.reset(), sim.delay());
    let future = epd.show(&picture);
    std::thread::scope(|scope| scope.spawn(|| go!(future)).join()).unwrap().unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn finishing_a_dropped_show_is_ok_only_if_the_picture_is_there() {
    for late_ms in [0, 5] {
        for polls in 1.. {
            let ((sim, mut epd), picture) = (rig(Gdew0102i4f), noise(1));
            sim.adjust(|conditions| {
                conditions.busy_delay = std::time::Duration::from_millis(late_ms)
            });
            let ended = ends_within(polls, epd.show(&picture));
            match go!(epd.resume().finish()) {
                Ok(()) => assert_glass(&sim, &pixels(&picture)),
                Err(error) => assert_eq!(error.cause, Cause::Abandoned),
            }
            assert_eq!(sim.violations(), []);
            if ended {
                break;
            }
        }
    }
}

#[test]
fn a_call_dropped_in_its_first_waits_is_abandoned() {
    macro_rules! test {
        (|$sim:ident| $make:expr, |$epd:ident| $before:expr, $call:expr) => {
            for polls in 1..6 {
                let $sim = simulator::<Gdew0102i4f>(Wiring::Four);
                let mut $epd = $make;
                $before;
                assert!(!ends_within(polls, $call));
                assert_eq!(go!($epd.resume().finish()).unwrap_err().cause, Cause::Abandoned);
                assert_safe(&$sim);
                assert_glass(&$sim, &pixels(&noise::<Gdew0102i4f>(1)));
            }
        };
    }
    let no_reset = |sim: &Simulator| {
        Epd::new(Gdew0102i4f, any_link(sim, Wiring::Four), sim.busy(), NoReset, sim.delay())
            .with_options(Options::new())
    };
    let memory =
        |sim: &Simulator| driver(Gdew0102i4f, sim, Wiring::Four, Options::new().with_memory(true));
    let (old, new) = (noise(1), noise(2));
    test!(|sim| no_reset(&sim), |epd| go!(epd.show(&old)).unwrap(), epd.show(&new));
    test!(|sim| memory(&sim), |epd| go!(epd.show(&old)).unwrap(), epd.update(Shown, &new));
    // Here the first wait is for a refresh with another picture.
    test!(|sim| memory(&sim), |epd| go!(epd.start_show(&old)).unwrap().detach(), epd.show(&new));
}

#[test]
fn broken_pages_do_not_wait_for_a_sleeping_chip() {
    for polls in 1.. {
        let ((sim, mut epd), mut scratch) = (rig(Gdey0213b74), [0; 4000]);
        go!(epd.sleep()).unwrap();
        // One page holds the whole picture, so the second call refreshes and goes to sleep.
        let mut pages = epd.show_pages(&mut scratch, Rotation::Deg0);
        let both_calls = async {
            pages.next_page().await.unwrap();
            pages.next_page().await.unwrap();
        };
        if ends_within(polls, both_calls) {
            return;
        }
        assert_eq!(go!(pages.next_page()).map(drop).unwrap_err().cause, Cause::Abandoned);
        assert!(sim.now().as_secs() < 6, "{:?} after {polls} polls", sim.now());
        assert_eq!(sim.violations(), []);
        assert_power(&sim, Power::DeepSleep);
    }
}

#[test]
fn each_chip_select_has_risen_before_the_reset_that_follows_a_drop() {
    struct Watched(Output, Simulator);
    impl ErrorType for Watched {
        type Error = Fault;
    }
    impl OutputPin for Watched {
        fn set_low(&mut self) -> Result<(), Fault> {
            assert!(self.1.levels().cs_high && self.1.levels().cs2_high);
            self.0.set_low()
        }
        fn set_high(&mut self) -> Result<(), Fault> {
            self.0.set_high()
        }
    }
    let mut left_low = 0;
    for polls in 10..40 {
        let sim = simulator::<Gdem1085t51>(Wiring::Three);
        sim.adjust(|conditions| conditions.drop_leaves_select_low = true);
        let (link, reset) =
            (ThreeWire::dual(sim.spi(), sim.spi2()), Watched(sim.reset(), sim.clone()));
        let mut epd = Epd::new(Gdem1085t51, link, sim.busy(), reset, sim.delay());
        ends_within(polls, epd.show(&white()));
        left_low += u32::from(!sim.levels().cs2_high);
        if polls % 3 == 0 {
            go!(epd.resume().finish()).unwrap_err();
        }
        go!(epd.show(&noise(1))).unwrap();
        assert_glass(&sim, &pixels(&noise::<Gdem1085t51>(1)));
        assert_power(&sim, Power::DeepSleep);
    }
    assert!(left_low > 3);
}

#[test]
fn a_plain_input_pin_serves_by_polling() {
    let (sim, picture) = (simulator::<Gdew026z39>(Wiring::Three), noise(1));
    let mut epd = Epd::new(
        Gdew026z39,
        ThreeWire::new(sim.spi()),
        Polled(sim.busy()),
        sim.reset(),
        sim.delay(),
    );
    sim.adjust(|conditions| conditions.wrong_busy_look = Some(500));
    go!(epd.show(&picture)).unwrap();
    assert_shows(&sim, &picture);
    sim.adjust(|conditions| conditions.busy = BusyWire::Humming);
    assert_eq!(go!(epd.show(&picture)).unwrap_err().cause, Cause::UnsteadyBusy);
    assert_safe(&sim);
}

#[test]
fn the_future_of_every_call_is_send() {
    fn run<T, E: std::fmt::Debug>(future: impl Future<Output = Result<T, E>> + Send) -> T {
        gooddisplay_epd::sim::block_on(future).unwrap()
    }
    let sim = Simulator::new(Model::GDEW0102I4F, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc()).readable();
    let mut epd = Epd::new(Gdew0102i4f, link, sim.busy(), sim.reset(), sim.delay());
    let frame = Frame::<Gdew0102i4f>::new();
    run(epd.show_checked(&frame));
    run(epd.update(&frame, TestCard::new()));
    run(epd.update_checked(TestCard::new(), &frame));
    run(epd.read(uc8175::temperature(0)));
    run(epd.send(&[uc8175::power_on()]));

    let sim = Simulator::new(Model::GDEY0213B74, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = Epd::new(Gdey0213b74, link, sim.busy(), sim.reset(), sim.delay())
        .with_options(Options::new().with_standby(true))
        .with_power_pin(sim.power_pin());
    let frame = Frame::<Gdey0213b74>::new();
    run(epd.show_grey(TestCard::new()));
    run(epd.show_quick(&frame));
    run(async {
        let mut refresh = epd.start_update(&frame, TestCard::new()).await.unwrap();
        refresh.poll(0).await?;
        refresh.finish().await
    });
    run(epd.sleep());
    assert_eq!(sim.violations(), []);
}
