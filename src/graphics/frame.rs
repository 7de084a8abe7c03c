//! The framebuffer: a whole picture in memory.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::Bitmap;
use super::canvas::{Canvas, WholePanel};
use super::color::{Ink, Mono, color_at};
use super::layout::Layout;
use super::region::Region;
use super::rotation::Rotation;
use super::storage::Storage;
use super::wrong_length::WrongLength;
use crate::panels::Panel;

/// A framebuffer for the panel `P`. It holds a whole picture, and is a [`DrawTarget`].
///
/// A frame can own its bytes ([`new`](Self::new)), draw into your buffer
/// ([`from_buffer`](Self::from_buffer)), or read a picture from flash
/// ([`from_array`](Self::from_array)).
///
/// The bytes are one or more bit planes, one after the other. In each plane, the rows run from top
/// to bottom, the leftmost pixel is the most significant bit, and 1 means ink. The first plane is
/// black. The second plane, if the panel has red, is red. Yellow is set in both. A six-colour frame
/// adds a third plane: see [`SixColor`](crate::SixColor). A [`Grey`](crate::Grey) frame has two
/// planes: the first is set for dark grey and black, and the second for light grey and black. This
/// format will never change.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use gooddisplay_epd::{Frame, TriColor, panels::Gdew026z39};
///
/// let mut frame = Frame::<Gdew026z39>::new();
/// let Ok(()) = frame.fill_solid(&Rectangle::new(Point::new(2, 0), Size::new(4, 1)), TriColor::Black);
/// assert_eq!(frame.as_bytes()[0], 0b0011_1100);
/// assert_eq!(frame.pixel(Point::new(2, 0)), Some(TriColor::Black));
/// ```
#[derive(Clone)]
#[doc(alias("framebuffer", "buffer", "Display"))]
pub struct Frame<P: Panel, S = <P as Panel>::Storage> {
    bytes: S,
    rotation: Rotation,
    panel: PhantomData<P>,
}

impl<P: Panel> Frame<P> {
    /// The size of this panel's packed frame, in bytes.
    pub const BYTES: usize = {
        assert!(
            Layout::<P>::FRAME_BYTES as u64 <= usize::MAX as u64,
            "this panel's frame is too large for this target: use `Bands`"
        );
        Layout::<P>::FRAME_BYTES as usize
    };

    /// Creates a white frame. It is all zeros, so a `static` frame takes no flash.
    ///
    /// Do not put a large frame on the stack. The 10.85" three-colour frame takes 163,200 bytes.
    #[must_use]
    pub const fn new() -> Self {
        Self::from_storage(P::Storage::WHITE)
    }

    /// Creates a read-only frame from a packed picture in flash. An array of the wrong length is a
    /// compile error.
    ///
    /// ```
    /// use gooddisplay_epd::{Frame, panels::Gdew0102i4f};
    ///
    /// // Or `Frame::from_array(include_bytes!("logo.bin"))`.
    /// static LOGO: Frame<Gdew0102i4f, &[u8]> = Frame::from_array(&[0xaa; 1280]);
    /// assert_eq!(LOGO.as_bytes()[0], 0xaa);
    /// ```
    ///
    /// ```compile_fail,E0080
    /// # use gooddisplay_epd::{Frame, panels::Gdew0102i4f};
    /// static LOGO: Frame<Gdew0102i4f, &[u8]> = Frame::from_array(&[0xaa; 1279]);
    /// ```
    #[must_use]
    pub const fn from_array<const N: usize>(bytes: &[u8; N]) -> Frame<P, &[u8]> {
        const { assert!(N == Self::BYTES, "the picture's length is not this panel's") };
        Frame::from_storage(bytes)
    }

    /// Creates a read-only frame from a packed picture. Returns an error unless `bytes` has exactly
    /// [`Frame::BYTES`] bytes.
    pub const fn from_bytes(bytes: &[u8]) -> Result<Frame<P, &[u8]>, WrongLength> {
        let expected = Layout::<P>::FRAME_BYTES;
        if bytes.len() as u64 != expected as u64 {
            return Err(WrongLength { expected, found: bytes.len() });
        }
        Ok(Frame::from_storage(bytes))
    }

