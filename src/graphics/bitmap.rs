//! Packed pictures of any size, and copying them a byte at a time.

use core::marker::PhantomData;

use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, merge};
use super::color::Ink;
use super::region::{Region, bits_before, bits_from};
use super::rotation::Rotation;
use super::wrong_length::WrongLength;
use crate::panels::Panel;

/// An icon or a logo, packed as a [`Frame`](crate::Frame) is, with each row padded to whole bytes.
///
/// [`Frame::blit`](crate::Frame::blit) and [`Band::blit`](crate::Band::blit) copy it upright and
/// clip it. At `Rotation::Deg0` they move whole bytes, at any x; at other rotations, pixels. It is
/// also an embedded-graphics image, for any other target.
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
pub struct Bitmap<'a, C> {
    bytes: &'a [u8],
    width: u16,
    height: u16,
    color: PhantomData<C>,
}

impl<'a, C: Ink> Bitmap<'a, C> {
    /// `bytes` is the black plane and, for `TriColor`, the red one, and nothing more.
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

    /// Empty for a plane that the bitmap lacks.
    fn row(&self, plane: u32, y: u32) -> &'a [u8] {
        let stride = usize::from(self.width.div_ceil(8));
        let start = (plane * u32::from(self.height) + y) as usize * stride;
        self.bytes.get(start..start + stride).unwrap_or_default()
    }

    fn colors(&self, part: Region) -> impl Iterator<Item = C> {
        (part.top..part.bottom).flat_map(move |y| {
            let (black, red) = (self.row(0, y), self.row(1, y));
            (part.left..part.right).map(move |x| {
                let is_set = |row: &[u8]| {
                    row.get(x as usize / 8).is_some_and(|byte| byte << (x % 8) >= 0x80)
                };
                C::from_planes(is_set(black), is_set(red))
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
            // The trait asks that an area not wholly inside the image draws nothing.
            _ => Ok(()),
        }
    }
}

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    pub fn blit(self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        let Some(visible) = self.clip(&Rectangle::new(at, bitmap.size())) else { return };
        let (left, top) =
            (visible.left.wrapping_sub(at.x as u32), visible.top.wrapping_sub(at.y as u32));
        let part = Region::new(left, top, left + visible.width(), top + visible.height());
        if self.rotation != Rotation::Deg0 {
            return self.fill_contiguous(&visible.to_rectangle(), bitmap.colors(part));
        }
        let mut start = self.index(visible.left, visible.top);
        for y in part.top..part.bottom {
            let span = start..start + visible.columns() as usize;
            if let Some(bytes) = self.first.get_mut(span.clone()) {
                copy_row(bitmap.row(self.extent.first_plane(), y), part.left, bytes, &visible);
            }
            if let Some(bytes) = self.second.get_mut(span) {
                copy_row(bitmap.row(1, y), part.left, bytes, &visible);
            }
            start += self.extent.stride();
        }
    }
}

/// Copies the pixels from `from_x` on into the columns of `visible`, which `into` holds.
fn copy_row(from: &[u8], from_x: u32, into: &mut [u8], visible: &Region) {
    let (Some(&first), Some(&last)) = (into.first(), into.last()) else { return };
    let mut source = from.iter().skip(from_x as usize / 8).map(|&byte| u32::from(byte));
    let (from_bit, to_bit) = (from_x % 8, visible.left % 8);
    // Pixels that move left need a byte in hand before the first store.
    let mut window = if from_bit > to_bit { source.next().unwrap_or(0) } else { 0 };
    let shift = to_bit.wrapping_sub(from_bit) % 8;
    for byte in into.iter_mut() {
        window = window << 8 | source.next().unwrap_or(0);
        *byte = (window >> shift) as u8;
    }
    if let Some(byte) = into.first_mut() {
        merge(byte, !bits_from(visible.left), first);
    }
    if let Some(byte) = into.last_mut() {
        merge(byte, !bits_before(visible.right), last);
    }
}
