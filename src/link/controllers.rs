//! How many controllers a panel has, as a type.

use crate::sealed::Sealed;

/// [`OneController`] or [`TwoControllers`].
pub trait Controllers: Sealed {
    /// 1 or 2.
    const COUNT: u8;
}

/// One controller, on CS#.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OneController {}

/// A master on CS# for the left half, and a slave on CSB2 for the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TwoControllers {}

impl Sealed for OneController {}
impl Controllers for OneController {
    const COUNT: u8 = 1;
}

impl Sealed for TwoControllers {}
impl Controllers for TwoControllers {
    const COUNT: u8 = 2;
}
