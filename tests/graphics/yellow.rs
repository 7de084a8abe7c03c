//! Four colours: the packed format, conversions, dithering and the test card.

use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use gooddisplay_epd::QuadColor::{self, Black, Red, White, Yellow};
use gooddisplay_epd::{Dither, Frame, Ink, Mono, Shade, TestCard, TriColor};

use crate::support::{noise, rect};
use crate::{ROTATIONS, WithRed, WithYellow, read_all, rgb};

const INKS: [QuadColor; 4] = [White, Yellow, Red, Black];

/// Users store pictures in this format, so it can never change.
#[test]
fn the_packed_four_colour_format() {
    let mut frame = Frame::<WithYellow>::new();
    assert_eq!(frame.as_bytes(), [0; 2240]);
    let Ok(()) = frame.fill_contiguous(&rect(0, 0, 4, 1), INKS);
    let Ok(()) = Pixel(Point::new(121, 69), Yellow).draw(&mut frame);
    let set: Vec<_> =
        frame.as_bytes().iter().copied().enumerate().filter(|(_, byte)| *byte != 0).collect();
    assert_eq!(set, [(0, 0b0101_0000), (1119, 0x40), (1120, 0b0110_0000), (2239, 0x40)]);
}

#[test]
fn a_three_colour_picture_opens_as_a_four_colour_one() {
    let three = noise::<WithRed>(1);
    let four = Frame::<WithYellow>::from_bytes(three.as_bytes()).unwrap();
    let look = |at| (four.pixel(at).map(Rgb888::from), three.pixel(at).map(Rgb888::from));
    assert!(three.bounding_box().points().map(look).all(|(four, three)| four == three));
}

#[test]
fn red_that_turns_yellow_is_a_difference() {
    let [red, yellow] = [Red, Yellow].map(|ink| {
        let mut frame = Frame::<WithYellow>::new();
        let Ok(()) = frame.fill_solid(&rect(9, 3, 2, 5), ink);
        frame
    });
    assert_eq!(red.difference(&yellow), Some(rect(9, 3, 2, 5)));
}

#[test]
fn four_colours_convert_to_and_from_the_other_inks() {
    let three = [TriColor::White, TriColor::Red, TriColor::Red, TriColor::Black];
    assert_eq!(
        (INKS.map(TriColor::from), three.map(QuadColor::from)),
        (three, [White, Red, Red, Black])
    );
    assert_eq!(INKS.map(Mono::from), [Mono::White, Mono::Black, Mono::Black, Mono::Black]);
    assert_eq!(INKS.map(Shade::from), [Shade::White, Shade::Black, Shade::Black, Shade::Black]);
    assert_eq!([Mono::White, Mono::Black].map(QuadColor::from), [White, Black]);
    assert_eq!([Shade::Light, Shade::Dark].map(QuadColor::from), [White, Black]);
    assert_eq!([BinaryColor::Off, BinaryColor::On].map(QuadColor::from), [White, Black]);
}

#[test]
fn four_colours_convert_by_appearance() {
    let pure = [0xffffff, 0xffff00, 0xff0000, 0x000000].map(rgb);
    assert_eq!((INKS.map(Rgb888::from), pure.map(QuadColor::from)), (pure, INKS));
    assert_eq!(pure.map(|color| QuadColor::from(Rgb565::from(color))), INKS);
    assert_eq!([127, 128].map(|luma| QuadColor::from(Gray8::new(luma))), [Black, White]);
    for (ink, colors) in [
        (Yellow, [0xffd700, 0xffcc00, 0xffa500, 0xffa13f]),
        (Red, [0xed1c24, 0xdc143c, 0xff4500, 0x800000]),
        (White, [0xffc0cb, 0xfffdd0, 0x00ffff, 0x00ff00]),
        (Black, [0x0000ff, 0x006400, 0x3b2f2f, 0x4b0082]),
    ] {
        assert_eq!(colors.map(|code| QuadColor::from(rgb(code))), [ink; 4]);
    }
}

/// This test would not compile if `Ink` had a second `Into` bound.
#[test]
fn generic_code_still_infers_what_an_ink_converts_into() {
    fn name<C: Ink>(color: C) -> String {
        format!("{:?}", color.into())
    }
    assert_eq!([name(Mono::Black), name(Yellow)], ["Black", "Red"]);
}

