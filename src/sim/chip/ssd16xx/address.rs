//! The RAM window and the address counters.

use super::chips::{ChipSpec, Defaults};
use crate::sim::chip::state::ChipState;
use crate::sim::model::Model;

/// One address counter, with its window and direction.
#[derive(Clone, Copy, Debug)]
struct Axis {
    at: usize,
    start: usize,
    end: usize,
    up: bool,
}

impl Axis {
    /// Larger than any chip's address range. A counter that never meets its end wraps here.
    const SPAN: usize = 1024;

    /// The number of addresses from `from` to the end, or 0 if the counter is moving away from the
    /// end.
    fn remaining(&self, from: usize) -> usize {
        if self.up {
            (self.end + 1).saturating_sub(from)
        } else {
            (from + 1).saturating_sub(self.end)
        }
    }

    /// Moves to the next address, and returns whether the counter wrapped to the start.
    fn step(&mut self) -> bool {
        let wraps = self.at == self.end;
        self.at = match (wraps, self.up) {
            (true, _) => self.start,
            (false, true) => (self.at + 1) % Self::SPAN,
            (false, false) => (self.at + Self::SPAN - 1) % Self::SPAN,
        };
        wraps
    }
}

/// Both address counters. X is stored in bytes, even on a chip whose commands count pixels.
#[derive(Debug)]
pub(super) struct Address {
    x: Axis,
    y: Axis,
    y_first: bool,
    /// The number of rows to scan, as set by 01h.
    pub gates: usize,
}

impl Address {
    pub fn new(spec: &ChipSpec, model: &Model) -> Self {
        let (columns, rows) = match spec.defaults {
            Defaults::Chip(columns, rows) => (columns, rows),
            Defaults::ModuleUp | Defaults::ModuleDown => (model.ram_columns(), model.rows()),
        };
        let up = |count: usize| Axis { at: 0, start: 0, end: count.saturating_sub(1), up: true };
        let last = up(rows).end;
        let down = Axis { at: last, start: last, end: 0, up: false };
        let y = if spec.defaults == Defaults::ModuleDown { down } else { up(rows) };
        Self { x: up(columns), y, y_first: false, gates: rows }
    }

    /// Executes 01h, 11h, 44h, 45h, 4Eh or 4Fh.
    pub fn set(&mut self, spec: &ChipSpec, chip: &ChipState, opcode: u8) {
        let byte = |place: usize| usize::from(chip.register(opcode, place, 0));
        let word = |index: usize| byte(2 * index) | byte(2 * index + 1) << 8;
        let row = |index: usize| word(index) & spec.row_mask;
        let column = |index: usize| {
            if spec.x_in_pixels { (word(index) & 0x3ff) / 8 } else { byte(index) & 0x3f }
        };
        match opcode {
            0x01 => self.gates = row(0) + 1,
            0x11 => [self.x.up, self.y.up, self.y_first] = [1, 2, 4].map(|bit| byte(0) & bit != 0),
            0x44 => (self.x.start, self.x.end) = (column(0), column(1)),
            0x45 => (self.y.start, self.y.end) = (row(0), row(1)),
            0x4e => self.x.at = column(0),
            0x4f => self.y.at = row(0),
            _ => {}
        }
    }

    pub fn column(&self) -> usize {
        self.x.at
    }

    pub fn row(&self) -> usize {
        self.y.at
    }

    pub fn advance(&mut self) {
        let Self { x, y, y_first, .. } = self;
        let (fast, slow) = if *y_first { (y, x) } else { (x, y) };
        if fast.step() {
            slow.step();
        }
    }

    /// The two valid lengths of pixel data. The first reaches the end of the window. The second
    /// fills the whole window, which works from any starting point because the counters wrap.
    pub fn bytes_to_write(&self) -> [usize; 2] {
        let (fast, slow) = if self.y_first { (self.y, self.x) } else { (self.x, self.y) };
        let line = fast.remaining(fast.start);
        let to_end = fast.remaining(fast.at) + slow.remaining(slow.at).saturating_sub(1) * line;
        let is_inside =
            |axis: Axis| (1..=axis.remaining(axis.start)).contains(&axis.remaining(axis.at));
        let wraps = is_inside(fast) && is_inside(slow);
        [to_end, if wraps { line * slow.remaining(slow.start) } else { to_end }]
    }
}
