//! Register 90h, which each UC81xx-style chip encodes in its own way.

use super::field::{low, require};
use super::{Chip, Command, Op, Windows};

/// `[x, y, width, height]` in one controller's pixels, with `x` and `width` in whole bytes.
pub(crate) type Window = [u16; 4];

/// The window as the driver sends it.
pub(crate) const fn for_driver(windows: Windows, window: Window) -> Op<'static> {
    // Where a window limits the refresh, scanning outside it would show RAM that was never written.
    // For RAM writes alone, the set bit is what GxEPD2 sends.
    encode(windows, window, matches!(windows, Windows::RamOnly) as u32)
}

pub(super) const fn checked<C: Chip>(window: Window, scan_outside: bool) -> Command<'static, C> {
    let ([x, y, width, height], (across, down)) = (window, C::DIALECT.largest);
    // The small chips want each end to be greater than its start.
    let least = if matches!(C::DIALECT.windows, Windows::RamOnly) { 1 } else { 2 };
    let shaped = x % 8 == 0 && width % 8 == 0 && width >= 8 * least && height >= least;
    let fits = x.saturating_add(width) <= across && y.saturating_add(height) <= down;
    Command::from_op(encode(
        C::DIALECT.windows,
        window,
        scan_outside as u32 | require(shaped && fits),
    ))
}

const fn encode(windows: Windows, [x, y, width, height]: Window, scan: u32) -> Op<'static> {
    const fn high(value: u16) -> u32 {
        value as u32 >> 8
    }
    let (x_end, y_end) =
        (x.wrapping_add(width).wrapping_sub(1), y.wrapping_add(height).wrapping_sub(1));
    match windows {
        Windows::ShortRefresh => Op::new(0x90, &[low(x), low(x_end), low(y), low(y_end), scan]),
        Windows::TallRefresh => {
            Op::new(0x90, &[low(x), low(x_end), high(y), low(y), high(y_end), low(y_end), scan])
        }
        Windows::RamOnly | Windows::Unused => Op::new(
            0x90,
            &[
                high(x),
                low(x),
                high(x_end),
                low(x_end),
                high(y),
                low(y),
                high(y_end),
                low(y_end),
                scan,
            ],
        ),
    }
}
