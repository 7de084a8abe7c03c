//! Scales a part of an image with a triangle filter. It needs memory for only two of the image's rows.

use std::ops::Range;

use crate::decode::{Pixel, Raster, Size};

/// Scales the raster to `scaled`, and returns the rows of the `kept` pixels in the middle of that.
pub fn resize(raster: &Raster, scaled: Size, kept: Size) -> Vec<Pixel> {
    let [across, down] = [0, 1].map(|axis| filters(raster.size[axis], scaled[axis], kept[axis]));
    let left = across[0].sources.start;
    let width = across[across.len() - 1].sources.end - left;
    let (mut row, mut blended) = (vec![[0.0; 4]; width], vec![[0.0; 4]; width]);
    let mut result = Vec::with_capacity(across.len() * down.len());
    for vertical in &down {
        blended.fill([0.0; 4]);
        for (y, &weight) in vertical.sources.clone().zip(&vertical.weights) {
            raster.read(left, y, &mut row);
            blended.iter_mut().zip(&row).for_each(|(sum, pixel)| add(sum, pixel, weight));
        }
        result.extend(across.iter().map(|horizontal| {
            let mut sum = [0.0; 4];
            let pixels = blended[horizontal.sources.start - left..].iter();
            pixels
                .zip(&horizontal.weights)
                .for_each(|(pixel, &weight)| add(&mut sum, pixel, weight));
            sum
        }));
    }
    result
}

fn add(sum: &mut Pixel, pixel: &Pixel, weight: f32) {
    for channel in 0..4 {
        sum[channel] += pixel[channel] * weight;
    }
}

/// The source pixels that make up one pixel of the result, along one axis.
struct Filter {
    sources: Range<usize>,
    /// One for each source pixel. They add up to 1.
    weights: Vec<f32>,
}

fn filters(source: u32, scaled: u32, kept: u32) -> Vec<Filter> {
    let step = f64::from(source) / f64::from(scaled);
    let radius = step.max(1.0);
    let filter = |place: u32| {
        let centre = (f64::from(place) + 0.5) * step;
        // These are the pixels whose centres lie within the radius.
        let first = (centre - radius + 0.5).floor() as usize;
        let sources = first..((centre + radius - 0.5).ceil() as usize).min(source as usize);
        let heights = sources.clone().map(|pixel| radius - (pixel as f64 + 0.5 - centre).abs());
        let total: f64 = heights.clone().sum();
        Filter { sources, weights: heights.map(|height| (height / total) as f32).collect() }
    };
    let margin = (scaled - kept) / 2;
    (margin..margin + kept).map(filter).collect()
}
