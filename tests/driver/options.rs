//! What each option changes, and what it refuses.

use std::time::Duration;

use gooddisplay_epd::controller::Level::{High, Low, Red};
use gooddisplay_epd::controller::{
    Group, Jd79686, Level, Lut, Ssd1619a, Uc8151, Uc8175, Waveform, jd79686, ssd1619a, uc8151,
    uc8175,
};
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::{BusyWire, Power};
use gooddisplay_epd::{Cause, Ink, Mono, NoBusy, Options, Panel, Refusal, TriColor};

use crate::Epd;
use crate::support::*;

/// Returns the commands of a full refresh, after checking that they are the same after a sleep.
fn full<P: Panel>(panel: P, options: Options<P>) -> String {
    let ((sim, mut epd), picture) = (rig_with(panel, Wiring::Four, options), noise::<P>(1));
    let [first, second] = [(); 2].map(|()| {
        sim.clear_history();
        go!(epd.show(&picture)).unwrap();
        assert_shows(&sim, &picture);
        outline(&sim)
    });
    assert_eq!(first, second);
    first
}

fn fast<P: gooddisplay_epd::panels::FastRefresh>(panel: P, options: Options<P>) -> String {
    let ((sim, mut epd), picture) = (rig_with(panel, Wiring::Four, options), noise::<P>(1));
    go!(epd.update(&white(), &picture)).unwrap();
    assert_shows(&sim, &picture);
    outline(&sim)
}

#[track_caller]
fn assert_changes<P: Panel>(panel: P, options: Options<P>, from: &str, to: &str) {
    let plain = full(panel, Options::new());
    assert_eq!(plain.matches(from).count(), 1);
    assert_eq!(full(panel, options), plain.replace(from, to));
}

fn refusal<P: Panel>(panel: P, options: Options<P>) -> Refusal {
    let (sim, mut epd) = rig_with(panel, Wiring::Four, options);
    let Cause::Refused(refusal) = go!(epd.clear(P::Color::WHITE)).unwrap_err().cause else {
        panic!("not refused")
    };
    assert_eq!(sim.counts().operations, 0);
    refusal
}

#[test]
fn the_border_changes_only_border_bits() {
    for (ink, uc, ssd) in [
        (TriColor::White, "50 77", "3c 01"),
        (TriColor::Black, "50 37", "3c 00"),
        (TriColor::Red, "50 b7", "3c 02"),
    ] {
        assert_changes(Gdem1085z51, Options::new().with_border(ink), "50 77", uc);
        assert_changes(Gdew026z39, Options::new().with_border(ink), "50 77", uc);
        assert_changes(Gdeh042z96, Options::new().with_border(ink), "3c 01", ssd);
    }
    for (ink, large, small) in
        [(Mono::White, "50 97", "2a 00 00, 50 92"), (Mono::Black, "50 57", "2a 00 00, 50 52")]
    {
        assert_changes(Gdem1085t51, Options::new().with_border(ink), "50 97", large);
        assert_changes(Gdew0102i4f, Options::new().with_border(ink), "2a 00 00", small);
        assert_eq!(
            fast(Gdem1085t51, Options::new().with_border(ink)),
            fast(Gdem1085t51, Options::new()).replace("50 97", large)
        );
        assert_eq!(
            fast(Gdew0102i4f, Options::new().with_border(ink)),
            fast(Gdew0102i4f, Options::new())
        );
    }
}

#[test]
fn a_supplied_temperature_serves_full_refreshes_within_the_range() {
    assert_changes(
        Gdem1085z51,
        Options::new().with_temperature(40),
        "e8 01",
        "e8 01, e0 03, e5 28",
    );
    assert_changes(
        Gdew0102i4f,
        Options::new().with_temperature(0),
        "2a 00 00",
        "2a 00 00, e0 02, e5 00",
    );
    assert_changes(Gdeh042z96, Options::new().with_temperature(25), "22 b1", "1a 19 00, 22 91");
    assert_eq!(
        fast(Gdem1085t51, Options::new().with_temperature(50)),
        fast(Gdem1085t51, Options::new())
    );
    for celsius in [-1, 51, 100] {
        assert_eq!(
            refusal(Gdem1085t51, Options::new().with_temperature(celsius)),
            Refusal::Temperature
        );
    }
    assert_eq!(refusal(Gdeh042z96, Options::new().with_temperature(41)), Refusal::Temperature);
}

