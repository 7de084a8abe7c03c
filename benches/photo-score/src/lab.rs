//! Colour spaces under D65, and the CIEDE2000 difference between two colours.

use std::array::from_fn;

/// L*, a* and b*.
pub type Lab = [f64; 3];
/// Red, green and blue in linear sRGB.
pub type Linear = [f64; 3];

const TO_XYZ: [[f64; 3]; 3] = [
    [0.412_456_4, 0.357_576_1, 0.180_437_5],
    [0.212_672_9, 0.715_152_2, 0.072_175_0],
    [0.019_333_9, 0.119_192_0, 0.950_304_1],
];
const FROM_XYZ: [[f64; 3]; 3] = [
    [3.240_454_2, -1.537_138_5, -0.498_531_4],
    [-0.969_266_0, 1.876_010_8, 0.041_556_0],
    [0.055_643_4, -0.204_025_9, 1.057_225_2],
];
const D65: [f64; 3] = [0.950_47, 1.0, 1.088_83];
/// Where CIELAB's cube root gives way to a straight line.
const DELTA: f64 = 6.0 / 29.0;

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn luminance(color: Linear) -> f64 {
    dot(TO_XYZ[1], color)
}

pub fn from_srgb(color: [u8; 3]) -> Linear {
    color.map(|value| match f64::from(value) / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        value => ((value + 0.055) / 1.055).powf(2.4),
    })
}

pub fn from_lab([l, a, b]: Lab) -> Linear {
    let cube = |t: f64| if t > DELTA { t.powi(3) } else { 3.0 * DELTA * DELTA * (t - 4.0 / 29.0) };
    let y = (l + 16.0) / 116.0;
    let roots = [y + a / 500.0, y, y - b / 200.0];
    let xyz = from_fn(|c| D65[c] * cube(roots[c]));
    FROM_XYZ.map(|row| dot(row, xyz))
}

pub fn to_lab(color: Linear) -> Lab {
    let root =
        |t: f64| if t > DELTA.powi(3) { t.cbrt() } else { t / (3.0 * DELTA * DELTA) + 4.0 / 29.0 };
    let [x, y, z] = from_fn(|c| root(dot(TO_XYZ[c], color) / D65[c]));
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

/// The formula of CIE 142-2001, with all three weights at 1. Hues are in degrees.
pub fn ciede2000([l1, a1, b1]: Lab, [l2, a2, b2]: Lab) -> f64 {
    let vividness = |chroma: f64| (chroma.powi(7) / (chroma.powi(7) + 25_f64.powi(7))).sqrt();
    let a_scale = 1.5 - vividness((a1.hypot(b1) + a2.hypot(b2)) / 2.0) / 2.0;
    let polar = |a: f64, b: f64| (a.hypot(b), b.atan2(a).to_degrees());
    let ((c1, h1), (c2, h2)) = (polar(a1 * a_scale, b1), polar(a2 * a_scale, b2));

    let turn = (h2 - h1 + 180.0).rem_euclid(360.0) - 180.0;
    let (l, c, h) = ((l1 + l2) / 2.0, (c1 + c2) / 2.0, (h1 + turn / 2.0).rem_euclid(360.0));
    let (sin, cos) = (|x: f64| x.to_radians().sin(), |x: f64| x.to_radians().cos());
    let t = 1.0 - 0.17 * cos(h - 30.0) + 0.24 * cos(2.0 * h) + 0.32 * cos(3.0 * h + 6.0)
        - 0.20 * cos(4.0 * h - 63.0);

    let from_middle = (l - 50.0).powi(2);
    let lightness = (l2 - l1) / (1.0 + 0.015 * from_middle / (20.0 + from_middle).sqrt());
    let chroma = (c2 - c1) / (1.0 + 0.045 * c);
    let hue = 2.0 * (c1 * c2).sqrt() * sin(turn / 2.0) / (1.0 + 0.015 * c * t);
    let rotation = -2.0 * vividness(c) * sin(60.0 * (-((h - 275.0) / 25.0).powi(2)).exp());
    (lightness.powi(2) + chroma.powi(2) + hue.powi(2) + rotation * chroma * hue).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are from scikit-image's `deltaE_ciede2000`.
    #[test]
    fn differences_equal_those_of_another_implementation() {
        for (first, second, expected) in [
            ([50.0, 2.7, -79.8], [50.0, 0.0, -82.7], 2.0399),
            ([50.0, 2.5, 0.0], [73.0, 25.0, -18.0], 27.1492),
            ([50.0, 0.0, 0.0], [50.0, -1.0, 2.0], 2.3669),
            ([60.0, -34.0, 36.0], [61.0, -30.0, 40.0], 3.0241),
            ([23.0, 20.0, 5.0], [20.0, 15.0, -12.0], 11.9739),
        ] {
            let found = ciede2000(first, second);
            assert!((found - expected).abs() < 1e-3, "{first:?} and {second:?} give {found}");
        }
    }

    #[test]
    fn pure_red_converts_to_its_known_lab_and_back() {
        let lab = to_lab(from_srgb([255, 0, 0]));
        for (found, expected) in lab.into_iter().zip([53.24, 80.09, 67.20]) {
            assert!((found - expected).abs() < 0.01, "{lab:?}");
        }
        for (found, expected) in from_lab(lab).into_iter().zip([1.0, 0.0, 0.0]) {
            assert!((found - expected).abs() < 1e-5);
        }
    }
}
