//! Four shades: the packed format, conversions, dithering and the test card.

use embedded_graphics::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666,
    Rgb888,
};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::Shade::{self, Black, Dark, Light, White};
use gooddisplay_epd::{Dither, Frame, Mono, Rotation, TestCard, TriColor};

use crate::{InGrey, Plain, ROTATIONS, ROW_BYTES, WithRed, read_all};

const SHADES: [Shade; 4] = [White, Light, Dark, Black];

/// Users store pictures in this format, so it can never change.
#[test]
fn the_packed_grey_format() {
    let mut frame = Frame::<InGrey>::new();
    assert_eq!(frame.as_bytes(), [0; 2240]);
    let Ok(()) = frame.fill_contiguous(&Rectangle::new(Point::zero(), Size::new(4, 1)), SHADES);
    let Ok(()) = Pixel(Point::new(9, 1), Dark).draw(&mut frame);
    let Ok(()) = Pixel(Point::new(121, 69), Light).draw(&mut frame);
    let set: Vec<_> =
        frame.as_bytes().iter().copied().enumerate().filter(|(_, byte)| *byte != 0).collect();
    assert_eq!(set, [(0, 0b0011_0000), (17, 0x40), (1120, 0b0101_0000), (2239, 0x40)]);

    let first_plane = Frame::<Plain>::from_bytes(&frame.as_bytes()[..1120]).unwrap();
    let alone = [0, 1, 2, 3].map(|x| first_plane.pixel(Point::new(x, 0)).unwrap());
    assert_eq!(alone, [Mono::White, Mono::White, Mono::Black, Mono::Black]);
}

#[test]
fn shades_convert_by_appearance() {
    let greys = [3, 2, 1, 0].map(Gray2::new);
    assert_eq!((SHADES.map(Gray2::from), greys.map(Shade::from)), (greys, SHADES));
    assert_eq!(SHADES.map(Rgb888::from), [255, 170, 85, 0].map(|v| Rgb888::new(v, v, v)));
    assert_eq!([15, 10, 5, 0].map(|luma| Shade::from(Gray4::new(luma))), SHADES);
    // The next test covers 128, which is the one exception.
    for luma in (0..=255_u8).filter(|&luma| luma != 128) {
        let nearest = (0..4).min_by_key(|&index| luma.abs_diff(255 - 85 * index as u8)).unwrap();
        assert_eq!(Shade::from(Gray8::new(luma)), SHADES[nearest], "{luma}");
    }
    let colors = [Rgb565::YELLOW, Rgb565::GREEN, Rgb565::RED, Rgb565::BLUE];
    assert_eq!(colors.map(Shade::from), SHADES);
}

/// Waveshare's four-grey BMP files use these levels. A decoder may round them to fewer bits.
#[test]
fn the_greys_255_192_128_and_0_are_four_shades_at_every_bit_depth() {
    fn through<C: From<Gray8> + Into<Shade>>() -> [Shade; 4] {
        [255, 192, 128, 0].map(|luma| C::from(Gray8::new(luma)).into())
    }
    assert_eq!([through::<Gray8>(), through::<Rgb888>(), through::<Bgr888>()], [SHADES; 3]);
    assert_eq!([through::<Gray4>(), through::<Rgb555>(), through::<Bgr555>()], [SHADES; 3]);
    assert_eq!([through::<Rgb565>(), through::<Bgr565>()], [SHADES; 2]);
    assert_eq!([through::<Rgb666>(), through::<Bgr666>()], [SHADES; 2]);
}

#[test]
fn shades_convert_to_and_from_the_other_inks() {
    assert_eq!(SHADES.map(Mono::from), [Mono::White, Mono::White, Mono::Black, Mono::Black]);
    let (white, black) = (TriColor::White, TriColor::Black);
    assert_eq!(SHADES.map(TriColor::from), [white, white, black, black]);
    assert_eq!([white, black, TriColor::Red].map(Shade::from), [White, Black, Black]);
    assert_eq!([Mono::White, Mono::Black].map(Shade::from), [White, Black]);
    assert_eq!([BinaryColor::Off, BinaryColor::On].map(Shade::from), [White, Black]);
}

#[test]
fn dithering_keeps_the_brightness_with_the_two_nearest_shades() {
    let cell = Rectangle::new(Point::zero(), Size::new(8, 8));
    let mut frame = Frame::<InGrey>::new();
    for luma in 0..=255_u8 {
        let Ok(()) = Dither::new(&mut frame).fill_solid(&cell, Gray8::new(luma));
        let shown: Vec<u8> =
            cell.points().map(|at| Rgb888::from(frame.pixel(at).unwrap()).g()).collect();
        let sum: u32 = shown.iter().map(|&value| u32::from(value)).sum();
        assert!(shown.iter().all(|value| value.abs_diff(luma) < 85), "{luma}");
        let wanted = if luma >= 253 { 255 } else { u32::from(luma) };
        assert!(sum.abs_diff(64 * wanted) <= 64, "{luma}");
    }
}

#[test]
fn on_is_white_through_dither_and_black_when_converted() {
    let mut frame = Frame::<InGrey>::new();
    let Ok(()) = frame.color_converted().clear(BinaryColor::On);
    assert_eq!(frame.pixel(Point::zero()), Some(Black));
    let Ok(()) = Dither::new(&mut frame).clear(BinaryColor::On);
    assert_eq!(frame, Frame::new());
}

#[test]
fn a_dithered_frame_draws_as_dither_does() {
    fn scene(target: &mut impl DrawTarget<Color = Rgb888>) {
        let ramp = (0..=255).map(|value| Rgb888::new(255, value, value));
        _ = target.clear(Rgb888::new(90, 90, 90));
        _ = target.fill_contiguous(&Rectangle::new(Point::new(3, 90), Size::new(16, 16)), ramp);
        _ = Pixel(Point::new(69, 121), Rgb888::RED).draw(target);
    }
    let mut expected = Frame::<WithRed>::new().with_rotation(Rotation::Deg90);
    let mut screen = expected.clone().into_dithered();
    scene(&mut Dither::new(&mut expected));
    scene(&mut screen);
    assert_eq!((screen.size(), screen.frame()), (Size::new(70, 122), &expected));
    screen.frame_mut().invert();
    expected.invert();
    assert_eq!(screen.into_frame(), expected);
}

#[test]
fn the_grey_test_card_adds_four_boxes_that_darken() {
    for rotation in ROTATIONS {
        let card = TestCard::new().with_rotation(rotation);
        let (grey_bytes, plain_bytes) = (read_all::<InGrey>(card), read_all::<Plain>(card));
        assert!(grey_bytes.chunks(ROW_BYTES).all(|row| row[ROW_BYTES - 1] & 0x3f == 0));
        let grey = Frame::<InGrey>::from_bytes(&grey_bytes).unwrap().with_rotation(rotation);
        let plain = Frame::<Plain>::from_bytes(&plain_bytes).unwrap().with_rotation(rotation);

        let (width, middle) = (grey.size().width as i32, grey.size().height as i32 / 2);
        let boxes = [1, 3, 5, 7].map(|eighths| grey.pixel(Point::new(width * eighths / 8, middle)));
        assert_eq!(boxes, SHADES.map(Some));
        let mut rest = grey.bounding_box().points().filter(|at| at.y.abs_diff(middle) > 5);
        assert!(rest.all(|at| grey.pixel(at) == plain.pixel(at).map(Shade::from)));
    }
}