#[test]
fn any_transaction_length_gives_the_same_words() {
    fn test<P: Panel>(panel: P) {
        let run = |wiring, words| {
            let (sim, mut epd) =
                rig_with(panel, wiring, Options::new().with_longest_transaction(words));
            go!(epd.show(&noise::<P>(1))).unwrap();
            (traffic(&sim), sim.counts())
        };
        let (expected, _) = run(Wiring::Four, usize::MAX);
        for (wiring, words, bytes) in [
            (Wiring::Four, 1, 1),
            (Wiring::Three, 1, 2),
            (Wiring::Three, 7, 8),
            (Wiring::Nine, 64, 72),
        ] {
            let (commands, counts) = run(wiring, words);
            assert!(commands == expected);
            assert_eq!(counts.longest_transaction, bytes);
            assert!(counts.pixel_transactions <= counts.pixel_bytes / words as u64 + 4);
        }
    }
    each_chip!(test);
}

#[test]
fn zeros_are_refused() {
    let options = Options::new();
    for zero in [
        options.with_longest_transaction(0),
        options.with_reset_ms(1, 0, 1),
        options.with_refresh_limit_ms(0),
        options.with_command_limit_ms(0),
    ] {
        assert_eq!(refusal(Gdew026z39, zero), Refusal::ZeroOption);
    }
}

#[test]
fn reset_timing_and_time_limits() {
    for (options, start) in [
        (Options::new(), "reset 1\ndelay 10\nreset 0\ndelay 2\nreset 1\n"),
        (
            Options::new().with_reset_ms(200, 100, 50),
            "reset 1\ndelay 200\nreset 0\ndelay 100\nreset 1\ndelay 5",
        ),
    ] {
        let (sim, mut epd) = rig_with(Gdew026z39, Wiring::Four, options);
        go!(epd.sleep()).unwrap();
        assert!(
            sim.trace().to_string().starts_with(&format!("panel gdew026z39\n{start}")),
            "{}",
            sim.trace()
        );
    }
    let (sim, mut epd) =
        rig_with(Gdew026z39, Wiring::Four, Options::new().with_refresh_limit_ms(100_000));
    sim.adjust(|conditions| conditions.refresh_time = Some(Duration::from_secs(90)));
    go!(epd.clear(TriColor::Red)).unwrap();
    epd.set_options(epd.options().with_command_limit_ms(20));
    assert_eq!(go!(epd.clear(TriColor::Red)).unwrap_err().cause, Cause::Timeout);
}

#[test]
fn a_power_pin_is_raised_first_and_lowered_last() {
    fn test<P: Panel>(panel: P) {
        let (sim, epd) = rig(panel);
        let mut epd = epd.with_power_pin(sim.power_pin());
        for (standby, power) in [(false, Power::Off), (true, Power::Standby)] {
            epd.set_options(Options::new().with_standby(standby));
            go!(epd.show(&noise::<P>(standby.into()))).unwrap();
            assert_shows(&sim, &noise::<P>(standby.into()));
            assert_power(&sim, power);
        }
        sim.adjust(|conditions| conditions.bus_broken = true);
        go!(epd.clear(P::Color::WHITE)).unwrap_err();
        assert_power(&sim, Power::Off);
    }
    each_chip!(test);
}

