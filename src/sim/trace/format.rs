//! The events in a trace, and how they are written as text.

use core::fmt;
use std::string::String;
use std::vec::Vec;

use crate::sim::pins::Selects;

/// A recording of the traffic on a panel's wires.
///
/// Use `Display` to write it in the text format, and `parse` or [`from_bytes`](Self::from_bytes) to
/// read it back.
///
/// ```
/// use gooddisplay_epd::sim::{Rule, Trace};
///
/// let trace: Trace = "panel gdew026z39\ncommand cs1 04\nwait\n".parse()?;
/// assert_eq!(trace.replay()?.violations()[0].rule, Rule::LeftPowered);
/// # Ok::<(), gooddisplay_epd::sim::TraceError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trace {
    pub(in crate::sim) panel: String,
    pub(in crate::sim) panel_line: usize,
    /// The events. In a trace that was parsed from text, each has its line number.
    pub(in crate::sim) events: Vec<(Option<usize>, Event)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::sim) enum Event {
    Reset { high: bool },
    Delay { milliseconds: u64 },
    Wait,
    Command { to: Selects, opcode: u8, bytes: Vec<u8> },
    Data { to: Selects, bytes: Vec<u8> },
}

/// The error for a trace that is malformed or names an unknown panel.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceError {
    /// The line of the error. The first line is 1.
    pub line: usize,
    pub(in crate::sim) message: String,
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl core::error::Error for TraceError {}

/// Two traces are equal if they have the same panel and the same events. Line numbers are ignored.
impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.panel == other.panel
            && self
                .events
                .iter()
                .map(|(_, event)| event)
                .eq(other.events.iter().map(|(_, event)| event))
    }
}

impl Eq for Trace {}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |to: &Selects| match to {
            [true, true] => "both",
            [true, false] => "cs1",
            [false, _] => "cs2",
        };
        writeln!(f, "panel {}", self.panel)?;
        for (_, event) in &self.events {
            match event {
                Event::Reset { high } => write!(f, "reset {}", u8::from(*high))?,
                Event::Delay { milliseconds } => write!(f, "delay {milliseconds}")?,
                Event::Wait => write!(f, "wait")?,
                Event::Command { to, opcode, bytes } => {
                    write!(f, "command {} {opcode:02x}", name(to))?;
                    bytes.iter().try_for_each(|byte| write!(f, " {byte:02x}"))?;
                }
                Event::Data { to, bytes } => {
                    write!(f, "data {} ", name(to))?;
                    bytes.iter().try_for_each(|byte| write!(f, "{byte:02x}"))?;
                }
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
