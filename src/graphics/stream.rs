//! Rectangles filled from a stream of colours: text with a background, and images.

use embedded_graphics_core::primitives::Rectangle;

use super::Rotation;
use super::canvas::{Canvas, Extent};
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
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
        let stride = self.extent.stride();
        let step = if run.backwards { stride.wrapping_neg() } else { stride };
        let mut index = run.index;
        for _ in 0..run.pixels {
            self.put(index, 0x80 >> run.bit, colors.next()?);
            index = index.wrapping_add(step);
        }
        Some(())
    }

    /// Gathers up to eight pixels before each store.
    #[inline(always)]
    fn along_row(&mut self, run: Run, colors: &mut impl Iterator<Item = P::Color>) -> Option<()> {
        let Run { mut index, mut pixels, backwards, .. } = run;
        let mut used = if backwards { 7 - run.bit } else { run.bit };
        while pixels > 0 {
            let wanted = pixels.min(8 - used);
            // The first plane's bits gather in the low byte, the second's in the next.
            let mut gathered = 0;
            let mut missing = wanted;
            while missing > 0 {
                let Some(color) = colors.next() else { break };
                let ink = self.ink(color);
                gathered = gathered << 1 | (ink * 0x81) & 0x101;
                missing -= 1;
            }
            let count = wanted - missing;
            let spare = 8 - used - count;
            let mut word = (gathered | ((1 << count) - 1) << 16) << spare;
            if backwards {
                word = word.reverse_bits().swap_bytes();
            }
            let [first, second, mask, _] = word.to_le_bytes();
            self.store(index, mask, first, second);
            if missing > 0 {
                return None;
            }
            index = if backwards { index.wrapping_sub(1) } else { index + 1 };
            pixels -= wanted;
            used = 0;
        }
        Some(())
    }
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
