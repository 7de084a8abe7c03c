//! The part of a picture that a band or a page holds.

use core::marker::PhantomData;

use super::canvas::Extent;
use super::color::Ink;
use super::region::Region;
use super::rotation::Rotation;
use super::row::Plane;
use crate::panels::Panel;

/// Which planes of the panel `P` a strip holds.
pub trait Holding<P> {
    const BOTH_PLANES: bool;
}

/// One plane, as it is sent. With four colours both are sent together.
#[derive(Debug)]
pub enum AsSent {}

#[derive(Debug)]
pub enum OnePlane {}

#[derive(Debug)]
pub enum EveryPlane {}

impl<P: Panel> Holding<P> for AsSent {
    const BOTH_PLANES: bool = P::Color::HAS_YELLOW;
}

impl<P> Holding<P> for OnePlane {
    const BOTH_PLANES: bool = false;
}

impl<P: Panel> Holding<P> for EveryPlane {
    const BOTH_PLANES: bool = P::Color::PLANES == 2;
}

#[derive(Debug)]
pub(super) struct Strip<P, H> {
    /// In RAM coordinates.
    pub held: Region,
    /// The same pixels in the user's coordinates.
    pub visible: Region,
    stride: u16,
    /// The first that is held.
    pub plane: Plane,
    holding: PhantomData<(P, H)>,
}

impl<P: Panel, H: Holding<P>> Strip<P, H> {
    pub const PLANES: usize = if H::BOTH_PLANES { 2 } else { 1 };

    /// `window` is whole bytes wide, and so may reach beyond the glass.
    pub fn new(plane: Plane, window: Region, rotation: Rotation) -> Self {
        let held = Region { right: window.right.min(P::WIDTH.into()), ..window };
        let visible = rotation.region_to_user::<P>(held);
        let plane = if H::BOTH_PLANES { Plane::Black } else { plane };
        Self { held, visible, stride: held.columns() as u16, plane, holding: PhantomData }
    }
}

impl<P, H: Holding<P>> Extent for &Strip<P, H> {
    const HAS_SECOND_PLANE: bool = H::BOTH_PLANES;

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
        if H::BOTH_PLANES { 0 } else { self.plane as u32 }
    }
}

/// Where a byte lies in the bytes of a strip that holds `held`. `plane` counts from the first held.
pub(super) fn offset_in(held: &Region, plane: u32, y: u32, column: u32) -> usize {
    ((plane * held.height() + y - held.top) * held.columns() + column - held.first_column())
        as usize
}
