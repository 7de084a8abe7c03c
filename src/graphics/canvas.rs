//! What a frame and a band have in common: packed bytes that cover a part of the panel.

use core::marker::PhantomData;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::color::Ink;
use super::layout::Layout;
use super::region::{Region, bit_of};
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
    /// 0 if the first plane held is the picture's first, 1 if it is its second.
    fn first_plane(&self) -> u32;

    fn plane_bytes(&self) -> usize {
        self.stride() * self.held().height() as usize
    }
}

/// All of a panel.
#[derive(Clone, Copy)]
pub(super) struct Whole<P>(pub PhantomData<P>);

impl<P: Panel> Extent for Whole<P> {
    const HAS_SECOND_PLANE: bool = P::Color::PLANES == 2;

    fn held(&self) -> Region {
        Layout::<P>::WHOLE
    }

    fn visible(&self, rotation: Rotation) -> Region {
        rotation.bounds::<P>()
    }

    fn stride(&self) -> usize {
        Layout::<P>::ROW_BYTES as usize
    }

    fn first_plane(&self) -> u32 {
        0
    }
}

pub(super) struct Canvas<'a, P, E> {
    /// The planes that are held, one after the other.
    pub bytes: &'a mut [u8],
    pub extent: E,
    pub rotation: Rotation,
    pub panel: PhantomData<P>,
}

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    /// Bit 0 is the colour's bit in the first plane held, bit 1 in the second.
    pub fn ink(&self, color: P::Color) -> u32 {
        Ink::plane_bits(color) >> self.extent.first_plane()
    }

    #[inline(always)]
    pub fn clip(&self, area: &Rectangle) -> Option<Region> {
        self.extent.visible(self.rotation).clip(area)
    }

    /// The byte of a held RAM pixel.
    pub fn index(&self, x: u32, y: u32) -> usize {
        let held = self.extent.held();
        (y - held.top) as usize * self.extent.stride() + ((x - held.left) / 8) as usize
    }

    pub fn planes(&mut self) -> Planes<'_, E> {
        let plane_bytes = self.extent.plane_bytes();
        let (first, second) = match E::HAS_SECOND_PLANE {
            true => self
                .bytes
                .get_mut(..2 * plane_bytes)
                .and_then(|both| both.split_at_mut_checked(plane_bytes))
                .unwrap_or_default(),
            false => (&mut *self.bytes, &mut [][..]),
        };
        Planes { first, second, extent: PhantomData }
    }

    pub fn set_pixel(mut self, point: Point, color: P::Color) {
        let held = self.extent.held();
        let (x, y) = self.rotation.point_to_ram::<P>(point.x as u32, point.y as u32);
        if y.wrapping_sub(held.top) < held.height() && x.wrapping_sub(held.left) < held.width() {
            let (index, ink) = (self.index(x, y), self.ink(color));
            self.planes().put(index, bit_of(x), ink);
        }
    }
}

/// The bytes of a canvas, plane by plane.
pub(super) struct Planes<'a, E> {
    pub first: &'a mut [u8],
    /// As long as `first`, or empty where the extent has no second plane.
    pub second: &'a mut [u8],
    extent: PhantomData<E>,
}

impl<E: Extent> Planes<'_, E> {
    /// `length` bytes of each plane, from `start` on.
    pub fn part(&mut self, start: usize, length: usize) -> Option<Planes<'_, E>> {
        let first = self.first.get_mut(start..)?.get_mut(..length)?;
        let second = match E::HAS_SECOND_PLANE {
            true => self.second.get_mut(start..)?.get_mut(..length)?,
            false => &mut [],
        };
        Some(Planes { first, second, extent: PhantomData })
    }

    /// Replaces the byte at `index` in both planes. A plane that is not held reads as zero.
    pub fn change(&mut self, index: usize, change: impl FnOnce(u8, u8) -> (u8, u8)) {
        let mut absent = 0;
        let second =
            if E::HAS_SECOND_PLANE { self.second.get_mut(index) } else { Some(&mut absent) };
        if let (Some(first), Some(second)) = (self.first.get_mut(index), second) {
            (*first, *second) = change(*first, *second);
        }
    }

    /// Gives an ink, as [`Canvas::ink`] has it, to the pixels under `mask`.
    pub fn put(&mut self, index: usize, mask: u8, ink: u32) {
        let set = |byte: u8, bit: u32| if ink & bit == 0 { byte & !mask } else { byte | mask };
        self.change(index, |first, second| (set(first, 0b01), set(second, 0b10)));
    }
}

/// `byte`, with its pixels under `mask` taken from `bits`.
pub(super) fn merge(byte: u8, mask: u8, bits: u8) -> u8 {
    (byte & !mask) | (bits & mask)
}
