//! A picture that is drawn again for each strip, so that it needs no frame.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::Bitmap;
use super::canvas::{Canvas, Extent};
use super::layout::Layout;
use super::region::Region;
use super::rotation::Rotation;
use super::row::{Plane, Row};
use super::source::{Source, copy_from};
use crate::error::Refusal;
use crate::panels::Panel;

/// A picture without a frame: the scene is drawn once for each band that fits in the scratch.
///
/// The scene must draw the same picture every time, so read clocks and sensors before, not in it.
/// The scratch needs [`Band::MIN_SCRATCH`] bytes, 85 at most; more means fewer passes.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}};
/// use gooddisplay_epd::{Bands, TriColor, panels::Gdem1085z51};
///
/// let sun = Circle::new(Point::new(40, 40), 200).into_styled(PrimitiveStyle::with_fill(TriColor::Red));
/// let mut scratch = [0; 1020];
/// let picture = Bands::<Gdem1085z51, _>::new(&mut scratch, |band| {
///     if band.overlaps(&sun.bounding_box()) {
///         sun.draw(band)?;
///     }
///     Ok(())
/// });
/// ```
#[must_use = "bands draw nothing until a driver is given them"]
pub struct Bands<'a, P, F> {
    scratch: &'a mut [u8],
    scene: F,
    rotation: Rotation,
    /// What the scratch holds now.
    drawn: (Plane, Region),
    panel: PhantomData<P>,
}

impl<'a, P: Panel, F: FnMut(&mut Band<'_, P>) -> Result<(), Infallible>> Bands<'a, P, F> {
    /// Each band starts white. Wrap a generic function in a closure: `|band| scene(band)`.
    pub fn new(scratch: &'a mut [u8], scene: F) -> Self {
        let drawn = (Plane::Black, Region::EMPTY);
        Self { scratch, scene, rotation: Rotation::Deg0, drawn, panel: PhantomData }
    }

    /// Turns the scene.
    pub fn with_rotation(self, rotation: Rotation) -> Self {
        Self { rotation, ..self }
    }

    fn holds(&self, row: &Row) -> bool {
        let (plane, held) = self.drawn;
        plane == row.plane
            && (held.left, held.right) == (row.window.left, row.window.right)
            && (held.top..held.bottom).contains(&row.y)
    }

    #[inline(never)]
    fn draw_from(&mut self, row: &Row) {
        let stride = row.window.columns() as usize;
        let fitting = self.scratch.len().checked_div(stride).unwrap_or(0);
        let rows = fitting.min((row.window.bottom - row.y) as usize);
        let held = Region { top: row.y, bottom: row.y + rows as u32, ..row.window };
        let bytes = self.scratch.get_mut(..rows * stride).unwrap_or_default();
        let Ok(()) = (self.scene)(&mut Band::white(bytes, row.plane, held, self.rotation));
        self.drawn = (row.plane, held);
    }
}

impl<P: Panel, F: FnMut(&mut Band<'_, P>) -> Result<(), Infallible>> Source<P> for Bands<'_, P, F> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        if !self.holds(&row) {
            self.draw_from(&row);
        }
        let (_, held) = self.drawn;
        let offset = (row.y - held.top) * held.columns() + row.column - held.first_column();
        copy_from(self.scratch, offset as usize, bytes);
        Ok(())
    }

    fn rotation(&self) -> Rotation {
        self.rotation
    }

    fn prepare(&mut self) -> Result<(), Refusal> {
        // The scene may have moved on since the last call.
        self.drawn.1 = Region::EMPTY;
        if self.scratch.len() < Band::<P>::MIN_SCRATCH {
            return Err(Refusal::ScratchTooSmall { needed: Band::<P>::MIN_SCRATCH as u16 });
        }
        Ok(())
    }

    fn draw_ahead(&mut self, row: Row, packet_bytes: u32) -> Option<u32> {
        if !bands_fill_packets(self.scratch.len(), &row.window, packet_bytes) {
            return None;
        }
        self.draw_from(&row);
        Some(self.drawn.1.bottom)
    }
}

/// Whether packets can end where bands do, and still be nearly full on average.
#[inline(always)]
fn bands_fill_packets(scratch_bytes: usize, window: &Region, packet: u32) -> bool {
    const LEAST_AVERAGE: u32 = 200;
    let (stride, all) = (window.columns(), window.columns() * window.height());
    let fitting = u32::try_from(scratch_bytes).unwrap_or(u32::MAX).min(all);
    let Some(band @ 1..) = fitting.checked_rem(stride).map(|spare| fitting - spare) else {
        return false;
    };
    // The driver carries up to seven bytes over from one band to the next.
    let packets = all / band * (band + 7).div_ceil(packet) + (all % band + 7).div_ceil(packet);
    all >= LEAST_AVERAGE * packets
}

impl<P, F> fmt::Debug for Bands<'_, P, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bands")
            .field("scratch_bytes", &self.scratch.len())
            .field("rotation", &self.rotation)
            .finish_non_exhaustive()
    }
}

/// What the scene of [`Bands`] draws into. It has the size of the whole panel, and keeps one strip
/// of one plane.
#[derive(Debug)]
pub struct Band<'a, P> {
    bytes: &'a mut [u8],
    strip: Strip,
    rotation: Rotation,
    panel: PhantomData<P>,
}

#[derive(Debug)]
struct Strip {
    held: Region,
    visible: Region,
    stride: usize,
    plane: Plane,
}

impl Extent for &Strip {
    const HAS_SECOND_PLANE: bool = false;

    #[inline(always)]
    fn held(&self) -> Region {
        self.held
    }

    #[inline(always)]
    fn visible(&self, _: Rotation) -> Region {
        self.visible
    }

    #[inline(always)]
    fn stride(&self) -> usize {
        self.stride
    }

    #[inline(always)]
    fn first_plane(&self) -> u32 {
        self.plane as u32
    }
}

impl<'a, P: Panel> Band<'a, P> {
    /// The least scratch that [`Bands`] needs: one row of one controller.
    pub const MIN_SCRATCH: usize = Layout::<P>::CONTROLLER_ROW_BYTES as usize;

    pub(super) fn white(
        bytes: &'a mut [u8],
        plane: Plane,
        window: Region,
        rotation: Rotation,
    ) -> Self {
        bytes.fill(0);
        let held = Region { right: window.right.min(P::WIDTH.into()), ..window };
        let visible = rotation.region_to_user::<P>(held);
        let strip = Strip { held, visible, stride: held.columns() as usize, plane };
        Self { bytes, strip, rotation, panel: PhantomData }
    }

    /// The area being drawn, in rotated coordinates. The scene may skip all that lies outside it.
    #[must_use]
    pub fn area(&self) -> Rectangle {
        self.strip.visible.to_rectangle()
    }

    /// Whether any of `area` is being drawn.
    #[must_use]
    pub fn overlaps(&self, area: &Rectangle) -> bool {
        self.strip.visible.clip(area).is_some()
    }

    /// Copies a packed picture so that its top left corner is at `at`. See [`Bitmap`].
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    #[inline(always)]
    fn canvas(&mut self) -> Canvas<'_, P, &Strip> {
        let (extent, rotation) = (&self.strip, self.rotation);
        Canvas { first: self.bytes, second: &mut [], extent, rotation, panel: PhantomData }
    }
}

impl<P: Panel> OriginDimensions for Band<'_, P> {
    fn size(&self) -> Size {
        self.rotation.bounds::<P>().to_rectangle().size
    }
}

impl<P: Panel> DrawTarget for Band<'_, P> {
    type Color = P::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<P::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.canvas().draw_pixels(pixels);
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
