//! The number of controller chips on a panel, as a type.

use crate::sealed::Sealed;

/// The number of controller chips on a panel: [`OneController`] or [`TwoControllers`].
pub trait Controllers: Sealed {
    /// The number of controllers, 1 or 2.
    const COUNT: u8;
}

/// One controller, selected by CS#.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OneController {}

/// Two controllers. CS# selects the master, which drives the left half of the panel. CSB2 selects the
/// slave, which drives the right half.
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
