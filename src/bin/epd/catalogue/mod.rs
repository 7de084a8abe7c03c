//! What is known about each panel, as plain data, and the boards that hold the panels.

mod boards;
mod entry;
mod inks;
mod names;
#[macro_use]
mod table;

pub use self::boards::{BOARDS, Board};
pub use self::entry::{Entry, PANELS, Refresh};
pub use self::inks::Inks;
pub use self::names::{find, matches, nearest};
pub(crate) use self::table::for_each_panel;
