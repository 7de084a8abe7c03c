//! A picture of 800x480 pixels that is computed: a balloon over hills at sunset.

use embedded_graphics::pixelcolor::Rgb888;

/// Red, green and blue, each from 0 to 255.
type Color = [i32; 3];

/// The sky's colour at every 110th row.
const SKY: [Color; 4] = [[44, 84, 150], [116, 150, 196], [236, 186, 156], [240, 132, 64]];
/// From the farthest to the nearest: the mean row of the ridge, the length of its waves, and its colour.
const HILLS: [(i32, i32, Color); 3] =
    [(312, 330, [124, 104, 140]), (356, 520, [76, 108, 96]), (412, 760, [96, 136, 60])];
const STRIPES: [Color; 2] = [[214, 52, 44], [250, 232, 200]];

pub fn color_at(x: i32, y: i32) -> Rgb888 {
    let [r, g, b] = balloon(x - 230, y - 140).or_else(|| hills(x, y)).unwrap_or_else(|| sky(x, y));
    Rgb888::new(r as u8, g as u8, b as u8)
}

fn sky(x: i32, y: i32) -> Color {
    let band = (y / 110).clamp(0, 2);
    let clear = blend(SKY[band as usize], SKY[band as usize + 1], y - 110 * band, 110);
    match distance(x - 560, y - 268) {
        ..34 => [255, 250, 225],
        from_sun => blend(clear, [255, 220, 120], (230 - from_sun).max(0).pow(2), 200 * 200),
    }
}

fn hills(x: i32, y: i32) -> Option<Color> {
    HILLS.iter().rev().find_map(|&(row, length, color)| {
        let ridge = row + wave(x + row, length, 20) + wave(x, length / 3, 6);
        (y >= ridge).then(|| blend(color, [24, 40, 36], y - ridge, 130))
    })
}

/// `x` and `y` count from the middle of the balloon.
fn balloon(x: i32, y: i32) -> Option<Color> {
    let half_width = match y {
        -79..48 => (80 * 80 - y * y).isqrt(),
        48..108 => 64 - (y - 48) * 5 / 6,
        108..122 if x.abs() == 10 => return Some([40, 30, 24]),
        122..140 if x.abs() <= 12 => return Some([110, 70, 36]),
        _ => return None,
    };
    if x.abs() >= half_width {
        return None;
    }
    let stripe = STRIPES[((x + half_width) * 7 / (2 * half_width) % 2) as usize];
    // The side that faces away from the sun is in shadow.
    Some(blend(stripe, [50, 24, 48], distance(x - 45, y - 10).pow(2), 150 * 150))
}

/// The colour that lies `part / whole` of the way from one colour to another.
fn blend(from: Color, to: Color, part: i32, whole: i32) -> Color {
    [0, 1, 2].map(|c| from[c] + (to[c] - from[c]) * part.clamp(0, whole) / whole)
}

fn distance(x: i32, y: i32) -> i32 {
    (x * x + y * y).isqrt()
}

/// A wave that is made of parabolas, and so needs no floating point.
fn wave(x: i32, length: i32, height: i32) -> i32 {
    let (half, along) = (length / 2, x % (length / 2));
    let arch = 4 * height * along * (half - along) / (half * half);
    if x / half % 2 == 0 { arch } else { -arch }
}
