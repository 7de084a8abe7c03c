//! Six colours: the packed format, conversions, dithering and the test card.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use gooddisplay_epd::SixColor::{self, Black, Blue, Green, Red, White, Yellow};
use gooddisplay_epd::{
    Band, Bands, Bitmap, Frame, Ink, Mono, Plane, QuadColor, Row, Shade, Source, TestCard, TriColor,
};

use crate::model::ColorTable;
use crate::support::{noise, rect};
use crate::{ROTATIONS, ROW_BYTES, WithSix, WithYellow, read_all, rgb};

const INKS: [SixColor; 6] = [White, Black, Red, Yellow, Green, Blue];
const PLANE_BYTES: usize = 1120;

/// Users store pictures in this format, so it can never change.
#[test]
fn the_packed_six_colour_format() {
    let mut frame = Frame::<WithSix>::new();
    assert_eq!(frame.as_bytes(), [0; 3360]);
    let Ok(()) = frame.fill_contiguous(&rect(0, 0, 6, 1), INKS);
    let Ok(()) = Pixel(Point::new(121, 69), Blue).draw(&mut frame);
    let set: Vec<_> =
        frame.as_bytes().iter().copied().enumerate().filter(|(_, byte)| *byte != 0).collect();
    assert_eq!(
        set,
        [(0, 0b0101_0100), (1119, 0x40), (1120, 0b0011_0000), (2240, 0b0000_1100), (3359, 0x40)]
    );
}

#[test]
fn the_third_plane_is_ignored_where_the_second_is_set() {
    let planes = [0b0101_0101, 0b0011_0011, 0b0000_1111];
    let mut frame = Frame::<WithSix>::new();
    frame.blit(&Bitmap::new(&planes, 8, 1).unwrap(), Point::zero());
    let row = |frame: &Frame<WithSix>| -> Vec<SixColor> {
        (0..8).map(|x| frame.pixel(Point::new(x, 0)).unwrap()).collect()
    };
    assert_eq!(row(&frame), [White, Black, Red, Yellow, Green, Blue, Red, Yellow]);
    frame.invert();
    assert_eq!(row(&frame), [Black, White, Red, Yellow, Green, Blue, Red, Yellow]);
}

#[track_caller]
fn assert_same_colours(six: &[u8], four: &Frame<WithYellow, Vec<u8>>) {
    let six = Frame::<WithSix>::from_bytes(six).unwrap();
    let look = |at| (six.pixel(at).map(Rgb888::from), four.pixel(at).map(Rgb888::from));
    assert!(four.bounding_box().points().map(look).all(|(six, four)| six == four));
}

#[test]
fn a_four_colour_picture_and_a_plane_of_zeros_is_a_six_colour_picture() {
    let four = noise::<WithYellow>(1);
    assert_same_colours(&[four.as_bytes(), &[0; PLANE_BYTES]].concat(), &four);
}

#[test]
fn a_source_written_for_two_planes_keeps_its_four_colours() {
    struct TwoPlanes<'a>(&'a [u8]);

    impl Source<WithSix> for TwoPlanes<'_> {
        type Error = Infallible;

        fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
            let plane = match row.plane() {
                Plane::Black => &self.0[..PLANE_BYTES],
                Plane::Red => &self.0[PLANE_BYTES..],
            };
            let start = row.y() as usize * ROW_BYTES + row.x() as usize / 8;
            bytes.copy_from_slice(&plane[start..][..bytes.len()]);
            Ok(())
        }
    }
    let four = noise::<WithYellow>(2);
    assert_same_colours(&read_all(TwoPlanes(four.as_bytes())), &four);
}

#[test]
fn a_row_can_address_the_third_plane() {
    let describe = |row: Row| (row.plane_number(), row.plane(), row.offset());
    let rows = [0, 1, 2, 3, 256].map(|plane| Row::from_plane_number::<WithSix>(plane, 8, 2));
    let [first, second, third] =
        [(0, Plane::Black, 33), (1, Plane::Red, 1153), (2, Plane::Red, 2273)];
    assert_eq!(
        rows.map(|row| row.map(describe)),
        [Some(first), Some(second), Some(third), None, None]
    );
    assert_eq!(Row::from_plane_number::<WithYellow>(2, 0, 0), None);
}

