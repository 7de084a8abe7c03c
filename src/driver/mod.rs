//! A call is a job, which yields steps without doing I/O. Two thin executors carry them out.
#![allow(clippy::type_complexity, reason = "an alias would hide the error type from the docs")]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod fault;
mod job;
mod options;
mod pins;
mod state;
mod wait;

pub use blocking::{Epd, Refresh};
pub use options::{Defaults, Options, Settings};
pub use pins::{BusyLine, NoBusy, Powered, ResetLine};
