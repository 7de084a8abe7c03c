//! A test pattern for bringing up a board.

use core::convert::Infallible;

use embedded_graphics_core::prelude::{DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::band::Band;
use super::color::{Ink, Shade, SixColor, from_shade};
use super::rotation::Rotation;
use super::row::Row;
use super::source::Source;
use super::strip::OnePlane;
use crate::panels::Panel;

/// A test pattern that makes wiring and layout faults easy to see. It needs no buffer.
///
/// | You should see | If you do not, the cause is |
/// |---|---|
/// | A black border on white | An inverted or shifted picture |
/// | An upright `F` at the top left | A wrong rotation, or a mirrored picture |
/// | A black `B` and, on a panel with red, a red `R` | Swapped inks |
/// | `1` at the bottom left, `2` at the bottom right, and one rising wedge between them | Swapped halves of the panel |
/// | In grey, four boxes that darken from white at the left to black | Swapped or inverted planes |
/// | With yellow, four boxes: white at the left, yellow, red and black | Swapped inks or bits |
/// | With six colours, six boxes: white at the left, yellow, red, green, blue and black | Swapped inks or bits |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
#[doc(alias("test_pattern", "TestImage"))]
pub struct TestCard {
    rotation: Rotation,
}

/// A character of five rows of three cells. The top row is in the highest bits.
type Glyph = u16;

const F: Glyph = 0b111_100_110_100_100;
const B: Glyph = 0b110_101_110_101_110;
const R: Glyph = 0b110_101_110_101_101;
const ONE: Glyph = 0b010_110_010_010_111;
const TWO: Glyph = 0b111_001_111_100_111;

/// The card is laid out on a grid that is at least this many cells wide and high.
const CELLS: u32 = 16;
const WEDGE_STEPS: u32 = 10;

impl TestCard {
    /// Creates an unrotated test card.
    pub const fn new() -> Self {
        Self { rotation: Rotation::Deg0 }
    }

    /// Rotates the card.
    pub const fn with_rotation(self, rotation: Rotation) -> Self {
        Self { rotation }
    }
}

impl<P: Panel> Source<P> for TestCard {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        let strip = row.strip(bytes.len());
        draw(&mut Band::<P, OnePlane>::white(bytes, row.plane, strip, self.rotation))
    }

    fn rotation(&self) -> Rotation {
        self.rotation
    }
}

fn draw<D: DrawTarget<Color: Ink>>(target: &mut D) -> Result<(), D::Error> {
    let Size { width, height } = target.bounding_box().size;
    let cell = width.min(height) / CELLS;
    let (black, line) = (D::Color::BLACK, cell / 4 + 1);
    let mut fill = |x: u32, y: u32, width: u32, height: u32, ink: D::Color| {
        let corner = Point::new(x as i32, y as i32);
        target.fill_solid(&Rectangle::new(corner, Size::new(width, height)), ink)
    };

    fill(0, 0, width, line, black)?;
    fill(0, height - line, width, line, black)?;
    fill(0, 0, line, height, black)?;
    fill(width - line, 0, line, height, black)?;

    let (right, bottom) = (width - 4 * cell, height - 6 * cell);
    let red = if D::Color::HAS_RED { R } else { 0 };
    for (glyph, x, y, ink) in [
        (F, cell, cell, black),
        (B, right - 4 * cell, cell, black),
        (red, right, cell, D::Color::ACCENT),
        (ONE, cell, bottom, black),
        (TWO, right, bottom, black),
    ] {
        for row in 0..5 {
            for column in (0..3).filter(|column| glyph >> (14 - 3 * row - column) & 1 == 1) {
                fill(x + column * cell, y + row * cell, cell, cell, ink)?;
            }
        }
    }

    if D::Color::INK_COUNT >= 4 && cell > 0 {
        let boxes = D::Color::INK_COUNT as u32;
        let (box_width, top) = ((width - 2 * cell) / boxes, height / 2 - cell);
        // This rectangle is both the outline of the boxes and the last box, which is black.
        fill(cell - 1, top - 1, boxes * box_width + 2, 2 * cell + 2, black)?;
        for place in 0..boxes - 1 {
            fill(cell + place * box_width, top, box_width, 2 * cell, box_color(place))?;
        }
    }

    let span = width - 10 * cell;
    for step in 0..WEDGE_STEPS {
        let (start, rise) = (span * step / WEDGE_STEPS, 5 * cell * (step + 1) / WEDGE_STEPS);
        fill(5 * cell + start, height - cell - rise, span - start, rise, black)?;
    }
    Ok(())
}

/// The colour of a box in the row of samples, counted from the left. The last, black box is left out.
fn box_color<C: Ink>(place: u32) -> C {
    match place {
        0 => C::WHITE,
        1 if C::HAS_SHADES => from_shade(Shade::Light),
        _ if C::HAS_SHADES => from_shade(Shade::Dark),
        1 => C::from_six(SixColor::Yellow),
        2 => C::ACCENT,
        3 => C::from_six(SixColor::Green),
        _ => C::from_six(SixColor::Blue),
    }
}
