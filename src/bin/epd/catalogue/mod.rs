//! What is known about each panel, as plain data, and the boards that hold the panels.

mod entry;
mod inks;
mod names;
mod table;

pub use self::entry::{Entry, PANELS, Refresh};
pub use self::inks::Inks;
pub use self::names::find;
pub(crate) use self::table::for_each_panel;
