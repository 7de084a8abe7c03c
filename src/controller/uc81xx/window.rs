//! Register 90h, which each UC81xx-style chip encodes in its own way.

use super::spec::{Uc81xx, WindowFormat};
use crate::controller::chip::Windows;
use crate::controller::command::Command;
use crate::controller::field::require;
use crate::controller::mode::Window;

/// The window as the driver sends it.
pub(super) const fn for_driver<C: Uc81xx>(window: Window) -> Command<'static, C> {
    // Where a window limits the refresh, scanning outside it would show RAM that was never written.
    // For RAM writes alone, the set bit is what GxEPD2 sends.
    encode(window, matches!(C::SPEC.windows, Windows::RamOnly) as u32)
}

/// A user's window, in one controller's pixels.
pub(super) const fn checked<C: Uc81xx>(
    [x, y, width, height]: [u16; 4],
    scan_outside: bool,
) -> Command<'static, C> {
    let (across, down) = C::SPEC.largest;
    // The small chips want each end to be greater than its start.
    let least = if matches!(C::SPEC.windows, Windows::RamOnly) { 1 } else { 2 };
    let shaped = x % 8 == 0 && width % 8 == 0 && width >= 8 * least && height >= least;
    let fits = x.saturating_add(width) <= across && y.saturating_add(height) <= down;
    let window = Window {
        left: x,
        right: x.wrapping_add(width).wrapping_sub(1),
        first_row: y,
        last_row: y.wrapping_add(height).wrapping_sub(1),
    };
    encode(window, scan_outside as u32 | require(shaped && fits))
}

const fn encode<C: Uc81xx>(window: Window, scan: u32) -> Command<'static, C> {
    let [[a, b], [c, d], [e, f], [g, h]] = window.ends();
    match C::REGISTERS.window {
        WindowFormat::Short => Command::new(0x90, &[b, d, f, h, scan]),
        WindowFormat::Tall => Command::new(0x90, &[b, d, e, f, g, h, scan]),
        WindowFormat::Wide => Command::new(0x90, &[a, b, c, d, e, f, g, h, scan]),
    }
}
