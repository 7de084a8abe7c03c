//! The sizes of a packed frame.

use core::marker::PhantomData;

use super::color::Ink;
use super::region::Region;
use super::storage::Storage;
use crate::panels::{Controllers, Panel};

/// The sizes are `u32`, because a large panel has more bytes than a 16-bit `usize` can count.
pub(crate) struct Layout<P>(PhantomData<P>);

impl<P: Panel> Layout<P> {
    pub const WHOLE: Region = Region::new(0, 0, P::WIDTH as u32, P::HEIGHT as u32);
    pub const ROW_BYTES: u32 = Self::WHOLE.columns();
    pub const PLANE_BYTES: u32 = Self::ROW_BYTES * P::HEIGHT as u32;
    pub const FRAME_BYTES: u32 = Self::PLANE_BYTES * P::Color::PLANES as u32;
    pub const CONTROLLER_ROW_BYTES: u32 = Self::ROW_BYTES / P::Controllers::COUNT as u32;

    /// Using this constant causes a compile error if the panel's sizes are inconsistent.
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
            "`Storage` must be `FrameBytes<WIDTH / 8 rounded up, HEIGHT, Color::PLANES>`"
        );
    };

    /// The area that one controller drives, with its width rounded up to whole bytes.
    pub const fn of_controller(index: u32) -> Region {
        let width = Self::CONTROLLER_ROW_BYTES * 8;
        Region::new(index * width, 0, (index + 1) * width, P::HEIGHT as u32)
    }
}
