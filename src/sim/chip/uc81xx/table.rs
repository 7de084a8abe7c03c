//! The waveform tables that the host writes with 20h to 24h.

use core::time::Duration;

use super::chips::{Sheet, Tables};
use crate::sim::chip::common::Common;
use crate::sim::chip::film::Look;
use crate::sim::chip::table::{FOUR_LEVELS, Levels, Run, is_empty, packed_group, seven_byte_group};

const FOURTH_LEVEL_FLOATS: Levels = [None, Some(Look::Black), Some(Look::White), None];

/// What tables 21h to 24h drive a pixel to, and the time. `None` if one is missing, or all are empty.
pub(super) fn run(
    sheet: &Sheet,
    chip: &Common,
    red_mode: bool,
) -> Option<([Option<Look>; 4], Duration)> {
    let opcodes: &[u8] = match sheet.tables {
        Tables::WhiteAndBlack => &[0x23, 0x24],
        _ if red_mode => &[0x20, 0x22, 0x23, 0x24],
        _ => &[0x20, 0x21, 0x22, 0x23, 0x24],
    };
    let (mut looks, mut longest) = ([None; 4], 0);
    for &opcode in opcodes {
        let groups = most_groups(sheet.tables, chip, opcode, red_mode);
        let run = run_one(sheet.tables, chip.bytes(opcode)?, groups);
        longest = longest.max(run.frames);
        if opcode > 0x20 {
            looks[usize::from(opcode - 0x21)] = run.look;
        }
    }
    let hertz = (sheet.frame_rate)(chip.bytes(0x30).and_then(<[u8]>::first).copied());
    (longest > 0).then(|| (looks, Duration::from_secs_f64(f64::from(longest) / hertz)))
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
    if tables == Tables::SevenByteGroups {
        let groups = bytes.chunks_exact(7).take(groups).map(seven_byte_group);
        return Run::of(groups.take_while(|group| !is_empty(group)), &FOUR_LEVELS);
    }
    let floats = tables == Tables::WhiteAndBlack;
    let groups =
        bytes.chunks_exact(6).take(groups).take_while(|group| !(floats && group[0] == 0xff));
    let groups = groups.map(|group| {
        packed_group(
            group[0],
            [1, 2, 3, 4].map(|place| u32::from(group[place]) * u32::from(group[5])),
        )
    });
    let levels = if floats { &FOURTH_LEVEL_FLOATS } else { &FOUR_LEVELS };
    Run::of(groups.take_while(|group| !is_empty(group)), levels)
}
