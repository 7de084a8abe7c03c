//! Recording traffic as text, and parsing that text. `docs/reference/testing.md` describes the
//! format.

mod format;
mod parse;
mod record;

pub(super) use format::Event;
pub use format::{Trace, TraceError};
pub(super) use record::Recorder;
