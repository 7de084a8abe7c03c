//! Rectangles filled from a stream of colours: text with a background, and images.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, set_if};
use super::color::Ink;
use super::rotation::Rotation;
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    /// Out of line, which keeps its locals off the stack under the text renderer's other calls.
    #[inline(never)]
    pub fn fill_contiguous(mut self, area: &Rectangle, colors: impl IntoIterator<Item = P::Color>) {
        let Some(visible) = self.clip(area) else { return };
        let mut colors = colors.into_iter();
        let above = visible.top.wrapping_sub(area.top_left.y as u32);
        let before = visible.left.wrapping_sub(area.top_left.x as u32);
        let mut hidden = u64::from(above) * u64::from(area.size.width) + u64::from(before);
        let backwards = matches!(self.rotation, Rotation::Deg180 | Rotation::Deg270);

        for line in visible.top..visible.bottom {
            if hidden > 0 && skip(&mut colors, hidden).is_none() {
                return;
            }
            hidden = u64::from(area.size.width - visible.width());
            let (x, y) = self.rotation.point_to_ram::<P>(visible.left, line);
            let run =
                Run { index: self.index(x, y), bit: x % 8, pixels: visible.width(), backwards };
            let complete = if self.rotation.swaps_axes() {
                self.along_column(run, &mut colors)
            } else {
                self.along_row(run, &mut colors)
            };
            if complete.is_none() {
                return;
            }
        }
    }

    /// The mask stays the same all the way.
    #[inline(always)]
    fn along_column(
        &mut self,
        run: Run,
        colors: &mut impl Iterator<Item = P::Color>,
    ) -> Option<()> {
        let (stride, first_plane) = (self.extent.stride(), self.extent.first_plane());
        let reach = (run.pixels as usize - 1) * stride;
        let (start, step, mut at) = match run.backwards {
            true => (run.index - reach, stride.wrapping_neg(), reach),
            false => (run.index, stride, 0),
        };
        // Cut to the column's ends, so that the bounds check is also the loop's count.
        let column = start..start + reach + 1;
        let first = self.first.get_mut(column.clone())?;
        let second = if E::HAS_SECOND_PLANE { self.second.get_mut(column)? } else { &mut [] };
        let mask = 0x80 >> run.bit;
        while let Some(byte) = first.get_mut(at) {
            let ink = Ink::plane_bits(colors.next()?) >> first_plane;
            set_if(byte, mask, ink & 1);
            if E::HAS_SECOND_PLANE {
                set_if(second.get_mut(at)?, mask, ink >> 1);
            }
            at = at.wrapping_add(step);
        }
        Some(())
    }

    /// Gathers up to eight pixels before each store.
    #[inline(always)]
    fn along_row(&mut self, run: Run, colors: &mut impl Iterator<Item = P::Color>) -> Option<()> {
        let Run { mut index, mut pixels, backwards, .. } = run;
        let mut room = if backwards { run.bit + 1 } else { 8 - run.bit };
        while pixels > 0 {
            let wanted = pixels.min(room);
            let (gathered, count) =
                gather(colors, wanted, self.extent.first_plane(), E::HAS_SECOND_PLANE);
            let mut word = (gathered | ((1 << count) - 1) << 8) << (room - count);
            if backwards {
                word = word.reverse_bits().swap_bytes();
            }
            let [first, mask, second, _] = word.to_le_bytes();
            self.store(index, mask, first, second);
            if count < wanted {
                return None;
            }
            index = if backwards { index.wrapping_sub(1) } else { index + 1 };
            (pixels, room) = (pixels - wanted, 8);
        }
        Some(())
    }
}

/// Takes 1 to 8 colours, and says how many there were. The first plane's bits end up in the lowest
/// byte, the second's in the third.
#[inline(always)]
fn gather(
    colors: &mut impl Iterator<Item: Ink>,
    wanted: u32,
    first_plane: u32,
    two_planes: bool,
) -> (u32, u32) {
    let (mut bits, mut missing) = (0, wanted);
    for color in colors {
        let ink = Ink::plane_bits(color) >> first_plane;
        bits = if two_planes { bits << 2 | ink } else { bits << 1 | ink & 1 };
        missing -= 1;
        if missing == 0 {
            break;
        }
    }
    if two_planes {
        // Parting the planes once a byte is cheaper than once a pixel.
        bits = (bits | bits << 15) & 0x5555_5555;
        bits = (bits | bits >> 1) & 0x3333_3333;
        bits = (bits | bits >> 2) & 0x0f0f_0f0f;
        bits = (bits | bits >> 4) & 0x00ff_00ff;
    }
    (bits, wanted - missing)
}

/// Where one line of the user's rectangle lies in RAM.
struct Run {
    index: usize,
    /// The first pixel's place in its byte, from the left.
    bit: u32,
    pixels: u32,
    backwards: bool,
}

/// Passes over `count` items, which may be more than a `usize` counts.
#[inline(never)]
fn skip(items: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count > 0 {
        let now = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(now - 1)?;
        count -= now as u64;
    }
    Some(())
}
