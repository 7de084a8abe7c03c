//! Error diffusion: the error of each pixel's ink is passed on to the pixels that follow it.
//!
//! The buffer has a *column* for each pixel of a row. A column's first entry is the [`Dot`] that was
//! last chosen there. The other entries are the errors that wait for the next row.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::dot::{Dot, MOST_INKS, Neighbors};
use super::palette::Palette;
use super::srgb::{ONE, clamp};
use super::{colors, greys};
use crate::graphics::Ink;

/// The number of errors that a pixel passes on. Without colour it is the luminance alone. With colour
/// it is a share of each ink but white, whose error follows from the others.
const fn error_count<C: Ink>() -> usize {
    if C::HAS_RED { C::INK_COUNT - 1 } else { 1 }
}

pub const fn column_len<C: Ink>() -> usize {
    1 + error_count::<C>()
}

/// Chooses the inks of a row, and leaves them in `columns`.
///
/// Every other row runs from right to left. In one direction only, sparse dots line up into worms.
#[inline(never)]
pub fn choose_inks<C: Ink, P: Copy + Into<Rgb888>>(
    palette: &Palette<C>,
    columns: &mut [i16],
    row: &[P],
    row_number: u16,
) {
    let pixels = row.iter().zip(columns.chunks_exact_mut(column_len::<C>())).enumerate();
    if row_number % 2 == 0 {
        scan(palette, pixels, row_number);
    } else {
        scan(palette, pixels.rev(), row_number);
    }
}

#[inline(always)]
fn scan<'a, C: Ink, P: Copy + Into<Rgb888> + 'a>(
    palette: &Palette<C>,
    pixels: impl Iterator<Item = (usize, (&'a P, &'a mut [i16]))>,
    row_number: u16,
) {
    let mut errors = [0; MOST_INKS - 1];
    let mut before = Dot::OUTSIDE;
    let mut beyond_edge = [0; MOST_INKS - 1];
    let mut behind: &mut [i16] = &mut beyond_edge[..error_count::<C>()];
    for (x, (&pixel, column)) in pixels {
        let [dot, below @ ..] = column else { return };
        for (error, from_above) in errors.iter_mut().zip(&*below) {
            *error += i32::from(*from_above);
        }
        let neighbors = Neighbors { before, above: Dot((*dot).into()), x, row_number };
        before = match C::HAS_RED {
            true => colors::choose(palette, pixel.into(), neighbors, &mut errors),
            false => greys::choose(palette, pixel.into(), neighbors, &mut errors[0]),
        };
        *dot = before.0 as i16;
        for ((error, below), behind) in errors.iter_mut().zip(&mut *below).zip(behind) {
            pass_on(error, below, behind);
        }
        behind = below;
    }
}

/// Gives a quarter of `error` to the pixel below, and a quarter to the one below and behind. The half
/// that is left in `error` goes to the next pixel. These are the weights of Sierra Lite.
#[inline(always)]
fn pass_on(error: &mut i32, below: &mut i16, behind: &mut i16) {
    // The error for an ink that these pixels cannot use would otherwise grow without limit.
    let whole = clamp(*error, -ONE, ONE);
    let quarter = whole >> 2;
    *below = quarter as i16;
    *behind += quarter as i16;
    *error = whole - 2 * quarter;
}

/// The inks that [`choose_inks`] left in `columns`, from left to right.
pub fn inks<C: Ink>(columns: &[i16]) -> impl Iterator<Item = C> {
    let dots = columns.chunks_exact(column_len::<C>()).map(|column| Dot(column[0].into()));
    dots.map(|dot| C::from_plane_bits(dot.ink() as u32))
}
