//! What the driver asks of a picture.

use super::{Frame, Ink, Layout, Region, Rotation};
use crate::error::Refusal;
use crate::panels::Panel;

/// One of the two planes of a packed frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Plane {
    /// A set bit is a black pixel.
    Black,
    /// A set bit is a red pixel. A black and white panel never asks for it.
    Red,
}

/// Where the bytes that a [`Source`] is asked for begin, in the RAM's layout.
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
    #[inline(always)]
    pub(crate) fn within<P: Panel>(plane: Plane, y: u32, column: u32, window: Region) -> Self {
        let offset = plane as u32 * Layout::<P>::PLANE_BYTES + y * Layout::<P>::ROW_BYTES + column;
        Self { plane, y, column, offset, window }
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

/// A picture that gives its bytes row by row.
///
/// [`Frame`], [`Bands`](crate::Bands) and [`TestCard`](crate::TestCard) are sources. Write your own
/// for a picture on an SD card or in external flash:
///
/// ```
/// use gooddisplay_epd::{Row, Source, panels::Gdem1085z51};
/// # struct Flash; struct FlashError;
/// # impl Flash { fn read(&mut self, _: u32, _: &mut [u8]) -> Result<(), FlashError> { Ok(()) } }
///
/// struct Stored { flash: Flash, address: u32 }
///
/// impl Source<Gdem1085z51> for Stored {
///     type Error = FlashError;
///
///     fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), FlashError> {
///         self.flash.read(self.address + row.offset(), bytes)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture for the panel `{P}`",
    note = "pass `&frame` with a `Frame<{P}>`, `Bands`, `TestCard` or your own `Source<{P}>`"
)]
pub trait Source<P: Panel> {
    /// Comes back from the driver as [`Cause::Source`](crate::Cause::Source).
    type Error;

    /// Fills `bytes` from `row` on: the leftmost pixel in the top bit, 1 for ink.
    ///
    /// `bytes` is never empty and never reaches past one controller's part of the row.
    /// A row can be asked for more than once, and must give the same bytes. The panel's chip select
    /// is high meanwhile, so the source may use the same bus.
    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Self::Error>;

    /// The coordinates in which an area of this picture is given. It does not turn the bytes.
    fn rotation(&self) -> Rotation {
        Rotation::Deg0
    }

    /// Runs once in each call of the driver, before the panel is touched. A source that wraps another
    /// must pass this and `rotation` on.
    fn prepare(&mut self) -> Result<(), Refusal> {
        Ok(())
    }

    /// The whole picture, if it lies in memory. The driver then copies it faster, and can compare it.
    #[doc(hidden)]
    fn as_frame(&self) -> Option<Frame<P, &[u8]>> {
        None
    }

    /// Draws from `row` on now, while the driver's buffer is off the stack, and gives the row at which
    /// the driver should stop and ask again.
    #[doc(hidden)]
    fn draw_ahead(&mut self, _row: Row, _packet_bytes: u32) -> Option<u32> {
        None
    }
}

impl<P: Panel, S: Source<P> + ?Sized> Source<P> for &mut S {
    type Error = S::Error;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), S::Error> {
        S::read(self, row, bytes)
    }

    fn rotation(&self) -> Rotation {
        S::rotation(self)
    }

    fn prepare(&mut self) -> Result<(), Refusal> {
        S::prepare(self)
    }

    fn as_frame(&self) -> Option<Frame<P, &[u8]>> {
        S::as_frame(self)
    }

    fn draw_ahead(&mut self, row: Row, packet_bytes: u32) -> Option<u32> {
        S::draw_ahead(self, row, packet_bytes)
    }
}

/// Copies as much as `from` has, starting at `offset`.
pub(super) fn copy_from(from: &[u8], offset: usize, into: &mut [u8]) {
    for (byte, source) in into.iter_mut().zip(from.get(offset..).unwrap_or_default()) {
        *byte = *source;
    }
}
