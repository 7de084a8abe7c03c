//! The partial window, register 90h, which each UC81xx-style chip encodes differently.

use super::spec::{Uc81xx, WindowFormat};
use crate::controller::chip::Windows;
use crate::controller::command::Command;
use crate::controller::field::require;
use crate::controller::mode::Window;

/// The window command that the driver itself sends.
pub(super) const fn for_driver<C: Uc81xx>(window: Window) -> Command<'static, C> {
    // The last byte makes the chip also scan the gates outside the window. If the window limits the
    // refresh, that would show RAM that was never written, so the byte is 0. If the window is only
    // for RAM writes, the byte is 1, as in GxEPD2.
    encode(window, matches!(C::SPEC.windows, Windows::RamOnly) as u32)
}

/// The window command for a user's values, which are in one controller's pixels and are checked.
pub(super) const fn checked<C: Uc81xx>(
    [x, y, width, height]: [u16; 4],
    scan_outside: bool,
) -> Command<'static, C> {
    let (across, down) = C::SPEC.largest;
    // The UC8151 and the UC8175 require each end to be greater than its start.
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
