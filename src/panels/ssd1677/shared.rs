//! The commands of the two 800x480 panels, and the booster setting that all three SSD1677 panels
//! share.

use crate::controller::ssd16xx::{
    BorderWaveform, EntryMode, RamOption, activate, border, driver_output, entry_mode,
    force_whole_degrees, pixel_range, ram_options, row_range, soft_reset, soft_start, stages,
    temperature_sensor,
};
use crate::controller::{Command, Sensor, Ssd1677};
use crate::panels::ssd16xx::LOAD_AND_REFRESH;

pub(super) const BOOSTER: Command<'static, Ssd1677> = soft_start([0xae, 0xc7, 0xc3, 0xc0, 0x80]);

pub(super) const SET_UP: &[Command<'static, Ssd1677>] = &[
    soft_reset(),
    temperature_sensor(Sensor::Internal),
    BOOSTER,
    // The odd and even gate lines are on opposite sides of the panel.
    driver_output(480, 0b010),
    border(BorderWaveform::Lut1, false),
    // The gates are wired in reverse, so rows count down from the last, as in GxEPD2.
    entry_mode(EntryMode::X_UP),
    pixel_range(0, 799),
    row_range(479, 0),
];

/// Refreshes from plane 24h only, with the waveform that the OTP stores for this temperature.
pub(super) const fn refresh_for(celsius: i8) -> [Command<'static, Ssd1677>; 4] {
    let one_plane = ram_options(RamOption::Normal, RamOption::Zero, false);
    [one_plane, force_whole_degrees(celsius), stages(LOAD_AND_REFRESH), activate()]
}
