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
    Yellow,
}

impl Look {
    pub const SHADES: [Self; 4] = [Self::White, Self::Light, Self::Dark, Self::Black];

    pub fn shade(self) -> Option<Shade> {
        match self {
            Self::White => Some(Shade::White),
            Self::Light => Some(Shade::Light),
            Self::Dark => Some(Shade::Dark),
            Self::Black => Some(Shade::Black),
            Self::Red | Self::Yellow => None,
        }
    }

    fn octet(self) -> Octet {
        let (dark, tinted, red) = match self {
            Self::White => (0, 0, 0),
            Self::Light => (0, 0xff, 0),
            Self::Dark => (0xff, 0xff, 0),
            Self::Black => (0xff, 0, 0),
            Self::Red => (0xff, 0, 0xff),
            Self::Yellow => (0xff, 0xff, 0xff),
        };
        Octet { dark, tinted, red }
    }
}

/// What a refresh does to a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Nothing,
    To(Look),
    /// To one of these by the shade that it has, lightest first. Red counts as black.
    ByShade([Look; 4]),
}

/// What a refresh does to eight pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Drive {
    /// The others are left alone.
    moved: u8,
    to: Octet,
}

impl Drive {
    /// The same effect on all eight, which are now as in `from`.
    pub fn all(effect: Effect, from: Octet) -> Self {
        let to = match effect {
            Effect::Nothing => return Self::default(),
            Effect::To(look) => look.octet(),
            Effect::ByShade(looks) => {
                let [white, light, dark, black] = looks.map(Look::octet);
                white.with(from.tinted, light).with(from.dark, black.with(from.tinted, dark))
            }
        };
        Self { moved: 0xff, to }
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
            *octet = octet.with(drive.moved, Octet { dark: noise.byte(), tinted: 0, red: 0 });
        }
    }
}
