//! Commands of the UC8253. Only those that its panels need have a name. Custom waveforms are not
//! offered on this chip.
//!
//! Use [`Command::raw`] for the rest.

use super::bits::{Border, PanelSetting, Polarity};
use super::chips::Uc8253;
use super::commands;
pub use super::commands::{power_off, power_on, refresh};
use crate::controller::command::Command;

/// 00h: the panel setting. The optional second byte holds flags for VCOM and the temperature
/// sensor.
pub const fn panel_setting(
    flags: PanelSetting,
    second_byte: Option<u8>,
) -> Command<'static, Uc8253> {
    match second_byte {
        Some(byte) => Command::new(0x00, &[flags.bits() as u32, byte as u32]),
        None => Command::new(0x00, &[flags.bits() as u32]),
    }
}

/// 50h in black and white mode: the border, the data polarity, and the interval from VCOM to the
/// data, which is 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8253> {
    commands::mono_data_setting_as_after_reset(border, polarity, lines)
}

/// E0h: whether the chip outputs a clock for a second chip, and whether [`force_temperature`]
/// replaces the sensor.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Uc8253> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E5h: a temperature to use in place of the sensor's. [`cascade`] turns it on.
pub const fn force_temperature(celsius: i8) -> Command<'static, Uc8253> {
    commands::force_temperature(celsius)
}
