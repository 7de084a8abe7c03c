//! The driver. Each call is a procedure in `calls/`, written once as an `async fn` and compiled
//! twice. `blocking/` compiles it with the `await`s removed, and `asynch/` compiles it unchanged.
#![allow(clippy::type_complexity, reason = "an alias would hide the error type from the docs")]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod fault;
mod modes;
mod options;
mod picture;
mod pins;
mod plan;
mod reader;
mod settings;
mod state;
mod wait;

pub use blocking::{BusyLine, Epd, Pages, Refresh};
pub use options::Options;
pub use pins::{NoBusy, NoReset, Powered, ResetLine};
pub use settings::{Defaults, Settings};