#[test]
fn without_busy_the_worst_case_is_waited_out() {
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        sim.adjust(|conditions| conditions.busy = BusyWire::StuckBusy);
        let mut epd =
            Epd::new(panel, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
        go!(epd.show(&noise::<P>(1))).unwrap();
        assert_shows(&sim, &noise::<P>(1));

        let mut refresh = go!(epd.start_show(&noise::<P>(2))).unwrap();
        assert!(!go!(refresh.poll(0)).unwrap());
        let worst_case_ms = match P::Color::INK_COUNT {
            6 => 120_000,
            4 => 60_000,
            _ => 45_000,
        };
        sim.advance(Duration::from_millis(worst_case_ms.into()));
        assert!(go!(refresh.poll(worst_case_ms)).unwrap());
        go!(refresh.finish()).unwrap();
        assert_shows(&sim, &noise::<P>(2));
    }
    each_chip!(test);

    let sim = simulator::<Gdem1085t51>(Wiring::Four);
    let mut epd =
        Epd::new(Gdem1085t51, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    go!(epd.update(&white(), &noise(3))).unwrap();
    assert_shows(&sim, &noise::<Gdem1085t51>(3));
    assert_eq!(sim.counts().time.as_secs(), 4);
}

#[test]
fn without_busy_a_refresh_that_outlasts_the_wait_still_ends_asleep() {
    fn test<P: Panel>(panel: P) {
        let sim = simulator::<P>(Wiring::Four);
        let options = Options::new().with_no_busy_waits_ms(100, 2000, 1);
        let mut epd =
            Epd::new(panel, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay())
                .with_options(options.with_standby(true));
        assert_eq!(
            go!(epd.show(&white())).unwrap_err().cause,
            Cause::Refused(Refusal::StandbyNeedsBusy)
        );
        epd.set_options(options);
        go!(epd.show(&white())).unwrap();
        assert_power(&sim, Power::DeepSleep);
        assert_eq!(sim.counts().time.as_secs(), 2);
    }
    each_chip!(test);
}

const fn table<const BYTES: usize>(level: Level) -> Lut<BYTES> {
    Lut::new([Group::new([(level, 50)], 2)])
}

#[test]
fn custom_waveforms_are_loaded_after_every_wake() {
    const SMALL: Waveform<Uc8175> = uc8175::waveform(&table(Low), &table(High))
        .with_registers(&[uc8175::frame_rate_millihertz(100_000)]);
    const MEDIUM: Waveform<Uc8151> =
        uc8151::waveform(&table(Low), &table(Low), &table(Red), &table(Low), &table(High));
    const LONG: Waveform<Jd79686> = jd79686::waveform(
        &table::<60>(Low),
        &table(Low),
        &table::<48>(Red),
        &table(Low),
        &table(High),
    );
    const MONO: Waveform<Jd79686> = jd79686::waveform(
        &table::<42>(Low),
        &table(Low),
        &table::<42>(Low),
        &table(High),
        &table(High),
    );
    // LUT 0 to LUT 3 drive to black, white, red and red, in one phase of 50 frames.
    const TABLE: [u8; 70] = {
        let mut table = [0; 70];
        (table[0], table[7], table[14], table[21], table[35]) = (0x40, 0x80, 0xc0, 0xc0, 50);
        table
    };
    const OTHER: Waveform<Ssd1619a> = ssd1619a::waveform(&TABLE);
    const BAD: Waveform<Uc8175> = SMALL.with_registers(&[uc8175::vcom(-5000)]);

    assert_changes(
        Gdew0102i4f,
        Options::new().with_waveform(&SMALL),
        "00 5f, 2a 00 00",
        "00 7f, 2a 00 00, 01 03 00 26 26, 82 12, 30 27, 23.., 24..",
    );
    assert_changes(
        Gdew026z39,
        Options::new().with_waveform(&MEDIUM),
        "04, 00 0f",
        "20.., 21.., 22.., 23.., 24.., 04, 00 2f",
    );
    assert_changes(
        Gdeh042z96,
        Options::new().with_waveform(&OTHER),
        "22 b1, 20",
        "22 b1, 20, 32..",
    );
    let large = full(Gdem1085z51, Options::new().with_waveform(&LONG));
    assert!(
        large.contains("00 af 4d") && large.contains("26 0d, 20.., 21.., 22.., 23.., 24.., 04"),
        "{large}"
    );
    assert!(fast(Gdem1085t51, Options::new().with_fast_waveform(&MONO)).contains("00 bf 0d"));
    assert!(
        fast(Gdew0102i4f, Options::new().with_fast_waveform(&SMALL))
            .contains("30 27, 23.., 24.., 04")
    );
    assert_eq!(
        full(Gdew0102i4f, Options::new().with_fast_waveform(&SMALL)),
        full(Gdew0102i4f, Options::new())
    );

    assert_eq!(
        refusal(Gdem1085t51, Options::new().with_waveform(&LONG)),
        Refusal::WaveformNeedsRed
    );
    assert_eq!(
        refusal(Gdew0102i4f, Options::new().with_waveform(&BAD)),
        Refusal::OutOfRange { opcode: 0x82 }
    );
}
