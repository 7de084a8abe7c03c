//! Error diffusion: the error of each pixel's ink is passed on to the pixels that follow it.
//!
//! The buffer has a *column* for each pixel of a row. A column's first entry is the ink that was last
//! chosen there, as its plane bits. The other entries are the errors that wait for the next row.

use embedded_graphics_core::pixelcolor::Rgb888;

use super::palette::{INK_SLOTS, Palette};
use super::srgb::{ONE, clamp};
use super::surroundings::Surroundings;
use super::{colors, greys};
use crate::graphics::Ink;

/// The number of errors that a pixel passes on. Without colour, the only error is in luminance. With
/// colour, each ink has one. White's is not stored, since all of them add up to zero.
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
    let mut pixels = row.iter().zip(columns.chunks_exact_mut(column_len::<C>())).enumerate();
    let is_forwards = row_number % 2 == 0;
    let mut errors = [0; INK_SLOTS];
    // Beyond the picture's edge lies white, and errors that fall there are dropped.
    let mut before = C::plane_bits(C::WHITE) as usize;
    let mut behind: &mut [i16] = &mut [0; INK_SLOTS][..error_count::<C>()];

    while let Some((x, (&pixel, [ink, below @ ..]))) =
        if is_forwards { pixels.next() } else { pixels.next_back() }
    {
        let [white_error, stored @ ..] = &mut errors;
        *white_error = 0;
        for (error, from_above) in stored.iter_mut().zip(&*below) {
            *error += i32::from(*from_above);
            *white_error -= *error;
        }

        let around = Surroundings { before, above: *ink as usize, x, row_number };
        before = match C::HAS_RED {
            true => colors::choose(palette, pixel.into(), around, &mut errors),
            false => greys::choose(palette, pixel.into(), around, &mut errors[1]),
        };
        *ink = before as i16;

        for ((error, below), behind) in errors[1..].iter_mut().zip(&mut *below).zip(behind) {
            pass_on(error, below, behind);
        }
        behind = below;
    }
}

/// Gives 5/16 of `error` to the pixel below, and 4/16 to the one below and behind. The 7/16 that are
/// left in `error` go to the next pixel. These are Floyd and Steinberg's weights, with the two
/// diagonal ones joined.
#[inline(always)]
fn pass_on(error: &mut i32, below: &mut i16, behind: &mut i16) {
    // The error for an ink that these pixels cannot use would otherwise grow without limit.
    let whole = clamp(*error, -ONE, ONE);
    let (down, diagonal) = ((5 * whole) >> 4, whole >> 2);
    *below = down as i16;
    *behind += diagonal as i16;
    *error = whole - down - diagonal;
}

/// The inks that [`choose_inks`] left in `columns`, from left to right.
pub fn inks<C: Ink>(columns: &[i16]) -> impl Iterator<Item = C> {
    columns.iter().step_by(column_len::<C>()).map(|ink| C::from_plane_bits(*ink as u32))
}