#[test]
fn a_band_holds_all_three_planes() {
    assert_eq!(Band::<WithSix>::MIN_SCRATCH, 3 * ROW_BYTES);
    let (mut passes, mut scratch) = (0, [0; 3 * PLANE_BYTES]);
    read_all(Bands::<WithSix, _>::new(&mut scratch, |_| {
        passes += 1;
        Ok(())
    }));
    assert_eq!(passes, 1);
}

#[test]
fn black_that_turns_blue_is_a_difference() {
    let [black, blue] = [Black, Blue].map(|ink| {
        let mut frame = Frame::<WithSix>::new();
        let Ok(()) = frame.fill_solid(&rect(9, 3, 2, 5), ink);
        frame
    });
    assert_eq!(black.difference(&blue), Some(rect(9, 3, 2, 5)));
}

#[test]
fn green_and_blue_convert_to_black_in_the_other_colour_types() {
    fn convert<C: From<SixColor> + Into<SixColor>>() -> [SixColor; 6] {
        INKS.map(|ink| C::from(ink).into())
    }
    assert_eq!(convert::<QuadColor>(), [White, Black, Red, Yellow, Black, Black]);
    assert_eq!(convert::<TriColor>(), [White, Black, Red, Red, Black, Black]);
    assert_eq!(convert::<Mono>(), [White, Black, Black, Black, Black, Black]);
    assert_eq!([Green, Blue].map(Shade::from), [Shade::Black; 2]);
    assert_eq!([Shade::Light, Shade::Dark].map(SixColor::from), [White, Black]);
    assert_eq!([BinaryColor::Off, BinaryColor::On].map(SixColor::from), [White, Black]);
}

#[test]
fn the_generic_conversions_agree_with_from() {
    fn test<C: ColorTable + From<SixColor> + From<QuadColor>>() {
        let listed: Vec<C> = C::all_inks().collect();
        assert!(
            listed.len() == C::TABLE.len() && C::TABLE.iter().all(|row| listed.contains(&row.0))
        );
        assert_eq!(INKS.map(C::from_six), INKS.map(C::from));
        assert!(QuadColor::all_inks().all(|ink| C::from_quad(ink) == C::from(ink)));
    }
    test::<Mono>();
    test::<TriColor>();
    test::<QuadColor>();
    test::<SixColor>();
    test::<Shade>();
}

#[test]
fn six_colours_convert_by_appearance() {
    let pure = [0xffffff, 0x000000, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff].map(rgb);
    assert_eq!((INKS.map(Rgb888::from), pure.map(SixColor::from)), (pure, INKS));
    assert_eq!(pure.map(|color| SixColor::from(Rgb565::from(color))), INKS);
    assert_eq!([127, 128].map(|luma| SixColor::from(Gray8::new(luma))), [Black, White]);
    for (ink, colors) in [
        (Green, [0x00a651, 0x008000, 0x228b22, 0x32cd32]),
        (Blue, [0x0047bb, 0x000080, 0x1e90ff, 0x4169e1]),
        (Yellow, [0xffd700, 0xffa500, 0xccff00, 0xffcc00]),
        (Red, [0xed1c24, 0xdc143c, 0xff4500, 0x800000]),
        (White, [0xffc0cb, 0xfffdd0, 0xe0ffff, 0xadd8e6]),
        (Black, [0x2f4f4f, 0x3b2f2f, 0x101030, 0x002000]),
    ] {
        assert_eq!(colors.map(|code| SixColor::from(rgb(code))), [ink; 4]);
    }
}