    /// Creates a frame that draws into your buffer, such as a `Vec` or a `&mut [u8]` in external
    /// RAM.
    ///
    /// Returns an error if the buffer has fewer than [`Frame::BYTES`] bytes. The buffer is not
    /// cleared: its contents become the picture.
    pub fn from_buffer<S: AsRef<[u8]> + AsMut<[u8]>>(
        buffer: S,
    ) -> Result<Frame<P, S>, WrongLength> {
        let (expected, found) = (Layout::<P>::FRAME_BYTES, buffer.as_ref().len());
        if (found as u64) < expected.into() {
            return Err(WrongLength { expected, found });
        }
        Ok(Frame::from_storage(buffer))
    }
}

impl<P: Panel> Default for Frame<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Panel, S> Frame<P, S> {
    const fn from_storage(bytes: S) -> Self {
        let () = Layout::<P>::CHECKED;
        Self { bytes, rotation: Rotation::Deg0, panel: PhantomData }
    }

    /// The rotation that is applied when you draw.
    #[must_use]
    pub const fn rotation(&self) -> Rotation {
        self.rotation
    }

    /// Sets the rotation for later drawing. Pixels that are already drawn do not move.
    #[doc(alias = "orientation")]
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.rotation = rotation;
    }

    /// Returns the frame with a new rotation for later drawing.
    ///
    /// ```
    /// use gooddisplay_epd::{Frame, Rotation, panels::Gdew0102i4f};
    ///
    /// static LANDSCAPE: Frame<Gdew0102i4f> = Frame::new().with_rotation(Rotation::Deg90);
    /// assert_eq!(LANDSCAPE.rotation(), Rotation::Deg90);
    /// ```
    ///
    /// A rotated frame is not all zeros, so a `static` one takes its full size in flash. For a
    /// large frame, call [`set_rotation`](Self::set_rotation) when the program starts instead.
    #[must_use]
    pub const fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self
    }

    /// Returns the buffer that holds the frame's bytes.
    #[must_use]
    pub fn into_inner(self) -> S {
        self.bytes
    }
}

impl<P: Panel, S: AsRef<[u8]>> Frame<P, S> {
    /// The bytes of the packed picture.
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.as_ref().get(..Layout::<P>::FRAME_BYTES as usize).unwrap_or_default()
    }

    /// Borrows the picture as a read-only frame.
    pub(super) fn borrowed(&self) -> Frame<P, &[u8]> {
        Frame { bytes: self.as_bytes(), rotation: self.rotation, panel: PhantomData }
    }

    /// The colour at a point in rotated coordinates, or `None` if the point is outside the panel.
    #[must_use]
    #[doc(alias = "get_pixel")]
    pub fn pixel(&self, point: Point) -> Option<P::Color> {
        let (x, y) = self.rotation.point_to_ram::<P>(point.x as u32, point.y as u32);
        (x < P::WIDTH.into() && y < P::HEIGHT.into()).then(|| {
            let index = (y * Layout::<P>::ROW_BYTES + x / 8) as usize;
            let plane_bytes = Layout::<P>::PLANE_BYTES as usize;
            color_at(x, |plane| self.as_bytes().get(plane * plane_bytes + index))
        })
    }

    /// The smallest rectangle that contains every pixel in which the two frames differ, in this
    /// frame's rotated coordinates. Returns `None` if they show the same picture.
    #[must_use]
    #[doc(alias("dirty", "diff"))]
    pub fn difference(&self, other: &Frame<P, impl AsRef<[u8]>>) -> Option<Rectangle> {
        let region = self.difference_in_ram(other, &Layout::<P>::WHOLE)?;
        Some(self.rotation.region_to_user::<P>(region).to_rectangle())
    }

    pub(crate) fn difference_in_ram(
        &self,
        other: &Frame<P, impl AsRef<[u8]>>,
        within: &Region,
    ) -> Option<Region> {
        let mut found = Region::EMPTY;
        for plane in 0..P::Color::PLANES as u32 {
            for y in within.top..within.bottom {
                let row = plane * Layout::<P>::PLANE_BYTES + y * Layout::<P>::ROW_BYTES;
                let span =
                    (row + within.first_column()) as usize..(row + within.end_column()) as usize;
                let (ours, theirs) =
                    (self.as_bytes().get(span.clone())?, other.as_bytes().get(span)?);
                for ((a, b), column) in ours.iter().zip(theirs).zip(within.first_column()..) {
                    let bits = if a == b { continue } else { (a ^ b) & within.mask(column) };
                    let (left, right) =
                        (column * 8 + bits.leading_zeros(), column * 8 + 8 - bits.trailing_zeros());
                    found = found.union(&Region::new(left, y, right, y + 1));
                }
            }
        }
        (!found.is_empty()).then_some(found)
    }
}

