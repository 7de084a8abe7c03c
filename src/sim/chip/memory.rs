//! A controller's RAM, and its part of the glass.

use std::vec;
use std::vec::Vec;

use crate::TriColor;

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

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub value: u8,
    pub written: bool,
}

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
    pub fn cell(&mut self, plane: usize, column: usize, row: usize) -> Option<&mut Cell> {
        self.planes[plane].get_mut(row * self.columns + column).filter(|_| column < self.columns)
    }
}

/// Eight pixels, and what a refresh drives each of them to. A pixel in no mask is left alone.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Drive {
    pub white: u8,
    pub black: u8,
    pub red: u8,
}

impl Drive {
    pub fn with(mut self, pixels: u8, color: Option<TriColor>) -> Self {
        match color {
            Some(TriColor::White) => self.white |= pixels,
            Some(TriColor::Black) => self.black |= pixels,
            Some(TriColor::Red) => self.red |= pixels,
            None => {}
        }
        self
    }

    pub fn mirrored(self) -> Self {
        Self {
            white: self.white.reverse_bits(),
            black: self.black.reverse_bits(),
            red: self.red.reverse_bits(),
        }
    }

    fn all(self) -> u8 {
        self.white | self.black | self.red
    }
}

/// The pixels' own state, which needs no power.
#[derive(Debug)]
pub(super) struct Film {
    black: Vec<u8>,
    red: Vec<u8>,
}

impl Film {
    pub fn white(bytes: usize) -> Self {
        Self { black: vec![0; bytes], red: vec![0; bytes] }
    }

    pub fn apply(&mut self, drives: &[Drive]) {
        for ((black, red), drive) in self.black.iter_mut().zip(&mut self.red).zip(drives) {
            *black = *black & !drive.all() | drive.black;
            *red = *red & !drive.all() | drive.red;
        }
    }

    /// Leaves every pixel that was on its way in a state that nobody knows.
    pub fn garble(&mut self, drives: &[Drive], noise: &mut Noise) {
        let garbled = |drive: &Drive| {
            let dark = noise.byte();
            Drive { white: drive.all() & !dark, black: drive.all() & dark, red: 0 }
        };
        self.apply(&drives.iter().map(garbled).collect::<Vec<_>>());
    }

    pub fn color(&self, byte: usize, bit: usize, has_red: bool) -> TriColor {
        match [self.black[byte], self.red[byte]].map(|bits| bits << bit >= 0x80) {
            [false, false] => TriColor::White,
            [_, true] if has_red => TriColor::Red,
            _ => TriColor::Black,
        }
    }
}
