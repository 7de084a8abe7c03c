//! The circle of hues, cut into sectors by a palette's coloured inks.
//!
//! The two inks at the edges of a sector can mix every hue within it.

use super::srgb::{Light, ONE, clamp, times};
use crate::graphics::SixColor;

/// A colour without its luminance: CIELAB's a* and b*, made linear around grey.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Chroma {
    a: i32,
    b: i32,
}

impl Chroma {
    #[inline(always)]
    const fn of(Light { red, green, blue }: Light) -> Self {
        Self {
            a: (111 * red - 170 * green + 59 * blue) >> 8,
            b: (39 * red + 121 * green - 160 * blue) >> 8,
        }
    }

    /// The cross product. It is positive if `other` is less than half a turn further round the circle.
    const fn cross(self, other: Self) -> i32 {
        self.a * other.b - self.b * other.a
    }

    /// The chroma that is 60 degrees further round if `direction` is 1, or back if it is -1.
    const fn turned(self, direction: i32) -> Self {
        let (cos, sin) = (ONE / 2, direction * ONE * 866 / 1000);
        Self {
            a: times(cos, self.a) - times(sin, self.b),
            b: times(sin, self.a) + times(cos, self.b),
        }
    }
}

/// The amount of a coloured ink that a colour's chroma needs.
#[derive(Clone, Copy)]
pub struct Amount {
    /// The ink's plane bits.
    pub ink: u8,
    /// The part of a pixel that it would cover. For a vivid colour that is more than the whole.
    pub area: i32,
    /// The luminance that it would give.
    pub glow: i32,
}

/// The most that an [`Amount`] covers. With the default inks, pure green needs about seven pixels.
const MOST_AREA: i32 = 8 * ONE;

/// The ink at one edge of a sector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Edge {
    chroma: Chroma,
    ink: u8,
    luminance: i16,
    /// The reciprocal of the cross product of the sector's edges. It is 0 for an edge without an ink.
    gain: i16,
}

impl Edge {
    const NONE: Self = Self { chroma: Chroma { a: 0, b: 0 }, ink: 0, luminance: 0, gain: 0 };

    /// The edge for an ink, in a sector whose edges have the cross product `span`.
    const fn new(ink: usize, light: Light, span: i32) -> Self {
        // The limit keeps `amount` from overflowing. Only inks with almost no colour reach it.
        let gain = match (1_i32 << 28).checked_div(span) {
            Some(gain) => clamp(gain, 0, 8191) as i16,
            None => 0,
        };
        let luminance = clamp(light.luminance(), 0, ONE) as i16;
        Self { chroma: Chroma::of(light), ink: ink as u8, luminance, gain }
    }

    /// By Cramer's rule, this follows from the wanted chroma's cross product with the other edge.
    #[inline(always)]
    fn amount(&self, cross: i32) -> Amount {
        let area = (((cross >> 8) * i32::from(self.gain)) >> 8).min(MOST_AREA);
        Amount { ink: self.ink, area, glow: times(area, self.luminance.into()) }
    }
}

/// Four coloured inks make four sectors, or five if there is a gap between two of them.
const MOST_SECTORS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hues {
    sectors: [[Edge; 2]; MOST_SECTORS],
    count: usize,
}

impl Hues {
    pub const NONE: Self = Self { sectors: [[Edge::NONE; 2]; MOST_SECTORS], count: 0 };

    /// `inks` are in the order of their plane bits. The coloured ones are then in the order of hue.
    pub const fn new(inks: &[Light]) -> Self {
        const FIRST: usize = SixColor::Red as usize;
        let mut hues = Self::NONE;
        let mut ink = FIRST;
        while ink < inks.len() {
            let light = inks[ink];
            let (next, next_light) = match ink + 1 < inks.len() {
                true => (ink + 1, inks[ink + 1]),
                false => (FIRST, inks[FIRST]),
            };
            let (start, end) = (Chroma::of(light), Chroma::of(next_light));
            let span = start.cross(end);
            if span > 0 {
                hues.push(Edge::new(ink, light, span), Edge::new(next, next_light, span));
            } else {
                // Inks that are half a turn or more apart cannot mix the hues between them. Each fades
                // out over 60 degrees of that gap, and the hues in the rest of it become grey.
                let after = Edge { chroma: start.turned(1), ..Edge::NONE };
                let before = Edge { chroma: end.turned(-1), ..Edge::NONE };
                hues.push(Edge::new(ink, light, start.cross(after.chroma)), after);
                hues.push(before, Edge::new(next, next_light, before.chroma.cross(end)));
            }
            ink += 1;
        }
        hues
    }

    /// Only a palette whose hues are out of order has more sectors than fit.
    const fn push(&mut self, start: Edge, end: Edge) {
        if self.count < MOST_SECTORS {
            self.sectors[self.count] = [start, end];
            self.count += 1;
        }
    }

    /// The two inks that mix the chroma of `light`, or `None` if no ink is near its hue.
    #[inline(always)]
    pub fn amounts(&self, light: Light) -> Option<[Amount; 2]> {
        let wanted = Chroma::of(light);
        for [start, end] in self.sectors.get(..self.count)? {
            let past_start = start.chroma.cross(wanted);
            if past_start >= 0 {
                let before_end = wanted.cross(end.chroma);
                if before_end > 0 {
                    return Some([start.amount(before_end), end.amount(past_start)]);
                }
            }
        }
        None
    }
}
