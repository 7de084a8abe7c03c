//! How far a picture in dots is from its photo, by a model of the inks and of the eye.
//!
//! 1. The inks are turned into linear sRGB, and divided by white's, since the eye adapts to that.
//! 2. *Wanted* is the photo in linear light, scaled to run from that black to white. Without a coloured
//!    ink, it is the photo's luminance.
//! 3. *Shown* is each pixel's ink, moved towards the mean of its darker neighbours.
//! 4. Both are blurred with a Gaussian of 1.5 pixels. The score is their mean CIEDE2000 difference.

use std::array::from_fn;

use image::RgbImage;

use crate::lab::{Lab, Linear, ciede2000, from_lab, from_srgb, luminance, to_lab};

/// The share of its area that a pixel lost to 0 to 4 darker neighbours, on the one measured panel.
const LOST_AREA: [f64; 5] = [0.0, 0.20, 0.27, 0.33, 0.51];
const BLUR_SIGMA: f64 = 1.5;
const BLUR_RADIUS: isize = 6;

/// `dots` has each pixel's index in `inks`, which starts with white and black. `spread` is from 0 to 1.
pub fn score(photo: &RgbImage, dots: &[usize], inks: &[Lab], spread: f64) -> f64 {
    let has_color = inks.iter().any(|[_, a, b]| *a != 0.0 || *b != 0.0);
    let white = from_lab(inks[0]);
    let inks: Vec<Linear> =
        inks.iter().map(|ink| from_fn(|c| from_lab(*ink)[c] / white[c])).collect();
    let black = inks[1];

    let wanted = photo.pixels().map(|pixel| {
        let light = from_srgb(pixel.0);
        let light = if has_color { light } else { [luminance(light); 3] };
        from_fn(|c| black[c] + light[c] * (1.0 - black[c]))
    });
    let width = photo.width() as usize;
    let wanted = Picture { pixels: wanted.collect(), width };
    let shown =
        Picture { pixels: dots.iter().map(|dot| inks[*dot]).collect(), width }.spread(spread);

    let pairs = wanted.blurred().pixels.into_iter().zip(shown.blurred().pixels);
    pairs.map(|(a, b)| ciede2000(to_lab(a), to_lab(b))).sum::<f64>() / dots.len() as f64
}

struct Picture {
    pixels: Vec<Linear>,
    width: usize,
}

impl Picture {
    /// Beyond its edges, the picture repeats its outermost pixels.
    fn at(&self, x: isize, y: isize) -> Linear {
        let height = self.pixels.len() / self.width;
        let (x, y) = (x.clamp(0, self.width as isize - 1), y.clamp(0, height as isize - 1));
        self.pixels[y as usize * self.width + x as usize]
    }

    fn map(&self, pixel_at: impl Fn(isize, isize) -> Linear) -> Self {
        let places = (0..self.pixels.len()).map(|index| (index % self.width, index / self.width));
        let pixels = places.map(|(x, y)| pixel_at(x as isize, y as isize)).collect();
        Self { pixels, width: self.width }
    }

    fn spread(&self, spread: f64) -> Self {
        self.map(|x, y| {
            let own = self.at(x, y);
            let darker: Vec<Linear> = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
                .into_iter()
                .map(|(x, y)| self.at(x, y))
                .filter(|neighbor| luminance(*neighbor) < luminance(own))
                .collect();
            let share = LOST_AREA[darker.len()] * spread / darker.len().max(1) as f64;
            from_fn(|c| {
                own[c] + darker.iter().map(|other| share * (other[c] - own[c])).sum::<f64>()
            })
        })
    }

    fn blurred(&self) -> Self {
        self.blurred_along(1, 0).blurred_along(0, 1)
    }

    fn blurred_along(&self, dx: isize, dy: isize) -> Self {
        let taps: Vec<(isize, f64)> = (-BLUR_RADIUS..=BLUR_RADIUS)
            .map(|step| (step, (-0.5 * (step as f64 / BLUR_SIGMA).powi(2)).exp()))
            .collect();
        let total: f64 = taps.iter().map(|(_, weight)| weight).sum();
        self.map(|x, y| {
            taps.iter().fold([0.0; 3], |sum, (step, weight)| {
                let pixel = self.at(x + step * dx, y + step * dy);
                from_fn(|c| sum[c] + pixel[c] * weight / total)
            })
        })
    }
}
