//! The e-paper film that one controller drives. Its pixels keep their colour without power.

use std::vec;
use std::vec::Vec;

use super::ram::Noise;
use crate::sim::pixels::{Appearance, EightPixels};

/// What a refresh does to a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    /// The pixel is not driven.
    Nothing,
    /// The pixel ends up like this, whatever it showed before.
    To(Appearance),
    /// The result depends on the pixel's shade before the refresh. The entries are for white, light
    /// grey, dark grey and black. Red counts as black.
    ByShade([Appearance; 4]),
}

/// What a refresh does to a group of eight pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct PixelChange {
    /// A mask of the pixels that are driven. The others keep their colour.
    driven: u8,
    to: EightPixels,
}

impl PixelChange {
    /// Applies one effect to all eight pixels. `from` is what they show before the refresh.
    #[inline]
    pub fn all(effect: Effect, from: EightPixels) -> Self {
        let to = match effect {
            Effect::Nothing => return Self::default(),
            Effect::To(appearance) => EightPixels::all(appearance),
            Effect::ByShade(results) => {
                let [white, light, dark, black] = results.map(EightPixels::all);
                white.with(from.tinted, light).with(from.dark, black.with(from.tinted, dark))
            }
        };
        Self { driven: 0xff, to }
    }

    /// A copy in which `other` decides what happens to the pixels selected by `mask`.
    #[inline]
    pub fn with(self, mask: u8, other: Self) -> Self {
        Self { driven: self.driven & !mask | other.driven & mask, to: self.to.with(mask, other.to) }
    }
}

/// The pixels, row by row.
#[derive(Debug)]
pub(super) struct Film(pub Vec<EightPixels>);

impl Film {
    pub fn white(groups: usize) -> Self {
        Self(vec![EightPixels::default(); groups])
    }

    /// Completes a refresh.
    pub fn apply(&mut self, changes: &[PixelChange]) {
        for (pixels, change) in self.0.iter_mut().zip(changes) {
            *pixels = pixels.with(change.driven, change.to);
        }
    }

    /// Interrupts a refresh. Each pixel that was being driven ends up black or white at random.
    pub fn garble(&mut self, changes: &[PixelChange], noise: &mut Noise) {
        for (pixels, change) in self.0.iter_mut().zip(changes) {
            let random = EightPixels { dark: noise.byte(), ..EightPixels::default() };
            *pixels = pixels.with(change.driven, random);
        }
    }
}
