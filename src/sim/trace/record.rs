//! Records the activity on the wires as the events of a trace.

use core::time::Duration;
use std::vec;
use std::vec::Vec;

use super::format::{Event, Trace};
use crate::sim::pins::Selects;

const BYTES_PER_LINE: usize = 40;

#[derive(Debug, Default)]
pub(in crate::sim) struct Recorder {
    events: Vec<Event>,
    /// Waiting time that is not yet in `events`. A trace has only whole milliseconds, and a whole
    /// loop of polling BUSY becomes a single `wait`.
    waited: Duration,
    polling: bool,
}

impl Recorder {
    pub fn trace(&self, panel: &str) -> Trace {
        let milliseconds = self.waited.as_millis() as u64;
        let last = (milliseconds > 0).then_some(Event::Delay { milliseconds });
        let events = self.events.iter().cloned().chain(last).map(|event| (None, event)).collect();
        Trace { panel: panel.to_ascii_lowercase(), panel_line: 1, events }
    }

    pub fn delay(&mut self, time: Duration) {
        self.waited = self.waited.saturating_add(time);
    }

    pub fn busy_read(&mut self, chip_is_working: bool) {
        if chip_is_working && !self.polling {
            self.write_delay();
        } else if !chip_is_working && self.polling {
            self.waited = Duration::ZERO;
            self.events.push(Event::Wait);
        }
        self.polling = chip_is_working;
    }

    pub fn reset(&mut self, high: bool) {
        self.push(Event::Reset { high });
    }

    pub fn command(&mut self, to: Selects, opcode: u8) {
        self.push(Event::Command { to, opcode, bytes: vec![] });
    }

    pub fn data(&mut self, selects: Selects, byte: u8, is_pixels: bool) {
        // A driver with two SPI devices sends the opcode to each controller, and then the data to
        // each. The command that this byte belongs to may therefore be the last event but one.
        let is_for_other = |event: &&mut Event| matches!(event, Event::Command { to, .. } if !(to[0] && selects[0] || to[1] && selects[1]));
        match self.events.iter_mut().rev().take(2).find(|event| !is_for_other(event)) {
            Some(Event::Command { to, bytes, .. }) if *to == selects && !is_pixels => {
                bytes.push(byte)
            }
            Some(Event::Data { to, bytes }) if *to == selects && bytes.len() < BYTES_PER_LINE => {
                bytes.push(byte)
            }
            _ => self.push(Event::Data { to: selects, bytes: vec![byte] }),
        }
    }

    fn push(&mut self, event: Event) {
        self.write_delay();
        self.polling = false;
        self.events.push(event);
    }

    fn write_delay(&mut self) {
        let milliseconds = self.waited.as_millis() as u64;
        if milliseconds > 0 {
            self.events.push(Event::Delay { milliseconds });
            self.waited -= Duration::from_millis(milliseconds);
        }
    }
}
