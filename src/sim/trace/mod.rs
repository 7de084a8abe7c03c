//! Traffic as text: writing it, and playing it back. `docs/traces.md` has the format.

mod parse;
mod record;

use core::fmt;
use core::time::Duration;
use std::format;
use std::string::String;
use std::vec::Vec;

pub(super) use record::Recorder;

use super::board::{Selects, Wire};
use super::{Interface, Model, Simulator};

/// What went over a panel's wires. It displays as, and parses from, the trace format.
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
    panel: String,
    panel_line: usize,
    /// Each with its line, if it was parsed.
    events: Vec<(Option<usize>, Event)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Event {
    Reset { high: bool },
    Delay { milliseconds: u64 },
    Wait,
    Command { to: Selects, opcode: u8, bytes: Vec<u8> },
    Data { to: Selects, bytes: Vec<u8> },
}

/// A malformed trace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceError {
    /// Counted from 1.
    pub line: usize,
    words: String,
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.words)
    }
}

impl core::error::Error for TraceError {}

impl Trace {
    /// Plays the trace into a new simulator of the built-in model that it names.
    pub fn replay(&self) -> Result<Simulator, TraceError> {
        Model::named(&self.panel).map(|model| self.replay_on(model)).ok_or_else(|| {
            let known = Model::BUILT_IN.map(|model| model.name).join(", ");
            TraceError {
                line: self.panel_line,
                words: format!("unknown panel `{}`: expected one of {known}", self.panel),
            }
        })
    }

    /// Plays the trace into a new simulator of any model. A refresh still running at its end completes.
    #[must_use]
    pub fn replay_on(&self, model: Model) -> Simulator {
        let sim = Simulator::new(model, Interface::FourWire);
        let mut board = sim.board();
        let last_wait = (None, Event::Wait);
        for (line, event) in self.events.iter().chain([&last_wait]) {
            board.world.line = line.or(board.world.line);
            let (to, opcode, bytes) = match event {
                Event::Command { to, opcode, bytes } => (to, Some(opcode), bytes),
                Event::Data { to, bytes } => (to, None, bytes),
                Event::Reset { high } => {
                    board.set(Wire::Reset, *high);
                    continue;
                }
                Event::Delay { milliseconds } => {
                    board.delay(Duration::from_millis(*milliseconds));
                    continue;
                }
                Event::Wait => {
                    let time = board.work_left();
                    board.read_busy();
                    board.delay(time);
                    board.read_busy();
                    continue;
                }
            };
            board.select(*to);
            for (is_data, byte) in opcode
                .map(|opcode| (false, opcode))
                .into_iter()
                .chain(bytes.iter().map(|byte| (true, byte)))
            {
                board.set(Wire::DataCommand, is_data);
                board.shift((*byte).into(), 8, false);
            }
            board.select([false; 2]);
            board.clock_bits(8 * (bytes.len() as u64 + u64::from(opcode.is_some())));
        }
        board.world.line = None;
        drop(board);
        sim
    }
}

/// Traces are equal when their panels and events are, wherever their lines stood.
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
