//! What the driver sends to a six-colour chip, and what it refuses. `late_busy.rs` has the timing.

use gooddisplay_epd::panels::{Gdep040e01, Gdep073e01};
use gooddisplay_epd::{Cause, Frame, NoReset, Options, Refusal, Rotation, SixColor};

use crate::Epd;
use crate::support::*;

#[test]
fn every_mix_of_plane_bits_gives_a_valid_code_however_the_packets_are_cut() {
    const PLANE: usize = 50 * 600;
    let bytes: Vec<u8> =
        (0..3 * PLANE as u32).map(|index| (index.wrapping_mul(0x9e37_79b9) >> 19) as u8).collect();
    let code = |pixel: usize| {
        let bit = |plane: usize| bytes[plane * PLANE + pixel / 8] >> (7 - pixel % 8) & 1;
        match [0, 1, 2].map(bit) {
            [1, 0, 0] => 0, // black
            [0, 0, 0] => 1, // white
            [1, 1, _] => 2, // yellow
            [0, 1, _] => 3, // red
            [1, 0, 1] => 5, // blue
            _ => 6,         // green
        }
    };
    let pixels = (0..4 * PLANE).map(|byte| code(2 * byte) << 4 | code(2 * byte + 1));
    let expected: Vec<u8> = [0x10].into_iter().chain(pixels).collect();
    let picture: Picture<Gdep040e01> = Frame::from_buffer(bytes.clone()).unwrap();
    for words in [1, 2, 3, 7, 199, 200, 201, 224] {
        let options = Options::new().with_longest_transaction(words);
        let (sim, mut epd) = rig_with(Gdep040e01, Wiring::Four, options);
        go!(epd.show(&picture)).unwrap();
        assert!(traffic(&sim)[0].contains(&expected), "{words}");
    }
}

/// The windows are those in the recording of GxEPD2, which also draws 35 rows a page.
#[test]
fn a_pages_window_ends_one_past_its_last_row_and_50h_is_repeated() {
    let ((sim, mut epd), mut scratch) = (rig(Gdep073e01), [0; 35 * 300]);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &white()).unwrap();
    let sent = outline(&sim);
    let start = "e3 2f, 83 00 00 03 1f 00 00 00 23 01, 10.., 83 00 00 03 1f 00 23 00 46 01, 10..";
    assert!(sent.contains(start), "{sent}");
    let end = "83 00 00 03 1f 01 c7 01 e0 01, 10.., 83 00 00 03 1f 00 00 01 e0 01, 50 3f, 04, \
               12 00, 02 00, 07 a5";
    assert!(sent.ends_with(end), "{sent}");
}

#[test]
fn pages_keep_a_black_border_and_send_the_second_06h_after_the_power_on() {
    let options = Options::new().with_border(SixColor::Black);
    let ((sim, mut epd), mut scratch) = (rig_with(Gdep040e01, Wiring::Four, options), [0; 9000]);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &white()).unwrap();
    let sent = outline(&sim);
    let end = "83 00 00 01 8f 00 00 02 58 01, 50 1f, 04, 06 6f 1f 17 27, 12 00, 02 00, 07 a5";
    assert!(sent.ends_with(end) && !sent.contains("50 3f"), "{sent}");
}

#[test]
fn a_border_can_only_be_white_or_black() {
    let (sim, mut epd) = rig(Gdep040e01);
    for ink in [SixColor::Red, SixColor::Yellow, SixColor::Green, SixColor::Blue] {
        epd.set_options(Options::new().with_border(ink));
        let error = go!(epd.show(&white())).unwrap_err();
        assert_eq!(error.cause, Cause::Refused(Refusal::BorderColor));
        assert!(error.to_string().contains("white or black"));
    }
    assert_eq!(sim.counts().operations, 0);
    for (ink, register) in [(SixColor::White, "50 3f"), (SixColor::Black, "50 1f")] {
        sim.clear_history();
        epd.set_options(Options::new().with_border(ink));
        go!(epd.show(&white())).unwrap();
        assert!(outline(&sim).contains(&format!("30 08, {register}, 61")));
    }
}

#[test]
fn the_chip_gets_50_ms_after_a_reset_and_cannot_do_without_the_pin() {
    let (sim, mut epd) = rig(Gdep040e01);
    go!(epd.sleep()).unwrap();
    let trace = sim.trace().to_string();
    let (_, after) = trace.split_once("reset 0\ndelay 2\nreset 1\ndelay ").unwrap();
    assert!(after.lines().next().unwrap().parse::<u32>().unwrap() >= 50);

    let mut epd =
        Epd::new(Gdep040e01, any_link(&sim, Wiring::Four), sim.busy(), NoReset, sim.delay());
    assert_eq!(go!(epd.sleep()).unwrap_err().cause, Cause::Refused(Refusal::NoSoftReset));
}
