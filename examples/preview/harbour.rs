//! A sailing club's forecast, in six colours. The data is made up.
//!
//! With six inks, colour can carry meaning that is readable from across a room. Here blue is water,
//! and green, yellow and red say whether it is safe to sail.

use gooddisplay_epd::Frame;
use gooddisplay_epd::SixColor::{Black, Blue, Green, Red, White, Yellow};
use gooddisplay_epd::panels::Gdep073e01;
use u8g2_fonts::types::HorizontalAlignment::{Center, Left, Right};

use crate::lighthouse;
use crate::pen::{Drawn, HUGE, LARGE, MEDIUM, Pen, SMALL, TINY};

const LEFT: i32 = lighthouse::WIDTH + 24;
const RIGHT: i32 = 776;
/// The row that the tide chart stands on.
const SEABED: i32 = 240;

pub fn sailing_forecast(frame: &mut Frame<Gdep073e01>) -> Drawn {
    lighthouse::draw(frame)?;
    frame.text(&LARGE, "Gannet Point", (22, 44), Left, White);
    frame.text(&MEDIUM, "Sunset 20:41", (lighthouse::WIDTH - 22, 42), Right, Yellow);

    frame.text(&SMALL, "Wind now", (LEFT, 34), Left, Black);
    frame.text(&HUGE, "12", (LEFT - 4, 96), Left, Black);
    frame.text(&MEDIUM, "knots", (LEFT + 66, 74), Left, Black);
    frame.text(&MEDIUM, "SW", (LEFT + 66, 96), Left, Black);
    frame.badge((RIGHT - 164, 22), (164, 76), 12, Green)?;
    frame.text(&LARGE, "Go sail", (RIGHT - 82, 62), Center, White);
    frame.text(&SMALL, "Waves 0.4 m", (RIGHT - 82, 86), Center, White);

    tide_chart(frame)?;
    let days = [("Fri", 9), ("Sat", 14), ("Sun", 21), ("Mon", 34), ("Tue", 19)];
    for ((day, knots), y) in days.into_iter().zip((282..).step_by(37)) {
        let (verdict, paper, ink) = match knots {
            ..17 => ("Good", Green, White),
            17..28 => ("Reef", Yellow, Black),
            _ => ("Gale: stay in", Red, White),
        };
        let length = 16 + 6 * knots;
        frame.text(&MEDIUM, day, (LEFT, y + 22), Left, Black);
        frame.badge((LEFT + 48, y), (length as u32, 30), 8, paper)?;
        frame.text(&SMALL, verdict, (LEFT + 58, y + 21), Left, ink);
        frame.text(&SMALL, &format!("{knots} kn"), (LEFT + 56 + length, y + 21), Left, Black);
    }
    Ok(())
}

fn tide_chart(frame: &mut Frame<Gdep073e01>) -> Drawn {
    const HOUR_WIDTH: i32 = (RIGHT - LEFT) / 24;
    const HIGH_TIDES: [(&str, i32); 2] = [("05:10", 67), ("17:35", 229)];
    const HALF_PERIOD: i32 = 81;

    // A smooth step from each high tide down to the next low tide is close to a cosine.
    let surface = |x: i32| {
        let from_high =
            ((x - HIGH_TIDES[0].1 + 3 * HALF_PERIOD) % (2 * HALF_PERIOD) - HALF_PERIOD).abs();
        SEABED - 82 + 60 * from_high.pow(2) * (3 * HALF_PERIOD - 2 * from_high) / HALF_PERIOD.pow(3)
    };
    frame.block((LEFT, 116), ((RIGHT - LEFT) as u32, 2), Black)?;
    for x in 0..RIGHT - LEFT {
        frame.block((LEFT + x, surface(x)), (1, (SEABED - surface(x)) as u32), Blue)?;
    }
    for (time, x) in HIGH_TIDES {
        frame.text(&SMALL, &format!("High tide {time}"), (LEFT + x, surface(x) - 12), Center, Blue);
        frame.text(&MEDIUM, "4.6 m", (LEFT + x, SEABED - 30), Center, White);
    }
    for hour in (3..24).step_by(3) {
        frame.text(
            &TINY,
            &format!("{hour}:00"),
            (LEFT + hour * HOUR_WIDTH, SEABED + 15),
            Center,
            Black,
        );
    }
    let now = 20 * HOUR_WIDTH + 4;
    frame.disc((LEFT + now, surface(now)), 20, White)?;
    frame.disc((LEFT + now, surface(now)), 14, Red)?;
    frame.block((LEFT, 266), ((RIGHT - LEFT) as u32, 2), Black)
}
