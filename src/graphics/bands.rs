//! A picture that is drawn again for each strip, so that it needs no frame.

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

/// A picture without a frame: the scene is drawn once for each band that fits in the scratch.
///
/// The scene must draw the same picture every time, so read clocks and sensors before, not in it.
/// The scratch needs [`Band::MIN_SCRATCH`] bytes, 200 at most; more means fewer passes.
///
/// Draw each item with [`Band::draw`], which skips it in the bands where it does not show. For text
/// that is turned by a quarter, or a scene that awaits or can fail, use [`Pages`](crate::Pages).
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
/// The scene returns `Result<(), Infallible>`. `Text::draw` returns a position in place of `()`, so
/// a scene cannot end in `text.draw(band)`: write `band.draw(&text)`.
#[must_use = "bands draw nothing until a driver is given them"]
pub struct Bands<'a, P, F> {
    scratch: &'a mut [u8],
    scene: F,
    rotation: Rotation,
    /// What the scratch holds now.
    drawn: (u8, Region),
    /// Whether the scratch may have black bits where pixels are red.
    may_cover_red: bool,
    panel: PhantomData<P>,
}

impl<'a, P: Panel, F: FnMut(&mut Band<'_, P>) -> Result<(), Infallible>> Bands<'a, P, F> {
    /// Each band starts white. Wrap a generic function in a closure: `|band| scene(band)`.
    pub fn new(scratch: &'a mut [u8], scene: F) -> Self {
        let drawn = (0, Region::EMPTY);
        Self {
            scratch,
            scene,
            rotation: Rotation::Deg0,
            drawn,
            may_cover_red: false,
            panel: PhantomData,
        }
    }

    /// Turns the scene.
    pub fn with_rotation(self, rotation: Rotation) -> Self {
        Self { rotation, ..self }
    }

    /// How many a band holds.
    const PLANES: usize = <AsSent as PlaneSet<P>>::COUNT;

    fn holds(&self, row: &Row) -> bool {
        let (plane, held) = self.drawn;
        (plane == row.plane || Self::PLANES > 1)
            && (held.left, held.right) == (row.window.left, row.window.right)
            && (held.top..held.bottom).contains(&row.y)
    }

    /// Draws as many rows from `row` on as the scratch holds or, if there is a `red_row` to fill,
    /// the red plane of that much of the one row.
    // The scene has this one caller, so that the two share a stack frame.
    #[inline(never)]
    fn draw(&mut self, row: &Row, red_row: Option<&mut [u8]>) {
        let (plane, held, bytes) = match red_row {
            Some(bytes) => (Plane::Red as u8, row.strip(bytes.len()), bytes),
            None => {
                let row_bytes = row.window.columns() as usize * Self::PLANES;
                let fitting = self.scratch.len().checked_div(row_bytes).unwrap_or(0);
                let rows = fitting.min((row.window.bottom - row.y) as usize);
                let held = Region { top: row.y, bottom: row.y + rows as u32, ..row.window };
                (self.drawn, self.may_cover_red) = ((row.plane, held), false);
                (row.plane, held, self.scratch.get_mut(..rows * row_bytes).unwrap_or_default())
            }
        };
        let mut band = Band::white(bytes, plane, held, self.rotation);
        let Ok(()) = (self.scene)(&mut band);
        self.may_cover_red |= band.may_cover_red();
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
        if P::Color::HAS_RED && self.may_cover_red {
            // No pixel may have both inks, so this row's red ones are taken out of the black.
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
        self.draw(&row, None);
        Some(self.drawn.1.bottom)
    }
}

/// Whether packets can end where bands do, and still be nearly full on average.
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
