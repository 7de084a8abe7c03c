//! Choosing a pixel's ink on a panel without colour, by luminance alone.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::dot::{Dot, Neighbors};
use super::palette::Palette;
use super::srgb::{Light, ONE, times};
use crate::graphics::{Ink, Shade};

/// Chooses between the two inks on either side of the pixel's luminance.
///
/// `error` is the light that earlier pixels left owing. It becomes what is owing after this one.
#[inline(always)]
pub fn choose<C: Ink>(
    palette: &Palette<C>,
    color: Rgb888,
    neighbors: Neighbors,
    error: &mut i32,
) -> Dot {
    let (white, black) = (C::plane_bits(C::WHITE) as usize, C::plane_bits(C::BLACK) as usize);
    let wanted = Light::of_pixel(color).luminance();
    if wanted == 0 || wanted == ONE {
        *error = 0;
        return Dot::solid(if wanted == 0 { black } else { white });
    }

    let luminance = |ink: usize| match C::HAS_SHADES {
        true => palette.luminances[ink % 4],
        false => (1 - (ink as i32 & 1)) * ONE,
    };
    let (light, dark) = (Shade::Light as usize, Shade::Dark as usize);
    let (darker, lighter) = match C::HAS_SHADES {
        false => (black, white),
        true if wanted < luminance(dark) => (black, dark),
        true if wanted < luminance(light) => (dark, light),
        true => (light, white),
    };

    // Only half of the pixel's own lean towards an ink counts. With all of it, a light area would
    // stay blank for several rows while its error built up, and edges would get halos.
    let middle = (luminance(darker) + luminance(lighter)) >> 1;
    let mut lean = *error + ((wanted - middle) >> 1);
    if neighbors.before.is_solid() || neighbors.above.is_solid() {
        lean += times(neighbors.noise(), luminance(lighter) - luminance(darker));
    }
    let ink = if lean < 0 { darker } else { lighter };

    // Along each edge, the darker ink spreads into the lighter one and hides some of its light.
    let contrast = |neighbor: Dot| (luminance(ink) - luminance(neighbor.ink())).abs();
    let hidden = times(palette.edge_share, contrast(neighbors.before) + contrast(neighbors.above));
    *error += wanted - luminance(ink) + hidden;
    Dot::mixed(ink)
}
