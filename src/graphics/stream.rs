//! `fill_contiguous`: filling a rectangle from an iterator of colours. Images, and text with a
//! background, are drawn this way.
//!
//! `fill_rows` and `fill_columns` are not inlined, so that each has all of a small core's few
//! registers. Their helpers are inlined, which saves up to 8% of the instructions.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, Planes};
use super::color::Ink;
use super::region::{Region, bit_of};
use crate::panels::Panel;

/// The visible part of the user's rectangle, and the number of colours to skip around it.
struct VisibleLines {
    visible: Region,
    /// The number of colours before the first visible one.
    hidden_before: u64,
    /// The number of colours between the end of one visible line and the start of the next.
    hidden_between: u32,
}

/// A position in a row of RAM bytes, and the direction in which it moves.
#[derive(Clone, Copy)]
struct Cursor {
    index: usize,
    /// The number of pixels in that byte that come before the position.
    bit_offset: u32,
    backwards: bool,
}

/// The number of pixels that fit in a `u32`, at two bits each.
const BATCH: u32 = 16;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    pub fn fill_contiguous(self, area: &Rectangle, colors: impl IntoIterator<Item = P::Color>) {
        if self.rotation.swaps_axes() {
            self.fill_columns(area, colors);
        } else if E::PLANES <= 2 {
            self.fill_rows(area, colors);
        } else {
            self.fill_pixels(area, colors);
        }
    }

    fn lines(&self, area: &Rectangle) -> Option<VisibleLines> {
        let visible = self.clip(area)?;
        let above = visible.top.wrapping_sub(area.top_left.y as u32);
        let before = visible.left.wrapping_sub(area.top_left.x as u32);
        let hidden_before = u64::from(above) * u64::from(area.size.width) + u64::from(before);
        Some(VisibleLines {
            visible,
            hidden_before,
            hidden_between: area.size.width - visible.width(),
        })
    }

    /// Fills at 90 or 270 degrees, where each line of the rectangle is one bit in a column of RAM
    /// bytes. Returns `None` if nothing is visible or the colours run out.
    #[inline(never)]
    fn fill_columns(
        mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = P::Color>,
    ) -> Option<()> {
        let (lines, mut colors) = (self.lines(area)?, colors.into_iter());
        skip(&mut colors, lines.hidden_before)?;
        let ram = self.rotation.region_to_ram::<P>(lines.visible);
        let (stride, first_plane) = (self.extent.stride(), self.extent.first_plane());
        let last_index = (ram.height() as usize - 1) * stride;
        let (mut x, x_step, start, step) = match self.rotation.runs_backwards() {
            false => (ram.right - 1, -1, 0, stride),
            true => (ram.left, 1, last_index, stride.wrapping_neg()),
        };
        let row_start = self.index(ram.left, ram.top).wrapping_sub(ram.first_column() as usize);
        let mut planes = self.planes();
        for line in 0..ram.width() {
            if lines.hidden_between > 0 && line > 0 {
                skip(&mut colors, lines.hidden_between.into())?;
            }
            // The slices end where the column does, so one comparison both checks the bounds and
            // ends the loop.
            let mut column = planes.part(row_start.wrapping_add(x as usize / 8), last_index + 1)?;
            let (mask, mut at) = (bit_of(x), start);
            while at < column.plane_bytes() {
                column.put(at, mask, Ink::plane_bits(colors.next()?) >> first_plane);
                at = at.wrapping_add(step);
            }
            x = x.wrapping_add_signed(x_step);
        }
        Some(())
    }

    /// Fills at 0 or 180 degrees, one pixel at a time. This is for three planes, because
    /// `fill_rows` handles at most two.
    fn fill_pixels(
        mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = P::Color>,
    ) -> Option<()> {
        let (lines, mut colors) = (self.lines(area)?, colors.into_iter());
        let mut hidden = lines.hidden_before;
        for y in lines.visible.top..lines.visible.bottom {
            skip(&mut colors, hidden)?;
            for x in lines.visible.left..lines.visible.right {
                let (x, y) = self.rotation.point_to_ram::<P>(x, y);
                let (index, ink) = (self.index(x, y), self.ink(colors.next()?));
                self.planes().put(index, bit_of(x), ink);
            }
            hidden = lines.hidden_between.into();
        }
        Some(())
    }

    /// Fills at 0 or 180 degrees, where each line of the rectangle is a row of RAM bytes. The
    /// pixels are stored in batches. Returns `None` if nothing is visible or the colours run out.
    #[inline(never)]
    fn fill_rows(
        mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = P::Color>,
    ) -> Option<()> {
        let (lines, mut colors) = (self.lines(area)?, colors.into_iter());
        skip(&mut colors, lines.hidden_before)?;
        let (x, y) = self.rotation.point_to_ram::<P>(lines.visible.left, lines.visible.top);
        let backwards = self.rotation.runs_backwards();
        let (bit_offset, step) = match backwards {
            false => (x % 8, self.extent.stride()),
            true => (7 - x % 8, self.extent.stride().wrapping_neg()),
        };
        let mut start = Cursor { index: self.index(x, y), bit_offset, backwards };
        let (extent, mut planes) = (self.extent, self.planes());
        for line in 0..lines.visible.height() {
            if lines.hidden_between > 0 && line > 0 {
                skip(&mut colors, lines.hidden_between.into())?;
            }
            let (mut cursor, mut pixels) = (start, lines.visible.width());
            while pixels > 0 {
                // The first batch of a long line ends on a byte boundary, so the others start on
                // one.
                let wanted = if pixels <= BATCH { pixels } else { BATCH - cursor.bit_offset };
                let (inks, count) = gather(extent, &mut colors, wanted);
                store(&mut planes, &mut cursor, inks, count);
                if count < wanted {
                    return None;
                }
                pixels -= wanted;
            }
            start.index = start.index.wrapping_add(step);
        }
        Some(())
    }
}

