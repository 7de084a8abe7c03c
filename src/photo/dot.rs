//! A pixel whose ink has been chosen, and what the next pixel knows of those around it.

use super::srgb::ONE;

/// The number of inks of the colour type that has the most.
pub const MOST_INKS: usize = 6;

/// A pixel's ink, and whether the pixel is solid. It fits into one entry of the photo's buffer.
///
/// A *solid* pixel asked for one ink alone. It gets that ink whatever the error is, and the error ends
/// there, so that none piles up across a flat area.
#[derive(Clone, Copy)]
pub struct Dot(pub i32);

impl Dot {
    /// Solid white. It lies beyond the picture's edges, and fills a buffer of zeros.
    pub const OUTSIDE: Self = Self(0);
    const MIXED: i32 = 8;

    pub const fn solid(ink: usize) -> Self {
        Self(ink as i32)
    }

    pub const fn mixed(ink: usize) -> Self {
        Self(ink as i32 + Self::MIXED)
    }

    /// The ink's plane bits.
    pub const fn ink(self) -> usize {
        (self.0 & (Self::MIXED - 1)) as usize
    }

    pub const fn is_solid(self) -> bool {
        self.0 < Self::MIXED
    }
}

/// The two neighbours of a pixel that already have their inks.
#[derive(Clone, Copy)]
pub struct Neighbors {
    /// The pixel before it in its row.
    pub before: Dot,
    /// The pixel at the same place in the previous row.
    pub above: Dot,
    pub x: usize,
    pub row_number: u16,
}

impl Neighbors {
    /// A made-up error for a pixel beside a solid one, which passes no error on.
    ///
    /// Without it, a thin light line would never gather enough error for a dot. The values are the R2
    /// sequence, which is evenly spread along rows, columns and diagonals alike.
    #[inline(always)]
    pub fn noise(self) -> i32 {
        const ACROSS: u16 = 49_472;
        const DOWN: u16 = 37_345;
        let phase =
            (self.x as u16).wrapping_mul(ACROSS).wrapping_add(self.row_number.wrapping_mul(DOWN));
        // From -1/4 to 1/4 of a pixel.
        i32::from(phase as i16) / (4 * 32_768 / ONE)
    }
}