/// Counts the pixels of each of `INKS` in a dithered square of 64 pixels.
fn shares(color: Rgb888) -> [usize; 6] {
    let (mut screen, cell) = (Frame::<WithSix>::new().into_dithered(), rect(0, 0, 8, 8));
    let Ok(()) = screen.fill_solid(&cell, color);
    INKS.map(|ink| cell.points().filter(|&at| screen.frame().pixel(at) == Some(ink)).count())
}

#[test]
fn the_strong_colours_of_logos_are_solid() {
    for (ink, codes) in [
        (Red, [0xff0000, 0xed1c24, 0xf44336]),
        (Yellow, [0xffff00, 0xffcc00, 0xfbbc05]),
        (Green, [0x00ff00, 0x00a651, 0x008000]),
        (Blue, [0x0000ff, 0x0047bb, 0x0033a0]),
    ] {
        let solid = INKS.map(|other| if other == ink { 64 } else { 0 });
        assert_eq!(codes.map(|code| shares(rgb(code))), [solid; 3], "{ink:?}");
    }
}

#[test]
fn greys_and_slight_tints_get_no_colour() {
    for grey in 0..=255_u8 {
        let [white, ..] = shares(Rgb888::new(grey, grey, grey));
        assert!(white.abs_diff(usize::from(grey) * 64 / 255) <= 1, "{grey}");
        let (more, less) = (grey.saturating_add(9), grey.saturating_sub(9));
        for [r, g, b] in [[grey; 3], [more, grey, less], [less, more, grey], [grey, less, more]] {
            assert_eq!(shares(Rgb888::new(r, g, b))[2..], [0; 4], "{r} {g} {b}");
        }
    }
}

#[test]
fn other_colours_are_mixed_from_the_neighbouring_inks() {
    assert_eq!(shares(rgb(0xff8000)), [0, 0, 32, 32, 0, 0]);
    assert_eq!(shares(rgb(0x80ff00)), [0, 0, 0, 32, 32, 0]);
    assert_eq!(shares(rgb(0x00ffff)), [0, 0, 0, 0, 32, 32]);
    assert_eq!(shares(rgb(0xff00ff)), [0, 0, 32, 0, 0, 32]);
    assert_eq!(shares(rgb(0x8080ff)), [32, 0, 0, 0, 0, 32]);
    assert_eq!(shares(rgb(0x004000)), [0, 48, 0, 0, 16, 0]);
}

/// A jump would show as a contour line in a gradient.
#[test]
fn no_share_jumps_in_a_gradient_through_green_or_blue() {
    let ramps: [fn(u8) -> [u8; 3]; 8] = [
        |v| [v, 255, 0],
        |v| [0, 255, v],
        |v| [0, v, 255],
        |v| [v, 0, 255],
        |v| [0, v, 81],
        |v| [0, 71, v],
        |v| [v, 255, v],
        |v| [v, v, 255],
    ];
    for (ramp, value) in ramps.iter().flat_map(|ramp| (0..255).map(move |value| (ramp, value))) {
        let [a, b] = [value, value + 1].map(ramp).map(|[r, g, b]| shares(Rgb888::new(r, g, b)));
        assert!(a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 4), "{:?}", ramp(value));
    }
}

#[test]
fn the_six_colour_test_card_has_a_box_of_each_ink() {
    for rotation in ROTATIONS {
        let card = TestCard::new().with_rotation(rotation);
        let (six, four) = (read_all::<WithSix>(card), read_all::<WithYellow>(card));
        let six = Frame::<WithSix>::from_bytes(&six).unwrap().with_rotation(rotation);
        let four = Frame::<WithYellow>::from_bytes(&four).unwrap().with_rotation(rotation);

        let (width, middle) = (six.size().width as i32, six.size().height as i32 / 2);
        let boxes = [1, 3, 5, 7, 9, 11].map(|n| six.pixel(Point::new(width * n / 12, middle)));
        assert_eq!(boxes, [White, Yellow, Red, Green, Blue, Black].map(Some));
        let mut rest = six.bounding_box().points().filter(|at| at.y.abs_diff(middle) > 5);
        assert!(rest.all(|at| six.pixel(at) == four.pixel(at).map(SixColor::from)));
    }
}
