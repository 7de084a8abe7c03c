//! The commands that the four-colour and six-colour chips share.
//!
//! The public functions in `four_color.rs` and `../spectra6.rs` wrap these for one chip each, so that a
//! call such as `power_on().opcode()` needs no type annotation.

use super::spec::PackedChip;
use crate::controller::command::{Busy, Command};
use crate::controller::field::{high, low, require};
use crate::controller::mode::Window;

pub(super) const POWER_OFF: u8 = 0x02;
pub(super) const POWER_ON: u8 = 0x04;
pub(super) const DEEP_SLEEP: u8 = 0x07;
pub(super) const PIXELS: u8 = 0x10;
pub(super) const REFRESH: u8 = 0x12;
/// Powers on, refreshes and powers off. With `THEN_SLEEP` it also enters deep sleep.
pub(super) const AUTO_SEQUENCE: u8 = 0x17;
pub(super) const THEN_SLEEP: u8 = 0xa7;
pub(super) const BORDER: u8 = 0x50;

pub const fn power_off<C>() -> Command<'static, C> {
    Command::new(POWER_OFF, &[0x00]).busy(Busy::Briefly)
}

pub const fn power_on<C>() -> Command<'static, C> {
    Command::new(POWER_ON, &[]).busy(Busy::Briefly)
}

pub(super) const fn deep_sleep<C>() -> Command<'static, C> {
    Command::new(DEEP_SLEEP, &[0xa5])
}

pub const fn refresh<C>() -> Command<'static, C> {
    Command::new(REFRESH, &[0x00]).busy(Busy::Refreshing)
}

pub const fn white_border<C: PackedChip>() -> Command<'static, C> {
    Command::new(BORDER, &[C::WHITE_BORDER as u32])
}

pub const fn resolution<C: PackedChip>(width: u16, height: u16) -> Command<'static, C> {
    let (across, down) = C::SPEC.largest;
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, across) | shape, low(width), high(height, down), low(height)])
}

/// 83h: a window for RAM writes. It must cover the whole panel when the refresh starts.
pub(super) const fn window<C: PackedChip>(window: Window) -> Command<'static, C> {
    let last_row = window.last_row + C::WINDOW_ENDS_PAST_LAST_ROW as u16;
    let [[a, b], [c, d], [e, f], [g, h]] = Window { last_row, ..window }.ends();
    Command::new(0x83, &[a, b, c, d, e, f, g, h, 0x01])
}
