//! The waveform tables that the host writes with 20h to 24h.

use core::time::Duration;

use super::chips::{Sheet, Tables};
use crate::sim::chip::common::Common;
use crate::sim::chip::film::Effect;
use crate::sim::chip::table::{FOUR_LEVELS, Group, Level, Levels, Run, effects};

const FOURTH_LEVEL_FLOATS: Levels =
    [Level::Ground, Level::Positive, Level::Negative, Level::Ground];

/// What tables 21h to 24h do to a pixel, and the time. `None` if one is missing, or all are empty.
pub(super) fn run(sheet: &Sheet, chip: &Common, red_mode: bool) -> Option<([Effect; 4], Duration)> {
    let opcodes: &[u8] = match sheet.tables {
        Tables::WhiteAndBlack => &[0x23, 0x24],
        _ if red_mode => &[0x20, 0x22, 0x23, 0x24],
        _ => &[0x20, 0x21, 0x22, 0x23, 0x24],
    };
    let mut runs = [Run::NOTHING; 5];
    for &opcode in opcodes {
        let groups = most_groups(sheet.tables, chip, opcode, red_mode);
        runs[usize::from(opcode - 0x20)] = run_one(sheet.tables, chip.bytes(opcode)?, groups);
    }
    let frames = runs.iter().map(|run| run.frames).max().filter(|&frames| frames > 0)?;
    let hertz = (sheet.frame_rate)(chip.bytes(0x30).and_then(<[u8]>::first).copied());
    let [_vcom, runs @ ..] = runs;
    Some((effects(runs, chip.model.has_red), Duration::from_secs_f64(f64::from(frames) / hertz)))
}

fn most_groups(tables: Tables, chip: &Common, opcode: u8, red_mode: bool) -> usize {
    let extra = usize::from(chip.register(0x26, 0, 0));
    match (tables, red_mode) {
        (Tables::SevenOrAsSet, true) if opcode == 0x20 => 7 + (extra >> 2 & 3),
        (Tables::SevenOrAsSet, true) if opcode == 0x22 => 7 + (extra & 3),
        (Tables::SevenOrTen, true) => 10,
        (Tables::SevenByteGroups, true) => 8,
        (Tables::SevenByteGroups, false) => 6,
        _ => 7,
    }
}

/// A table ends at its first empty group.
fn run_one(tables: Tables, bytes: &[u8], groups: usize) -> Run {
    let has_frames = |group: &Group| group.frames() > 0;
    if tables == Tables::SevenByteGroups {
        let groups = bytes.chunks_exact(7).take(groups).map(Group::of_seven_bytes);
        return Run::of(groups.take_while(has_frames), FOUR_LEVELS);
    }
    let floats = tables == Tables::WhiteAndBlack;
    let groups =
        bytes.chunks_exact(6).take(groups).take_while(|group| !(floats && group[0] == 0xff));
    let groups = groups.map(|group| {
        Group::packed(group[0], [1, 2, 3, 4].map(|place| group[place]), [1, 1], group[5].into())
    });
    Run::of(groups.take_while(has_frames), if floats { FOURTH_LEVEL_FLOATS } else { FOUR_LEVELS })
}
