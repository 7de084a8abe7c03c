//! Solid rectangles, a byte at a time.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent, merge};
use super::region::{bits_before, bits_from};
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    pub fn fill_solid(self, area: &Rectangle, color: P::Color) {
        let Some(visible) = self.clip(area) else { return };
        let region = self.rotation.region_to_ram::<P>(visible);
        let block = Block {
            start: self.index(region.left, region.top),
            end: self.index(region.right - 1, region.bottom - 1) + 1,
            columns: region.columns() as usize,
            left_mask: bits_from(region.left),
            right_mask: bits_before(region.right),
        };
        let ink = self.ink(color);
        block.fill(self.first, self.extent.stride(), spread(ink));
        if E::HAS_SECOND_PLANE {
            block.fill(self.second, self.extent.stride(), spread(ink >> 1));
        }
    }

    pub fn clear(self, color: P::Color) {
        let held = self.extent.held();
        if held.right % 8 != 0 {
            // The bits that pad each row stay zero.
            let everything = self.extent.visible(self.rotation).to_rectangle();
            return self.fill_solid(&everything, color);
        }
        let ink = self.ink(color);
        self.first.fill(spread(ink));
        self.second.fill(spread(ink >> 1));
    }
}

/// Eight pixels of the lowest bit.
#[inline(always)]
fn spread(ink: u32) -> u8 {
    (ink as u8 & 1).wrapping_neg()
}

/// A rectangle as the bytes of one plane.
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
        let mut at = 0;
        if self.columns == 1 {
            // Every horizontal line of a drawing turned by a quarter comes here.
            let mask = self.left_mask & self.right_mask;
            while let Some(byte) = bytes.get_mut(at) {
                merge(byte, mask, bits);
                at += stride;
            }
            return;
        }
        while let Some([left, middle @ .., right]) = bytes.get_mut(at..at + self.columns) {
            merge(left, self.left_mask, bits);
            merge(right, self.right_mask, bits);
            middle.fill(bits);
            at += stride;
        }
    }
}
