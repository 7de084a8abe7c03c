//! Choosing a pixel's ink on a panel with colour.
//!
//! What is diffused is each ink's share, not the colour. So a pixel only ever gets an ink that is part
//! of its own colour, and a grey gets no coloured dots.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::palette::{INK_SLOTS, Palette};
use super::shares::{Share, split};
use super::srgb::ONE;
use super::surroundings::Surroundings;
use crate::graphics::{Ink, SixColor};

/// Chooses the ink that is owed most, of those that have a share in `color`.
///
/// `owed` is what earlier pixels left owing to each ink. It becomes what is owing after this pixel.
#[inline(always)]
pub fn choose<C: Ink>(
    palette: &Palette<C>,
    color: Rgb888,
    around: Surroundings,
    owed: &mut [i32; INK_SLOTS],
) -> usize {
    let shares = split::<C>(&palette.hues, color);
    let mut noise = around.noise();
    let (mut chosen, mut highest) = (SixColor::White as usize, i32::MIN);
    for &Share { ink, area } in &shares {
        let (ink, area) = (usize::from(ink) % INK_SLOTS, i32::from(area));
        if area == ONE {
            // The error ends at a solid pixel, so that none piles up across a flat area.
            owed[..C::INK_COUNT].fill(0);
            return ink;
        }
        if area > 0 {
            // Only half of the pixel's own share counts, for the reason that `greys::choose` gives.
            let claim = owed[ink] + (area >> 1) + noise;
            if claim > highest {
                (chosen, highest) = (ink, claim);
            }
            owed[ink] += area;
            // The noise counts for one ink and against the next, so that it tips the choice.
            noise = -noise;
        }
    }
    owed[chosen] -= ONE;

    // Along each edge, the darker ink spreads into the lighter one and takes some of its share.
    let mut spread = |neighbor: usize| {
        let is_darker = palette.luminance(chosen) < palette.luminance(neighbor);
        let gained = if is_darker { palette.edge_share } else { -palette.edge_share };
        owed[chosen] -= gained;
        owed[neighbor % INK_SLOTS] += gained;
    };
    spread(around.before);
    spread(around.above);
    chosen
}
