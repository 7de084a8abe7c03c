//! One day of a house with solar panels, in four colours. The data is made up.
//!
//! Yellow is too pale for thin lines on white. This screen uses it behind black text, as the fill
//! of a chart, and on black. Red is kept for what is urgent.

use gooddisplay_epd::Frame;
use gooddisplay_epd::QuadColor::{Black, Red, White, Yellow};
use gooddisplay_epd::panels::Gdem042f52;
use u8g2_fonts::types::HorizontalAlignment::{Center, Left, Right};

use crate::pen::{Drawn, HUGE, MEDIUM, Pen, SMALL, TINY};

/// The row that the chart stands on.
const GROUND: i32 = 260;
const LEFT: i32 = 8;
const HOUR_WIDTH: i32 = 16;

/// What the house uses in each hour, as the height of its bar.
const USED: [i32; 24] =
    [9, 8, 8, 7, 8, 12, 26, 44, 33, 20, 18, 24, 46, 58, 52, 22, 27, 48, 76, 86, 64, 38, 23, 13];
const PEAK_HOURS: std::ops::Range<i32> = 18..21;

pub fn solar_day(frame: &mut Frame<Gdem042f52>) -> Drawn {
    frame.block((0, 0), (400, 40), Black)?;
    frame.sun((24, 20), 9, Yellow)?;
    frame.text(&MEDIUM, "Solar roof", (48, 27), Left, Yellow);
    frame.text(&MEDIUM, "Fri 12:20", (390, 27), Right, White);

    frame.badge((8, 48), (180, 84), 10, Yellow)?;
    frame.text(&SMALL, "Making now", (20, 65), Left, Black);
    frame.text(&HUGE, "4.2", (18, 125), Left, Black);
    frame.text(&MEDIUM, "kW", (110, 125), Left, Black);

    frame.text(&SMALL, "Run the washer", (200, 64), Left, Black);
    frame.block((197, 71), (121, 22), Yellow)?;
    frame.text(&MEDIUM, "before 15:00", (202, 89), Left, Black);
    frame.badge((197, 102), (195, 30), 8, Red)?;
    frame.text(&SMALL, "Peak price 18:00 - 21:00", (294, 122), Center, White);

    chart(frame)?;
    for (words, x, ink) in [("Made", 62, Yellow), ("Used", 148, Black), ("Used at peak", 234, Red)]
    {
        frame.badge((x, 282), (14, 14), 3, ink)?;
        frame.text(&SMALL, words, (x + 19, 295), Left, Black);
    }
    Ok(())
}

fn chart(frame: &mut Frame<Gdem042f52>) -> Drawn {
    let (noon, half_day) = (LEFT + 25 * HOUR_WIDTH / 2, 8 * HOUR_WIDTH);
    let made = |x: i32| {
        let left = i64::from(half_day.pow(2) - (x - noon).pow(2));
        (235 * left.pow(2) / i64::from(half_day).pow(4) / 2) as i32
    };
    for x in noon - half_day..noon + half_day {
        frame.block((x, GROUND - made(x)), (1, made(x) as u32), Yellow)?;
        frame.line((x, GROUND - made(x)), (x + 1, GROUND - made(x + 1)), 1, Black)?;
    }
    for (hour, used) in (0..).zip(USED) {
        let x = LEFT + hour * HOUR_WIDTH;
        let ink = if PEAK_HOURS.contains(&hour) { Red } else { Black };
        frame.block((x + 3, GROUND - used), (10, used as u32), ink)?;
        if hour % 3 == 0 && hour > 0 {
            frame.text(&TINY, &format!("{hour}:00"), (x, GROUND + 14), Center, Black);
        }
    }
    frame.block((LEFT, GROUND), (24 * HOUR_WIDTH as u32, 2), Black)
}
