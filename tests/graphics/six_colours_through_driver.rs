//! Every kind of six-colour picture, sent through the driver to the simulator.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::SixColor::{Black, Blue, Green, Red, White, Yellow};
use gooddisplay_epd::panels::{Gdep040e01, Gdep073e01};
use gooddisplay_epd::{Band, Bands, Page, Row, Source, TestCard};

use crate::support::*;

/// A file in wire order, which can only be read from start to end.
struct Stream<'a>(&'a [u8]);

impl Source<Gdep040e01> for Stream<'_> {
    type Error = Infallible;

    fn read(&mut self, _: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        let (next, rest) = self.0.split_at(bytes.len());
        bytes.copy_from_slice(next);
        self.0 = rest;
        Ok(())
    }
}

/// Users store files in this order, so it can never change.
#[test]
fn wire_order_is_each_rows_first_second_and_third_plane() {
    let mut file = vec![0; 90_000];
    // The start of each plane of the first row, and the end of two planes of the last row.
    [file[0], file[50], file[100]] = [0b0101_0100, 0b0011_0000, 0b0000_1100];
    [file[89_899], file[89_999]] = [0x01, 0x01];
    let ((sim, mut epd), mut stream) = (plain_rig(Gdep040e01), Stream(&file));
    epd.show(&mut stream).unwrap();

    let mut expected = vec![White; 400 * 600];
    expected[..6].copy_from_slice(&[White, Black, Red, Yellow, Green, Blue]);
    expected[400 * 600 - 1] = Blue;
    assert_glass(&sim, &expected);
    assert!(stream.0.is_empty());
}

#[test]
fn the_smallest_scratch_buffers_are_as_documented() {
    assert_eq!((Band::<Gdep073e01>::MIN_SCRATCH, Band::<Gdep040e01>::MIN_SCRATCH), (300, 150));
    assert_eq!(ROTATIONS.map(Page::<Gdep073e01>::min_scratch), [600, 2880, 600, 2880]);
    assert_eq!(ROTATIONS.map(Page::<Gdep040e01>::min_scratch), [300, 3600, 300, 3600]);
}

#[test]
fn bands_and_pages_show_the_picture_in_every_rotation() {
    for (rotation, spare) in ROTATIONS.into_iter().zip([0, 0, 1001, 5000]) {
        let picture = noise::<Gdep040e01>(1).with_rotation(rotation);
        let colors = |area: Rectangle| area.points().map(|at| picture.pixel(at).unwrap());

        let (sim, mut epd) = plain_rig(Gdep040e01);
        let mut scratch = vec![0x5a; Band::<Gdep040e01>::MIN_SCRATCH + spare];
        let bands = Bands::new(&mut scratch, |band| {
            let area = band.area();
            band.fill_contiguous(&area, colors(area))
        });
        epd.show(bands.with_rotation(rotation)).unwrap();
        assert_shows(&sim, &picture);

        let (sim, mut epd) = plain_rig(Gdep040e01);
        let mut scratch = vec![0x5a; Page::<Gdep040e01>::min_scratch(rotation) + spare];
        let mut pages = epd.show_pages(&mut scratch, rotation);
        while let Some(page) = pages.next_page().unwrap() {
            let area = page.area();
            let Ok(()) = page.fill_contiguous(&area, colors(area));
        }
        assert_shows(&sim, &picture);
    }
}

#[test]
fn clear_takes_each_of_the_six_colours() {
    let (sim, mut epd) = plain_rig(Gdep040e01);
    for ink in [Black, Red, Yellow, Green, Blue, White] {
        epd.clear(ink).unwrap();
        assert_glass(&sim, &vec![ink; 400 * 600]);
    }
}

#[test]
fn the_test_card_shows_all_six_colours() {
    let (sim, mut epd) = plain_rig(Gdep073e01);
    epd.show(TestCard::new()).unwrap();
    let boxes = [1, 3, 5, 7, 9, 11].map(|twelfths| sim.glass().six_color(800 * twelfths / 12, 240));
    assert_eq!(boxes, [White, Yellow, Red, Green, Blue, Black].map(Some));
}
