//! Replays a trace on a new simulator.

use core::time::Duration;
use std::format;
use std::vec::Vec;

use super::board::Board;
use super::model::{Interface, Model};
use super::pins::{Selects, Wire};
use super::simulator::Simulator;
use super::trace::{Event, Trace, TraceError};

impl Trace {
    /// Replays the trace on a new simulator of the built-in model that the trace names.
    ///
    /// Returns an error if there is no built-in model of that name.
    pub fn replay(&self) -> Result<Simulator, TraceError> {
        Model::named(&self.panel).map(|model| self.replay_on(model)).ok_or_else(|| {
            let known = Model::built_in().map(|model| model.name).collect::<Vec<_>>().join(", ");
            TraceError {
                line: self.panel_line,
                message: format!("unknown panel `{}`: expected one of {known}", self.panel),
            }
        })
    }

    /// Replays the trace on a new simulator of the given model.
    ///
    /// If a refresh is still running at the end of the trace, it is allowed to finish.
    #[must_use]
    pub fn replay_on(&self, model: Model) -> Simulator {
        let sim = Simulator::new(model, Interface::FourWire);
        let mut board = sim.board();
        let last_wait = (None, Event::Wait);
        for (line, event) in self.events.iter().chain([&last_wait]) {
            board.world.line = line.or(board.world.line);
            play(&mut board, event);
        }
        board.world.line = None;
        drop(board);
        sim
    }
}

fn play(board: &mut Board, event: &Event) {
    match event {
        Event::Command { to, opcode, bytes } => send(board, *to, Some(*opcode), bytes),
        Event::Data { to, bytes } => send(board, *to, None, bytes),
        Event::Reset { high } => board.set(Wire::Reset, *high),
        Event::Delay { milliseconds } => board.delay(Duration::from_millis(*milliseconds)),
        Event::Wait => {
            let time = board.work_left();
            board.read_busy();
            board.delay(time);
            board.read_busy();
        }
    }
}

fn send(board: &mut Board, to: Selects, opcode: Option<u8>, bytes: &[u8]) {
    board.begin_transaction(to);
    if let Some(opcode) = opcode {
        board.set(Wire::DataCommand, false);
        board.write(opcode.into(), 8);
    }
    board.set(Wire::DataCommand, true);
    bytes.iter().for_each(|&byte| board.write(byte.into(), 8));
    board.end_transaction(to);
    board.clock_bits(8 * (bytes.len() as u64 + u64::from(opcode.is_some())));
}