/// Reads up to `wanted` colours, and returns their plane bits and their number. Each colour adds
/// one bit for each plane held. The last colour is in the lowest bits.
#[inline(always)]
fn gather<E: Extent>(extent: E, colors: &mut impl Iterator<Item: Ink>, wanted: u32) -> (u32, u32) {
    let (mut inks, mut missing) = (0, wanted);
    for color in colors {
        let ink = Ink::plane_bits(color) >> extent.first_plane();
        inks = if E::PLANES == 2 { inks << 2 | ink } else { inks << 1 | ink & 1 };
        missing -= 1;
        if missing == 0 {
            break;
        }
    }
    (inks, wanted - missing)
}

/// Stores the result of `gather`, and moves the cursor to the start of the next byte.
#[inline(always)]
fn store<E: Extent>(planes: &mut Planes<'_, E>, cursor: &mut Cursor, inks: u32, count: u32) {
    if count == 0 {
        return;
    }
    let by_plane = if E::PLANES == 2 { deinterleave(inks) } else { inks };
    let Cursor { mut index, bit_offset, backwards } = *cursor;
    // This moves the bits for the first byte to the low end of the word, with those for the
    // following bytes above them. All other bits become zero.
    let in_bytes = |bits: u32| {
        let bits = bits << (32 - count) >> bit_offset;
        if backwards { bits.reverse_bits() } else { bits.swap_bytes() }
    };
    let (mut first, mut second, mut mask) =
        (in_bytes(by_plane), in_bytes(by_plane >> 16), in_bytes(u32::MAX));
    let step = if backwards { usize::MAX } else { 1 };
    if mask == 0xffff {
        // Most batches of a long line replace two whole bytes, so the old bytes need not be read.
        planes.at(index, |a, b, _| (*a, *b) = (first as u8, second as u8));
        index = index.wrapping_add(step);
        planes.at(index, |a, b, _| (*a, *b) = ((first >> 8) as u8, (second >> 8) as u8));
        (cursor.index, cursor.bit_offset) = (index.wrapping_add(step), 0);
        return;
    }
    loop {
        let kept = !mask as u8;
        planes.at(index, |a, b, _| (*a, *b) = (*a & kept | first as u8, *b & kept | second as u8));
        (first, second, mask) = (first >> 8, second >> 8, mask >> 8);
        index = index.wrapping_add(step);
        if mask == 0 {
            break;
        }
    }
    (cursor.index, cursor.bit_offset) = (index, 0);
}

/// Moves the even bits to the lower half of the word, and the odd bits to the upper half.
#[inline(always)]
fn deinterleave(mut bits: u32) -> u32 {
    let mut swap = |mask: u32, distance: u32| {
        let differing = (bits ^ bits >> distance) & mask;
        bits ^= differing | differing << distance;
    };
    swap(0x2222_2222, 1);
    swap(0x0c0c_0c0c, 2);
    swap(0x00f0_00f0, 4);
    swap(0x0000_ff00, 8);
    bits
}

/// Skips `count` items. The count may be too large for a `usize`.
#[inline(never)]
fn skip(items: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count > 0 {
        let now = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(now - 1)?;
        count -= now as u64;
    }
    Some(())
}
