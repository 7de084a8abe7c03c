//! The position in a packed frame that a source is asked to read from.

use super::color::Ink;
use super::layout::Layout;
use super::region::Region;
use crate::panels::Panel;

/// One of the first two bit planes of a packed frame. A yellow pixel is set in both.
///
/// A six-colour frame also has a third plane, which [`Row::plane_number`] identifies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("bitplane", "layer"))]
pub enum Plane {
    /// The first plane. A set bit is a black pixel. In a grey picture, it is a dark or a black pixel.
    Black,
    /// The second plane. A set bit is a red pixel. For a grey picture, see [`Plane::SECOND`].
    /// The driver never asks a black and white picture for this plane.
    Red,
}

impl Plane {
    /// Another name for [`Plane::Red`], for pictures that have no red. In a grey picture, a set bit
    /// in this plane is a light or a black pixel.
    pub const SECOND: Self = Self::Red;
}

/// The position of the first byte that a [`Source`](crate::Source) is asked for.
///
/// The coordinates are those of the controller's RAM. They do not depend on the rotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Row {
    /// The plane's number, from 0.
    pub(crate) plane: u8,
    pub(crate) y: u32,
    /// The distance from the left edge, in bytes.
    pub(crate) column: u32,
    pub(crate) offset: u32,
    /// The whole area that is being sent. `Bands` uses it to draw the following rows in advance.
    pub(crate) window: Region,
}

impl Row {
    pub(crate) fn within<P: Panel>(plane: u8, y: u32, column: u32, window: Region) -> Self {
        let plane_start = u32::from(plane) * Layout::<P>::PLANE_BYTES;
        let offset = plane_start + y * Layout::<P>::ROW_BYTES + column;
        Self { plane, y, column, offset, window }
    }

    /// The pixels that `bytes` bytes cover, starting at this position.
    pub(super) const fn strip(&self, bytes: usize) -> Region {
        Region::new(self.x(), self.y, self.x() + 8 * bytes as u32, self.y + 1)
    }

    /// Creates a position like those that the driver asks for, so that you can test your own source.
    ///
    /// Returns `None` if the position is outside the panel, if the panel does not have the plane, or
    /// if `x` is not a multiple of 8.
    #[must_use]
    pub fn new<P: Panel>(plane: Plane, x: u32, y: u32) -> Option<Self> {
        Self::from_plane_number::<P>(plane as usize, x, y)
    }

    /// Like [`new`](Self::new), but takes a [plane number](Self::plane_number), so it can also
    /// address the third plane of a six-colour picture.
    #[must_use]
    pub fn from_plane_number<P: Panel>(plane_number: usize, x: u32, y: u32) -> Option<Self> {
        let exists = x < P::WIDTH.into() && y < P::HEIGHT.into() && plane_number < P::Color::PLANES;
        (exists && x % 8 == 0).then(|| {
            let window = Layout::<P>::of_controller(x / 8 / Layout::<P>::CONTROLLER_ROW_BYTES);
            Self::within::<P>(plane_number as u8, y, x / 8, window)
        })
    }

    /// The plane that is asked for.
    ///
    /// For the third plane of a six-colour picture, this returns [`Plane::SECOND`]. A source that
    /// was written for two planes then repeats its second plane, and still shows its four colours.
    /// To show green and blue, use [`plane_number`](Self::plane_number).
    #[must_use]
    pub const fn plane(&self) -> Plane {
        if self.plane == 0 { Plane::Black } else { Plane::SECOND }
    }

    /// The number of the plane that is asked for: 0 for the first, 1 for the second, and 2 for the
    /// third. It is always less than [`Ink::PLANES`].
    #[must_use]
    pub const fn plane_number(&self) -> usize {
        self.plane as usize
    }

    /// The first pixel's distance from the left edge. It is a multiple of 8.
    #[must_use]
    pub const fn x(&self) -> u32 {
        self.column * 8
    }

    /// The row's distance from the top edge.
    #[must_use]
    pub const fn y(&self) -> u32 {
        self.y
    }

    /// The same position as a byte offset into a packed frame, for example one stored in a file.
    #[must_use]
    pub const fn offset(&self) -> u32 {
        self.offset
    }
}
