//! What the choice of a pixel's ink depends on, apart from its colour and its error.

use super::srgb::ONE;

/// A pixel's place in the picture. An ink is given by its plane bits.
#[derive(Clone, Copy)]
pub struct Surroundings {
    /// The ink of the pixel before it in its row.
    pub before: usize,
    /// The ink at the same place in the previous row.
    pub above: usize,
    pub x: usize,
    pub row_number: u16,
}

impl Surroundings {
    /// A small nudge for the choice of ink, from -1/8 to 1/8 of a pixel.
    ///
    /// It breaks up regular textures. It also gives dots to a thin light line, whose error would
    /// otherwise drain into the solid pixels around it. The values are the R2 sequence, which is evenly
    /// spread along rows, columns and diagonals alike.
    #[inline(always)]
    pub fn noise(self) -> i32 {
        const ACROSS: u16 = 49_472;
        const DOWN: u16 = 37_345;
        let across = (self.x as u16).wrapping_mul(ACROSS);
        let phase = across.wrapping_add(self.row_number.wrapping_mul(DOWN));
        ((i32::from(phase) * (ONE / 4)) >> u16::BITS) - ONE / 8
    }
}
