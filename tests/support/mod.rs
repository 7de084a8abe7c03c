//! Shared test helpers: pictures, simple reference implementations, and drivers that are wired to a
//! simulator.
#![allow(dead_code, unused_imports, unused_macros, reason = "each test program uses a part")]

#[macro_use]
#[path = "../../src/bin/epd/catalogue/table.rs"]
mod panels;
#[macro_use]
mod chips;

#[cfg(feature = "sim")]
mod glass;
mod pictures;
mod reference;
#[cfg(feature = "sim")]
mod rig;
#[macro_use]
mod sources;
#[cfg(feature = "sim")]
mod traffic;

#[cfg(feature = "sim")]
pub use self::{glass::*, rig::*, traffic::*};
pub use self::{pictures::*, reference::*, sources::*};
