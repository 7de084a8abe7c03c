//! The array that holds a packed frame.

use crate::sealed::Sealed;

/// The bytes of an owned [`Frame`](crate::Frame), for [`Panel::Storage`](crate::Panel::Storage).
///
/// `ROW_BYTES` is the width divided by 8, rounded up. `PLANES` is 1 for `Mono`, 2 for `TriColor`
/// and `QuadColor`, and 3 for `SixColor`.
// The arrays are nested because their total length could overflow a 16-bit `usize`. That would make
// it an error even to name the type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub struct FrameBytes<const ROW_BYTES: usize, const ROWS: usize, const PLANES: usize>(
    [[[u8; ROW_BYTES]; ROWS]; PLANES],
);

/// The trait that every [`FrameBytes`] type implements.
pub trait Storage: Sealed + AsRef<[u8]> + AsMut<[u8]> + Clone {
    /// The same size with two planes, for a grey picture.
    #[doc(hidden)]
    type TwoPlanes: Storage;
    #[doc(hidden)]
    const WHITE: Self;
    #[doc(hidden)]
    const SHAPE: [usize; 3];
}

impl<const B: usize, const R: usize, const P: usize> Sealed for FrameBytes<B, R, P> {}

impl<const B: usize, const R: usize, const P: usize> Storage for FrameBytes<B, R, P> {
    type TwoPlanes = FrameBytes<B, R, 2>;
    const WHITE: Self = Self([[[0; B]; R]; P]);
    const SHAPE: [usize; 3] = [B, R, P];
}

impl<const B: usize, const R: usize, const P: usize> AsRef<[u8]> for FrameBytes<B, R, P> {
    fn as_ref(&self) -> &[u8] {
        self.0.as_flattened().as_flattened()
    }
}

impl<const B: usize, const R: usize, const P: usize> AsMut<[u8]> for FrameBytes<B, R, P> {
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.as_flattened_mut().as_flattened_mut()
    }
}
