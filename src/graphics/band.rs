//! A draw target that stores one strip of a picture.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics_core::prelude::{
    Dimensions, DrawTarget, Drawable, OriginDimensions, Pixel, Point, Size,
};
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::Bitmap;
use super::canvas::{Canvas, Extent};
use super::color::{Ink, Mono};
use super::layout::Layout;
use super::region::Region;
use super::rotation::Rotation;
use super::strip::{AsSent, PlaneSet, Strip};
use crate::panels::Panel;

/// In embedded-graphics, the bounding box of underlined text ends at the underline. The glyphs of
/// its fonts can extend this many rows further down.
const ROWS_BELOW_UNDERLINE: u32 = 2;

/// The draw target that [`Bands`](crate::Bands) passes to your drawing closure.
///
/// It reports the size of the whole panel, but stores only one strip of the picture. On four-colour
/// and six-colour panels it stores every plane of that strip. On other panels it stores one plane.
///
/// The type parameter `H` distinguishes a band from a [`Page`](crate::Page). You never need to name
/// it.
#[derive(Debug)]
#[doc(alias = "strip")]
pub struct Band<'a, P, H = AsSent> {
    pub(super) bytes: &'a mut [u8],
    pub(super) strip: Strip<P, H>,
    pub(super) rotation: Rotation,
    inverted: bool,
}

impl<P: Panel> Band<'_, P> {
    /// The smallest scratch buffer that [`Bands`](crate::Bands) accepts, in bytes. It holds one row
    /// of one controller.
    pub const MIN_SCRATCH: usize =
        Layout::<P>::CONTROLLER_ROW_BYTES as usize * <AsSent as PlaneSet<P>>::COUNT;
}

impl<'a, P: Panel, H: PlaneSet<P>> Band<'a, P, H> {
    pub(super) fn white(
        bytes: &'a mut [u8],
        plane: u8,
        window: Region,
        rotation: Rotation,
    ) -> Self {
        bytes.fill(0);
        Self::from_buffer(bytes, plane, window, rotation)
    }

    pub(super) fn from_buffer(
        bytes: &'a mut [u8],
        plane: u8,
        window: Region,
        rotation: Rotation,
    ) -> Self {
        Self { bytes, strip: Strip::new(plane, window, rotation), rotation, inverted: false }
    }

    /// Whether the band may have black bits set where pixels are red. This happens when a band that
    /// holds only the black plane is inverted, because it cannot tell which pixels are red.
    pub(super) fn black_may_overlap_red(&self) -> bool {
        P::Color::HAS_RED && H::COUNT == 1 && self.inverted && (&self.strip).first_plane() == 0
    }

    /// Draws `item` if its bounding box overlaps this band, and skips it otherwise.
    ///
    /// Use this method for every item. `item.draw(band)` gives the same picture, but it computes
    /// every pixel of a text or shape again for each band, which can take many times longer.
    ///
    /// The return type matches that of the drawing closure, so this call can be its last
    /// expression.
    // This is not inlined, so that the large iterators of several shapes are not on the stack at
    // once.
    #[inline(never)]
    pub fn draw(
        &mut self,
        item: &(impl Drawable<Color = P::Color> + Dimensions),
    ) -> Result<(), Infallible> {
        let mut bounds = item.bounding_box();
        bounds.size.height = bounds.size.height.saturating_add(ROWS_BELOW_UNDERLINE);
        if self.overlaps(&bounds) {
            item.draw(self)?;
        }
        Ok(())
    }

    /// The area that is being drawn, in rotated coordinates. You can skip everything outside it.
    #[must_use]
    pub fn area(&self) -> Rectangle {
        self.strip.visible.to_rectangle()
    }

    /// Whether any part of `area` is being drawn. Use it to skip a whole group of items with one
    /// check.
    #[must_use]
    pub fn overlaps(&self, area: &Rectangle) -> bool {
        self.strip.visible.clip(area).is_some()
    }

    /// Copies a [`Bitmap`], with its top left corner at `at`.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    /// Draws the set bits of a one-bit [`Bitmap`] in `color`, with its top left corner at `at`. Its
    /// clear bits are transparent.
    pub fn stamp(&mut self, bitmap: &Bitmap<'_, Mono>, at: Point, color: P::Color) {
        self.canvas().stamp(bitmap, at, color);
    }

    /// Swaps black with white, and light grey with dark grey, in everything drawn so far. Red,
    /// yellow, green and blue pixels do not change.
    ///
    /// This is slow with [`Bands`](crate::Bands) on a three-colour panel. The drawing closure runs
    /// once more for each row of every inverted band, to find out which pixels are red.
    pub fn invert(&mut self) {
        self.invert_area(&self.area());
    }

    /// Like [`invert`](Self::invert), but only within `area`. Use it to highlight a menu item, for
    /// example.
    pub fn invert_area(&mut self, area: &Rectangle) {
        self.inverted |= self.overlaps(area);
        self.canvas().invert(area);
    }

    /// This is not inlined, so that the caller's iterator can stay in registers.
    #[inline(never)]
    fn set_pixel(&mut self, point: Point, color: P::Color) {
        self.canvas().set_pixel(point, color);
    }

    fn canvas(&mut self) -> Canvas<'_, P, &Strip<P, H>> {
        let (extent, rotation) = (&self.strip, self.rotation);
        Canvas { bytes: self.bytes, extent, rotation, panel: PhantomData }
    }
}

impl<P: Panel, H> OriginDimensions for Band<'_, P, H> {
    fn size(&self) -> Size {
        self.rotation.bounds::<P>().to_rectangle().size
    }
}

impl<P: Panel, H: PlaneSet<P>> DrawTarget for Band<'_, P, H> {
    type Color = P::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<P::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            // Most pixels lie in other bands, and are not worth a call.
            if self.strip.visible.contains(point.x as u32, point.y as u32) {
                self.set_pixel(point, color);
            }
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
