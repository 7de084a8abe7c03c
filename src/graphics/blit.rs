//! Copying and stamping bitmaps, eight pixels at a time in every rotation.
//!
//! The destination is processed one column of bytes at a time, because the mask and the shift are
//! the same for every byte in a column.

use embedded_graphics_core::prelude::{OriginDimensions, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::bitmap::Bitmap;
use super::canvas::{Canvas, Extent, merge};
use super::color::{Ink, Mono};
use super::region::Region;
use super::rotation::Rotation;
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    pub fn blit(mut self, bitmap: &Bitmap<'_, P::Color>, at: Point) {
        let Some(placement) = self.place(bitmap, at) else { return };
        let copy = |from: &[u8], into: &mut [u8]| {
            placement.paint(from, &mut |index, mask, bits| {
                if let Some(byte) = into.get_mut(index) {
                    *byte = merge(*byte, mask, bits);
                }
            });
        };
        let first_plane = self.extent.first_plane();
        self.planes().for_each(|plane, bytes| copy(bitmap.plane(first_plane + plane), bytes));
    }

    pub fn stamp(mut self, bitmap: &Bitmap<'_, Mono>, at: Point, color: P::Color) {
        let Some(placement) = self.place(bitmap, at) else { return };
        let (ink, mut planes) = (self.ink(color), self.planes());
        placement.paint(bitmap.plane(0), &mut move |index, mask, bits| {
            planes.put(index, mask & bits, ink)
        });
    }

    /// Clips and rotates the bitmap's position. Returns `None` if no part of it is visible.
    fn place(&self, bitmap: &Bitmap<'_, impl Ink>, at: Point) -> Option<Placement> {
        let visible = self.clip(&Rectangle::new(at, bitmap.size()))?;
        let left = visible.left.wrapping_sub(at.x as u32);
        let top = visible.top.wrapping_sub(at.y as u32);
        let ram = self.rotation.region_to_ram::<P>(visible);
        let (first_row, step) = match self.rotation.runs_backwards() {
            false => (ram.top, self.extent.stride()),
            true => (ram.bottom - 1, self.extent.stride().wrapping_neg()),
        };
        Some(Placement {
            part: Region::new(left, top, left + visible.width(), top + visible.height()),
            bitmap_stride: bitmap.stride(),
            rotation: self.rotation,
            ram,
            start: self.index(ram.left, first_row),
            step,
        })
    }
}

/// The visible part of a bitmap, and its position on the canvas.
struct Placement {
    /// The visible pixels, in the bitmap's coordinates.
    part: Region,
    bitmap_stride: usize,
    rotation: Rotation,
    /// The same pixels in RAM coordinates.
    ram: Region,
    /// The index of the leftmost destination byte in the first RAM row that is written.
    start: usize,
    /// The amount to add to an index to reach the next RAM row. To move up a row, the addition
    /// wraps.
    step: usize,
}

/// One column of RAM bytes.
#[derive(Clone, Copy)]
struct Column {
    start: usize,
    mask: u8,
    /// The first of the eight bitmap columns that fall into each byte. At 90 and 270 degrees they
    /// are bitmap rows instead. At an edge, this can be negative.
    first: i32,
}

impl Placement {
    /// Calls `write` for each destination byte. The arguments are the byte's index, the mask of the
    /// pixels that the bitmap covers, and the bits of those pixels in the bitmap plane `from`.
    fn paint(&self, from: &[u8], write: &mut impl FnMut(usize, u8, u8)) {
        let Self { part, ram, .. } = self;
        for (index, start) in (ram.first_column()..ram.end_column()).zip(self.start..) {
            let from_left = (8 * index) as i32 - ram.left as i32;
            let from_right = ram.right as i32 - (8 * index + 8) as i32;
            let first = match self.rotation {
                Rotation::Deg0 => part.left as i32 + from_left,
                Rotation::Deg90 => part.top as i32 + from_right,
                Rotation::Deg180 => part.left as i32 + from_right,
                Rotation::Deg270 => part.top as i32 + from_left,
            };
            let column = Column { start, mask: ram.mask(index), first };
            match self.rotation {
                Rotation::Deg0 => self.paint_shifted(from, column, write, |bits| bits),
                Rotation::Deg180 => {
                    self.paint_shifted(from, column, write, |bits| REVERSED_BITS[usize::from(bits)])
                }
                Rotation::Deg90 | Rotation::Deg270 => self.paint_transposed(from, column, write),
            }
        }
    }

