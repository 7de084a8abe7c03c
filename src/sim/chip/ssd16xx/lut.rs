//! Interprets the LUT that the host writes with 32h.

use core::time::Duration;

use super::chips::LutLayout;
use crate::sim::chip::film::Effect;
use crate::sim::chip::lut::{FOUR_LEVELS, Group, LutResult, effects};
use crate::sim::chip::state::ChipState;

/// The index of the VCOM table. It drives no pixel, but it sets the duration if it is the longest.
const VCOM: usize = 4;

/// Returns the effects of LUT 0 to LUT 3 and the duration, or `None` if the waveform has no frames.
pub(super) fn run(
    lut_layout: LutLayout,
    chip: &ChipState,
    mode_2: bool,
) -> Option<([Effect; 4], Duration)> {
    let bytes = chip.bytes(0x32)?;
    let [vcom, runs @ ..] = [VCOM, 0, 1, 2, 3].map(|lut| match lut_layout {
        LutLayout::SevenGroups => shared_timing(bytes, 7, 5, lut),
        LutLayout::TenGroups => shared_timing(bytes, 10, 5, lut),
        LutLayout::TwelveGroups => shared_timing(bytes, 12, 7, lut),
        LutLayout::OwnTimings => own_timing(bytes, mode_2, lut),
    });
    let frames = runs.iter().fold(vcom.frames, |longest, run| longest.max(run.frames));
    (frames > 0).then(|| (effects(runs, chip.model.has_red), frame_time(lut_layout, chip) * frames))
}

/// Runs a LUT in a layout that has the levels of five tables, followed by `timing_bytes` for each
/// group. A repeat count of 0 means that the group runs once.
fn shared_timing(bytes: &[u8], groups: usize, timing_bytes: usize, lut: usize) -> LutResult {
    let levels = bytes.iter().skip(lut * groups).take(groups);
    let timings = bytes.get(5 * groups..).unwrap_or_default().chunks_exact(timing_bytes);
    let times = |repeats: u8| u32::from(repeats) + 1;
    let groups = levels.zip(timings).filter_map(|(&levels, timing)| {
        let (frames, pairs, group) = match *timing {
            [a, b, c, d, group] => ([a, b, c, d], [0, 0], group),
            [a, b, ab, c, d, cd, group] => ([a, b, c, d], [ab, cd], group),
            _ => return None,
        };
        Some(Group::packed(levels, frames, pairs.map(times), times(group)))
    });
    LutResult::of(groups, FOUR_LEVELS)
}

fn own_timing(bytes: &[u8], mode_2: bool, lut: usize) -> LutResult {
    // The offsets are those of LUTBB, LUTWB, LUTBW and LUTWW in mode 2, and otherwise those of
    // LUTB, LUTW, LUTR and LUTR again. The last offset is that of LUTC.
    let (starts, groups) =
        if mode_2 { ([168, 126, 84, 42, 0], 6) } else { ([168, 112, 56, 56, 0], 8) };
    let table = bytes.get(starts[lut]..).unwrap_or_default();
    LutResult::of(table.chunks_exact(7).take(groups).map(Group::from_seven_bytes), FOUR_LEVELS)
}

fn frame_time(lut_layout: LutLayout, chip: &ChipState) -> Duration {
    match lut_layout {
        LutLayout::SevenGroups => {
            // The line time for values of 3Bh from 2 to 14, derived from the datasheet's frame
            // rates.
            const LINE_MICROSECONDS: [u64; 13] =
                [16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158];
            let width = usize::from(chip.register(0x3b, 0, 0x0a) & 0x0f).clamp(2, 14);
            let lines =
                u64::from(chip.model.height) + u64::from(chip.register(0x3a, 0, 0x2c) & 0x7f);
            Duration::from_micros(LINE_MICROSECONDS[width - 2] * lines)
        }
        LutLayout::OwnTimings => {
            let code = u32::from(chip.register(0x32, 224, 2));
            let steps_of_12_5_hz = 2 * (code & 7).max(1) + (code >> 3 & 1);
            Duration::from_millis(80) / steps_of_12_5_hz
        }
        // These chips' datasheets do not explain the frame rate codes, so 50 Hz is assumed.
        LutLayout::TenGroups | LutLayout::TwelveGroups => Duration::from_millis(20),
    }
}
