//! What the driver asks of a picture.

use core::convert::Infallible;

use super::frame::Frame;
use super::rotation::Rotation;
use super::row::Row;
use crate::error::Refusal;
use crate::panels::Panel;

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
///
/// # The order of the rows
///
/// A source that can only go forward, such as a download, must have its bytes in the order in which
/// they are asked for. A full refresh takes each controller in turn, the master first. For each
/// controller it takes one plane after the other, and for each plane the rows from top to bottom,
/// but only that controller's columns. On a 10.85" panel, whose rows have 170 bytes, the offsets
/// are therefore 0, 170, 340 and so on, and later 85, 255, 425 and so on.
///
/// | Picture | What is asked for |
/// |---|---|
/// | Black and white, on a UC81xx-style chip or the SSD1619A | Its plane, once |
/// | Black and white, on the other SSD16xx-style chips, or on any with memory | Its plane twice, since both of the chip's planes take it |
/// | Three colours | The black plane, then the red one |
/// | Four colours | For each row, all of its first plane and then all of its second |
/// | Grey | The second plane, then the first. GDEW042T2 takes them the other way round |
/// | An update on a UC81xx-style chip | The old picture, then the new one |
/// | An update on an SSD16xx-style chip | The new picture, then the old one |
///
/// A row may come in several pieces, from left to right. A checked transfer and an update in
/// standby or with memory read the picture again, so they need a source that can go back. For a
/// picture that comes in another order, or only once, use [`Pages`](crate::Pages).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture for the panel `{P}`",
    note = "pass `&frame` with a `Frame<{P}>`, `Bands`, `TestCard` or your own `Source<{P}>`",
    note = "only `show_grey` takes a picture for `Grey<_>`, and it takes no other"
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

    /// Whether this is [`Shown`](crate::Shown).
    #[doc(hidden)]
    fn is_shown(&self) -> bool {
        false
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

    fn is_shown(&self) -> bool {
        S::is_shown(self)
    }
}

impl<P: Panel, S: AsRef<[u8]>> Source<P> for &Frame<P, S> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        copy_from(self.as_bytes(), row.offset as usize, bytes);
        Ok(())
    }

    fn rotation(&self) -> Rotation {
        Frame::rotation(self)
    }

    fn as_frame(&self) -> Option<Frame<P, &[u8]>> {
        Some(self.borrowed())
    }
}

/// This is what makes a `&mut Frame` a source. Lend a frame to the driver: do not move it there.
impl<P: Panel, S: AsRef<[u8]>> Source<P> for Frame<P, S> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        (&*self).read(row, bytes)
    }

    fn rotation(&self) -> Rotation {
        Frame::rotation(self)
    }

    fn as_frame(&self) -> Option<Frame<P, &[u8]>> {
        Some(self.borrowed())
    }
}

/// Copies as much as `from` has, starting at `offset`.
pub(super) fn copy_from(from: &[u8], offset: usize, into: &mut [u8]) {
    for (byte, source) in into.iter_mut().zip(from.get(offset..).unwrap_or_default()) {
        *byte = *source;
    }
}
