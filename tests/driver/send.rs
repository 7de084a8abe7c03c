//! `Epd::send`, which sends the user's own commands.

use gooddisplay_epd::controller::ssd1619a::Stages;
use gooddisplay_epd::controller::{Command, OtpAcknowledgement, ssd1619a, uc8151, uc8175};
use gooddisplay_epd::panels::{
    Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f, Gdey0213f51,
};
use gooddisplay_epd::sim::{Power, Rule};
use gooddisplay_epd::{Cause, NoBusy, Options, Panel, Refusal, TriColor};

use crate::Epd;
use crate::support::*;

#[test]
fn a_refresh_sent_as_commands_is_waited_for_and_the_power_ends_off() {
    for refresh in [uc8175::refresh(), Command::raw(0x12, &[])] {
        let (sim, mut epd) = rig(Gdew0102i4f);
        go!(epd.send(&[
            uc8175::power_on(),
            uc8175::first_plane(&[0; 1280]),
            uc8175::second_plane(&[0; 1280]),
            refresh
        ]))
        .unwrap();
        assert_eq!((sim.glass().pixel(0, 0), sim.violations()), (Some(TriColor::Black), vec![]));
        assert_power(&sim, Power::DeepSleep);
    }
    let (sim, mut epd) = rig(Gdeh042z96);
    let (plane, all) =
        ([0xff; 15_000], ssd1619a::stages(Stages::MEASURE_AND_LOAD | Stages::REFRESH));
    go!(epd.send(&[
        ssd1619a::black_plane(&plane),
        ssd1619a::red_plane(&plane),
        all,
        ssd1619a::activate(),
        ssd1619a::deep_sleep(2)
    ]))
    .unwrap();
    assert_eq!((sim.glass().pixel(0, 0), sim.violations()), (Some(TriColor::Red), vec![]));
    assert!(sim.counts().time.as_secs() < 16);
}

#[test]
fn after_a_raw_command_nothing_is_trusted() {
    let (sim, mut epd) = rig_with(Gdem1085t51, Wiring::Four, Options::new().with_standby(true));
    go!(epd.update(&white(), &noise(1))).unwrap();
    let black = [0; 40_800];
    let commands = [
        Command::raw(0x04, &[]).then_wait(),
        Command::raw(0x10, &black),
        Command::raw(0x13, &black),
        Command::raw(0x12, &[]),
    ];
    go!(epd.send(&commands)).unwrap();
    go!(epd.update(&noise(1), &noise(2))).unwrap();
    assert_shows(&sim, &noise::<Gdem1085t51>(2));
}

#[test]
fn one_bad_value_stops_all_the_commands_from_being_sent() {
    let (sim, mut epd) = rig(Gdew0102i4f);
    let error = go!(epd.send(&[uc8175::power_on(), uc8175::vcom(-1025)])).unwrap_err();
    assert_eq!(error.cause, Cause::Refused(Refusal::OutOfRange { opcode: 0x82 }));
    assert_eq!(
        go!(epd.read(uc8175::temperature(8))).unwrap_err().cause,
        Cause::Refused(Refusal::OutOfRange { opcode: 0x41 })
    );
    assert_eq!(sim.counts().operations, 0);
}

#[test]
fn programming_the_otp_takes_an_acknowledgement_and_is_flagged() {
    fn test<P: Panel>(panel: P, opcodes: &[u8]) {
        for &opcode in opcodes {
            let ((sim, mut epd), command) = (rig(panel), Command::raw(opcode, &[]));
            assert_eq!(
                go!(epd.send(&[command])).unwrap_err().cause,
                Cause::Refused(Refusal::OtpNotAcknowledged { opcode })
            );
            assert_eq!(sim.counts().operations, 0);
            go!(epd.send(&[command.acknowledged(
                OtpAcknowledgement::i_accept_that_this_is_permanent_and_can_ruin_the_panel()
            )]))
            .unwrap();
            assert_eq!(sim.violations()[0].rule, Rule::OtpProgramming);
        }
    }
    test(Gdem1085z51, &[0xa0, 0xa1, 0xeb, 0xed, 0xef, 0xf1]);
    test(Gdem1085t51, &[0xa0, 0xa1, 0xeb, 0xed, 0xef, 0xf1]);
    test(Gdew026z39, &[0xa0, 0xa1]);
    test(Gdew0102i4f, &[0xa0, 0xa1]);
    test(Gdeh042z96, &[0x36, 0x39]);
}

#[test]
fn a_uc81xx_window_command_never_reaches_a_colour_chip() {
    let (sim, mut epd) = rig(Gdey0213f51);
    for opcode in [0x90, 0x91] {
        let error = go!(epd.send(&[Command::raw(opcode, &[])])).unwrap_err();
        assert_eq!(error.cause, Cause::Refused(Refusal::OtpNotAcknowledged { opcode }));
    }
    assert_eq!(sim.counts().operations, 0);
}

#[test]
fn without_busy_the_automatic_sequence_gets_the_time_of_a_refresh() {
    for ending in [0xa5, 0xa7] {
        let sim = simulator::<Gdey0213f51>(Wiring::Four);
        let mut epd =
            Epd::new(Gdey0213f51, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
        go!(epd.send(&[Command::raw(0x17, &[ending])])).unwrap();
        assert!(sim.counts().time.as_secs() >= 26, "{ending:02x}");
    }
}

#[test]
fn a_refresh_sent_as_commands_gets_the_init_sequence_and_a_long_wait() {
    let ((sim, mut epd), plane) = (rig(Gdew026z39), [0; 5624]);
    let refresh = Command::raw(0x12, &[]).then_wait();
    go!(epd.send(&[
        uc8151::power_on(),
        uc8151::first_plane(&plane),
        uc8151::second_plane(&plane),
        refresh
    ]))
    .unwrap();
    assert_eq!((sim.glass().pixel(151, 295), sim.violations()), (Some(TriColor::Red), vec![]));

    let (sim, mut epd) = rig(Gdeh042z96);
    sim.adjust(|conditions| conditions.busy = gooddisplay_epd::sim::BusyWire::StuckIdle);
    let error =
        go!(epd.send(&[ssd1619a::stages(Stages::REFRESH), ssd1619a::activate()])).unwrap_err();
    assert_eq!(error.cause, Cause::NeverBusy);
}
