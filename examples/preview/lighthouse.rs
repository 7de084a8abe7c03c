//! A lighthouse at sunset, in six colours. Every shape is computed.
//!
//! Flat areas of one ink look strongest. Fine patterns of two inks add pale blue and orange.

use embedded_graphics::prelude::*;
use gooddisplay_epd::Frame;
use gooddisplay_epd::SixColor::{self, Black, Blue, Green, Red, White, Yellow};
use gooddisplay_epd::panels::Gdep073e01;

use crate::pen::{Drawn, Pen, wobble};

type Picture = Frame<Gdep073e01>;

pub const WIDTH: i32 = 440;
const HORIZON: i32 = 304;
const SUN: Point = Point::new(128, 278);
const SUN_RADIUS: i32 = 56;
const LAMP: Point = Point::new(338, 112);
/// The row that the tower and the house stand on.
const GROUND: i32 = 302;

pub fn draw(frame: &mut Picture) -> Drawn {
    let points = (0..480).flat_map(|y| (0..WIDTH).map(move |x| Point::new(x, y)));
    let background = |at: Point| if at.y < HORIZON { sky(at) } else { sea(at) };
    let ink = |at: Point| tower(at).or(headland(at)).unwrap_or(background(at));
    frame.draw_iter(points.map(|at| Pixel(at, ink(at))))?;
    lantern(frame)?;
    house(frame, 376)?;
    boat(frame, (62, 424))?;
    for (x, y, span) in [(206, 186, 11), (240, 168, 8), (232, 210, 7)] {
        for side in [-span, span] {
            frame.line((x, y), (x + side / 2, y - span / 2), 2, Black)?;
            frame.line((x + side / 2, y - span / 2), (x + side, y - span / 3), 2, Black)?;
        }
    }
    Ok(())
}

/// Mixes two inks with an 8x8 Bayer pattern. `share` is how many of 64 pixels get the second ink.
fn mix(at: Point, first: SixColor, second: SixColor, share: i32) -> SixColor {
    let threshold =
        (0..3).fold(0, |sum, bit| sum << 2 | ((at.x ^ at.y) >> bit & 1) << 1 | at.y >> bit & 1);
    if threshold < share { second } else { first }
}

fn sky(at @ Point { x, y }: Point) -> SixColor {
    let from_sun = at - SUN;
    if from_sun.x.pow(2) + from_sun.y.pow(2) < SUN_RADIUS.pow(2) {
        // Gaps cross the lower part of the sun, and widen towards the horizon.
        return if y % 11 < (y - 250) / 12 { Yellow } else { Red };
    }
    let reach = LAMP.x - x;
    if reach > 0
        && (y - LAMP.y).abs() < 5 + reach / 11
        && mix(at, White, Yellow, 72 - reach / 4) == Yellow
    {
        return Yellow;
    }
    match y {
        ..56 => Blue,
        56..176 => mix(at, Blue, White, (y - 56).pow(2) * 64 / 120_i32.pow(2)),
        176..236 => mix(at, White, Yellow, (y - 176) * 64 / 60),
        _ => mix(at, Yellow, Red, (y - 236) * 20 / 68),
    }
}

fn sea(at @ Point { x, y }: Point) -> SixColor {
    let depth = y - HORIZON;
    // Each band of rows is one line of waves, with its own pattern of crests.
    let (band, is_crest) = (y / 6, y % 6 < 1 + depth / 70);
    let crest = wobble(x + 131 * band, 10 + depth / 8, 10);
    let sun_path = SUN_RADIUS - depth / 4 + wobble(band, 1, 16);
    if y % 6 < 3 && (x - SUN.x).abs() < sun_path && crest > depth / 14 - 9 {
        Yellow
    } else if is_crest && crest > 6 {
        White
    } else {
        mix(at, Blue, Black, (depth - 90) / 3)
    }
}

/// The grass, the cliff below it and the surf at its foot.
fn headland(at @ Point { x, y }: Point) -> Option<SixColor> {
    let top = GROUND - 13 + (x - 372).pow(2) / 330;
    let cliff_top = 346 + (x - 240) / 9 + wobble(x, 13, 5);
    let waterline = 396 + (x - 220) / 4 + wobble(x, 9, 4);
    let left = 252 - (y - 346) / 3 + wobble(y, 7, 4);
    if y < top || x < left || y > waterline + 4 {
        None
    } else if y > waterline {
        Some(White)
    } else if y < cliff_top {
        Some(mix(at, Green, Yellow, 16 - (y - top) / 2))
    } else {
        // The evening sun catches some faces of the rock.
        let is_lit = wobble(x + y / 3 + wobble(y, 11, 3), 8, 10) > 2 + (y - cliff_top) / 9;
        Some(if is_lit { mix(at, Red, Yellow, 8) } else { Black })
    }
}

fn tower(at @ Point { x, y }: Point) -> Option<SixColor> {
    let (down, across) = (y - LAMP.y - 20, x - LAMP.x);
    let half_width = 17 + down / 13;
    if down < 0 || y > GROUND || across.abs() > half_width {
        return None;
    }
    let is_door = across.abs() < 6 && y > GROUND - 22;
    let is_window = across.abs() < 4 && matches!(down, 44..58 | 112..126);
    if across.abs() >= half_width - 1 || is_door || is_window {
        return Some(Black);
    }
    let stripe = if down / 35 % 2 == 0 { Red } else { White };
    Some(mix(at, stripe, Black, if across > half_width / 2 { 16 } else { 0 }))
}

fn lantern(frame: &mut Picture) -> Drawn {
    let Point { x, y } = LAMP;
    frame.block((x - 15, y - 13), (31, 28), Black)?;
    frame.block((x - 13, y - 11), (27, 24), Yellow)?;
    frame.disc((x, y), 13, White)?;
    frame.triangle([(x - 21, y - 14), (x + 21, y - 14), (x, y - 36)], Red)?;
    frame.disc((x, y - 38), 7, Black)?;
    frame.block((x - 25, y + 14), (51, 6), Black)?;
    frame.block((x - 25, y + 4), (51, 2), Black)?;
    [-25, -20, 19, 24]
        .into_iter()
        .try_for_each(|post| frame.block((x + post, y + 4), (2, 10), Black))
}

fn house(frame: &mut Picture, left: i32) -> Drawn {
    frame.block((left, GROUND - 28), (52, 29), Black)?;
    frame.block((left + 2, GROUND - 28), (48, 27), White)?;
    frame.block((left + 37, GROUND - 54), (7, 18), Black)?;
    frame.triangle(
        [(left - 5, GROUND - 28), (left + 56, GROUND - 28), (left + 26, GROUND - 52)],
        Red,
    )?;
    [10, 31].into_iter().try_for_each(|x| frame.block((left + x, GROUND - 21), (11, 12), Blue))
}

/// `(x, y)` is the foot of the mast.
fn boat(frame: &mut Picture, (x, y): (i32, i32)) -> Drawn {
    frame.triangle([(x - 2, y - 92), (x - 2, y - 6), (x - 40, y - 6)], White)?;
    frame.triangle([(x + 3, y - 80), (x + 3, y - 6), (x + 36, y - 6)], White)?;
    frame.block((x - 1, y - 100), (3, 100), Black)?;
    frame.triangle([(x - 1, y - 102), (x - 1, y - 93), (x - 17, y - 97)], Red)?;
    for row in 0..14 {
        let ink = if matches!(row, 2 | 3) { White } else { Red };
        frame.block((x - 42 + row / 2, y + row), ((88 - 2 * row) as u32, 1), ink)?;
    }
    frame.block((x - 46, y + 14), (84, 2), White)
}
