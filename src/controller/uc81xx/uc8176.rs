//! Commands of the UC8176: those that its profiles and a custom waveform need.
//!
//! [`Command::raw`] serves for the rest. The datasheet leaves out the tables, 20h to 25h: they are as
//! GxEPD2 and Waveshare send them, in the UC8151's form.

use super::bits::{Boost, Border, PanelSetting, Polarity, Supplies};
use super::chips::Uc8176;
use super::commands;
pub use super::commands::{power_off, power_on, refresh, vcom};
use super::lut::Lut;
use crate::controller::command::Command;
use crate::controller::field::{high, low, require};
use crate::controller::waveform::Waveform;

/// 00h. The sizes are 400x300, 320x300, 320x240 and 200x300.
pub const fn panel_setting(flags: PanelSetting) -> Command<'static, Uc8176> {
    Command::new(0x00, &[flags.bits() as u32])
}

/// 01h, in millivolts: the gates 13,000 to 16,000 in steps of 1,000; the sources and red 2,400 to
/// 11,000 in steps of 200, with `low_mv` negative. Without `red_mv` its byte is left out.
pub const fn power_setting(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: Option<i16>,
) -> Command<'static, Uc8176> {
    commands::power_setting(supplies, gate_mv, high_mv, low_mv, red_mv)
}

/// 06h: the booster's three phases.
pub const fn booster(phases: [Boost; 3]) -> Command<'static, Uc8176> {
    Command::new(0x06, &commands::boost_fields(phases))
}

/// 20h: seven groups, in 42 bytes as Waveshare sends them or 44 as GxEPD2 does.
pub const fn vcom_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8176> {
    const { assert!(matches!(BYTES, 42 | 44), "the UC8176's VCOM table has 42 or 44 bytes") };
    Command::carrying(0x20, table.as_bytes())
}

/// 21h: white to white.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::carrying(0x21, table.as_bytes())
}

/// 22h: black to white, or in red mode red.
pub const fn black_to_white_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::carrying(0x22, table.as_bytes())
}

/// 23h: white to black, or in red mode white.
pub const fn white_to_black_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::carrying(0x23, table.as_bytes())
}

/// 24h: black to black, or in red mode black.
pub const fn black_to_black_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::carrying(0x24, table.as_bytes())
}

/// 25h, which Waveshare sends for grey. That it is the border's, as on the UC8179, is inferred.
pub(crate) const fn border_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::carrying(0x25, table.as_bytes())
}

/// 20h to 24h.
pub const fn waveform<const VCOM: usize>(
    vcom: &'static Lut<VCOM>,
    white_to_white: &'static Lut,
    black_to_white_or_red: &'static Lut,
    white_to_black_or_white: &'static Lut,
    black_to_black_or_black: &'static Lut,
) -> Waveform<Uc8176> {
    Waveform::new([
        vcom_table(vcom),
        white_to_white_table(white_to_white),
        black_to_white_table(black_to_white_or_red),
        white_to_black_table(white_to_black_or_white),
        black_to_black_table(black_to_black_or_black),
    ])
}

/// 30h: one of the datasheet's rates, from 4 to 200 Hz.
pub const fn frame_rate(hertz: u16) -> Command<'static, Uc8176> {
    commands::frame_rate(hertz)
}

/// 50h in red mode. VCOM leads the data by 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8176> {
    commands::data_setting(true, border, polarity, lines)
}

/// 50h in black and white mode. VCOM leads the data by 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8176> {
    commands::mono_data_setting_as_after_reset(border, polarity, lines)
}

/// 61h: up to 400x300. The width is a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8176> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, 400) | shape, low(width), high(height, 300), low(height)])
}
