//! The driver's calls. Both drivers include these files, and each supplies its own `io` module.
//!
//! Start at `show.rs`, then read `refresh.rs`.

mod busy;
mod checked;
mod epd;
mod memory;
mod pages;
mod planes;
mod polled;
mod power;
mod refresh;
mod registers;
mod reset;
mod show;
mod update;
mod wires;

pub use epd::Epd;
pub use pages::Pages;
pub use polled::Refresh;

/// The items that every `impl Epd` needs.
mod prelude {
    pub(super) use core::borrow::Borrow;

    pub(super) use super::super::io::{
        BusyLine, DelayNs, Finish, Link, ReadLink, blocking_or_async, deselect, only_if,
        out_of_line,
    };
    pub(super) use crate::driver::pins::ResetLine;
    pub(super) use crate::driver::settings::Settings;
    pub(super) use crate::panels::Panel;
}
