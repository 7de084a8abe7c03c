//! One picture drawn twice: with `Dither` on the left, and with `Photo` on the right.

#[path = "../photo-frame/sunset.rs"]
mod sunset;

use std::array::from_fn;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::Gdep073e01;
use gooddisplay_epd::{Dither, Frame, Photo, SixColor};
use u8g2_fonts::types::HorizontalAlignment::Center;

use crate::pen::{Drawn, MEDIUM, Pen};

const WIDTH: usize = 396;
const RIGHT: i32 = 800 - WIDTH as i32;
const CAPTION_HEIGHT: i32 = 32;

pub fn dither_and_photo(frame: &mut Frame<Gdep073e01>) -> Drawn {
    let mut errors = [0; Photo::<SixColor>::buffer_len(WIDTH)];
    let mut photo = Photo::new(&mut errors);
    for y in CAPTION_HEIGHT..480 {
        let row: [Rgb888; WIDTH] =
            from_fn(|x| sunset::color_at(x as i32 + 120, y - CAPTION_HEIGHT));
        let left = Rectangle::new(Point::new(0, y), Size::new(WIDTH as u32, 1));
        Dither::new(frame).fill_contiguous(&left, row)?;
        photo.draw_row(frame, Point::new(RIGHT, y), &row).expect("the buffer is for this width");
    }
    for (name, left) in [("Dither", 0), ("Photo", RIGHT)] {
        frame.text(&MEDIUM, name, (left + WIDTH as i32 / 2, 23), Center, SixColor::Black);
    }
    Ok(())
}