    /// Paints one column at 0 or 180 degrees. Each destination byte takes eight pixels from one
    /// bitmap row, where they span one or two bytes. At 180 degrees, `order` reverses the bits.
    #[inline(never)]
    fn paint_shifted(
        &self,
        from: &[u8],
        column: Column,
        write: &mut impl FnMut(usize, u8, u8),
        order: impl Fn(u8) -> u8,
    ) {
        let Self { part, bitmap_stride, step, .. } = *self;
        let first_row = part.top as usize * bitmap_stride;
        let end = part.bottom as usize * bitmap_stride;
        // At an edge, `left` and `right` are the same byte. The mask hides the repeated pixels.
        let left = column.first.max(part.left as i32) as usize / 8;
        let right = ((column.first + 7) as u32).min(part.right - 1) as usize / 8;
        let Some(rights) = from.get(first_row + right..end) else { return };
        let Some(lefts) = from.get(first_row + left..).and_then(|rest| rest.get(..rights.len()))
        else {
            return;
        };
        let shift = 8 - column.first.rem_euclid(8);
        let (mut row, mut at) = (0, column.start);
        while let (Some(&left), Some(&right)) = (lefts.get(row), rights.get(row)) {
            let bits = (u32::from(left) << 8 | u32::from(right)) >> shift;
            write(at, column.mask, order(bits as u8));
            row += bitmap_stride;
            at = at.wrapping_add(step);
        }
    }

    /// Paints one column at 90 or 270 degrees. Each destination byte takes one pixel from each of
    /// eight bitmap rows, so the bitmap is transposed in tiles of 8x8 pixels.
    #[inline(never)]
    fn paint_transposed(&self, from: &[u8], column: Column, write: &mut impl FnMut(usize, u8, u8)) {
        let Self { part, bitmap_stride, step, .. } = *self;
        let (leftmost_row, row_step) = match self.rotation {
            Rotation::Deg90 => (column.first + 7, bitmap_stride.wrapping_neg()),
            _ => (column.first, bitmap_stride),
        };
        let row_start = (leftmost_row as usize).wrapping_mul(bitmap_stride);
        let mut at = column.start;
        for tile_column in part.first_column()..part.end_column() {
            let mut tile = [0; 8];
            let mut index = row_start.wrapping_add(tile_column as usize);
            for row in &mut tile {
                *row = from.get(index).copied().unwrap_or(0);
                index = index.wrapping_add(row_step);
            }
            let tile = transpose(tile);
            let shown = part.left.saturating_sub(8 * tile_column) as usize
                ..(part.right - 8 * tile_column).min(8) as usize;
            for &bits in tile.get(shown).unwrap_or_default() {
                write(at, column.mask, bits);
                at = at.wrapping_add(step);
            }
        }
    }
}

/// Swaps the rows and columns of 8x8 pixels: first within squares of 2x2, then 4x4, then 8x8.
fn transpose(rows: [u8; 8]) -> [u8; 8] {
    let swap = |bits: u64, mask: u64, distance: u32| {
        let differing = (bits ^ bits >> distance) & mask;
        bits ^ differing ^ differing << distance
    };
    let bits = swap(u64::from_be_bytes(rows), 0x00aa_00aa_00aa_00aa, 7);
    let bits = swap(bits, 0x0000_cccc_0000_cccc, 14);
    swap(bits, 0x0000_0000_f0f0_f0f0, 28).to_be_bytes()
}

/// A table that reverses the bits of a byte. A Cortex-M0 has no instruction for that.
static REVERSED_BITS: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < table.len() {
        table[byte] = (byte as u8).reverse_bits();
        byte += 1;
    }
    table
};
