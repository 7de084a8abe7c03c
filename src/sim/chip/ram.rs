//! The picture RAM of one controller.

use core::ops::Range;
use std::vec::Vec;

use crate::sim::model::Model;

/// A xorshift generator with a fixed seed, so that every run sees the same noise.
#[derive(Debug)]
pub(super) struct Noise(pub u32);

impl Noise {
    #[inline]
    pub fn byte(&mut self) -> u8 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        (self.0 >> 8) as u8
    }
}

/// A rectangle of RAM. Its columns are bytes, not pixels.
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

/// A write position that moves through an area once, row by row.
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

    #[inline]
    pub fn is_done(&self) -> bool {
        self.row >= self.area.rows.end || self.area.columns.is_empty()
    }

    /// Returns the current column and row and moves on, or returns `None` after the end of the
    /// area.
    #[inline]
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
    /// `false` while the byte holds noise.
    written: bool,
}

/// The planes of RAM. Only the part up to the panel's right and bottom edges is stored.
#[derive(Debug)]
pub(super) struct Ram {
    pub planes: Vec<Vec<Cell>>,
    columns: usize,
}

impl Ram {
    pub fn noise(model: &Model, noise: &mut Noise) -> Self {
        let columns = model.ram_columns();
        let mut cell = |_| Cell { value: noise.byte(), written: false };
        let plane = |_| (0..columns * model.rows()).map(&mut cell).collect();
        Self { planes: (0..model.ram_planes()).map(plane).collect(), columns }
    }

    /// Returns `None` for an address outside the panel.
    pub fn read(&self, plane: usize, column: usize, row: usize) -> Option<u8> {
        self.row(plane, row, &(column..column + 1)).first().map(|cell| cell.value)
    }

    /// Ignores an address outside the panel.
    #[inline]
    pub fn write(&mut self, plane: usize, column: usize, row: usize, value: u8) {
        let cell = self.planes[plane].get_mut(row * self.columns + column);
        if let Some(cell) = cell.filter(|_| column < self.columns) {
            *cell = Cell { value, written: true };
        }
    }

    /// The cells in these columns of a row, without any that are outside the panel.
    pub fn row(&self, plane: usize, row: usize, columns: &Range<usize>) -> &[Cell] {
        let start = row * self.columns;
        let places = start + columns.start..start + columns.end.min(self.columns);
        self.planes[plane].get(places).unwrap_or_default()
    }

    /// Whether the host has written every byte of the area since RAM was last lost.
    pub fn is_written(&self, plane: usize, area: &Area) -> bool {
        let is_written = |row| self.row(plane, row, &area.columns).iter().all(|cell| cell.written);
        area.rows.clone().all(is_written)
    }
}
