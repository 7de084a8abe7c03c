//! A mountain lake in four shades. Every shape is computed.

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::Gdey042t81;
use gooddisplay_epd::{Frame, Grey, Shade};
use u8g2_fonts::types::HorizontalAlignment::{Center, Left, Right};

use crate::pen::{Drawn, LARGE, MEDIUM, Pen, SMALL, wobble};

type Picture = Frame<Grey<Gdey042t81>>;

/// The row where the mountains meet the lake.
const SHORE: i32 = 168;
/// The row where the forecast begins.
const FOOT: i32 = 228;

/// The position of each summit, the nearest first.
const SUMMITS: [(i32, i32); 5] = [(62, 92), (232, 42), (140, 78), (312, 66), (376, 84)];

pub fn mountain_forecast(frame: &mut Picture) -> Drawn {
    use Shade::{Black, Dark, Light, White};
    let view = (0..FOOT).flat_map(|y| (0..400).map(move |x| Point::new(x, y)));
    frame.draw_iter(view.map(|at| Pixel(at, if at.y < SHORE { land(at) } else { lake(at) })))?;
    for (x, height) in [(14, 96), (44, 70), (68, 44), (366, 52), (390, 78)] {
        fir(frame, x, height)?;
    }
    frame.text(&MEDIUM, "Mirror Lake", (12, 24), Left, Black);
    frame.text(&LARGE, "7°C", (12, 58), Left, Black);

    frame.block((0, FOOT), (400, 72), White)?;
    frame.block((0, FOOT), (400, 2), Black)?;
    let days = [("Today", 12, 3), ("Fri", 15, 5), ("Sat", 9, 2), ("Sun", 6, -2), ("Mon", 11, 1)];
    for ((day, high, low), x) in days.into_iter().zip((40..).step_by(80)) {
        let (paper, ink) = if day == "Today" { (Dark, White) } else { (Light, Black) };
        frame.badge((x - 37, FOOT + 6), (74, 62), 6, paper)?;
        frame.text(&SMALL, day, (x, FOOT + 23), Center, ink);
        frame.text(&MEDIUM, &format!("{high}°"), (x + 3, FOOT + 47), Right, ink);
        frame.text(&SMALL, &format!("{low}°"), (x + 8, FOOT + 47), Left, ink);
        // The day's range, on a scale from -4 to 16 degrees.
        frame.badge((x - 30, FOOT + 55), (60, 6), 3, White)?;
        frame.badge((x - 18 + 3 * low, FOOT + 55), (3 * (high - low) as u32, 6), 3, Black)?;
    }
    frame.text(&SMALL, "Sunrise 06:42", (388, 22), Right, Black);
    Ok(())
}

/// The sky, the mountains and the forest on the far shore.
fn land(at @ Point { x, y }: Point) -> Shade {
    let treetops = SHORE - 9 + wobble(x, 46, 5) - (x % 6 - 3).abs() * 2 - wobble(x / 6 * 6, 1, 2);
    if y >= treetops {
        return Shade::Black;
    }
    for (top_x, top_y) in SUMMITS {
        let (across, down) = (x - top_x, y - top_y);
        let slope = across.abs() * 9 / 10 + wobble(x, 11, 3) * across.abs().min(16) / 16;
        if down < slope {
            continue;
        }
        // The sun lights the left side of the ridge that runs down from the summit.
        let is_lit = across < down / 5 + wobble(y + top_x, 9, 7) * down.min(20) / 20;
        let is_snow = y < 98 + top_y / 6 + wobble(x, 6, 9);
        return match (is_snow, is_lit) {
            _ if down < slope + 1 => Shade::Dark,
            (true, true) => Shade::White,
            (true, false) | (false, true) => Shade::Light,
            (false, false) => Shade::Dark,
        };
    }
    let from_sun = at - Point::new(158, 40);
    if from_sun.x.pow(2) + from_sun.y.pow(2) < 19 * 20 {
        return Shade::White;
    }
    // White lines get thicker towards the horizon, so that the sky looks paler there.
    if y % 5 < (y - 54) / 11 { Shade::White } else { Shade::Light }
}

/// The reflection of the land: upside down, shortened and rippled.
fn lake(Point { x, y }: Point) -> Shade {
    let depth = y - SHORE;
    let ripple = wobble(y, 1, 1 + depth / 12);
    let is_glint = depth == 0 || y % 3 == 0 && wobble(x + 97 * y, 24, 10) > 5;
    match land(Point::new(x + ripple, SHORE - depth * 9 / 4)) {
        _ if is_glint => Shade::White,
        Shade::Black => Shade::Dark,
        shade => shade,
    }
}

fn fir(frame: &mut Picture, x: i32, height: i32) -> Drawn {
    for down in 0..height {
        let reach = down / 6 + down % 9 * (down + 20) / 110;
        frame.block((x - reach, FOOT - height + down), (2 * reach as u32 + 1, 1), Shade::Black)?;
    }
    Ok(())
}
