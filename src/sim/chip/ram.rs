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

/// Goes through an area once, row by row.
#[derive(Debug, Default)]
pub(super) struct Cursor {
    area: Area,
    column: usize,
    row: usize,
}

impl Cursor {
    pub fn new(area: Area) -> Self {
        Self { column: area.columns.start, row: area.rows.start, area }
    }

    pub fn is_done(&self) -> bool {
        self.row >= self.area.rows.end || self.area.columns.is_empty()
    }

    /// The column and the row that it leaves, or `None` if it is past the end.
    pub fn advance(&mut self) -> Option<(usize, usize)> {
        let place = (!self.is_done()).then_some((self.column, self.row))?;
        self.column += 1;
        if self.column == self.area.columns.end {
            (self.column, self.row) = (self.area.columns.start, self.row + 1);
        }
        Some(place)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub value: u8,
    /// The bits that are not noise.
    written: u8,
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
            |_| (0..columns * rows).map(|_| Cell { value: noise.byte(), written: 0 }).collect();
        Self { planes: [(); 2].map(plane), columns }
    }

    /// `None` beyond the glass.
    pub fn read(&self, plane: usize, column: usize, row: usize) -> Option<u8> {
        self.row(plane, row, &(column..column + 1)).first().map(|cell| cell.value)
    }

    /// Does nothing beyond the glass.
    pub fn write(&mut self, plane: usize, column: usize, row: usize, value: u8) {
        self.write_bits(plane, column, row, 0xff, value);
    }

    /// Writes only the bits of `mask`.
    pub fn write_bits(&mut self, plane: usize, column: usize, row: usize, mask: u8, value: u8) {
        let cell = self.planes[plane].get_mut(row * self.columns + column);
        if let Some(cell) = cell.filter(|_| column < self.columns) {
            *cell = Cell { value: cell.value & !mask | value & mask, written: cell.written | mask };
        }
    }

    /// Those of the cells that lie behind the glass.
    pub fn row(&self, plane: usize, row: usize, columns: &Range<usize>) -> &[Cell] {
        let start = row * self.columns;
        let places = start + columns.start..start + columns.end.min(self.columns);
        self.planes[plane].get(places).unwrap_or_default()
    }

    /// `last_bits` are those that count in the last byte of a row.
    pub fn is_written(&self, plane: usize, area: &Area, last_bits: u8) -> bool {
        area.rows.clone().all(|row| {
            let mut cells = self.row(plane, row, &area.columns).iter().zip(area.columns.clone());
            cells.all(|(cell, column)| {
                let bits = if column + 1 == self.columns { last_bits } else { 0xff };
                cell.written & bits == bits
            })
        })
    }
}
