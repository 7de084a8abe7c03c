//! Boards with a switched supply, a missing wire or a coarse delay.

use std::time::Duration;

use embedded_hal::digital::{ErrorType, OutputPin};
use gooddisplay_epd::controller::Level::{High, Low};
use gooddisplay_epd::controller::ssd1619a::{self, Stages};
use gooddisplay_epd::controller::{Command, Group, Lut, Uc8175, Waveform, uc8175};
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdew026z39, Gdew0102i4f, Gdey0213b74};
use gooddisplay_epd::sim::{Fault, Power};
use gooddisplay_epd::{Cause, NoBusy, Options, Panel, Pin, ResetLine, TriColor};

use crate::Epd;
use crate::support::*;

#[test]
fn res_and_dc_fall_with_the_supply() {
    let sim = simulator::<Gdew0102i4f>(Wiring::Four);
    let link = FourWire::new(sim.spi(), sim.dc()).readable();
    let mut epd = Epd::new(Gdew0102i4f, link, sim.busy(), sim.reset(), sim.delay())
        .with_power_pin(sim.power_pin());
    let assert_no_pin_feeds_the_panel = || {
        assert_power(&sim, Power::Off);
        assert!(!sim.levels().reset_high && !sim.levels().dc_high, "{:?}", sim.levels());
    };
    go!(epd.show(&noise(1))).unwrap();
    assert_no_pin_feeds_the_panel();
    go!(epd.read(uc8175::temperature(0))).unwrap();
    assert_no_pin_feeds_the_panel();
    go!(epd.sleep()).unwrap();
    assert_no_pin_feeds_the_panel();
    assert_shows(&sim, &noise::<Gdew0102i4f>(1));
    sim.adjust(|conditions| conditions.fail_operation = Some(12));
    go!(epd.show(&noise(2))).unwrap_err();
    assert_no_pin_feeds_the_panel();
}

#[test]
fn res_and_dc_fall_with_two_controllers_and_on_the_other_family() {
    fn test<P: Panel>(panel: P) {
        let (sim, epd) = rig(panel);
        go!(epd.with_power_pin(sim.power_pin()).show(&white())).unwrap();
        assert_power(&sim, Power::Off);
        assert!(!sim.levels().reset_high && !sim.levels().dc_high, "{}", P::NAME);
    }
    test(Gdem1085t51);
    test(Gdey0213b74);
}

#[test]
fn a_busy_pin_that_fails_while_an_earlier_refresh_runs_is_reported() {
    let (sim, mut epd) = rig(Gdew026z39);
    go!(epd.start_clear(TriColor::Black)).unwrap().detach();
    sim.adjust(|conditions| conditions.fail_operation = Some(0));
    assert_eq!(go!(epd.sleep()).unwrap_err().cause, Cause::Pin(Pin::Busy));
    assert_safe(&sim);
}

#[test]
fn with_a_dummy_reset_pin_the_error_names_res() {
    struct Dummy;
    impl ErrorType for Dummy {
        type Error = Fault;
    }
    impl OutputPin for Dummy {
        fn set_low(&mut self) -> Result<(), Fault> {
            Ok(())
        }
        fn set_high(&mut self) -> Result<(), Fault> {
            Ok(())
        }
    }
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        let mut epd = Epd::new(panel, any_link(&sim, Wiring::Four), sim.busy(), Dummy, sim.delay());
        go!(epd.show(&white())).unwrap();
        assert!(go!(epd.show(&white())).unwrap_err().to_string().contains("RES#"));
    }
    test(Gdew026z39);
    test(Gdeh042z96);
    // Programs may rely on this trait being dyn compatible.
    let _: &dyn ResetLine = &Dummy;
}

#[test]
fn the_select_gap_can_be_turned_off() {
    let seconds = |options| {
        let (sim, mut epd) = rig_with(Gdem1085t51, Wiring::Four, options);
        sim.adjust(|conditions| conditions.delay_tick = Duration::from_millis(10));
        go!(epd.show(&noise(1))).unwrap();
        assert_shows(&sim, &noise::<Gdem1085t51>(1));
        sim.now().as_secs()
    };
    // The refresh takes 4 s. Sending 163,200 bytes in packets of 224 adds 729 gaps of one tick
    // each.
    assert_eq!([Options::new().with_select_gap(false), Options::new()].map(seconds), [4, 12]);
}

const fn table(level: gooddisplay_epd::controller::Level) -> Lut {
    Lut::new([Group::new([(level, 180)], 1)])
}
const BARE: Waveform<Uc8175> = uc8175::waveform(&table(Low), &table(High));

#[test]
fn a_waveform_without_registers_gets_the_panels_own() {
    let (sim, mut epd) = rig_with(Gdew0102i4f, Wiring::Four, Options::new().with_waveform(&BARE));
    go!(epd.show(&white())).unwrap();
    assert!(
        outline(&sim).contains("01 03 00 26 26, 30 13, 82 12, 23.., 24.., 04"),
        "{}",
        outline(&sim)
    );
}

#[test]
fn without_busy_a_long_waveform_runs_to_its_end() {
    // The waveform takes 3.6 s at the panel's usual 50 Hz, and 36 s at 5 Hz.
    const SLOW: Waveform<Uc8175> = BARE.with_registers(&[uc8175::frame_rate_millihertz(5000)]);
    for waveform in [&BARE, &SLOW] {
        let sim = simulator::<Gdew0102i4f>(Wiring::Four);
        let options = Options::new().with_fast_waveform(waveform).with_waveform(waveform);
        let mut epd =
            Epd::new(Gdew0102i4f, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay())
                .with_options(options);
        go!(epd.update(&white(), &noise(1))).unwrap();
        assert_shows(&sim, &noise::<Gdew0102i4f>(1));
        go!(epd.show(&noise(2))).unwrap();
        assert_shows(&sim, &noise::<Gdew0102i4f>(2));
    }
}

#[test]
fn without_busy_a_refresh_from_raw_commands_runs_to_its_end() {
    let load =
        [uc8175::power_on(), uc8175::first_plane(&[0; 1280]), uc8175::second_plane(&[0; 1280])];
    for by_reading in [false, true] {
        let sim = simulator::<Gdew0102i4f>(Wiring::Four);
        let mut epd =
            Epd::new(Gdew0102i4f, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay())
                .with_options(Options::new());
        if by_reading {
            assert!(go!(epd.read(uc8175::data_stop().after(&load))).unwrap());
        } else {
            go!(epd.send(&[&load[..], &[Command::raw(0x12, &[])]].concat())).unwrap();
        }
        assert_eq!((sim.glass().pixel(0, 0), sim.violations()), (Some(TriColor::Black), vec![]));
    }

    let (sim, plane) = (simulator::<Gdeh042z96>(Wiring::Four), [0xff; 15_000]);
    let mut epd =
        Epd::new(Gdeh042z96, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    let stages = ssd1619a::stages(Stages::MEASURE_AND_LOAD | Stages::REFRESH);
    go!(epd.send(&[
        ssd1619a::black_plane(&plane),
        ssd1619a::red_plane(&plane),
        stages,
        Command::raw(0x20, &[])
    ]))
    .unwrap();
    assert_eq!((sim.glass().pixel(0, 0), sim.violations()), (Some(TriColor::Red), vec![]));
}
