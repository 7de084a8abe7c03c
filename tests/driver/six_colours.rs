//! The promises, on both six-colour panels. The long sweeps also run on GDEP040E01, through
//! `each_chip!`. `spectra6.rs` checks the bytes and the refusals, and `late_busy.rs` the timing.

use std::time::Duration;

use gooddisplay_epd::controller::Command;
use gooddisplay_epd::panels::{Gdep040e01, Gdep073e01};
use gooddisplay_epd::sim::{BusyWire, Power};
use gooddisplay_epd::{Bands, Cause, Options, Panel, Rotation, Shade, SixColor, Stage};

use crate::support::*;

/// A panel with six inks.
trait SixColorPanel: Panel<Color = SixColor> {}
impl<P: Panel<Color = SixColor>> SixColorPanel for P {}

macro_rules! both_panels {
    ($test:ident) => {
        $test(Gdep040e01);
        $test(Gdep073e01);
    };
}

#[test]
fn frames_bands_and_pages_show_all_six_inks_on_four_and_three_wires() {
    fn test<P: SixColorPanel>(panel: P) {
        for (wiring, rotation) in [(Wiring::Four, Rotation::Deg0), (Wiring::Three, Rotation::Deg90)]
        {
            let (sim, mut epd) = rig_with(panel, wiring, Options::new());
            let ([first, second, third], mut scratch) = ([1, 2, 3].map(noise::<P>), [0; 6000]);
            go!(epd.show(&first)).unwrap();
            assert_shows(&sim, &first);
            go!(epd.show(Bands::new(&mut scratch, copy_of(&second)))).unwrap();
            assert_shows(&sim, &second);
            let third = third.with_rotation(rotation);
            draw_pages!(sim, epd.show_pages(&mut scratch, rotation), &third).unwrap();
            assert_shows(&sim, &third);
            assert_power(&sim, Power::DeepSleep);
        }
    }
    both_panels!(test);
}

#[test]
fn clear_can_be_green_or_blue() {
    let (sim, mut epd) = rig(Gdep040e01);
    go!(epd.clear(SixColor::Green)).unwrap();
    assert_glass(&sim, &vec![SixColor::Green; 400 * 600]);
    go!(go!(epd.start_clear(SixColor::Blue)).unwrap().finish()).unwrap();
    assert_glass(&sim, &vec![SixColor::Blue; 400 * 600]);
}

#[test]
fn a_refresh_that_starts_1_5_s_late_and_takes_100_s_succeeds_with_no_options() {
    fn test<P: SixColorPanel>(panel: P) {
        let ((sim, mut epd), [first, second]) = (plain_rig(panel), [1, 2].map(noise::<P>));
        sim.adjust(|conditions| {
            conditions.busy_delay = Duration::from_millis(1500);
            conditions.refresh_time = Some(Duration::from_secs(100));
        });
        go!(epd.show(&first)).unwrap();
        assert_shows(&sim, &first);

        let mut refresh = go!(epd.start_show(&second)).unwrap();
        while !go!(refresh.poll(250)).unwrap() {
            sim.advance(Duration::from_millis(250));
        }
        go!(refresh.finish()).unwrap();
        assert_shows(&sim, &second);
        assert_power(&sim, Power::DeepSleep);
    }
    both_panels!(test);
}

#[test]
fn a_broken_busy_wire_or_an_endless_refresh_is_an_error_and_the_next_call_works() {
    let ((sim, mut epd), picture) = (rig(Gdep073e01), noise(1));
    for (wire, refresh_s, cause) in [
        (BusyWire::StuckBusy, 20, Cause::Timeout),
        (BusyWire::StuckIdle, 20, Cause::NeverBusy),
        (BusyWire::Humming, 20, Cause::UnsteadyBusy),
        (BusyWire::Working, 125, Cause::Timeout),
    ] {
        sim.adjust(|conditions| {
            (conditions.busy, conditions.refresh_time) =
                (wire, Some(Duration::from_secs(refresh_s)));
        });
        assert_eq!(go!(epd.show(&white())).unwrap_err().cause, cause, "{wire:?}");
        assert_safe(&sim);

        sim.adjust(|conditions| {
            (conditions.busy, conditions.refresh_time) = (BusyWire::Working, None)
        });
        sim.clear_history();
        go!(epd.show(&picture)).unwrap();
        assert_shows(&sim, &picture);
    }
}

/// Unlike the 4" panel, this one has the high voltage on while it receives the picture.
#[test]
fn a_failure_while_the_7_3_inch_panel_gets_its_picture_turns_the_high_voltage_off() {
    let ((sim, mut epd), picture) = (rig(Gdep073e01), noise::<Gdep073e01>(1));
    let error = go!(epd.show(Stored(picture.as_bytes().into(), 700))).unwrap_err();
    assert_eq!((error.stage, error.cause), (Stage::Sending, Cause::Source("card removed")));
    assert_power(&sim, Power::DeepSleep);

    sim.adjust(|conditions| conditions.fail_operation = Some(600));
    assert_eq!(go!(epd.show(&picture)).unwrap_err().stage, Stage::Sending);
    assert_power(&sim, Power::DeepSleep);

    assert_eq!(sim.counts().refreshes, 0);
    sim.clear_history();
    go!(epd.show(&picture)).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn the_border_has_the_chosen_colour_after_a_frame_and_after_pages() {
    fn test<P: SixColorPanel>(panel: P) {
        let (sim, mut epd) = rig(panel);
        for (ink, shade) in [(SixColor::Black, Shade::Black), (SixColor::White, Shade::White)] {
            epd.set_options(Options::new().with_border(ink));
            go!(epd.show(&white())).unwrap();
            assert_eq!(sim.border_shade(), Some(shade));
            // Pages send the border's register a second time, just before the refresh.
            let (picture, mut scratch) = (white::<P>(), vec![0; 50_000]);
            draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &picture).unwrap();
            assert_eq!((sim.border_shade(), sim.violations()), (Some(shade), vec![]));
        }
    }
    both_panels!(test);
}

#[test]
fn commands_that_may_program_the_otp_are_refused_before_the_panel_is_touched() {
    fn test<P: SixColorPanel>(panel: P) {
        let (sim, mut epd) = rig(panel);
        for opcode in [0x90, 0x91, 0xa0, 0xa1] {
            let error = go!(epd.send(&[Command::raw(opcode, &[])])).unwrap_err();
            assert!(matches!(error.cause, Cause::Refused(_)) && error.to_string().contains("OTP"));
        }
        assert_eq!(sim.counts().operations, 0);
    }
    both_panels!(test);
}
