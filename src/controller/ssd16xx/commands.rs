//! Commands that the SSD16xx-style chips share.

use super::bits::{BorderWaveform, EntryMode, RamOption, Stages};
use super::spec::Ssd16xx;
use crate::controller::command::{Busy, Command};
use crate::controller::field::{high, low, require, up_to};
use crate::controller::reading::Sensor;

/// 01h: driver output control. It sets the number of gate lines, and the three bits `GD`, `SM` and
/// `TB` that set their scan order.
///
/// The SSD1680 and SSD1683 need at least 16 lines. The SSD1677 needs at least 300, and has no `TB`
/// bit.
pub const fn driver_output<C: Ssd16xx>(rows: u16, scan: u8) -> Command<'static, C> {
    let last = rows.wrapping_sub(1);
    let fits = rows >= C::REGISTERS.fewest_rows && (scan & 1 == 0 || C::REGISTERS.scans_backwards);
    Command::new(0x01, &[low(last) | require(fits), row_high::<C>(last), up_to(scan as u16, 7)])
}

/// 11h: the data entry mode, which sets how the RAM address moves after each byte.
pub const fn entry_mode<C: Ssd16xx>(mode: EntryMode) -> Command<'static, C> {
    Command::new(0x11, &[up_to(mode.bits() as u16, 7)])
}

/// 12h: the soft reset. The registers return to their defaults, and RAM is kept.
#[doc(alias = "sw_reset")]
pub const fn soft_reset<C: Ssd16xx>() -> Command<'static, C> {
    Command::new(0x12, &[]).busy(Busy::Briefly)
}

/// 18h: selects the temperature sensor.
pub const fn temperature_sensor<C: Ssd16xx>(sensor: Sensor) -> Command<'static, C> {
    Command::new(0x18, &[if matches!(sensor, Sensor::Internal) { 0x80 } else { 0x48 }])
}

/// 1Ah, with two bytes: sets the temperature that selects the next waveform to be loaded.
pub const fn force_temperature<C: Ssd16xx>(celsius: i8) -> Command<'static, C> {
    Command::new(0x1a, &[celsius as u8 as u32, 0])
}

/// 1Ah, with one byte: as [`force_temperature`], in the SSD1683's form. The vendor's code for the
/// SSD1677 panels sends this form too.
pub const fn force_whole_degrees<C: Ssd16xx>(celsius: i8) -> Command<'static, C> {
    Command::new(0x1a, &[celsius as u8 as u32])
}

/// 20h: master activation, which runs the steps that [`stages`] selected.
#[doc(alias = "master_activation")]
pub const fn activate<C: Ssd16xx>() -> Command<'static, C> {
    Command::new(0x20, &[]).busy(Busy::Briefly)
}

/// 21h: display update control 1, which sets how a refresh reads each RAM plane. With
/// `inner_sources`, an SSD1680 drives only the source lines S8 to S167. The other chips refuse that
/// flag.
#[doc(alias = "display_update_control_1")]
pub const fn ram_options<C: Ssd16xx>(
    black: RamOption,
    red: RamOption,
    inner_sources: bool,
) -> Command<'static, C> {
    let fits = require(!inner_sources || C::REGISTERS.has_inner_sources);
    let planes = (red as u32) << 4 | black as u32 | fits;
    if C::REGISTERS.has_second_option {
        Command::new(0x21, &[planes, (inner_sources as u32) << 7])
    } else {
        Command::new(0x21, &[planes])
    }
}

/// 22h: display update control 2, which selects the steps that the next [`activate`] runs.
#[doc(alias = "display_update_control_2")]
pub const fn stages<C: Ssd16xx>(stages: Stages) -> Command<'static, C> {
    Command::new(0x22, &[stages.bits() as u32])
}

/// 3Ch: the border waveform. If `follow_table` is false and a LUT drives the border, the chip holds
/// the border at VCOM for red. The SSD1677 has no such bit, and refuses `follow_table`.
pub const fn border<C: Ssd16xx>(
    waveform: BorderWaveform,
    follow_table: bool,
) -> Command<'static, C> {
    let fits = require(!follow_table || C::REGISTERS.has_follow_table);
    Command::new(0x3c, &[waveform as u32 | (follow_table as u32) << 2 | fits])
}

/// 44h: the first and the last pixel of the RAM window. Every chip but the SSD1677 addresses whole
/// bytes, so it gets the bytes that contain those pixels.
#[doc(alias = "set_ram_x_address")]
pub const fn pixel_range<C: Ssd16xx>(first: u16, last: u16) -> Command<'static, C> {
    let fits = require(first < C::SPEC.largest.0 && last < C::SPEC.largest.0);
    if C::REGISTERS.x_is_in_pixels {
        Command::new(0x44, &[low(first) | fits, first as u32 >> 8, low(last), last as u32 >> 8])
    } else {
        Command::new(0x44, &[low(first / 8) | fits, low(last / 8)])
    }
}

/// 45h: the first and the last row of the RAM window.
#[doc(alias = "set_ram_y_address")]
pub const fn row_range<C: Ssd16xx>(first: u16, last: u16) -> Command<'static, C> {
    Command::new(0x45, &[low(first), row_high::<C>(first), low(last), row_high::<C>(last)])
}

/// 4Eh: the X address counter, which is the next pixel to be written.
pub(super) const fn pixel_counter<C: Ssd16xx>(x: u16) -> Command<'static, C> {
    if C::REGISTERS.x_is_in_pixels {
        Command::new(0x4e, &[low(x), x as u32 >> 8])
    } else {
        Command::new(0x4e, &[low(x / 8)])
    }
}

/// 4Fh: the Y address counter, which is the next row to be written.
pub(super) const fn row_counter<C: Ssd16xx>(row: u16) -> Command<'static, C> {
    Command::new(0x4f, &[low(row), row_high::<C>(row)])
}

const fn row_high<C: Ssd16xx>(row: u16) -> u32 {
    high(row, C::SPEC.largest.1 - 1)
}
