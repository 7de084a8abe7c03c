//! Commands of the UC8176. Only those that its panels and custom waveforms need have a name.
//!
//! Use [`Command::raw`] for the rest. The datasheet leaves out the LUT registers, 20h to 25h. They
//! are given the UC8151's layout here, which is how GxEPD2 and Waveshare's driver send them.

use super::bits::{Boost, Border, PanelSetting, Polarity, Supplies};
use super::chips::Uc8176;
use super::commands;
pub use super::commands::{power_off, power_on, refresh, vcom};
use super::lut::Lut;
use crate::controller::command::Command;
use crate::controller::field::{high, low, require};
use crate::controller::waveform::Waveform;

/// 00h: the panel setting. The two size bits select among 400x300, 320x300, 320x240 and 200x300.
pub const fn panel_setting(flags: PanelSetting) -> Command<'static, Uc8176> {
    Command::new(0x00, &[flags.bits() as u32])
}

/// 01h: the supply voltages, in millivolts. The gate voltage is 13,000 to 16,000 in steps of 1,000.
/// The two source voltages and the red voltage are 2,400 to 11,000 in steps of 200, and `low_mv` is
/// negative. If `red_mv` is `None`, its byte is not sent.
pub const fn power_setting(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: Option<i16>,
) -> Command<'static, Uc8176> {
    commands::power_setting(supplies, gate_mv, high_mv, low_mv, red_mv)
}

/// 06h: the three phases of the booster's soft start.
pub const fn booster(phases: [Boost; 3]) -> Command<'static, Uc8176> {
    Command::new(0x06, &commands::boost_fields(phases))
}

/// 20h: the VCOM LUT, with seven groups. Waveshare's driver sends 42 bytes and GxEPD2 sends 44.
/// Both sizes are accepted.
pub const fn vcom_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8176> {
    const { assert!(matches!(BYTES, 42 | 44), "the UC8176's VCOM table has 42 or 44 bytes") };
    Command::with_bytes(0x20, table.as_bytes())
}

/// 21h: the white-to-white LUT.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::with_bytes(0x21, table.as_bytes())
}

/// 22h: the black-to-white LUT. In red mode it is the red LUT.
pub const fn black_to_white_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::with_bytes(0x22, table.as_bytes())
}

/// 23h: the white-to-black LUT. In red mode it is the white LUT.
pub const fn white_to_black_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::with_bytes(0x23, table.as_bytes())
}

/// 24h: the black-to-black LUT. In red mode it is the black LUT.
pub const fn black_to_black_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::with_bytes(0x24, table.as_bytes())
}

/// 25h: a LUT that Waveshare's driver sends for grey. It is inferred to be the border's LUT, as it
/// is on the UC8179.
pub(crate) const fn border_table(table: &Lut) -> Command<'_, Uc8176> {
    Command::with_bytes(0x25, table.as_bytes())
}

/// Builds a custom waveform from the LUTs 20h to 24h.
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

/// 30h: the frame rate. It must be one of the rates in the datasheet, which range from 4 to 200 Hz.
pub const fn frame_rate(hertz: u16) -> Command<'static, Uc8176> {
    commands::frame_rate(hertz)
}

/// 50h in red mode: the border, the data polarity, and the interval from VCOM to the data, which is
/// 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8176> {
    commands::data_setting(true, border, polarity, lines)
}

/// 50h in black and white mode: the border, the data polarity, and the interval from VCOM to the
/// data, which is 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8176> {
    commands::mono_data_setting_as_after_reset(border, polarity, lines)
}

/// 61h: the resolution, up to 400x300. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8176> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, 400) | shape, low(width), high(height, 300), low(height)])
}
