//! What is special about the four-colour panels, whose chips take two bits for each pixel.

use std::convert::Infallible;

use gooddisplay_epd::panels::{Gdem0154f51h, Gdey0213f51};
use gooddisplay_epd::{Bands, Cause, Options, Plane, QuadColor, Refusal, Row, SixColor, Source};

use crate::support::*;

#[test]
fn the_pixels_are_the_vendors_codes_however_the_packets_are_cut() {
    let picture = noise::<Gdey0213f51>(1);
    let code = |ink: &SixColor| match QuadColor::from(*ink) {
        QuadColor::Black => 0,
        QuadColor::White => 1,
        QuadColor::Yellow => 2,
        QuadColor::Red => 3,
    };
    let mut expected = vec![0x10];
    for row in pixels(&picture).chunks(122) {
        let row = [row, &[SixColor::White; 6]].concat();
        expected.extend(
            row.chunks(4).map(|four| four.iter().fold(0, |byte, ink| byte << 2 | code(ink))),
        );
    }
    for words in [1, 2, 3, 31, 32, 33, 224] {
        let options = Options::new().with_longest_transaction(words);
        let (sim, mut epd) = rig_with(Gdey0213f51, Wiring::Three, options);
        go!(epd.show(&picture)).unwrap();
        assert!(traffic(&sim)[0].contains(&expected), "{words}");
    }
}

#[test]
fn a_stream_gives_each_rows_first_plane_and_then_its_second() {
    struct Asked(Vec<(u32, Plane, u32, usize)>);
    impl Source<Gdem0154f51h> for Asked {
        type Error = Infallible;

        fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
            self.0.push((row.y(), row.plane(), row.x(), bytes.len()));
            bytes.fill(0);
            Ok(())
        }
    }
    let options = Options::new().with_longest_transaction(7);
    let ((_, mut epd), mut asked) = (rig_with(Gdem0154f51h, Wiring::Four, options), Asked(vec![]));
    go!(epd.show(&mut asked)).unwrap();
    let rows = (0..200).flat_map(|y| [Plane::Black, Plane::Red].map(|plane| (y, plane, 0, 25)));
    assert!(asked.0.into_iter().eq(rows));
}

#[test]
fn a_band_holds_both_planes_so_each_is_drawn_once() {
    let ((sim, mut epd), picture, mut passes) = (rig(Gdem0154f51h), noise(1), 0);
    let mut copy = copy_of(&picture);
    go!(epd.show_quick(Bands::new(&mut [0; 1000], |band| {
        passes += 1;
        copy(band)
    })))
    .unwrap();
    assert_shows(&sim, &picture);
    assert_eq!(passes, 2 * 25 * 200 / 1000);
}

#[test]
fn clear_can_be_yellow() {
    let (sim, mut epd) = rig(Gdey0213f51);
    go!(epd.clear(QuadColor::Yellow)).unwrap();
    assert_glass(&sim, &[SixColor::Yellow; 122 * 250]);
    go!(epd.clear(QuadColor::White)).unwrap();
    go!(go!(epd.start_clear(QuadColor::Yellow)).unwrap().finish()).unwrap();
    assert_glass(&sim, &[SixColor::Yellow; 122 * 250]);
}

#[test]
fn the_chip_gets_the_vendors_50_ms_after_each_reset() {
    let (sim, mut epd) = rig(Gdey0213f51);
    go!(epd.show(Stored(vec![0; 8000], 9))).unwrap_err();
    let trace = sim.trace().to_string();
    let waits: Vec<f32> = (trace.split("reset 0\ndelay 2\nreset 1\ndelay ").skip(1))
        .map(|rest| rest.lines().next().unwrap().parse().unwrap())
        .collect();
    assert!(waits.len() == 2 && waits.iter().all(|&ms| ms >= 50.0), "{waits:?}");
}

#[test]
fn any_border_but_white_is_refused_and_the_message_says_why() {
    let (sim, mut epd) = rig(Gdey0213f51);
    for ink in [QuadColor::Black, QuadColor::Red, QuadColor::Yellow] {
        epd.set_options(Options::new().with_border(ink));
        let error = go!(epd.show(&white())).unwrap_err();
        assert_eq!(error.cause, Cause::Refused(Refusal::BorderColor));
        assert!(error.to_string().contains("four-colour panels take white"));
    }
    assert_eq!(sim.counts().operations, 0);
    epd.set_options(Options::new().with_border(QuadColor::White));
    go!(epd.show(&white())).unwrap();
    assert_eq!(outline(&sim).matches("50 37").count(), 1);
}
