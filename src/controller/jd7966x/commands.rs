//! The commands whose meaning the recordings show.

use super::chip::{Jd7966x, LARGEST};
use crate::controller::command::{Busy, Command};
use crate::controller::field::{high, low, require};
use crate::controller::mode::Window;

/// 02h 00h: turns the high voltage off.
pub const fn power_off() -> Command<'static, Jd7966x> {
    Command::new(0x02, &[0x00]).busy(Busy::Briefly)
}

/// The same without its byte, as the vendor sends it to the JD79667.
pub(crate) const fn bare_power_off() -> Command<'static, Jd7966x> {
    Command::new(0x02, &[]).busy(Busy::Briefly)
}

/// 04h: turns the high voltage on.
pub const fn power_on() -> Command<'static, Jd7966x> {
    Command::new(0x04, &[]).busy(Busy::Briefly)
}

/// 07h A5h.
pub(super) const fn deep_sleep() -> Command<'static, Jd7966x> {
    Command::new(0x07, &[0xa5])
}

/// 12h 00h: drives the glass from RAM. The high voltage must be on.
pub const fn refresh() -> Command<'static, Jd7966x> {
    Command::new(0x12, &[0x00]).busy(Busy::Refreshing)
}

/// 50h 37h. No source shows another colour in use.
pub const fn white_border() -> Command<'static, Jd7966x> {
    Command::new(0x50, &[0x37])
}

/// 61h: up to 800x480. The width is a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Jd7966x> {
    let (shape, (across, down)) = (require(width % 8 == 0 && width > 0 && height > 0), LARGEST);
    Command::new(0x61, &[high(width, across) | shape, low(width), high(height, down), low(height)])
}

/// 83h: a window for RAM writes. It has to be the whole panel at a refresh.
pub(super) const fn window(window: Window) -> Command<'static, Jd7966x> {
    let [[a, b], [c, d], [e, f], [g, h]] = window.ends();
    Command::new(0x83, &[a, b, c, d, e, f, g, h, 0x01])
}

/// E0h 02h, E6h and A5h 00h: loads the waveform that the module keeps under this number.
pub const fn quick_waveform(number: u8) -> [Command<'static, Jd7966x>; 3] {
    [
        Command::new(0xe0, &[0x02]),
        Command::new(0xe6, &[number as u32]),
        Command::new(0xa5, &[0x00]).busy(Busy::Briefly),
    ]
}
