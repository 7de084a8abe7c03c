//! The commands that the panels on the SSD1680, SSD1681, SSD1683 and SSD1677 share.
//!
//! A panel's OTP stores its quick and grey waveforms in the slots of unrealistically high
//! temperatures. Forcing such a temperature selects that waveform.

use super::Sequence;
use super::worst_case::{FAST_MS, MONO_MS};
use crate::controller::ssd16xx::{
    BorderWaveform, EntryMode, RamOption, Stages, activate, border, driver_output, entry_mode,
    force_temperature, force_whole_degrees, pixel_range, ram_options, row_range, soft_reset,
    stages, temperature_sensor,
};
use crate::controller::{Command, Sensor, Ssd16xx, Ssd1680};

type Commands<C> = &'static [Command<'static, C>];

/// 91h: loads the waveform for a forced temperature.
const LOAD: Stages = Stages::MEASURE_AND_LOAD.difference(Stages::LOAD_TEMPERATURE);
/// D7h: a refresh with the waveform for a forced temperature.
pub(super) const LOAD_AND_REFRESH: Stages = LOAD.union(Stages::REFRESH);
/// F7h: measures the temperature, loads its waveform, powers on, refreshes and powers off.
const EVERYTHING: Stages = Stages::MEASURE_AND_LOAD.union(Stages::REFRESH);

/// The vendor's init sequence, except that rows count up from the first.
pub(super) const fn set_up<C: Ssd16xx>(width: u16, height: u16) -> [Command<'static, C>; 7] {
    [
        soft_reset(),
        driver_output(height, 0),
        entry_mode(EntryMode::ROWS),
        pixel_range(0, width - 1),
        row_range(0, height - 1),
        border(BorderWaveform::Lut1, true),
        temperature_sensor(Sensor::Internal),
    ]
}

/// As `set_up`, for a panel that leaves the SSD1680's outer source lines unconnected.
pub(super) const fn narrow_set_up(width: u16, height: u16) -> [Command<'static, Ssd1680>; 8] {
    let [reset, gates, entry, columns, rows, border, sensor] = set_up(width, height);
    let sources = ram_options(RamOption::Normal, RamOption::Normal, true);
    [reset, gates, entry, columns, rows, border, sources, sensor]
}

pub(super) const fn full<C: Ssd16xx>(set_up: Commands<C>) -> Sequence<C> {
    Sequence::new(set_up)
        .with_prepare(&[])
        .with_refresh(const { &[stages(EVERYTHING), activate()] })
}

pub(super) const fn mono_full<C: Ssd16xx>(set_up: Commands<C>) -> Sequence<C> {
    full(set_up).with_worst_case_ms(MONO_MS)
}

/// A fast refresh: display mode 2, with the border held at VCOM.
pub(super) const fn fast<C: Ssd16xx>(set_up: Commands<C>) -> Sequence<C> {
    Sequence::new(set_up)
        .with_prepare(const { &[border(BorderWaveform::Vcom, false)] })
        .with_refresh(const { &[stages(EVERYTHING.union(Stages::MODE_2)), activate()] })
        .with_worst_case_ms(FAST_MS)
}

/// Loads the waveform that the OTP stores for this temperature.
pub(super) const fn load_for<C: Ssd16xx>(celsius: i8) -> [Command<'static, C>; 3] {
    [force_whole_degrees(celsius), stages(LOAD), activate()]
}

/// As `load_for`, but it first loads the waveform for the measured temperature, as most of the
/// vendor's code does.
pub(super) const fn reload_for<C: Ssd16xx>(celsius: i8) -> [Command<'static, C>; 5] {
    let measure = stages(Stages::MEASURE_AND_LOAD);
    [measure, activate(), force_temperature(celsius), stages(LOAD), activate()]
}

/// The sequence `full`, changed to refresh with the waveform that the commands `load` select or
/// send.
pub(super) const fn forced<C: Ssd16xx>(full: Sequence<C>, load: Commands<C>) -> Sequence<C> {
    full.with_prepare(load).with_refresh(const { &[stages(Stages::REFRESH), activate()] })
}

/// A white border for a grey refresh, in which LUT0 drives to white and LUT1 to light grey.
pub(super) const fn grey_border<C: Ssd16xx>() -> Command<'static, C> {
    border(BorderWaveform::Lut0, true)
}

/// A refresh with the grey waveform in the OTP. The vendor's code sets no border for it, so the
/// white border follows Waveshare's 2.9" driver.
pub(super) const fn grey<C: Ssd16xx>(full: Sequence<C>) -> Sequence<C> {
    forced(
        full,
        const {
            &{
                let [measure, load_room, temperature, load, load_grey] = reload_for(90);
                [grey_border(), measure, load_room, temperature, load, load_grey]
            }
        },
    )
}
