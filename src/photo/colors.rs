//! Choosing a pixel's ink on a panel with colour.
//!
//! What is diffused is each ink's share, not the colour. So a pixel only ever gets an ink that is part
//! of its own colour, and a grey gets no coloured dots.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::dot::{Dot, MOST_INKS, Neighbors};
use super::palette::Palette;
use super::srgb::ONE;
use crate::graphics::Ink;

/// Chooses the ink that is owed most, of those that have a share in `color`.
///
/// `errors` is what earlier pixels left owing to each ink but white. It becomes what is owing after
/// this pixel.
#[inline(never)]
pub fn choose<C: Ink>(
    palette: &Palette<C>,
    color: Rgb888,
    neighbors: Neighbors,
    errors: &mut [i32; MOST_INKS - 1],
) -> Dot {
    let shares = palette.mixer.shares::<C>(color);
    let mut owed = [0; MOST_INKS];
    for ink in 1..C::INK_COUNT {
        owed[ink] = errors[ink - 1] + shares[ink];
        owed[0] -= owed[ink];
    }
    owed[0] += ONE;

    let solid = [neighbors.before, neighbors.above].into_iter().find(|dot| dot.is_solid());
    let (background, noise) =
        solid.map_or((MOST_INKS, 0), |dot| (dot.ink(), 2 * neighbors.noise()));
    let (mut chosen, mut highest) = (0, i32::MIN);
    for ink in 0..C::INK_COUNT {
        if shares[ink] == ONE {
            *errors = [0; MOST_INKS - 1];
            return Dot::solid(ink);
        }
        // Only half of the pixel's own share counts, for the reason that `greys::choose` gives.
        let claim = owed[ink] - (shares[ink] >> 1) + if ink == background { noise } else { 0 };
        if shares[ink] > 0 && claim > highest {
            (chosen, highest) = (ink, claim);
        }
    }
    owed[chosen] -= ONE;

    // Along each edge, the darker ink spreads into the lighter one and takes some of its share.
    for neighbor in [neighbors.before.ink(), neighbors.above.ink()] {
        if neighbor < C::INK_COUNT {
            let is_darker = palette.luminances[chosen] < palette.luminances[neighbor];
            let gained = if is_darker { palette.edge_share } else { -palette.edge_share };
            owed[chosen] -= gained;
            owed[neighbor] += gained;
        }
    }
    let [_white, others @ ..] = owed;
    *errors = others;
    Dot::mixed(chosen)
}
