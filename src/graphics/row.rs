//! A place in a packed frame.

use super::color::Ink;
use super::layout::Layout;
use super::region::Region;
use crate::panels::Panel;

/// One of the two planes of a packed frame. A yellow pixel is set in both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Plane {
    /// The first plane. A set bit is a black pixel or, in a grey picture, a dark or black one.
    Black,
    /// The second plane. A set bit is a red pixel; for a grey picture see [`Plane::SECOND`]. A black
    /// and white picture is never asked for it.
    Red,
}

impl Plane {
    /// Another name for [`Plane::Red`], for pictures that have no red. In a grey picture, a set bit
    /// of this plane is a light or a black pixel.
    pub const SECOND: Self = Self::Red;
}

/// Where the bytes that a [`Source`](crate::Source) is asked for begin, in the RAM's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Row {
    pub(crate) plane: Plane,
    pub(crate) y: u32,
    pub(crate) column: u32,
    pub(crate) offset: u32,
    /// All that is being sent, so that bands can draw ahead.
    pub(crate) window: Region,
}

impl Row {
    pub(crate) fn within<P: Panel>(plane: Plane, y: u32, column: u32, window: Region) -> Self {
        let offset = plane as u32 * Layout::<P>::PLANE_BYTES + y * Layout::<P>::ROW_BYTES + column;
        Self { plane, y, column, offset, window }
    }

    /// The pixels of `bytes` bytes from here on.
    pub(super) const fn strip(&self, bytes: usize) -> Region {
        Region::new(self.x(), self.y, self.x() + 8 * bytes as u32, self.y + 1)
    }

    /// A place such as the driver would ask for, to test a source of your own. `None` off the panel,
    /// in a plane that it lacks, or if `x` is no multiple of 8.
    #[must_use]
    pub fn new<P: Panel>(plane: Plane, x: u32, y: u32) -> Option<Self> {
        let exists =
            x < P::WIDTH.into() && y < P::HEIGHT.into() && (plane as usize) < P::Color::PLANES;
        (exists && x % 8 == 0).then(|| {
            let window = Layout::<P>::of_controller(x / 8 / Layout::<P>::CONTROLLER_ROW_BYTES);
            Self::within::<P>(plane, y, x / 8, window)
        })
    }

    /// The plane.
    #[must_use]
    pub const fn plane(&self) -> Plane {
        self.plane
    }

    /// The first pixel's distance from the left edge: a multiple of 8.
    #[must_use]
    pub const fn x(&self) -> u32 {
        self.column * 8
    }

    /// The row's distance from the top edge.
    #[must_use]
    pub const fn y(&self) -> u32 {
        self.y
    }

    /// The same place as an offset into a packed frame, such as a file.
    #[must_use]
    pub const fn offset(&self) -> u32 {
        self.offset
    }
}
