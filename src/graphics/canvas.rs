//! The drawing code that frames, bands and pages share. A canvas is a buffer of packed pixels that
//! covers all or part of the panel.

use core::marker::PhantomData;

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::color::Ink;
use super::layout::Layout;
use super::region::{Region, bit_of};
use super::rotation::Rotation;
use crate::panels::Panel;

/// Describes which pixels and planes a canvas holds. It is a trait so that, for a frame, all these
/// values are compile-time constants.
pub(super) trait Extent: Copy {
    /// The number of planes held, from 1 to 3.
    const PLANES: usize;

    /// The pixels held, in RAM coordinates. The left edge is on a byte boundary.
    fn held(&self) -> Region;
    /// The same pixels in the user's rotated coordinates.
    fn visible(&self, rotation: Rotation) -> Region;
    /// The number of bytes in each row.
    fn stride(&self) -> usize;
    /// The number of the first plane held. It is 0 unless only one plane is held.
    fn first_plane(&self) -> u32;

    fn plane_bytes(&self) -> usize {
        self.stride() * self.held().height() as usize
    }
}

/// The extent of a frame: every pixel and every plane of the panel.
#[derive(Clone, Copy)]
pub(super) struct WholePanel<P>(pub PhantomData<P>);

impl<P: Panel> Extent for WholePanel<P> {
    const PLANES: usize = P::Color::PLANES;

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
    /// The colour's plane bits, shifted so that bit 0 belongs to the first plane held.
    pub fn ink(&self, color: P::Color) -> u32 {
        Ink::plane_bits(color) >> self.extent.first_plane()
    }

    #[inline(always)]
    pub fn clip(&self, area: &Rectangle) -> Option<Region> {
        self.extent.visible(self.rotation).clip(area)
    }

    /// The index, within a plane, of the byte that holds a pixel. The pixel is given in RAM
    /// coordinates, and must be inside the canvas.
    pub fn index(&self, x: u32, y: u32) -> usize {
        let held = self.extent.held();
        (y - held.top) as usize * self.extent.stride() + ((x - held.left) / 8) as usize
    }

    pub fn planes(&mut self) -> Planes<'_, E> {
        let plane_bytes = self.extent.plane_bytes();
        let (first, second, third) = match E::PLANES {
            1 => (&mut *self.bytes, &mut [][..], &mut [][..]),
            _ => split_planes(self.bytes, plane_bytes, E::PLANES).unwrap_or_default(),
        };
        Planes { first, second, third, extent: PhantomData }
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

/// Splits `bytes` into two or three planes. With two, the third slice is empty.
#[inline(always)]
fn split_planes(
    bytes: &mut [u8],
    plane_bytes: usize,
    planes: usize,
) -> Option<(&mut [u8], &mut [u8], &mut [u8])> {
    let (first, rest) = bytes.get_mut(..planes * plane_bytes)?.split_at_mut_checked(plane_bytes)?;
    let (second, third) = match planes {
        2 => (rest, &mut [][..]),
        _ => rest.split_at_mut_checked(plane_bytes)?,
    };
    Some((first, second, third))
}

/// The bytes of a canvas, split into planes. The planes that are held have equal lengths, and the
/// others are empty.
///
/// These are separate fields, not an array, because a build that is optimised for size does not
/// unroll a loop over the planes.
pub(super) struct Planes<'a, E> {
    first: &'a mut [u8],
    second: &'a mut [u8],
    third: &'a mut [u8],
    extent: PhantomData<E>,
}

impl<E: Extent> Planes<'_, E> {
    /// The number of bytes in each plane.
    pub fn plane_bytes(&self) -> usize {
        self.first.len()
    }

    /// Calls `action` for each plane held, with its index among those planes and its bytes.
    #[inline(always)]
    pub fn for_each(self, mut action: impl FnMut(u32, &mut [u8])) {
        action(0, self.first);
        if E::PLANES > 1 {
            action(1, self.second);
        }
        if E::PLANES > 2 {
            action(2, self.third);
        }
    }

    /// Returns `length` bytes of each plane, starting at `start`.
    pub fn part(&mut self, start: usize, length: usize) -> Option<Planes<'_, E>> {
        let first = self.first.get_mut(start..)?.get_mut(..length)?;
        let second = match E::PLANES > 1 {
            true => self.second.get_mut(start..)?.get_mut(..length)?,
            false => &mut [],
        };
        let third = match E::PLANES > 2 {
            true => self.third.get_mut(start..)?.get_mut(..length)?,
            false => &mut [],
        };
        Some(Planes { first, second, third, extent: PhantomData })
    }

    /// Calls `action` with the byte at `index` in each plane. For a plane that is not held, it gets
    /// a zero byte that is then discarded.
    pub fn at(&mut self, index: usize, action: impl FnOnce(&mut u8, &mut u8, &mut u8)) {
        let (mut no_second, mut no_third) = (0, 0);
        let second = if E::PLANES > 1 { self.second.get_mut(index) } else { Some(&mut no_second) };
        let third = if E::PLANES > 2 { self.third.get_mut(index) } else { Some(&mut no_third) };
        if let (Some(first), Some(second), Some(third)) = (self.first.get_mut(index), second, third)
        {
            action(first, second, third);
        }
    }

    /// Sets the pixels under `mask` to a colour. `ink` comes from [`Canvas::ink`].
    // Calling `at` here makes a rotated `fill_contiguous` 3% slower on a Cortex-M0.
    #[inline(always)]
    pub fn put(&mut self, index: usize, mask: u8, ink: u32) {
        let (mut no_second, mut no_third) = (0, 0);
        let second = if E::PLANES > 1 { self.second.get_mut(index) } else { Some(&mut no_second) };
        let third = if E::PLANES > 2 { self.third.get_mut(index) } else { Some(&mut no_third) };
        let set = |byte: &mut u8, bit: u32| {
            *byte = if ink & bit == 0 { *byte & !mask } else { *byte | mask }
        };
        if let (Some(first), Some(second), Some(third)) = (self.first.get_mut(index), second, third)
        {
            set(first, 0b001);
            set(second, 0b010);
            set(third, 0b100);
        }
    }
}

/// Returns `byte` with the bits under `mask` replaced by those of `bits`.
pub(super) fn merge(byte: u8, mask: u8, bits: u8) -> u8 {
    (byte & !mask) | (bits & mask)
}
