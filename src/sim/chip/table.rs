//! What a waveform table from the host does to a pixel. The simulator knows no physics: a pixel takes
//! the colour of the last phase that applies a voltage.

use super::film::Look;

/// What the source levels 00b to 11b drive towards.
pub(super) type Levels = [Option<Look>; 4];

/// Ground, the positive voltage, the negative one, and the lower positive one for red.
pub(super) const FOUR_LEVELS: Levels =
    [None, Some(Look::Black), Some(Look::White), Some(Look::Red)];

#[derive(Clone, Copy, Debug)]
pub(super) struct Phase {
    level: u8,
    /// Repeats included.
    frames: u32,
}

/// Four phases of a group whose levels share one byte, the first in the top bits.
pub(super) fn packed_group(levels: u8, frames: [u32; 4]) -> [Phase; 4] {
    [0, 1, 2, 3].map(|phase| Phase { level: levels >> (6 - 2 * phase) & 3, frames: frames[phase] })
}

/// Four phases of a group of seven bytes: its repeats, four bytes of a level above six bits of
/// frames, and the repeats of each pair of phases.
pub(super) fn seven_byte_group(group: &[u8]) -> [Phase; 4] {
    [0, 1, 2, 3].map(|phase| {
        let repeats = u32::from(group[0]) * u32::from(group[5 + phase / 2]);
        Phase { level: group[1 + phase] >> 6, frames: u32::from(group[1 + phase] & 0x3f) * repeats }
    })
}

/// Whether a group has no frames, or no repeats.
pub(super) fn is_empty(group: &[Phase; 4]) -> bool {
    group.iter().all(|phase| phase.frames == 0)
}

/// What a whole table does.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Run {
    pub look: Option<Look>,
    pub frames: u32,
}

impl Run {
    pub fn of(groups: impl Iterator<Item = [Phase; 4]>, levels: &Levels) -> Self {
        groups.flatten().filter(|phase| phase.frames > 0).fold(Self::default(), |run, phase| Self {
            look: levels[usize::from(phase.level)].or(run.look),
            frames: run.frames + phase.frames,
        })
    }
}
