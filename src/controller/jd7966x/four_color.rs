//! The named commands of the four-colour chips.

use super::chips::Jd7966x;
use super::commands;
use crate::controller::command::{Busy, Command};

/// 02h 00h: turns the high voltage off.
pub const fn power_off() -> Command<'static, Jd7966x> {
    commands::power_off()
}

/// 04h: turns the high voltage on.
pub const fn power_on() -> Command<'static, Jd7966x> {
    commands::power_on()
}

/// 12h 00h: refreshes the panel from controller RAM. The high voltage must be on.
pub const fn refresh() -> Command<'static, Jd7966x> {
    commands::refresh()
}

/// 50h 37h: a white border. Other border colours are not offered.
pub const fn white_border() -> Command<'static, Jd7966x> {
    commands::white_border()
}

/// 61h: the panel's size, up to 800x600. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Jd7966x> {
    commands::resolution(width, height)
}

/// 02h with no data byte, which is how the vendor's code powers off a JD79667.
pub(crate) const fn bare_power_off() -> Command<'static, Jd7966x> {
    Command::new(commands::POWER_OFF, &[]).busy(Busy::Briefly)
}

/// E0h 02h, E6h and A5h 00h: loads the waveform (LUT) that the panel stores under this number.
pub const fn quick_waveform(number: u8) -> [Command<'static, Jd7966x>; 3] {
    [
        Command::new(0xe0, &[0x02]),
        Command::new(0xe6, &[number as u32]),
        Command::new(0xa5, &[0x00]).busy(Busy::Briefly),
    ]
}
