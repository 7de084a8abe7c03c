//! Converting between the user's rotated coordinates and those of the controller's RAM.

use super::region::Region;
use crate::panels::Panel;

/// The clockwise rotation of the picture on the panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("DisplayRotation", "orientation", "landscape", "portrait"))]
pub enum Rotation {
    /// No rotation: the picture has the layout of the controller's RAM.
    #[default]
    Deg0,
    /// (0, 0) is at the top right of the unrotated picture.
    Deg90,
    /// (0, 0) is at the bottom right of the unrotated picture.
    Deg180,
    /// (0, 0) is at the bottom left of the unrotated picture.
    Deg270,
}

impl Rotation {
    pub(crate) const fn swaps_axes(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }

    /// Whether moving right in the user's coordinates moves left or up in RAM coordinates.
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

    /// The arithmetic wraps, so a point outside the panel is still outside it afterwards.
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
        self.rotate(region, P::WIDTH as u32, P::HEIGHT as u32)
    }

    pub(crate) const fn region_to_user<P: Panel>(self, region: Region) -> Region {
        let back = match self {
            Self::Deg90 => Self::Deg270,
            Self::Deg270 => Self::Deg90,
            same => same,
        };
        let bounds = self.bounds::<P>();
        back.rotate(region, bounds.right, bounds.bottom)
    }

    /// `width` and `height` are the size of the coordinate space after the rotation.
    #[inline(always)]
    const fn rotate(self, region: Region, width: u32, height: u32) -> Region {
        let mut rotated = region;
        if self.swaps_axes() {
            rotated = Region::new(
                width - rotated.bottom,
                rotated.left,
                width - rotated.top,
                rotated.right,
            );
        }
        if self.runs_backwards() {
            rotated = Region::new(
                width - rotated.right,
                height - rotated.bottom,
                width - rotated.left,
                height - rotated.top,
            );
        }
        rotated
    }
}
