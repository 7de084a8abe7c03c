//! The RAM window and the address counters.

use super::chips::{ChipSpec, Defaults};
use crate::sim::chip::state::ChipState;
use crate::sim::model::Model;

/// How one counter moves.
#[derive(Clone, Copy, Debug)]
struct Axis {
    at: usize,
    start: usize,
    end: usize,
    up: bool,
}

impl Axis {
    /// More than any chip's addresses, so that a counter which misses its end stays bounded.
    const SPAN: usize = 1024;

    /// The addresses from `from` to the end. Zero if the counter runs away from it.
    fn left(&self, from: usize) -> usize {
        if self.up {
            (self.end + 1).saturating_sub(from)
        } else {
            (from + 1).saturating_sub(self.end)
        }
    }

    /// Says whether the counter wrapped.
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

/// X is kept in bytes, whatever the chip's commands count in.
#[derive(Debug)]
pub(super) struct Address {
    x: Axis,
    y: Axis,
    y_first: bool,
    /// The rows that 01h says to scan.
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

    /// Takes in 01h, 11h, 44h, 45h, 4Eh or 4Fh.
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

    /// The bytes that reach the window's end, and those that fill it, since the counters wrap.
    pub fn bytes_to_write(&self) -> [usize; 2] {
        let (fast, slow) = if self.y_first { (self.y, self.x) } else { (self.x, self.y) };
        let line = fast.left(fast.start);
        let to_end = fast.left(fast.at) + slow.left(slow.at).saturating_sub(1) * line;
        let is_inside = |axis: Axis| (1..=axis.left(axis.start)).contains(&axis.left(axis.at));
        let wraps = is_inside(fast) && is_inside(slow);
        [to_end, if wraps { line * slow.left(slow.start) } else { to_end }]
    }
}
