//! The trait through which the driver reads a picture.

use core::convert::Infallible;

use super::frame::Frame;
use super::rotation::Rotation;
use super::row::Row;
use crate::error::Refusal;
use crate::panels::Panel;

/// A picture that supplies its bytes row by row.
///
/// [`Frame`], [`Bands`](crate::Bands) and [`TestCard`](crate::TestCard) are sources. Implement the
/// trait yourself for a picture on an SD card or in external flash:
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
/// A source that cannot seek, such as a download, must have its bytes in the order in which the
/// driver asks for them. This is called *wire order*.
///
/// A full refresh sends to one controller after the other, the master first. For each controller,
/// it reads one plane after the other. For each plane, it reads the rows from top to bottom, but
/// only that controller's columns. For example, the rows of a 10.85" panel have 170 bytes. The
/// offsets are 0, 170, 340 and so on for the master, and then 85, 255, 425 and so on for the slave.
///
/// | Picture | What the driver reads |
/// |---|---|
/// | Black and white, on a UC81xx-style chip or the SSD1619A | Its plane, once |
/// | Black and white, on the other SSD16xx-style chips, or on any with `with_memory` | Its plane twice, because it is written to both planes of the chip's RAM |
/// | Three colours | The black plane, then the red one |
/// | Four colours | For each row, all of its first plane and then all of its second |
/// | Six colours | For each row, all of its first plane, then its second, then its third |
/// | Grey | The second plane, then the first. On GDEW042T2, the first and then the second |
/// | An update on a UC81xx-style chip | The old picture, then the new one |
/// | An update on an SSD16xx-style chip | The new picture, then the old one |
///
/// The driver may read a row in several pieces, from left to right. A checked transfer reads the
/// picture again, and so does an update in standby or with `with_memory`. Those calls need a source
/// that can seek. If your picture arrives in another order, or only once, use
/// [`Pages`](crate::Pages).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture for the panel `{P}`",
    note = "pass `&frame` with a `Frame<{P}>`, `Bands`, `TestCard` or your own `Source<{P}>`",
    note = "a picture for `Grey<_>` works only with `show_grey`, and `show_grey` accepts no other picture"
)]
#[doc(alias("stream", "reader"))]
pub trait Source<P: Panel> {
    /// The error of a failed read. The driver returns it as
    /// [`Cause::Source`](crate::Cause::Source).
    type Error;

    /// Fills `bytes` with the pixels that start at `row`. The leftmost pixel is the most
    /// significant bit, and 1 means ink.
    ///
    /// `bytes` is never empty, and never extends past one controller's part of the row. The driver
    /// may ask for a row more than once, and must get the same bytes each time. The panel's chip
    /// select is high during this call, so the source may use the same SPI bus.
    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Self::Error>;

    /// The rotation in which an area of this picture is given, for example to `update_area`. It
    /// does not rotate the bytes.
    fn rotation(&self) -> Rotation {
        Rotation::Deg0
    }

    /// Runs once in each call of the driver, before anything is sent to the panel. A source that
    /// wraps another source must forward this method and `rotation`.
    fn prepare(&mut self) -> Result<(), Refusal> {
        Ok(())
    }

    /// The whole picture, if it is in memory. The driver can then copy it faster, and compare it
    /// with another frame.
    #[doc(hidden)]
    fn as_frame(&self) -> Option<Frame<P, &[u8]>> {
        None
    }

    /// Lets the source draw the rows from `row` on in advance, while the driver's buffer is not on
    /// the stack. Returns the row at which the driver should stop reading and call this again.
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

/// This makes `&mut Frame` a source. Pass a reference to the driver, so that the frame is not
/// moved.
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

/// Copies bytes from `from`, starting at `offset`, until either slice ends.
pub(super) fn copy_from(from: &[u8], offset: usize, into: &mut [u8]) {
    for (byte, source) in into.iter_mut().zip(from.get(offset..).unwrap_or_default()) {
        *byte = *source;
    }
}
