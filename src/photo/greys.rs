//! Choosing a pixel's ink on a panel without colour, by luminance alone.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::palette::Palette;
use super::srgb::{Light, ONE, times};
use super::surroundings::Surroundings;
use crate::graphics::{Ink, Shade};

/// Chooses between the two inks on either side of the pixel's luminance.
///
/// `error` is the light that earlier pixels left owing. It becomes what is owing after this one.
#[inline(always)]
pub fn choose<C: Ink>(
    palette: &Palette<C>,
    color: Rgb888,
    around: Surroundings,
    error: &mut i32,
) -> usize {
    let (white, black) = (C::plane_bits(C::WHITE) as usize, C::plane_bits(C::BLACK) as usize);
    let wanted = Light::of_pixel(color).luminance();
    if wanted == 0 || wanted == ONE {
        // The error ends at a solid pixel, so that none piles up across a flat area.
        *error = 0;
        return if wanted == 0 { black } else { white };
    }

    let luminance = |ink: usize| match C::HAS_SHADES {
        true => palette.luminance(ink),
        false => ONE - ONE * ink as i32,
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
    let noise = times(around.noise(), luminance(lighter) - luminance(darker));
    let ink = if *error + ((wanted - middle) >> 1) + noise < 0 { darker } else { lighter };

    // Along each edge, the darker ink spreads into the lighter one and hides some of its light.
    let hidden = |neighbor: usize| match C::HAS_SHADES {
        true => times(palette.edge_share, (luminance(ink) - luminance(neighbor)).abs()),
        false => palette.edge_share * i32::from(ink != neighbor),
    };
    *error += wanted - luminance(ink) + hidden(around.before) + hidden(around.above);
    ink
}
