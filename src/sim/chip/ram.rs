//! A controller's two planes of RAM.

use core::ops::Range;
use std::vec::Vec;

/// Xorshift, so that every run sees the same noise.
#[derive(Debug)]
pub(super) struct Noise(pub u32);

impl Noise {
    pub fn byte(&mut self) -> u8 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        (self.0 >> 8) as u8
    }
}

/// In bytes across and rows down.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Area {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

impl Area {
    pub fn sized(columns: usize, rows: usize) -> Self {
        Self { columns: 0..columns, rows: 0..rows }
    }

    pub fn bytes(&self) -> usize {
        self.columns.len() * self.rows.len()
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub value: u8,
    pub written: bool,
}

/// Only as far as the glass reaches.
#[derive(Debug)]
pub(super) struct Ram {
    pub planes: [Vec<Cell>; 2],
    columns: usize,
}

impl Ram {
    pub fn noise(columns: usize, rows: usize, noise: &mut Noise) -> Self {
        let plane =
            |_| (0..columns * rows).map(|_| Cell { value: noise.byte(), written: false }).collect();
        Self { planes: [(); 2].map(plane), columns }
    }

    /// `None` beyond the glass.
    pub fn read(&self, plane: usize, column: usize, row: usize) -> Option<u8> {
        self.row(plane, row, &(column..column + 1)).first().map(|cell| cell.value)
    }

    /// Does nothing beyond the glass.
    pub fn write(&mut self, plane: usize, column: usize, row: usize, value: u8) {
        let cell = self.planes[plane].get_mut(row * self.columns + column);
        if let Some(cell) = cell.filter(|_| column < self.columns) {
            *cell = Cell { value, written: true };
        }
    }

    /// Those of the cells that lie behind the glass.
    pub fn row(&self, plane: usize, row: usize, columns: &Range<usize>) -> &[Cell] {
        let start = row * self.columns;
        let places = start + columns.start..start + columns.end.min(self.columns);
        self.planes[plane].get(places).unwrap_or_default()
    }

    pub fn is_written(&self, plane: usize, area: &Area) -> bool {
        area.rows
            .clone()
            .all(|row| self.row(plane, row, &area.columns).iter().all(|cell| cell.written))
    }
}
