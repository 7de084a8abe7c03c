//! The part of a picture that a band or a page holds: an area, and some or all of its planes.

use core::marker::PhantomData;

use super::canvas::Extent;
use super::color::Ink;
use super::region::Region;
use super::rotation::Rotation;
use crate::panels::Panel;

/// Says how many planes a strip of the panel `P` holds.
pub trait PlaneSet<P> {
    /// Either 1, or all the planes of the panel's colour type.
    const COUNT: usize;
}

/// The planes that are sent to the controller together, which is what a band must hold.
///
/// Most controllers take one whole plane after another, so a band holds one plane. The four-colour
/// and six-colour controllers take all the bits of a pixel packed together, so a band holds every
/// plane.
#[derive(Debug)]
pub enum AsSent {}

/// A single plane, whatever the controller takes. The test card is drawn this way.
#[derive(Debug)]
pub enum OnePlane {}

/// All the planes of the panel's colour type. A page holds these.
#[derive(Debug)]
pub enum EveryPlane {}

impl<P: Panel> PlaneSet<P> for AsSent {
    const COUNT: usize = if P::Color::IS_SENT_PACKED { P::Color::PLANES } else { 1 };
}

impl<P> PlaneSet<P> for OnePlane {
    const COUNT: usize = 1;
}

impl<P: Panel> PlaneSet<P> for EveryPlane {
    const COUNT: usize = P::Color::PLANES;
}

/// The position and the planes of a band or a page.
#[derive(Debug)]
pub(super) struct Strip<P, H> {
    /// The pixels held, in RAM coordinates.
    pub held: Region,
    /// The same pixels in the user's rotated coordinates.
    pub visible: Region,
    stride: u16,
    /// The number of the plane that is held. It is ignored if all planes are held.
    plane: u8,
    planes: PhantomData<(P, H)>,
}

impl<P: Panel, H: PlaneSet<P>> Strip<P, H> {
    /// `window` is a whole number of bytes wide, so it may extend past the panel's right edge.
    pub fn new(plane: u8, window: Region, rotation: Rotation) -> Self {
        let held = Region { right: window.right.min(P::WIDTH.into()), ..window };
        let visible = rotation.region_to_user::<P>(held);
        Self { held, visible, stride: held.columns() as u16, plane, planes: PhantomData }
    }
}

impl<P: Panel, H: PlaneSet<P>> Extent for &Strip<P, H> {
    const PLANES: usize = H::COUNT;

    fn held(&self) -> Region {
        self.held
    }

    fn visible(&self, _: Rotation) -> Region {
        self.visible
    }

    fn stride(&self) -> usize {
        self.stride.into()
    }

    fn first_plane(&self) -> u32 {
        if H::COUNT == P::Color::PLANES { 0 } else { self.plane.into() }
    }
}

/// The index of a byte in the buffer of a strip that holds the area `held`. `plane` is counted from
/// the first plane that the strip holds.
pub(super) fn offset_in(held: &Region, plane: u32, y: u32, column: u32) -> usize {
    ((plane * held.height() + y - held.top) * held.columns() + column - held.first_column())
        as usize
}
