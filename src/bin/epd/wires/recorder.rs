//! Records a run in the trace format, which `epd replay` reads.
//!
//! The simulator has a recorder too, but it cannot see real devices.

use std::fmt::{self, Display, Formatter};
use std::time::Duration;

use gooddisplay_epd::link::{Packet, Target};

const BYTES_PER_LINE: usize = 40;

enum Event {
    Reset {
        high: bool,
    },
    Delay(Duration),
    /// BUSY was asserted, and ended.
    Wait,
    /// An opcode, and all the data that followed it.
    Command {
        to: Target,
        opcode: u8,
        data: Vec<u8>,
    },
    /// Data for another target than the last opcode had.
    Data {
        to: Target,
        data: Vec<u8>,
    },
}

pub struct Recorder {
    panel: &'static str,
    events: Vec<Event>,
    busy_since: Option<Duration>,
    longest_busy: Duration,
}

impl Recorder {
    pub const fn new(panel: &'static str) -> Self {
        Self { panel, events: Vec::new(), busy_since: None, longest_busy: Duration::ZERO }
    }

    pub fn reset(&mut self, high: bool) {
        self.busy_since = None;
        self.events.push(Event::Reset { high });
    }

    pub fn delay(&mut self, time: Duration) {
        match self.events.last_mut() {
            Some(Event::Delay(so_far)) => *so_far += time,
            _ => self.events.push(Event::Delay(time)),
        }
    }

    pub fn busy_read(&mut self, is_busy: bool, now: Duration) {
        if is_busy {
            self.busy_since.get_or_insert(now);
        } else if let Some(since) = self.busy_since.take() {
            self.longest_busy = self.longest_busy.max(now - since);
            // A replay waits for as long as its own chip is busy, in place of these polling delays.
            if let Some(Event::Delay(_)) = self.events.last() {
                self.events.pop();
            }
            self.events.push(Event::Wait);
        }
    }

    pub fn packet(&mut self, target: Target, packet: &Packet<'_>) {
        match (packet.is_data(), packet.bytes(), self.events.last_mut()) {
            (false, &[opcode], _) => {
                self.events.push(Event::Command { to: target, opcode, data: Vec::new() });
            }
            (_, bytes, Some(Event::Command { to, data, .. } | Event::Data { to, data }))
                if *to == target =>
            {
                data.extend_from_slice(bytes);
            }
            (_, bytes, _) => self.events.push(Event::Data { to: target, data: bytes.to_vec() }),
        }
    }

    /// The longest time for which BUSY was asserted, since the last call.
    pub fn take_longest_busy(&mut self) -> Duration {
        std::mem::take(&mut self.longest_busy)
    }
}

impl Display for Recorder {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "panel {}", self.panel.to_ascii_lowercase())?;
        self.events.iter().try_for_each(|event| match event {
            Event::Reset { high } => writeln!(f, "reset {}", u8::from(*high)),
            Event::Delay(time) => writeln!(f, "delay {}", time.as_millis()),
            Event::Wait => writeln!(f, "wait"),
            Event::Command { to, opcode, data } if data.len() <= BYTES_PER_LINE => {
                write!(f, "command {} {opcode:02x}", name(*to))?;
                data.iter().try_for_each(|byte| write!(f, " {byte:02x}"))?;
                writeln!(f)
            }
            Event::Command { to, opcode, data } => {
                writeln!(f, "command {} {opcode:02x}", name(*to))?;
                write_data(f, *to, data)
            }
            Event::Data { to, data } => write_data(f, *to, data),
        })
    }
}

fn write_data(f: &mut Formatter<'_>, to: Target, data: &[u8]) -> fmt::Result {
    data.chunks(BYTES_PER_LINE).try_for_each(|line| {
        write!(f, "data {} ", name(to))?;
        line.iter().try_for_each(|byte| write!(f, "{byte:02x}"))?;
        writeln!(f)
    })
}

fn name(target: Target) -> &'static str {
    match target {
        Target::Master => "cs1",
        Target::Slave => "cs2",
        _ => "both",
    }
}
