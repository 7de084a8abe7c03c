//! Interprets the LUTs that the host writes with 20h to 24h.

use core::time::Duration;

use super::chips::{ChipSpec, LutLayout};
use crate::sim::chip::film::Effect;
use crate::sim::chip::lut::{FOUR_LEVELS, Group, Level, Levels, LutResult, effects};
use crate::sim::chip::state::ChipState;

const FOURTH_LEVEL_FLOATS: Levels =
    [Level::Ground, Level::Positive, Level::Negative, Level::Ground];

/// Returns the effects of LUTs 21h to 24h and the duration, or `None` if a LUT is missing or all of
/// them are empty.
pub(super) fn run(
    spec: &ChipSpec,
    chip: &ChipState,
    red_mode: bool,
) -> Option<([Effect; 4], Duration)> {
    let opcodes: &[u8] = match spec.lut_layout {
        LutLayout::WhiteAndBlack => &[0x23, 0x24],
        _ if red_mode => &[0x20, 0x22, 0x23, 0x24],
        _ => &[0x20, 0x21, 0x22, 0x23, 0x24],
    };
    let mut runs = [LutResult::NOTHING; 5];
    for &opcode in opcodes {
        let groups = group_limit(spec.lut_layout, chip, opcode, red_mode);
        runs[usize::from(opcode - 0x20)] = run_one(spec.lut_layout, chip.bytes(opcode)?, groups);
    }
    let frames = runs.iter().map(|run| run.frames).max().filter(|&frames| frames > 0)?;
    let hertz = (spec.frame_rate)(chip.bytes(0x30).and_then(<[u8]>::first).copied());
    let [_vcom, runs @ ..] = runs;
    Some((effects(runs, chip.model.has_red), Duration::from_secs_f64(f64::from(frames) / hertz)))
}

fn group_limit(lut_layout: LutLayout, chip: &ChipState, opcode: u8, red_mode: bool) -> usize {
    let extra = usize::from(chip.register(0x26, 0, 0));
    match (lut_layout, red_mode) {
        (LutLayout::SevenOrAsSet, true) if opcode == 0x20 => 7 + (extra >> 2 & 3),
        (LutLayout::SevenOrAsSet, true) if opcode == 0x22 => 7 + (extra & 3),
        (LutLayout::SevenOrTen, true) => 10,
        (LutLayout::SevenByteGroups, true) => 8,
        (LutLayout::SevenByteGroups, false) => 6,
        _ => 7,
    }
}

/// Runs one LUT, which ends at its first empty group.
fn run_one(lut_layout: LutLayout, bytes: &[u8], groups: usize) -> LutResult {
    let has_frames = |group: &Group| group.frames() > 0;
    if lut_layout == LutLayout::SevenByteGroups {
        let groups = bytes.chunks_exact(7).take(groups).map(Group::from_seven_bytes);
        return LutResult::of(groups.take_while(has_frames), FOUR_LEVELS);
    }
    let floats = lut_layout == LutLayout::WhiteAndBlack;
    let groups =
        bytes.chunks_exact(6).take(groups).take_while(|group| !(floats && group[0] == 0xff));
    let groups = groups.map(|group| {
        Group::packed(group[0], [1, 2, 3, 4].map(|place| group[place]), [1, 1], group[5].into())
    });
    LutResult::of(
        groups.take_while(has_frames),
        if floats { FOURTH_LEVEL_FLOATS } else { FOUR_LEVELS },
    )
}
