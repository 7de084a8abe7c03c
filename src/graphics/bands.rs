//! A picture that is drawn one strip at a time, so that it needs no framebuffer.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use super::band::Band;
use super::color::Ink;
use super::region::Region;
use super::rotation::Rotation;
use super::row::{Plane, Row};
use super::source::{Source, copy_from};
use super::strip::{AsSent, PlaneSet, offset_in};
use crate::error::Refusal;
use crate::panels::Panel;

/// A picture without a framebuffer. Your drawing closure, the *scene*, runs once for each strip
/// (band) of the picture, and draws into a small scratch buffer.
///
/// The scene must draw the same picture every time it runs. Read clocks and sensors beforehand, not
/// inside it.
///
/// The scratch buffer needs at least [`Band::MIN_SCRATCH`] bytes. That is 300 on GDEP073E01, and at
/// most 200 on every other built-in panel. With a larger buffer, the scene runs fewer times.
///
/// Draw each item with [`Band::draw`], which skips the bands that the item does not touch. Use
/// [`Pages`](crate::Pages) instead if the text is rotated by 90 or 270 degrees, or if the drawing
/// code awaits or can fail.
///
/// ```
/// use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}, text::Text};
/// use gooddisplay_epd::{Bands, TriColor, panels::Gdem1085z51};
///
/// let sun = Circle::new(Point::new(40, 40), 200).into_styled(PrimitiveStyle::with_fill(TriColor::Red));
/// let style = MonoTextStyle::new(&FONT_10X20, TriColor::Black);
/// let mut scratch = [0; 1020];
/// let picture = Bands::<Gdem1085z51, _>::new(&mut scratch, |band| {
///     band.draw(&sun)?;
///     band.draw(&Text::new("Sunny", Point::new(260, 140), style))
/// });
/// ```
///
/// The scene returns `Result<(), Infallible>`. `Text::draw` returns a position instead of `()`, so
/// a scene cannot end with `text.draw(band)`. Write `band.draw(&text)` instead.
#[must_use = "bands are not drawn until you pass them to the driver"]
pub struct Bands<'a, P, F> {
    scratch: &'a mut [u8],
    scene: F,
    rotation: Rotation,
    /// The plane number and the area of the band that is in the scratch buffer.
    drawn: (u8, Region),
    /// Whether the scratch buffer may have black bits set where pixels are red.
    black_may_overlap_red: bool,
    panel: PhantomData<P>,
}

impl<'a, P: Panel, F: FnMut(&mut Band<'_, P>) -> Result<(), Infallible>> Bands<'a, P, F> {
    /// Creates a picture that `scene` draws. Each band starts white.
    ///
    /// To use a generic function as the scene, wrap it in a closure: `|band| scene(band)`.
    pub fn new(scratch: &'a mut [u8], scene: F) -> Self {
        let drawn = (0, Region::EMPTY);
        Self {
            scratch,
            scene,
            rotation: Rotation::Deg0,
            drawn,
            black_may_overlap_red: false,
            panel: PhantomData,
        }
    }

    /// Rotates the picture.
    pub fn with_rotation(self, rotation: Rotation) -> Self {
        Self { rotation, ..self }
    }

    /// The number of planes that a band holds.
    const PLANES: usize = <AsSent as PlaneSet<P>>::COUNT;

    fn holds(&self, row: &Row) -> bool {
        let (plane, held) = self.drawn;
        (plane == row.plane || Self::PLANES > 1)
            && (held.left, held.right) == (row.window.left, row.window.right)
            && (held.top..held.bottom).contains(&row.y)
    }

    /// Runs the scene to fill the scratch buffer with as many rows as fit, starting at `row`.
    ///
    /// If `red_row` is given, the scratch buffer is left alone. The scene then draws the red plane
    /// of this one row into `red_row`.
    // Calling the scene from only one place lets the compiler merge their stack frames.
    #[inline(never)]
    fn draw(&mut self, row: &Row, red_row: Option<&mut [u8]>) {
        let (plane, held, bytes) = match red_row {
            Some(bytes) => (Plane::Red as u8, row.strip(bytes.len()), bytes),
            None => {
                let row_bytes = row.window.columns() as usize * Self::PLANES;
                let fitting = self.scratch.len().checked_div(row_bytes).unwrap_or(0);
                let rows = fitting.min((row.window.bottom - row.y) as usize);
                let held = Region { top: row.y, bottom: row.y + rows as u32, ..row.window };
                (self.drawn, self.black_may_overlap_red) = ((row.plane, held), false);
                (row.plane, held, self.scratch.get_mut(..rows * row_bytes).unwrap_or_default())
            }
        };
        let mut band = Band::white(bytes, plane, held, self.rotation);
        let Ok(()) = (self.scene)(&mut band);
        self.black_may_overlap_red |= band.black_may_overlap_red();
    }
}

impl<P: Panel, F: FnMut(&mut Band<'_, P>) -> Result<(), Infallible>> Source<P> for Bands<'_, P, F> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        if !self.holds(&row) {
            self.draw(&row, None);
        }
        let plane = if Self::PLANES > 1 { row.plane.into() } else { 0 };
        let offset = offset_in(&self.drawn.1, plane, row.y, row.column);
        if P::Color::HAS_RED && self.black_may_overlap_red {
            // A pixel must not be both black and red, so clear the black bits of the red pixels.
            self.draw(&row, Some(bytes));
            for (byte, black) in bytes.iter_mut().zip(self.scratch.iter().skip(offset)) {
                *byte = black & !*byte;
            }
        } else {
            copy_from(self.scratch, offset, bytes);
        }
        Ok(())
    }

    fn rotation(&self) -> Rotation {
        self.rotation
    }

    fn prepare(&mut self) -> Result<(), Refusal> {
        // The scene may draw a different picture than it did in the driver's previous call.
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
        self.draw(&row, None);
        Some(self.drawn.1.bottom)
    }
}

/// Whether the packets sent would still be nearly full on average if each band ended a packet.
fn bands_fill_packets(scratch_bytes: usize, window: &Region, packet: u32) -> bool {
    const MIN_AVERAGE_PACKET_BYTES: u32 = 200;
    let (stride, all) = (window.columns(), window.columns() * window.height());
    let fitting = u32::try_from(scratch_bytes).unwrap_or(u32::MAX).min(all);
    let Some(band @ 1..) = fitting.checked_rem(stride).map(|spare| fitting - spare) else {
        return false;
    };
    // The driver carries up to seven bytes over from one band to the next.
    let packets = all / band * (band + 7).div_ceil(packet) + (all % band + 7).div_ceil(packet);
    all >= MIN_AVERAGE_PACKET_BYTES * packets
}

impl<P, F> fmt::Debug for Bands<'_, P, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bands")
            .field("scratch_bytes", &self.scratch.len())
            .field("rotation", &self.rotation)
            .finish_non_exhaustive()
    }
}
