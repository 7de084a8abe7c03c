//! Rectangles filled from a stream of colours: text with a background, and images.
//!
//! The two loops stay out of line, where each has a small core's few registers to itself. Their
//! helpers are inlined, which saves up to a twelfth of the instructions.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, Planes};
use super::color::Ink;
use super::region::{Region, bit_of};
use crate::panels::Panel;

/// The part of the user's rectangle that shows.
struct Lines {
    visible: Region,
    /// The colours that come before the first one that shows.
    hidden_before: u64,
    /// The colours between the end of one visible line and the start of the next.
    hidden_between: u32,
}

/// A place in a row of RAM bytes, and the way along it.
#[derive(Clone, Copy)]
struct Cursor {
    index: usize,
    /// The pixels of that byte that come before the place.
    indent: u32,
    backwards: bool,
}

/// The most pixels that fit in a word, at two bits each.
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

    fn lines(&self, area: &Rectangle) -> Option<Lines> {
        let visible = self.clip(area)?;
        let above = visible.top.wrapping_sub(area.top_left.y as u32);
        let before = visible.left.wrapping_sub(area.top_left.x as u32);
        let hidden_before = u64::from(above) * u64::from(area.size.width) + u64::from(before);
        Some(Lines { visible, hidden_before, hidden_between: area.size.width - visible.width() })
    }

    /// Each line is one bit of a column of RAM bytes. `None` if it stops early.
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
        let reach = (ram.height() as usize - 1) * stride;
        let (mut x, x_step, start, step) = match self.rotation.runs_backwards() {
            false => (ram.right - 1, -1, 0, stride),
            true => (ram.left, 1, reach, stride.wrapping_neg()),
        };
        let row_start = self.index(ram.left, ram.top).wrapping_sub(ram.first_column() as usize);
        let mut planes = self.planes();
        for line in 0..ram.width() {
            if lines.hidden_between > 0 && line > 0 {
                skip(&mut colors, lines.hidden_between.into())?;
            }
            // Cut to the column's ends, so that the bounds check is also the loop's count.
            let mut column = planes.part(row_start.wrapping_add(x as usize / 8), reach + 1)?;
            let (mask, mut at) = (bit_of(x), start);
            while at < column.plane_bytes() {
                column.put(at, mask, Ink::plane_bits(colors.next()?) >> first_plane);
                at = at.wrapping_add(step);
            }
            x = x.wrapping_add_signed(x_step);
        }
        Some(())
    }

    /// Sets one pixel at a time. This serves three planes, which `fill_rows` cannot batch.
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

    /// Each line is a row of RAM bytes, and is stored in batches. `None` if it stops early.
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
        let (indent, step) = match backwards {
            false => (x % 8, self.extent.stride()),
            true => (7 - x % 8, self.extent.stride().wrapping_neg()),
        };
        let mut start = Cursor { index: self.index(x, y), indent, backwards };
        let (extent, mut planes) = (self.extent, self.planes());
        for line in 0..lines.visible.height() {
            if lines.hidden_between > 0 && line > 0 {
                skip(&mut colors, lines.hidden_between.into())?;
            }
            let (mut cursor, mut pixels) = (start, lines.visible.width());
            while pixels > 0 {
                // A long line's first batch ends with a byte, and so then do all the others.
                let wanted = if pixels <= BATCH { pixels } else { BATCH - cursor.indent };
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

/// Takes up to `wanted` colours, and says how many there were. Each adds one bit for each
/// plane held, so the last ends up in the lowest bits.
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

/// Stores what `gather` gave, and moves the cursor to the start of the next byte.
#[inline(always)]
fn store<E: Extent>(planes: &mut Planes<'_, E>, cursor: &mut Cursor, inks: u32, count: u32) {
    if count == 0 {
        return;
    }
    let parted = if E::PLANES == 2 { part_planes(inks) } else { inks };
    let Cursor { mut index, indent, backwards } = *cursor;
    // Puts the bits for the first byte lowest, those for the next above them, and so on.
    let in_bytes = |bits: u32| {
        let bits = bits << (32 - count) >> indent;
        if backwards { bits.reverse_bits() } else { bits.swap_bytes() }
    };
    let (mut first, mut second, mut mask) =
        (in_bytes(parted), in_bytes(parted >> 16), in_bytes(u32::MAX));
    let step = if backwards { usize::MAX } else { 1 };
    if mask == 0xffff {
        // Most batches of a long line replace two whole bytes, so the old bytes need not be read.
        planes.at(index, |a, b, _| (*a, *b) = (first as u8, second as u8));
        index = index.wrapping_add(step);
        planes.at(index, |a, b, _| (*a, *b) = ((first >> 8) as u8, (second >> 8) as u8));
        (cursor.index, cursor.indent) = (index.wrapping_add(step), 0);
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
    (cursor.index, cursor.indent) = (index, 0);
}

/// Moves the even bits to the lower half, and the odd ones to the upper.
#[inline(always)]
fn part_planes(mut bits: u32) -> u32 {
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