impl<P: Panel, S: AsRef<[u8]> + AsMut<[u8]>> Frame<P, S> {
    /// The bytes of the packed picture, so that you can load a picture in place. A three-colour
    /// panel shows red for a pixel that is set in both planes.
    pub fn as_bytes_mut(&mut self) -> &mut [u8] {
        self.bytes.as_mut().get_mut(..Layout::<P>::FRAME_BYTES as usize).unwrap_or_default()
    }

    /// Copies a [`Bitmap`], with its top left corner at `at`.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    /// Draws the set bits of a one-bit [`Bitmap`] in `color`, with its top left corner at `at`. Its
    /// clear bits are transparent.
    ///
    /// ```
    /// use embedded_graphics::prelude::*;
    /// use gooddisplay_epd::{Bitmap, Frame, TriColor, panels::Gdew026z39};
    ///
    /// let arrow = Bitmap::new(&[0b0100_0000, 0b1110_0000], 3, 2)?;
    /// let mut frame = Frame::<Gdew026z39>::new();
    /// let Ok(()) = frame.clear(TriColor::Black);
    /// frame.stamp(&arrow, Point::zero(), TriColor::Red);
    /// assert_eq!(frame.pixel(Point::new(0, 0)), Some(TriColor::Black));
    /// assert_eq!(frame.pixel(Point::new(1, 0)), Some(TriColor::Red));
    /// # Ok::<(), gooddisplay_epd::WrongLength>(())
    /// ```
    #[doc(alias("draw_bitmap", "transparent", "mask"))]
    pub fn stamp(&mut self, bitmap: &Bitmap<'_, Mono>, at: Point, color: P::Color) {
        self.canvas().stamp(bitmap, at, color);
    }

    /// Swaps black with white, and light grey with dark grey, in the whole picture. Red, yellow,
    /// green and blue pixels do not change.
    pub fn invert(&mut self) {
        self.invert_area(&self.rotation.bounds::<P>().to_rectangle());
    }

    /// Like [`invert`](Self::invert), but only within `area`. Use it to highlight a menu item, for
    /// example.
    pub fn invert_area(&mut self, area: &Rectangle) {
        self.canvas().invert(area);
    }

    /// This is not inlined, so that the caller's iterator can stay in registers. That makes text
    /// 10% faster.
    #[inline(never)]
    fn set_pixel(&mut self, point: Point, color: P::Color) {
        self.canvas().set_pixel(point, color);
    }

    fn canvas(&mut self) -> Canvas<'_, P, WholePanel<P>> {
        let rotation = self.rotation;
        Canvas {
            bytes: self.as_bytes_mut(),
            extent: WholePanel(PhantomData),
            rotation,
            panel: PhantomData,
        }
    }
}

impl<P: Panel, S> OriginDimensions for Frame<P, S> {
    fn size(&self) -> Size {
        self.rotation.bounds::<P>().to_rectangle().size
    }
}

impl<P: Panel, S: AsRef<[u8]> + AsMut<[u8]>> DrawTarget for Frame<P, S> {
    type Color = P::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<P::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.set_pixel(point, color);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = P::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.canvas().fill_contiguous(area, colors);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: P::Color) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color);
        Ok(())
    }

    fn clear(&mut self, color: P::Color) -> Result<(), Infallible> {
        self.canvas().clear(color);
        Ok(())
    }
}

impl<P: Panel, S: AsRef<[u8]>> GetPixel for Frame<P, S> {
    type Color = P::Color;

    fn pixel(&self, point: Point) -> Option<P::Color> {
        Frame::pixel(self, point)
    }
}

/// Two frames are equal if their bytes are equal. Their rotations are not compared.
impl<P: Panel, A: AsRef<[u8]>, B: AsRef<[u8]>> PartialEq<Frame<P, B>> for Frame<P, A> {
    fn eq(&self, other: &Frame<P, B>) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl<P: Panel, S: AsRef<[u8]>> Eq for Frame<P, S> {}

impl<P: Panel, S> fmt::Debug for Frame<P, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame")
            .field("panel", &P::NAME)
            .field("rotation", &self.rotation)
            .finish_non_exhaustive()
    }
}
