//! What a waveform table from the host does to a pixel, by a crude model of the ink.
//!
//! A pixel lies between white, at 0, and black, at 10. Each frame at a positive level moves it one
//! step towards black, and each at the negative level one towards white.

use super::film::Effect;
use crate::sim::pixels::Appearance;

const BLACK: u8 = 10;

/// Where a pixel of each shade lies, lightest first.
const PLACES_OF_SHADES: [u8; 4] = [0, 3, 7, BLACK];

/// A source's voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Ground,
    Positive,
    Negative,
    /// The lower positive one, which brings up red ink.
    Red,
}

/// What the codes 00b to 11b stand for.
pub(super) type Levels = [Level; 4];

pub(super) const FOUR_LEVELS: Levels =
    [Level::Ground, Level::Positive, Level::Negative, Level::Red];

/// Two pairs of phases. Each pair runs its times, and then the whole repeats.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group {
    codes: [u8; 4],
    frames: [u8; 4],
    pair_times: [u32; 2],
    times: u32,
}

impl Group {
    /// One whose levels share a byte, the first in the top bits.
    pub fn packed(levels: u8, frames: [u8; 4], pair_times: [u32; 2], times: u32) -> Self {
        Self { codes: [6, 4, 2, 0].map(|shift| levels >> shift & 3), frames, pair_times, times }
    }

    /// From its times, four bytes of a level above six bits of frames, and each pair's times.
    pub fn of_seven_bytes(bytes: &[u8]) -> Self {
        Self {
            codes: [1, 2, 3, 4].map(|place| bytes[place] >> 6),
            frames: [1, 2, 3, 4].map(|place| bytes[place] & 0x3f),
            pair_times: [bytes[5].into(), bytes[6].into()],
            times: bytes[0].into(),
        }
    }

    /// Repeats included.
    pub fn frames(&self) -> u32 {
        (0..4).map(|phase| self.frames_of(phase)).sum()
    }

    fn frames_of(&self, phase: usize) -> u32 {
        u32::from(self.frames[phase]) * self.pair_times[phase / 2] * self.times
    }

    /// Each phase's level and frames, in the order that they run. Repeats that can change nothing are
    /// left out: each round moves a pixel the same way as the one before, so ten reach the end.
    fn phases(self, levels: Levels) -> impl Iterator<Item = (Level, u8)> {
        let rounds = |times: u32| 0..times.min(BLACK.into());
        rounds(self.times)
            .flat_map(|_| 0..2)
            .flat_map(move |pair| rounds(self.pair_times[pair]).map(move |_| 2 * pair))
            .flat_map(|first| [first, first + 1])
            .map(move |phase| (levels[usize::from(self.codes[phase])], self.frames[phase]))
    }
}

/// What a whole table does.
#[derive(Clone, Copy, Debug)]
pub(super) struct LutResult {
    pub frames: u32,
    /// Where a pixel of each shade ends.
    ends: [u8; 4],
    last_voltage: Level,
}

impl LutResult {
    pub const NOTHING: Self =
        Self { frames: 0, ends: PLACES_OF_SHADES, last_voltage: Level::Ground };

    pub fn of(groups: impl Iterator<Item = Group>, levels: Levels) -> Self {
        let mut run = Self::NOTHING;
        for group in groups {
            run.frames += group.frames();
            group.phases(levels).for_each(|(level, frames)| run.drive(level, frames));
        }
        run
    }

    fn drive(&mut self, level: Level, frames: u8) {
        if level == Level::Ground || frames == 0 {
            return;
        }
        self.last_voltage = level;
        self.ends = self.ends.map(|place| match level {
            Level::Negative => place.saturating_sub(frames),
            _ => place.saturating_add(frames).min(BLACK),
        });
    }

    /// Where a pixel ends, if that does not depend on where it starts.
    fn only_end(&self) -> Option<u8> {
        let [from_white, .., from_black] = self.ends;
        (from_white == from_black).then_some(from_white)
    }

    /// A pixel that stops half way stays on the side that it came from.
    fn nearer_ends(&self) -> Effect {
        let looks = [0, 1, 2, 3].map(|shade| {
            let is_black = (self.ends[shade], PLACES_OF_SHADES[shade]) > (BLACK / 2, BLACK / 2);
            if is_black { Appearance::Black } else { Appearance::White }
        });
        if looks[0] == looks[3] { Effect::To(looks[0]) } else { Effect::ByShade(looks) }
    }
}

/// What each of a refresh's four tables makes of its pixels.
pub(super) fn effects(runs: [LutResult; 4], has_red: bool) -> [Effect; 4] {
    if let Some(shades) = four_shades(&runs).filter(|_| !has_red) {
        return shades.map(Effect::To);
    }
    runs.map(|run| match run.last_voltage {
        Level::Ground => Effect::Nothing,
        Level::Red if has_red => Effect::To(Appearance::Red),
        _ => run.nearer_ends(),
    })
}

/// Each table's shade, if they end at four different places wherever they start.
fn four_shades(runs: &[LutResult; 4]) -> Option<[Appearance; 4]> {
    let [a, b, c, d] = runs.map(|run| run.only_end());
    let ends = [a?, b?, c?, d?];
    let ranks = ends.map(|end| ends.iter().filter(|&&other| other < end).count());
    let all_differ = (0..4).all(|rank| ranks.contains(&rank));
    all_differ.then(|| ranks.map(|rank| Appearance::SHADES[rank]))
}
