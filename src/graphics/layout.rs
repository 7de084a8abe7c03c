//! The sizes of a packed frame, and the array that holds one.

use core::marker::PhantomData;

use super::{Ink, Region};
use crate::panels::{Controllers, Panel};
use crate::sealed::Sealed;

/// Sizes are `u32` because a large panel's bytes outnumber a 16-bit `usize`.
pub(crate) struct Layout<P>(PhantomData<P>);

impl<P: Panel> Layout<P> {
    pub const WHOLE: Region = Region::new(0, 0, P::WIDTH as u32, P::HEIGHT as u32);
    pub const ROW_BYTES: u32 = Self::WHOLE.columns();
    pub const PLANE_BYTES: u32 = Self::ROW_BYTES * P::HEIGHT as u32;
    pub const FRAME_BYTES: u32 = Self::PLANE_BYTES * P::Color::PLANES as u32;
    pub const CONTROLLER_ROW_BYTES: u32 = Self::ROW_BYTES / P::Controllers::COUNT as u32;

    /// Evaluating this turns a panel whose sizes disagree into a compile error.
    pub const CHECKED: () = {
        assert!(P::WIDTH >= 16 && P::HEIGHT >= 2, "a panel has at least 16x2 pixels");
        assert!(
            P::Controllers::COUNT == 1 || P::WIDTH % 16 == 0,
            "two controllers must each drive a whole number of bytes"
        );
        let [row_bytes, rows, planes] = P::Storage::SHAPE;
        assert!(
            row_bytes == Self::ROW_BYTES as usize
                && rows == P::HEIGHT as usize
                && planes == P::Color::PLANES,
            "`Storage` must be `FrameBytes<WIDTH / 8 rounded up, HEIGHT, 1 for Mono or 2 for TriColor>`"
        );
    };

    /// What one controller drives, in whole bytes.
    pub const fn of_controller(index: u32) -> Region {
        let width = Self::CONTROLLER_ROW_BYTES * 8;
        Region::new(index * width, 0, (index + 1) * width, P::HEIGHT as u32)
    }
}

/// The bytes of an owned [`Frame`](crate::Frame), for [`Panel::Storage`].
///
/// `ROW_BYTES` is the width over 8, rounded up. `PLANES` is 1 for `Mono` and 2 for `TriColor`.
// Nested, so that naming the type is no error where `usize` has 16 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub struct FrameBytes<const ROW_BYTES: usize, const ROWS: usize, const PLANES: usize>(
    [[[u8; ROW_BYTES]; ROWS]; PLANES],
);

/// Any [`FrameBytes`].
pub trait Storage: Sealed + AsRef<[u8]> + AsMut<[u8]> + Clone {
    #[doc(hidden)]
    const WHITE: Self;
    #[doc(hidden)]
    const SHAPE: [usize; 3];
}

impl<const B: usize, const R: usize, const P: usize> Sealed for FrameBytes<B, R, P> {}

impl<const B: usize, const R: usize, const P: usize> Storage for FrameBytes<B, R, P> {
    const WHITE: Self = Self([[[0; B]; R]; P]);
    const SHAPE: [usize; 3] = [B, R, P];
}

impl<const B: usize, const R: usize, const P: usize> AsRef<[u8]> for FrameBytes<B, R, P> {
    #[inline(always)]
    fn as_ref(&self) -> &[u8] {
        self.0.as_flattened().as_flattened()
    }
}

impl<const B: usize, const R: usize, const P: usize> AsMut<[u8]> for FrameBytes<B, R, P> {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.as_flattened_mut().as_flattened_mut()
    }
}
