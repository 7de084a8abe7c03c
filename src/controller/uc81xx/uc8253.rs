//! Commands of the UC8253: those that its profiles need. It takes no custom waveform.
//!
//! [`Command::raw`] serves for the rest.

use super::bits::{Border, PanelSetting, Polarity};
use super::chips::Uc8253;
use super::commands;
pub use super::commands::{power_off, power_on, refresh};
use crate::controller::command::Command;

/// 00h. The second byte has the switches for VCOM and the sensor, and may be left out.
pub const fn panel_setting(
    flags: PanelSetting,
    second_byte: Option<u8>,
) -> Command<'static, Uc8253> {
    match second_byte {
        Some(byte) => Command::new(0x00, &[flags.bits() as u32, byte as u32]),
        None => Command::new(0x00, &[flags.bits() as u32]),
    }
}

/// 50h in black and white mode. VCOM leads the data by 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8253> {
    commands::mono_data_setting_as_after_reset(border, polarity, lines)
}

/// E0h: a clock for a second chip, and whether [`force_temperature`] replaces the sensor.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Uc8253> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E5h: the temperature that [`cascade`] can put in place of the sensor's.
pub const fn force_temperature(celsius: i8) -> Command<'static, Uc8253> {
    commands::force_temperature(celsius)
}
