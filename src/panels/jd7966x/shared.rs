//! The commands that the four-colour panels share.

use crate::controller::jd7966x::{power_on, quick_waveform, resolution, white_border};
use crate::controller::{Command, Jd7966x};
use crate::panels::Sequence;
use crate::panels::worst_case::SLOW_COLOR_MS;

pub(super) const fn full(set_up: &'static [Command<'static, Jd7966x>]) -> Sequence<Jd7966x> {
    Sequence::new(set_up).with_worst_case_ms(SLOW_COLOR_MS)
}

/// The `prepare` of a quick refresh, in the vendor's order.
pub(super) const fn load_quick(number: u8) -> [Command<'static, Jd7966x>; 4] {
    let [enable, select, load] = quick_waveform(number);
    [power_on(), enable, select, load]
}

/// The init sequence of the panels from 2.13" to 2.9".
pub(super) const fn small_set_up(width: u16, height: u16) -> [Command<'static, Jd7966x>; 14] {
    [
        Command::raw(0x4d, &[0x78]),
        Command::raw(0x00, &[0x0f, 0x29]),
        Command::raw(0x01, &[0x07, 0x00]),
        Command::raw(0x03, &[0x10, 0x54, 0x44]),
        Command::raw(0x06, &[0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a]),
        white_border(),
        Command::raw(0x60, &[0x02, 0x02]),
        resolution(width, height),
        Command::raw(0xe7, &[0x1c]),
        Command::raw(0xe3, &[0x22]),
        Command::raw(0xb4, &[0xd0]),
        Command::raw(0xb5, &[0x03]),
        Command::raw(0xe9, &[0x01]),
        Command::raw(0x30, &[0x08]),
    ]
}
