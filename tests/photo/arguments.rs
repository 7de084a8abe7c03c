//! No position, row length, buffer or palette causes a panic.

use embedded_graphics::pixelcolor::{Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{Gdeh042z96, Gdey042t81};
use gooddisplay_epd::{Frame, Ink, Palette, Panel, Photo, TriColor};
use proptest::prelude::*;

use crate::dots::{Dots, busy, grey, rgb};
use crate::pages::seeded;

#[test]
fn a_short_buffer_is_an_error_that_changes_nothing() {
    let mut frame = Frame::<Gdeh042z96>::new();
    let mut errors = [0; Photo::<TriColor>::buffer_len(20)];
    let mut photo = Photo::new(&mut errors);
    for y in 0..8 {
        let row: Vec<Rgb888> = (0..21).map(|x| busy(x, y)).collect();
        let error = photo.draw_row(&mut frame, Point::new(0, y), &row).unwrap_err();
        assert_eq!((error.needed, error.found), (63, 60));
        assert!(error.to_string().contains("Photo::buffer_len"));
        photo.draw_row(&mut frame, Point::new(0, y), &row[..20]).unwrap();
    }
    assert!(frame.as_bytes() == Dots::<Gdeh042z96>::of(20, 8, busy).0.as_bytes());
    assert_eq!(Photo::<TriColor>::buffer_len(usize::MAX), usize::MAX);
}

#[test]
fn rows_are_clipped_at_any_position() {
    fn check<P: Panel>() {
        let (width, height) = (i32::from(P::WIDTH), i32::from(P::HEIGHT));
        let mut frame = Box::new(Frame::<P>::new());
        let mut errors = vec![0; Photo::<P::Color>::buffer_len(900)];
        let mut photo = Photo::new(&mut errors);
        for x in [i32::MIN, -900, -1, width - 1, width, i32::MAX - 1, i32::MAX] {
            for y in [i32::MIN, -1, height - 1, height, i32::MAX] {
                for length in [0, 1, 2, 900] {
                    photo.draw_row(&mut *frame, Point::new(x, y), &vec![grey(0); length]).unwrap();
                }
            }
        }
        for point in frame.bounding_box().points() {
            let ink = if point.y == height - 1 { P::Color::BLACK } else { P::Color::WHITE };
            assert_eq!(frame.pixel(point), Some(ink));
        }
    }
    for_every_color_type!(check);
}

#[test]
fn a_photo_is_the_same_wherever_it_lies_and_from_whichever_end_it_is_given() {
    fn check<P: Panel>() {
        let mut frame = Box::new(Frame::<P>::new());
        let mut errors = vec![0; Photo::<P::Color>::buffer_len(50)];
        let mut photo = Photo::new(&mut errors);
        for y in 0..40 {
            let row: Vec<Rgb888> = (0..50).map(|x| busy(x, y)).collect();
            photo.draw_row(&mut *frame, Point::new(-7, 100 - y), &row).unwrap();
        }
        let upright = Dots::<P>::of(50, 40, busy);
        for (x, y) in (0..40).flat_map(|y| (7..50).map(move |x| (x, y))) {
            assert_eq!(frame.pixel(Point::new(x - 7, 100 - y)), Some(upright.at(x, y)));
        }
    }
    for_every_color_type!(check);
}

#[test]
fn a_row_may_have_any_colour_type_that_converts_to_rgb() {
    fn drawn(color: impl Copy + Into<Rgb888>) -> Vec<u8> {
        let (mut frame, mut errors) = (Frame::<Gdey042t81>::new(), [0; 128]);
        Photo::new(&mut errors).draw_row(&mut frame, Point::zero(), &[color; 64]).unwrap();
        frame.as_bytes().to_vec()
    }
    assert!(drawn(Gray8::new(170)) == drawn(grey(170)));
    assert!(drawn(Rgb565::GREEN) == drawn(rgb(0x00ff00)));
}

/// Draws with these looks for the inks. The tests are built with overflow checks.
fn draw_with<P: Panel>(looks: [[u8; 3]; 8], spread: u8) {
    let colors = [0xffffff, 0x000000, 0xaaaaaa, 0x555555, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff];
    let mut palette = Palette::<P::Color>::DEFAULT.with_spread_percent(spread);
    for (code, look) in colors.into_iter().zip(looks) {
        palette = palette.with_look(rgb(code).into(), look);
    }
    let picture = |x: i32, y: i32| match y {
        ..8 => rgb(colors[x as usize / 8]),
        _ => busy(5 * x, 3 * y),
    };
    let dots = Dots::<P>::with(palette, 64, 40, picture);
    assert_eq!(dots.share(0..8, 0..8, P::Color::WHITE), 1.0);
    assert_eq!(dots.share(8..16, 0..8, P::Color::BLACK), 1.0);
}

fn draw_in_every_color_type(looks: [[u8; 3]; 8], spread: u8) {
    use gooddisplay_epd::panels::{Gdem042f52, Gdep040e01};

    draw_with::<Gdey042t81>(looks, spread);
    draw_with::<gooddisplay_epd::Grey<Gdey042t81>>(looks, spread);
    draw_with::<Gdeh042z96>(looks, spread);
    draw_with::<Gdem042f52>(looks, spread);
    draw_with::<Gdep040e01>(looks, spread);
}

#[test]
fn a_palette_whose_inks_are_all_equal_still_draws() {
    for level in [0, 1, 128, 255] {
        draw_in_every_color_type([[level; 3]; 8], 255);
    }
}

fn channel() -> impl Strategy<Value = u8> {
    prop_oneof![any::<u8>(), Just(0), Just(255), 127..130_u8]
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_palette_draws(
        looks in prop::array::uniform8(prop::array::uniform3(channel())),
        spread in channel(),
    ) {
        draw_in_every_color_type(looks, spread);
    }
}
