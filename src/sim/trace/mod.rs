//! Traffic as text. `docs/reference/testing.md` has the format.

mod format;
mod parse;
mod record;

pub(super) use format::Event;
pub use format::{Trace, TraceError};
pub(super) use record::Recorder;