/// Counts the white, yellow, red and black pixels in a dithered square of 64 pixels.
fn shares(color: Rgb888) -> [usize; 4] {
    let (mut screen, cell) = (Frame::<WithYellow>::new().into_dithered(), rect(0, 0, 8, 8));
    let Ok(()) = screen.fill_solid(&cell, color);
    INKS.map(|ink| cell.points().filter(|&at| screen.frame().pixel(at) == Some(ink)).count())
}

#[test]
fn the_yellows_and_reds_of_logos_are_solid() {
    for code in [0xffff00, 0xffd700, 0xffcc00, 0xfff200, 0xffc72c, 0xfbbc05, 0xffeb3b, 0xf1c40f] {
        assert_eq!(shares(rgb(code)), [0, 64, 0, 0], "#{code:06x}");
    }
    for code in [0xff0000, 0xed1c24, 0xda291c, 0xc00000, 0xf44336, 0xff3b30] {
        assert_eq!(shares(rgb(code)), [0, 0, 64, 0], "#{code:06x}");
    }
}

#[test]
fn greys_and_their_noise_get_no_colour() {
    for grey in 0..=255_u8 {
        let [white, yellow, red, _] = shares(Rgb888::new(grey, grey, grey));
        assert!(yellow + red == 0 && white.abs_diff(usize::from(grey) * 64 / 255) <= 1, "{grey}");
        let warm = Rgb888::new(grey.saturating_add(9), grey, grey.saturating_sub(9));
        assert_eq!(shares(warm)[1..3], [0, 0], "{grey}");
    }
}

#[test]
fn other_colours_are_mixed_from_the_inks_that_add_up_to_them() {
    assert_eq!(shares(rgb(0xff8000)), [0, 32, 32, 0]);
    assert_eq!(shares(rgb(0xffff80)), [32, 32, 0, 0]);
    assert_eq!(shares(rgb(0x808000)), [0, 32, 0, 32]);
    assert_eq!(shares(rgb(0xff8080)), [32, 0, 32, 0]);
    assert_eq!(shares(rgb(0xc08040)), [16, 16, 16, 16]);
}

/// A jump would show as a contour line in a gradient.
#[test]
fn no_share_jumps_between_neighbouring_colours() {
    let ramps: [fn(u8) -> [u8; 3]; 6] = [
        |v| [255, v, 0],
        |v| [255, v, 45],
        |v| [220, v, 0],
        |v| [255, 255, v],
        |v| [v, v, 0],
        |v| [v, 255, 0],
    ];
    for (ramp, value) in ramps.iter().flat_map(|ramp| (0..255).map(move |value| (ramp, value))) {
        let [a, b] = [value, value + 1].map(ramp).map(|[r, g, b]| shares(Rgb888::new(r, g, b)));
        assert!(a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 4), "{:?}", ramp(value));
    }
}

#[test]
fn yellow_is_light_on_a_panel_without_it() {
    let mut frame = Frame::<WithRed>::new();
    let Ok(()) = Dither::new(&mut frame).clear(Yellow);
    let count = |ink| rect(0, 0, 8, 8).points().filter(|&at| frame.pixel(at) == Some(ink)).count();
    // Its brightness is 89%.
    assert_eq!([TriColor::White, TriColor::Red].map(count), [56, 0]);
}

#[test]
fn the_four_colour_test_card_adds_a_box_of_each_ink() {
    for rotation in ROTATIONS {
        let card = TestCard::new().with_rotation(rotation);
        let (four, three) = (read_all::<WithYellow>(card), read_all::<WithRed>(card));
        let four = Frame::<WithYellow>::from_bytes(&four).unwrap().with_rotation(rotation);
        let three = Frame::<WithRed>::from_bytes(&three).unwrap().with_rotation(rotation);

        let (width, middle) = (four.size().width as i32, four.size().height as i32 / 2);
        let boxes = [1, 3, 5, 7].map(|eighths| four.pixel(Point::new(width * eighths / 8, middle)));
        assert_eq!(boxes, INKS.map(Some));
        let mut rest = four.bounding_box().points().filter(|at| at.y.abs_diff(middle) > 5);
        assert!(rest.all(|at| four.pixel(at) == three.pixel(at).map(QuadColor::from)));
    }
}
