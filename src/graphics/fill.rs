//! Filling solid rectangles, a byte at a time.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, merge};
use super::region::{bits_before, bits_from};
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    pub fn fill_solid(mut self, area: &Rectangle, color: P::Color) {
        let Some(visible) = self.clip(area) else { return };
        let region = self.rotation.region_to_ram::<P>(visible);
        let block = Block {
            start: self.index(region.left, region.top),
            end: self.index(region.right - 1, region.bottom - 1) + 1,
            columns: ((region.right - 1) / 8 + 1 - region.first_column()) as usize,
            left_mask: bits_from(region.left),
            right_mask: bits_before(region.right),
        };
        let (ink, stride) = (self.ink(color), self.extent.stride());
        self.planes().for_each(|plane, bytes| block.fill(bytes, stride, repeat_bit(ink >> plane)));
    }

    pub fn clear(mut self, color: P::Color) {
        let held = self.extent.held();
        if held.right % 8 != 0 {
            // The padding bits at the end of each row must stay zero.
            let everything = self.extent.visible(self.rotation).to_rectangle();
            return self.fill_solid(&everything, color);
        }
        let ink = self.ink(color);
        self.planes().for_each(|plane, bytes| bytes.fill(repeat_bit(ink >> plane)));
    }
}

/// Repeats the lowest bit of `ink` in all eight bits of a byte.
fn repeat_bit(ink: u32) -> u8 {
    (ink as u8 & 1).wrapping_neg()
}

/// The bytes that a rectangle covers in a plane, and the masks for its left and right edges.
struct Block {
    start: usize,
    end: usize,
    columns: usize,
    left_mask: u8,
    right_mask: u8,
}

impl Block {
    #[inline(never)]
    fn fill(&self, plane: &mut [u8], stride: usize, bits: u8) {
        let Some(bytes) = plane.get_mut(self.start..self.end) else { return };
        if self.columns == 1 {
            // This case is common: at 90 and 270 degrees, every horizontal line is one column.
            return fill_column(bytes, stride, self.left_mask & self.right_mask, bits);
        }
        let mut rest = bytes;
        while let Some([left, middle @ .., right]) = rest.get_mut(..self.columns) {
            *left = merge(*left, self.left_mask, bits);
            *right = merge(*right, self.right_mask, bits);
            middle.fill(bits);
            let Some(below) = rest.get_mut(stride..) else { return };
            rest = below;
        }
    }
}

/// Sets or clears the pixels under `mask` in every `stride`th byte. Having a separate loop for each
/// case saves one instruction per pixel, compared with `merge`.
#[inline(never)]
fn fill_column(bytes: &mut [u8], stride: usize, mask: u8, bits: u8) {
    let mut at = 0;
    if bits == 0 {
        while let Some(byte) = bytes.get_mut(at) {
            *byte &= !mask;
            at += stride;
        }
    } else {
        while let Some(byte) = bytes.get_mut(at) {
            *byte |= mask;
            at += stride;
        }
    }
}
