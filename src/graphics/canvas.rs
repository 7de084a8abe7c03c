//! What a frame and a band have in common: packed bytes that cover a part of the panel.

use core::marker::PhantomData;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::primitives::Rectangle;

use super::color::Ink;
use super::layout::Layout;
use super::region::Region;
use super::rotation::Rotation;
use crate::panels::Panel;

/// Which pixels and planes a canvas holds. A trait, so that a frame's are all constants.
pub(super) trait Extent: Copy {
    const HAS_SECOND_PLANE: bool;

    /// In RAM coordinates. The left edge is on a byte boundary.
    fn held(&self) -> Region;
    /// The same pixels in the user's coordinates.
    fn visible(&self, rotation: Rotation) -> Region;
    /// Bytes from one row to the next.
    fn stride(&self) -> usize;
    /// 0 if the first plane held is the black one, 1 if it is the red one.
    fn first_plane(&self) -> u32;
}

/// All of a panel.
#[derive(Clone, Copy)]
pub(super) struct Whole<P>(pub PhantomData<P>);

impl<P: Panel> Extent for Whole<P> {
    const HAS_SECOND_PLANE: bool = P::Color::PLANES == 2;

    #[inline(always)]
    fn held(&self) -> Region {
        Layout::<P>::WHOLE
    }

    #[inline(always)]
    fn visible(&self, rotation: Rotation) -> Region {
        rotation.bounds::<P>()
    }

    #[inline(always)]
    fn stride(&self) -> usize {
        Layout::<P>::ROW_BYTES as usize
    }

    #[inline(always)]
    fn first_plane(&self) -> u32 {
        0
    }
}

pub(super) struct Canvas<'a, P, E> {
    pub first: &'a mut [u8],
    /// As long as `first`, or empty where the extent has no second plane.
    pub second: &'a mut [u8],
    pub extent: E,
    pub rotation: Rotation,
    pub panel: PhantomData<P>,
}

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    /// Bit 0 is the colour's bit in `first`, bit 1 in `second`.
    #[inline(always)]
    pub fn ink(&self, color: P::Color) -> u32 {
        Ink::plane_bits(color) >> self.extent.first_plane()
    }

    #[inline(always)]
    pub fn clip(&self, area: &Rectangle) -> Option<Region> {
        self.extent.visible(self.rotation).clip(area)
    }

    /// The byte of a held RAM pixel.
    #[inline(always)]
    pub fn index(&self, x: u32, y: u32) -> usize {
        let held = self.extent.held();
        (y - held.top) as usize * self.extent.stride() + ((x - held.left) / 8) as usize
    }

    /// Replaces the bits under `mask` in both planes.
    #[inline(always)]
    pub fn store(&mut self, index: usize, mask: u8, first: u8, second: u8) {
        if let Some(byte) = self.first.get_mut(index) {
            merge(byte, mask, first);
        }
        if E::HAS_SECOND_PLANE {
            if let Some(byte) = self.second.get_mut(index) {
                merge(byte, mask, second);
            }
        }
    }

    /// Sets the one pixel under `mask`.
    #[inline(always)]
    pub fn put(&mut self, index: usize, mask: u8, color: P::Color) {
        let ink = self.ink(color);
        if let Some(byte) = self.first.get_mut(index) {
            set_if(byte, mask, ink & 1);
        }
        if E::HAS_SECOND_PLANE {
            if let Some(byte) = self.second.get_mut(index) {
                set_if(byte, mask, ink >> 1);
            }
        }
    }

    #[inline(always)]
    pub fn draw_pixels(mut self, pixels: impl IntoIterator<Item = Pixel<P::Color>>) {
        let held = self.extent.held();
        for Pixel(point, color) in pixels {
            let (x, y) = self.rotation.point_to_ram::<P>(point.x as u32, point.y as u32);
            if y.wrapping_sub(held.top) < held.height() && x.wrapping_sub(held.left) < held.width()
            {
                self.put(self.index(x, y), 0x80 >> (x % 8), color);
            }
        }
    }
}

#[inline(always)]
pub(super) fn merge(byte: &mut u8, mask: u8, bits: u8) {
    *byte = (*byte & !mask) | (bits & mask);
}

/// `bit` is 0 or 1.
#[inline(always)]
pub(super) fn set_if(byte: &mut u8, mask: u8, bit: u32) {
    *byte = (*byte & !mask) | mask.wrapping_mul(bit as u8);
}
