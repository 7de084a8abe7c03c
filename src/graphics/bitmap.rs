//! Packed pictures of any size.

use core::marker::PhantomData;

use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::color::{Ink, color_at};
use super::region::Region;
use super::wrong_length::WrongLength;

/// A packed image of any size, such as an icon or a logo. Its format is that of a
/// [`Frame`](crate::Frame), with each row padded to a whole number of bytes.
///
/// [`Frame::blit`](crate::Frame::blit) copies the whole bitmap, including its white pixels.
/// [`Frame::stamp`](crate::Frame::stamp) draws only the set bits of a `Bitmap<Mono>`, in any
/// colour. Both methods clip, apply the rotation, and process eight pixels at a time.
/// [`Band`](crate::Band) has the same two methods. On any other draw target, use the bitmap as an
/// embedded-graphics image.
///
/// ```
/// use embedded_graphics::prelude::*;
/// use gooddisplay_epd::{Bitmap, Frame, Mono, panels::Gdew0102i4f};
///
/// let arrow = Bitmap::<Mono>::new(&[0b0100_0000, 0b1110_0000], 3, 2)?;
/// let mut frame = Frame::<Gdew0102i4f>::new();
/// frame.blit(&arrow, Point::new(6, 0));
/// assert_eq!(frame.as_bytes()[10..12], [0b0000_0011, 0b1000_0000]);
/// # Ok::<(), gooddisplay_epd::WrongLength>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("icon", "sprite", "image"))]
pub struct Bitmap<'a, C> {
    bytes: &'a [u8],
    width: u16,
    height: u16,
    color: PhantomData<C>,
}

impl<'a, C: Ink> Bitmap<'a, C> {
    /// Creates a bitmap from its planes, which follow each other in `bytes`.
    ///
    /// There is one plane for `Mono`, three for `SixColor`, and two for the other colour types.
    /// Returns an error unless `bytes` has exactly that length.
    pub const fn new(bytes: &'a [u8], width: u16, height: u16) -> Result<Self, WrongLength> {
        let expected = width.div_ceil(8) as u32 * height as u32 * C::PLANES as u32;
        if bytes.len() as u64 != expected as u64 {
            return Err(WrongLength { expected, found: bytes.len() });
        }
        Ok(Self { bytes, width, height, color: PhantomData })
    }

    fn whole(&self) -> Region {
        Region::new(0, 0, self.width.into(), self.height.into())
    }

    /// The number of bytes in each row.
    pub(super) fn stride(&self) -> usize {
        self.width.div_ceil(8).into()
    }

    /// The bytes of one plane. The slice is empty if the bitmap does not have that plane.
    pub(super) fn plane(&self, index: u32) -> &'a [u8] {
        let length = self.stride() * usize::from(self.height);
        let start = index as usize * length;
        self.bytes.get(start..start + length).unwrap_or_default()
    }

    fn row(&self, plane: u32, y: u32) -> &'a [u8] {
        self.plane(plane).get(y as usize * self.stride()..).unwrap_or_default()
    }

    fn colors(&self, part: Region) -> impl Iterator<Item = C> {
        (part.top..part.bottom).flat_map(move |y| {
            let (first, second, third) = (self.row(0, y), self.row(1, y), self.row(2, y));
            (part.left..part.right).map(move |x| {
                color_at(x, |plane| [first, second, third].get(plane)?.get(x as usize / 8))
            })
        })
    }
}

impl<C> OriginDimensions for Bitmap<'_, C> {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }
}

impl<C: Ink> ImageDrawable for Bitmap<'_, C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.whole().to_rectangle())
    }

    fn draw_sub_image<D: DrawTarget<Color = C>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        match self.whole().clip(area) {
            Some(part) if part.to_rectangle() == *area => {
                target.fill_contiguous(&Rectangle::new(Point::zero(), area.size), self.colors(part))
            }
            // `ImageDrawable` requires that nothing is drawn unless the area is wholly inside the
            // image.
            _ => Ok(()),
        }
    }
}
