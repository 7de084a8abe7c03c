//! The supported panels, and the traits for describing your own. Each type is named after the model
//! number on the panel's ribbon cable.
//!
//! `docs/reference/panels.md` lists which panel each board or module contains.

pub(crate) mod limits;
mod traits;

// Code that is shared by the panels of several chips.
mod ssd16xx;
mod worst_case;

// A folder for each chip, with a file for each panel.
mod jd7966x;
mod jd79686;
mod spectra6;
mod ssd1619a;
mod ssd1677;
mod ssd1680;
mod ssd1681;
mod ssd1683;
mod uc8151;
mod uc8175;
mod uc8176;
mod uc8179;
mod uc8253;

pub use jd7966x::*;
pub use jd79686::*;
pub use spectra6::*;
pub use ssd1619a::*;
pub use ssd1677::*;
pub use ssd1680::*;
pub use ssd1681::*;
pub use ssd1683::*;
pub use uc8151::*;
pub use uc8175::*;
pub use uc8176::*;
pub use uc8179::*;
pub use uc8253::*;

pub use traits::{AreaRefresh, FastRefresh, FastUpdate, Grey, GreyRefresh, Panel, QuickRefresh};

pub use crate::controller::sequence::Sequence;
pub use crate::graphics::{FrameBytes, Storage};
pub use crate::link::{Controllers, OneController, TwoControllers};
