//! A controller's part of the glass: the pixels' own state, which needs no power.

use std::vec;
use std::vec::Vec;

use super::ram::Noise;
use crate::Shade;
use crate::sim::glass::Octet;

/// What a refresh can drive a pixel to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Look {
    White,
    Light,
    Dark,
    Black,
    Red,
}

impl Look {
    pub fn shade(self) -> Option<Shade> {
        match self {
            Self::White => Some(Shade::White),
            Self::Light => Some(Shade::Light),
            Self::Dark => Some(Shade::Dark),
            Self::Black => Some(Shade::Black),
            Self::Red => None,
        }
    }
}

/// What a refresh does to eight pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Drive {
    /// The others are left alone.
    moved: u8,
    to: Octet,
}

impl Drive {
    /// Drives all eight, or none.
    pub fn all(look: Option<Look>) -> Self {
        let (dark, grey, red) = match look {
            None => return Self::default(),
            Some(Look::White) => (0, 0, 0),
            Some(Look::Light) => (0, 0xff, 0),
            Some(Look::Dark) => (0xff, 0xff, 0),
            Some(Look::Black) => (0xff, 0, 0),
            Some(Look::Red) => (0xff, 0, 0xff),
        };
        Self { moved: 0xff, to: Octet { dark, grey, red } }
    }

    /// With `other` in charge of these pixels.
    pub fn with(self, pixels: u8, other: Self) -> Self {
        Self {
            moved: self.moved & !pixels | other.moved & pixels,
            to: self.to.with(pixels, other.to),
        }
    }
}

#[derive(Debug)]
pub(super) struct Film(pub Vec<Octet>);

impl Film {
    pub fn white(bytes: usize) -> Self {
        Self(vec![Octet::default(); bytes])
    }

    pub fn apply(&mut self, drives: &[Drive]) {
        for (octet, drive) in self.0.iter_mut().zip(drives) {
            *octet = octet.with(drive.moved, drive.to);
        }
    }

    /// Leaves every pixel that was on its way in a state that nobody knows.
    pub fn garble(&mut self, drives: &[Drive], noise: &mut Noise) {
        for (octet, drive) in self.0.iter_mut().zip(drives) {
            *octet = octet.with(drive.moved, Octet { dark: noise.byte(), grey: 0, red: 0 });
        }
    }
}
