//! From the user's coordinates to the RAM's, and back.

use super::region::Region;
use crate::panels::Panel;

/// How far the drawing is turned clockwise on the panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// The layout of the panel's RAM.
    #[default]
    Deg0,
    /// (0, 0) is at the top right of that layout.
    Deg90,
    /// (0, 0) is at the bottom right.
    Deg180,
    /// (0, 0) is at the bottom left.
    Deg270,
}

impl Rotation {
    pub(crate) const fn swaps_axes(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }

    /// Whether going right in the user's coordinates goes left or up in the RAM's.
    pub(super) const fn runs_backwards(self) -> bool {
        matches!(self, Self::Deg180 | Self::Deg270)
    }

    /// The whole panel, in the user's coordinates.
    pub(crate) const fn bounds<P: Panel>(self) -> Region {
        let (width, height) = (P::WIDTH as u32, P::HEIGHT as u32);
        if self.swaps_axes() {
            Region::new(0, 0, height, width)
        } else {
            Region::new(0, 0, width, height)
        }
    }

    /// Wraps, so that a point off the panel stays off it.
    pub(crate) const fn point_to_ram<P: Panel>(self, x: u32, y: u32) -> (u32, u32) {
        let (last_x, last_y) = (P::WIDTH as u32 - 1, P::HEIGHT as u32 - 1);
        match self {
            Self::Deg0 => (x, y),
            Self::Deg90 => (last_x.wrapping_sub(y), x),
            Self::Deg180 => (last_x.wrapping_sub(x), last_y.wrapping_sub(y)),
            Self::Deg270 => (y, last_y.wrapping_sub(x)),
        }
    }

    #[inline(always)]
    pub(crate) const fn region_to_ram<P: Panel>(self, region: Region) -> Region {
        self.turn(region, P::WIDTH as u32, P::HEIGHT as u32)
    }

    pub(crate) const fn region_to_user<P: Panel>(self, region: Region) -> Region {
        let back = match self {
            Self::Deg90 => Self::Deg270,
            Self::Deg270 => Self::Deg90,
            same => same,
        };
        let bounds = self.bounds::<P>();
        back.turn(region, bounds.right, bounds.bottom)
    }

    /// `width` and `height` are those of the space that the region is turned into.
    #[inline(always)]
    const fn turn(self, region: Region, width: u32, height: u32) -> Region {
        let mut turned = region;
        if self.swaps_axes() {
            turned =
                Region::new(width - turned.bottom, turned.left, width - turned.top, turned.right);
        }
        if self.runs_backwards() {
            turned = Region::new(
                width - turned.right,
                height - turned.bottom,
                width - turned.left,
                height - turned.top,
            );
        }
        turned
    }
}
