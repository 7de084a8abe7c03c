//! `Band::draw` skips an item only in the bands that it does not touch. A borrowed frame is a
//! source.

use std::cell::Cell;

use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, Polyline, PrimitiveStyle, Rectangle, Triangle};
use embedded_graphics::text::Text;
use gooddisplay_epd::{Bands, Frame, Mono, Rotation, Source, TriColor};

use crate::{Plain, ROTATIONS, ROW_BYTES, WithRed, read_all};

#[track_caller]
fn assert_loses_nothing(item: &(impl Drawable<Color = Mono> + Dimensions)) {
    for rotation in ROTATIONS {
        let mut frame = Frame::<Plain>::new().with_rotation(rotation);
        _ = item.draw(&mut frame);
        assert_ne!(frame, Frame::new());
        let mut one_row = [0; ROW_BYTES];
        let bands = Bands::<Plain, _>::new(&mut one_row, |band| band.draw(item));
        assert!(read_all(bands.with_rotation(rotation)) == frame.as_bytes(), "{rotation:?}");
    }
}

/// The larger fonts' descenders lie below the bounding box of underlined text.
#[test]
fn skipping_loses_no_pixel_of_text() {
    for font in [&ascii::FONT_4X6, &ascii::FONT_7X14, &ascii::FONT_9X18, &ascii::FONT_10X20] {
        let plain = MonoTextStyleBuilder::new().font(font).text_color(Mono::Black);
        let negative = plain.text_color(Mono::White).background_color(Mono::Black);
        for style in [plain, plain.underline(), negative.underline().strikethrough()] {
            assert_loses_nothing(&Text::new("Egypt\njig", Point::new(3, 20), style.build()));
        }
    }
}

#[test]
fn skipping_loses_no_pixel_of_a_stroke() {
    let corners = [Point::new(12, 15), Point::new(55, 22), Point::new(20, 50)];
    for width in [1, 2, 7] {
        let style = PrimitiveStyle::with_stroke(Mono::Black, width);
        assert_loses_nothing(&Line::new(corners[0], corners[1]).into_styled(style));
        assert_loses_nothing(&Circle::new(corners[0], 31).into_styled(style));
        assert_loses_nothing(&Triangle::from_slice(&corners).into_styled(style));
        assert_loses_nothing(&Polyline::new(&corners).into_styled(style));
    }
}

/// An item that covers rows 25 to 34, and counts how often it is drawn.
struct Counted(Cell<u32>);

impl Dimensions for Counted {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new(0, 25), Size::new(10, 10))
    }
}

impl Drawable for Counted {
    type Color = Mono;
    type Output = ();

    fn draw<D: DrawTarget>(&self, _: &mut D) -> Result<(), D::Error> {
        self.0.set(self.0.get() + 1);
        Ok(())
    }
}

#[test]
fn an_item_is_drawn_only_in_its_bands() {
    let (item, mut ten_rows) = (Counted(Cell::new(0)), [0; 10 * ROW_BYTES]);
    read_all(Bands::<Plain, _>::new(&mut ten_rows, |band| band.draw(&item)));
    assert_eq!(item.0.get(), 2);
}

#[test]
fn only_inverted_bands_with_red_run_the_scene_for_each_row() {
    let (mut passes, mut ten_rows) = (0, [0; 10 * ROW_BYTES]);
    read_all(Bands::<WithRed, _>::new(&mut ten_rows, |band| {
        passes += 1;
        band.invert_area(&Rectangle::new(Point::new(0, 22), Size::new(5, 5)));
        Ok(())
    }));
    // The scene runs for seven bands in each of two planes. It runs again for both pieces of each
    // of the ten rows in the inverted band.
    assert_eq!(passes, 7 * 2 + 2 * 10);
}

#[test]
fn a_mutable_frame_is_a_picture() {
    let mut frame = Frame::<WithRed>::new().with_rotation(Rotation::Deg180);
    let Ok(()) = Pixel(Point::new(121, 69), TriColor::Red).draw(&mut frame);
    let lent = &mut frame;
    assert_eq!(<&mut Frame<WithRed> as Source<WithRed>>::rotation(&lent), Rotation::Deg180);
    let bytes = read_all(lent);
    assert_eq!((bytes[70 * ROW_BYTES], &bytes[..]), (0x80, frame.as_bytes()));
}
