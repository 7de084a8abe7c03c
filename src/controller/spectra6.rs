//! Commands of the six-colour panels' controllers.
//!
//! No command table is available for these chips, so only the commands whose meaning other drivers
//! make clear have a name. Use [`Command::raw`] for the rest. It refuses 90h and 91h, which program
//! the OTP on these chips, and A0h and A1h. There may be other dangerous opcodes.

use super::command::Command;
use super::jd7966x::chips::Spectra6;
use super::jd7966x::commands;

/// 02h 00h: turns the high voltage off. Without the 00h, the high voltage would stay on.
pub const fn power_off() -> Command<'static, Spectra6> {
    commands::power_off()
}

/// 04h: turns the high voltage on.
pub const fn power_on() -> Command<'static, Spectra6> {
    commands::power_on()
}

/// 12h 00h: refreshes the panel from controller RAM. The high voltage must be on.
pub const fn refresh() -> Command<'static, Spectra6> {
    commands::refresh()
}

/// 50h 3Fh: a white border. [`Options::with_border`](crate::Options::with_border) can make it black.
pub const fn white_border() -> Command<'static, Spectra6> {
    commands::white_border()
}

/// 61h: the panel's size, up to 800x600. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Spectra6> {
    commands::resolution(width, height)
}
