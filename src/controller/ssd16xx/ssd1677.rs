//! The one command that the SSD1677's panels need in addition to those of the family.

use super::chips::Ssd1677;
use crate::controller::command::Command;

/// 0Ch on the SSD1677: the booster's soft start. The bytes are its three phases, their durations,
/// and the inrush current.
pub const fn soft_start(bytes: [u8; 5]) -> Command<'static, Ssd1677> {
    let [a, b, c, d, e] = bytes;
    Command::new(0x0c, &[a as u32, b as u32, c as u32, d as u32, e as u32])
}
