//! A screen for each panel. The data is made up.

use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Frame, Mono, TriColor};
use u8g2_fonts::types::HorizontalAlignment::{Center, Left, Right};

use crate::pen::{Drawn, GIANT, HUGE, LARGE, MEDIUM, PLAIN, Pen, SMALL, TINY};

pub fn weather(frame: &mut Frame<Gdem1085z51>) -> Drawn {
    use TriColor::{Black, Red, White};
    frame.block((0, 0), (1360, 64), Black)?;
    frame.text(&LARGE, "Lisbon", (32, 45), Left, White);
    frame.text(&PLAIN, "Tuesday 14 May, 09:00", (1328, 45), Right, White);

    frame.sun((130, 180), 48, Red)?;
    frame.cloud((170, 228), 15)?;
    frame.text(&GIANT, "21", (400, 245), Right, Black);
    frame.text(&LARGE, "°C", (408, 178), Left, Black);
    frame.text(&LARGE, "Sunny spells", (32, 335), Left, Black);
    frame.text(&MEDIUM, "Wind 14 km/h NW     Humidity 58 %", (32, 368), Left, Black);
    frame.badge((32, 396), (420, 56), 12, Red)?;
    frame.text(&LARGE, "High UV from 12:00", (242, 436), Center, White);
    frame.block((484, 88), (3, 368), Black)?;

    let days = [
        ("Wed", 24, 15, 0),
        ("Thu", 26, 16, 0),
        ("Fri", 22, 15, 1),
        ("Sat", 18, 13, 2),
        ("Sun", 19, 12, 1),
        ("Mon", 23, 14, 0),
    ];
    for ((day, high, low, clouds), x) in days.into_iter().zip((570..).step_by(140)) {
        frame.text(&LARGE, day, (x, 118), Center, Black);
        if clouds < 2 {
            frame.sun((x - 12 * clouds, 172 - 6 * clouds), 20 - 4 * clouds, Red)?;
        }
        if clouds > 0 {
            frame.cloud((x + 4, 178), 7)?;
        }
        for drop in (0..4).filter(|_| clouds == 2) {
            frame.line((x - 18 + 16 * drop, 204), (x - 23 + 16 * drop, 216), 3, Black)?;
        }
        frame.text(&LARGE, &format!("{high}°"), (x + 2, 254), Right, Red);
        frame.text(&MEDIUM, &format!("{low}°"), (x + 10, 254), Left, Black);
    }

    let hours = [17, 21, 23, 25, 26, 25, 23, 20, 18, 17, 16];
    let point = |index: usize| (550 + 74 * index as i32, 410 - 9 * (hours[index] - 16));
    frame.block((520, 430), (808, 2), Black)?;
    for (index, degrees) in hours.iter().enumerate() {
        let (x, y) = point(index);
        frame.line(point(index.saturating_sub(1)), (x, y), 4, Red)?;
        frame.disc((x, y), 13, Red)?;
        frame.text(&MEDIUM, &format!("{degrees}°"), (x, y - 16), Center, Black);
        frame.text(&MEDIUM, &format!("{:02}:00", (7 + 2 * index) % 24), (x, 456), Center, Black);
    }
    Ok(())
}

pub fn departures(frame: &mut Frame<Gdem1085t51>) -> Drawn {
    use Mono::{Black, White};
    frame.block((0, 0), (1360, 88), Black)?;
    frame.text(&HUGE, "Harbour Square", (32, 66), Left, White);
    frame.text(&HUGE, "08:42", (1328, 68), Right, White);
    let trams = [
        ("12", "Central Station", "via Market Street", "2 min"),
        ("4", "University", "via Old Bridge", "5 min"),
        ("27", "Airport", "express", "9 min"),
        ("12", "Central Station", "via Market Street", "14 min"),
        ("8", "Botanic Garden", "via North Park", "17 min"),
    ];
    for ((number, to, via, when), y) in trams.into_iter().zip((88..).step_by(78)) {
        frame.badge((32, y + 14), (96, 50), 12, Black)?;
        frame.text(&LARGE, number, (80, y + 52), Center, White);
        frame.text(&LARGE, to, (160, y + 52), Left, Black);
        frame.text(&PLAIN, via, (600, y + 52), Left, Black);
        frame.text(&LARGE, when, (1328, y + 52), Right, Black);
        frame.block((32, y + 77), (1296, 1), Black)?;
    }
    Ok(())
}

pub fn air_quality(frame: &mut Frame<Gdeh042z96>) -> Drawn {
    use TriColor::{Black, Red, White};
    frame.block((0, 0), (400, 36), Black)?;
    frame.text(&MEDIUM, "Meeting room 2", (12, 25), Left, White);
    frame.text(&MEDIUM, "14:30", (388, 25), Right, White);
    frame.text(&HUGE, "1240", (12, 104), Left, Red);
    frame.text(&SMALL, "ppm CO2", (146, 104), Left, Black);
    frame.text(&MEDIUM, "23.4 °C", (388, 72), Right, Black);
    frame.text(&MEDIUM, "51 % RH", (388, 100), Right, Black);
    frame.badge((12, 118), (376, 30), 8, Red)?;
    frame.text(&MEDIUM, "Open a window", (200, 140), Center, White);
    let levels = [430, 440, 520, 690, 860, 1040, 1120, 780, 560, 500, 610, 790, 950, 1110, 1240];
    for (level, x) in levels.into_iter().zip((14..).step_by(25)) {
        frame.block(
            (x, 276 - level / 11),
            (20, level as u32 / 11),
            if level > 1000 { Red } else { Black },
        )?;
    }
    for (hour, x) in (8..=14).zip((49..).step_by(50)) {
        frame.text(&TINY, &format!("{hour}:00"), (x, 292), Center, Black);
    }
    Ok(())
}

pub fn shelf_label(frame: &mut Frame<Gdew026z39>) -> Drawn {
    use TriColor::{Black, Red, White};
    frame.text(&MEDIUM, "Espresso beans", (10, 24), Left, Black);
    frame.text(&TINY, "Dark roast, 500 g", (10, 40), Left, Black);
    frame.badge((224, 8), (64, 30), 8, Black)?;
    frame.text(&MEDIUM, "-25%", (256, 30), Center, White);
    frame.block((136, 50), (160, 102), Red)?;
    frame.text(&HUGE, "7.49", (216, 116), Center, White);
    frame.text(&SMALL, "14.98 per kg", (216, 140), Center, White);
    frame.text(&LARGE, "9.99", (10, 84), Left, Black);
    frame.line((6, 80), (78, 64), 3, Red)?;
    let mut x = 10;
    for (bar, gap) in (0..30).map(|index: i32| (1 + index * 7 % 5 / 2, 1 + index * 3 % 4 / 2)) {
        frame.block((x, 100), (bar as u32, 32), Black)?;
        x += bar + gap;
    }
    frame.text(&TINY, "2 000123 456789", (10, 144), Left, Black);
    Ok(())
}

pub fn plant_tag(frame: &mut Frame<Gdew0102i4f>) -> Drawn {
    use Mono::{Black, White};
    frame.block((0, 0), (128, 19), Black)?;
    frame.text(&SMALL, "Basil", (5, 15), Left, White);
    frame.text(&TINY, "22 °C", (123, 14), Right, White);
    frame.text(&LARGE, "64%", (5, 52), Left, Black);
    frame.sun((104, 40), 8, Black)?;
    frame.badge((5, 61), (118, 14), 6, Black)?;
    frame.badge((80, 63), (41, 10), 4, White)
}
