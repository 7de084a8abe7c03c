//! One strip of a picture, as a target to draw on.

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

/// embedded-graphics ends the bounding box of underlined text at the underline, and the glyphs of
/// its fonts reach up to this many rows further down.
const ROWS_BELOW_UNDERLINE: u32 = 2;

/// What the scene of [`Bands`](crate::Bands) draws into. It has the size of the whole panel, and keeps
/// one strip of one plane, or of both on a four-colour panel.
///
/// `H` tells a band from a [`Page`](crate::Page). Leave it out.
#[derive(Debug)]
pub struct Band<'a, P, H = AsSent> {
    pub(super) bytes: &'a mut [u8],
    pub(super) strip: Strip<P, H>,
    pub(super) rotation: Rotation,
    inverted: bool,
}

impl<P: Panel> Band<'_, P> {
    /// The least scratch that [`Bands`](crate::Bands) needs: one row of one controller.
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
        Self::over(bytes, plane, window, rotation)
    }

    pub(super) fn over(bytes: &'a mut [u8], plane: u8, window: Region, rotation: Rotation) -> Self {
        Self { bytes, strip: Strip::new(plane, window, rotation), rotation, inverted: false }
    }

    /// Whether this is a black plane alone, in which an inversion may have set the bits of red pixels.
    pub(super) fn may_cover_red(&self) -> bool {
        P::Color::HAS_RED && H::COUNT == 1 && self.inverted && (&self.strip).first_plane() == 0
    }

    /// Draws `item` if its bounding box reaches into this band, and skips it if not.
    ///
    /// Draw everything this way. `item.draw(band)` gives the same picture, but works out every
    /// pixel of a text or a shape again for each band, which can take many times as long. The
    /// result is the one that a scene returns, so this call can end the scene.
    // Out of line, so that the shapes' large iterators are not all on the stack at once.
    #[inline(never)]
    pub fn draw(
        &mut self,
        item: &(impl Drawable<Color = P::Color> + Dimensions),
    ) -> Result<(), Infallible> {
        let mut reach = item.bounding_box();
        reach.size.height = reach.size.height.saturating_add(ROWS_BELOW_UNDERLINE);
        if self.overlaps(&reach) {
            item.draw(self)?;
        }
        Ok(())
    }

    /// The area being drawn, in rotated coordinates. The scene may skip all that lies outside it.
    #[must_use]
    pub fn area(&self) -> Rectangle {
        self.strip.visible.to_rectangle()
    }

    /// Whether any of `area` is being drawn. One look can skip a whole group of items.
    #[must_use]
    pub fn overlaps(&self, area: &Rectangle) -> bool {
        self.strip.visible.clip(area).is_some()
    }

    /// Copies a packed picture so that its top left corner is at `at`. See [`Bitmap`].
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    /// Draws the set bits of a one-bit picture in `color`, with its top left corner at `at`. What
    /// lies under its clear bits stays.
    pub fn stamp(&mut self, bitmap: &Bitmap<'_, Mono>, at: Point, color: P::Color) {
        self.canvas().stamp(bitmap, at, color);
    }

    /// Swaps black with white, and light with dark, in all that the scene has drawn so far. Red and
    /// yellow stay.
    ///
    /// On a three-colour panel, the scene of [`Bands`](crate::Bands) then runs once more for each row
    /// of the bands that were inverted, to learn which of its pixels are red.
    pub fn invert(&mut self) {
        self.invert_area(&self.area());
    }

    /// Does the same as [`invert`](Self::invert) in one area, to highlight a line of a menu, say.
    pub fn invert_area(&mut self, area: &Rectangle) {
        self.inverted |= self.overlaps(area);
        self.canvas().invert(area);
    }

    /// Out of line, which leaves the registers to the caller's iterator.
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
