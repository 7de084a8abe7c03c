//! A crude model of the ink, which works out what a look-up table (LUT) from the host does to a
//! pixel.
//!
//! A pixel has a position between 0, which is white, and 10, which is black. Each frame at a
//! positive voltage moves it one step towards black. Each frame at the negative voltage moves it
//! one step towards white.

use super::film::Effect;
use crate::sim::pixels::Appearance;

const BLACK: u8 = 10;

/// The position of a pixel of each shade, lightest first.
const SHADE_POSITIONS: [u8; 4] = [0, 3, 7, BLACK];

/// A voltage that a source output can drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Ground,
    Positive,
    Negative,
    /// The lower of the two positive voltages, which brings red ink to the surface.
    Red,
}

/// The voltages that the level codes 00b to 11b select.
pub(super) type Levels = [Level; 4];

pub(super) const FOUR_LEVELS: Levels =
    [Level::Ground, Level::Positive, Level::Negative, Level::Red];

/// One group of a LUT, which is two pairs of phases. Each pair runs `pair_times` times, and the
/// whole group runs `times` times.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group {
    codes: [u8; 4],
    frames: [u8; 4],
    pair_times: [u32; 2],
    times: u32,
}

impl Group {
    /// A group whose four level codes share one byte, with the first phase in the top two bits.
    pub fn packed(levels: u8, frames: [u8; 4], pair_times: [u32; 2], times: u32) -> Self {
        Self { codes: [6, 4, 2, 0].map(|shift| levels >> shift & 3), frames, pair_times, times }
    }

    /// Parses a seven-byte group. The first byte is the group's repeat count. Each of the next four
    /// is a phase, with its level in the top two bits and its frames in the rest. The last two are
    /// the repeat counts of the pairs.
    pub fn from_seven_bytes(bytes: &[u8]) -> Self {
        Self {
            codes: [1, 2, 3, 4].map(|place| bytes[place] >> 6),
            frames: [1, 2, 3, 4].map(|place| bytes[place] & 0x3f),
            pair_times: [bytes[5].into(), bytes[6].into()],
            times: bytes[0].into(),
        }
    }

    /// The length of the group in frames, including repeats.
    pub fn frames(&self) -> u32 {
        (0..4).map(|phase| self.frames_of(phase)).sum()
    }

    fn frames_of(&self, phase: usize) -> u32 {
        u32::from(self.frames[phase]) * self.pair_times[phase / 2] * self.times
    }

    /// The level and length of each phase, in the order in which the phases run.
    ///
    /// At most ten repeats are produced. Each repeat moves a pixel in the same direction as the one
    /// before, so an eleventh could not change the result.
    fn phases(self, levels: Levels) -> impl Iterator<Item = (Level, u8)> {
        let rounds = |times: u32| 0..times.min(BLACK.into());
        rounds(self.times)
            .flat_map(|_| 0..2)
            .flat_map(move |pair| rounds(self.pair_times[pair]).map(move |_| 2 * pair))
            .flat_map(|first| [first, first + 1])
            .map(move |phase| (levels[usize::from(self.codes[phase])], self.frames[phase]))
    }
}

/// The result of running a whole LUT.
#[derive(Clone, Copy, Debug)]
pub(super) struct LutResult {
    pub frames: u32,
    /// The final position of a pixel that starts at each of the four shades.
    ends: [u8; 4],
    last_voltage: Level,
}

impl LutResult {
    pub const NOTHING: Self =
        Self { frames: 0, ends: SHADE_POSITIONS, last_voltage: Level::Ground };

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

    /// The final position of a pixel, if it is the same whatever shade the pixel starts at.
    fn fixed_end(&self) -> Option<u8> {
        let [from_white, .., from_black] = self.ends;
        (from_white == from_black).then_some(from_white)
    }

    /// Rounds each final position to black or white. A pixel that ends exactly in the middle stays
    /// on the side where it started.
    fn rounded_to_black_or_white(&self) -> Effect {
        let results = [0, 1, 2, 3].map(|shade| {
            let is_black = (self.ends[shade], SHADE_POSITIONS[shade]) > (BLACK / 2, BLACK / 2);
            if is_black { Appearance::Black } else { Appearance::White }
        });
        if results[0] == results[3] { Effect::To(results[0]) } else { Effect::ByShade(results) }
    }
}

/// The effect of each of the four LUTs of a refresh.
pub(super) fn effects(runs: [LutResult; 4], has_red: bool) -> [Effect; 4] {
    if let Some(shades) = four_shades(&runs).filter(|_| !has_red) {
        return shades.map(Effect::To);
    }
    runs.map(|run| match run.last_voltage {
        Level::Ground => Effect::Nothing,
        Level::Red if has_red => Effect::To(Appearance::Red),
        _ => run.rounded_to_black_or_white(),
    })
}

/// The shade that each LUT produces, if the LUTs make a grey waveform. They do if they end at four
/// different positions, none of which depends on where the pixel starts.
fn four_shades(runs: &[LutResult; 4]) -> Option<[Appearance; 4]> {
    let [a, b, c, d] = runs.map(|run| run.fixed_end());
    let ends = [a?, b?, c?, d?];
    let ranks = ends.map(|end| ends.iter().filter(|&&other| other < end).count());
    let all_differ = (0..4).all(|rank| ranks.contains(&rank));
    all_differ.then(|| ranks.map(|rank| Appearance::SHADES[rank]))
}
