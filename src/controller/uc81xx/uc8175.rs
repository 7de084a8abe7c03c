//! Commands and register reads of the UC8175, the 1.02" panels' controller.

use super::bits::{Border, PanelSetting, Polarity, Supplies, border_code};
use super::chips::Uc8175;
pub use super::commands::{
    deep_sleep, first_plane, measure_vcom, partial_in, partial_out, power_off, power_on,
    power_on_measure, program_otp, refresh, second_plane, vcom,
};
use super::lut::Lut;
pub use super::readings::{data_stop, high_voltage_ready, measured_vcom, otp, status, temperature};
use super::{commands, readings, window};
use crate::controller::chip::Checkable;
use crate::controller::command::{Busy, Command};
use crate::controller::family::TransferCheck;
use crate::controller::field::{on_scale, one_of, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::{ReadRequest, Reading, Sensor};
use crate::controller::waveform::Waveform;

/// 00h: the panel setting. The two size bits select among 80x160, 80x128, 64x128 and 64x96.
///
/// Set [`PanelSetting::MONO`] to use the waveform in the OTP, or
/// [`PanelSetting::TABLES_FROM_REGISTERS`] to use your own. The value with neither flag is
/// reserved. If the flags perform a soft reset, the driver waits for BUSY afterwards.
pub const fn panel_setting(flags: PanelSetting) -> Command<'static, Uc8175> {
    let command = Command::new(0x00, &[flags.bits() as u32]);
    if flags.contains(PanelSetting::NO_RESET) { command } else { command.busy(Busy::Briefly) }
}

/// 01h: the supply voltages, in millivolts. The gate voltage is 11,000 to 16,000 in steps of 1,000.
/// The two source voltages are 2,400 to 11,000 in steps of 200, and `low_mv` is negative.
pub const fn power_setting(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
) -> Command<'static, Uc8175> {
    Command::new(
        0x01,
        &[
            up_to(supplies.bits() as u16, 0x03),
            on_scale(gate_mv as i32, 16_000, -1000, 11_000),
            commands::source_level(high_mv as i32),
            commands::source_level(-(low_mv as i32)),
        ],
    )
}

/// 03h: the gate lines turn off 1 to 4 frames after the source lines.
pub const fn power_off_sequence(frames: u8) -> Command<'static, Uc8175> {
    commands::power_off_frames(frames)
}

/// 06h: the charge pump's setting. The interval is 20, 30, 40 or 50 ms, the strength is from 1 to
/// 4, and the frequency is 1, 2, 4 or 8 kHz.
pub const fn charge_pump(interval_ms: u8, strength: u8, kilohertz: u8) -> Command<'static, Uc8175> {
    let (interval, strength) =
        (on_scale(interval_ms as i32, 20, 10, 50), on_scale(strength as i32, 1, 1, 4));
    Command::new(0x06, &[interval << 4 | strength << 2 | one_of(kilohertz as u16, &[1, 2, 4, 8])])
}

/// 17h: the automatic sequence, which powers on, refreshes and powers off. With `then_sleep` it
/// also enters deep sleep. It is inferred that the chip releases BUSY before it sleeps.
pub const fn auto_sequence(then_sleep: bool) -> Command<'static, Uc8175> {
    Command::new(0x17, &[if then_sleep { 0xa7 } else { 0xa5 }]).busy(Busy::Refreshing)
}

/// 23h: the LUT that drives a pixel to white.
pub const fn white_table(table: &Lut) -> Command<'_, Uc8175> {
    Command::with_bytes(0x23, table.as_bytes())
}

/// 24h: the LUT that drives a pixel to black.
pub const fn black_table(table: &Lut) -> Command<'_, Uc8175> {
    Command::with_bytes(0x24, table.as_bytes())
}

/// Builds a custom waveform from the LUTs 23h and 24h.
pub const fn waveform(white: &'static Lut, black: &'static Lut) -> Waveform<Uc8175> {
    Waveform::new([white_table(white), black_table(black)])
}

/// 2Ah: the LUT options. `all_gates_on` has one bit for each of the seven groups. The datasheets do
/// not explain `eopt`.
///
/// The two times set the length of the waveform in the OTP. It is 4,800 or 8,000 ms at 20 to 30 °C,
/// and 10,000, 13,200 or 15,000 ms at 0 to 5 °C.
///
/// Only the panel's datasheet lists the byte that holds those times. The chip's datasheet does not.
pub const fn table_options(
    eopt: bool,
    all_gates_on: u8,
    warm_ms: u16,
    cold_ms: u16,
) -> Command<'static, Uc8175> {
    Command::new(
        0x2a,
        &[
            (eopt as u32) << 7 | up_to(all_gates_on as u16, 0x7f),
            one_of(warm_ms, &[4800, 8000]) << 4 | one_of(cold_ms, &[10_000, 13_200, 15_000]),
        ],
    )
}

/// 30h: the frame rate, from 2,500 to 100,000 mHz in steps of 2,500.
pub const fn frame_rate_millihertz(millihertz: u32) -> Command<'static, Uc8175> {
    Command::new(0x30, &[on_scale(millihertz as i32, 2500, 2500, 100_000)])
}

/// 41h: an offset for the temperature sensor, from -8 to 7 °C.
pub const fn temperature_offset(celsius: i8) -> Command<'static, Uc8175> {
    commands::temperature_sensor(Sensor::Internal, celsius)
}

/// 50h: the border, the data polarity, and the interval from VCOM to the data, which is 2 to 7
/// `lines`.
pub const fn data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8175> {
    // Three different codes mean two lines. Use the one that the vendor's code sends.
    let interval = if lines == 2 { 0b111 } else { on_scale(lines as i32, 7, -1, 3) };
    Command::new(
        0x50,
        &[border_code(border, false, polarity) << 6 | polarity.bits() as u32 & 0x30 | interval],
    )
}

/// 60h: the two non-overlap periods, in units of 2 µs. Each is from 4 to 64, in steps of 4.
pub const fn non_overlap(source_to_gate: u8, gate_to_source: u8) -> Command<'static, Uc8175> {
    commands::non_overlap(source_to_gate, gate_to_source)
}

/// 61h: the resolution, up to 80x160. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8175> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[up_to(width, 80) | shape, up_to(height, 160)])
}

/// 65h: the first source line, which is a multiple of 8, and the first gate line.
pub const fn start_position(source: u16, gate: u16) -> Command<'static, Uc8175> {
    Command::new(0x65, &[up_to(source, 79) | require(source % 8 == 0), up_to(gate, 159)])
}

/// 90h: the partial window. It must be at least 16x2 pixels, and `x` and `width` must be multiples
/// of 8.
pub const fn partial_window(
    x: u16,
    y: u16,
    width: u16,
    height: u16,
    scan_outside: bool,
) -> Command<'static, Uc8175> {
    window::checked([x, y, width, height], scan_outside)
}

/// A0h: enters the mode in which the OTP is programmed.
///
/// The chip's datasheet adds a byte that selects the addresses, and calls its default value
/// reserved. To send that byte, use [`Command::raw`].
pub const fn otp_program_mode(_: OtpAcknowledgement) -> Command<'static, Uc8175> {
    Command::new(0xa0, &[])
}

/// E0h: whether the chip outputs a clock for a second chip, and whether [`force_temperature`]
/// replaces the sensor.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Uc8175> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E3h: the widths of the two power-saving periods, each from 0 to 15. `vcom_width` is in lines,
/// and `source_width` in units of 2 µs.
pub const fn power_saving(vcom_width: u8, source_width: u8) -> Command<'static, Uc8175> {
    commands::nibbles(0xe3, vcom_width, source_width)
}

/// E4h: the threshold for a low supply, from 2,200 to 2,500 mV in steps of 100.
pub const fn low_supply_threshold(millivolts: i16) -> Command<'static, Uc8175> {
    Command::new(0xe4, &[on_scale(millivolts as i32, 2200, 100, 2500)])
}

/// E5h: a temperature to use in place of the sensor's. [`cascade`] turns it on.
pub const fn force_temperature(celsius: i8) -> Command<'static, Uc8175> {
    commands::force_temperature(celsius)
}

/// 44h: checks the panel for broken glass.
pub const fn glass_is_intact<'a>() -> Reading<'a, Uc8175, bool> {
    readings::glass_is_intact(0x44)
}

/// E4h, then 51h: reads whether the supply is below `millivolts`, which is from 2,200 to 2,500 in
/// steps of 100.
pub const fn supply_is_below<'a>(millivolts: i16) -> Reading<'a, Uc8175, bool> {
    readings::supply_is_low(Some(low_supply_threshold(millivolts)))
}

/// 70h: reads the two bytes in the OTP that give the version of its waveforms.
pub const fn revision<'a>() -> Reading<'a, Uc8175, [u8; 2]> {
    ReadRequest::new(0x70).decoded_by(2, |reply| [reply[0], reply[1]])
}

/// 72h: reads the CRC of the plane bytes that were sent since the reset, or since this was last
/// read.
pub const fn crc<'a>() -> Reading<'a, Uc8175, u16> {
    ReadRequest::new(0x72).decoded_by(2, |reply| u16::from_be_bytes([reply[0], reply[1]]))
}

impl Checkable for Uc8175 {
    const TRANSFER_CHECK: TransferCheck<Self> =
        TransferCheck::Crc { query: crc().request.query, start: 0xffff, add: add_to_crc };
}

/// The polynomial is x^16 + x^12 + x^5 + 1. It is inferred that the top bit of each byte goes
/// first, as it does on the wire.
fn add_to_crc(crc: u16, bytes: &[u8]) -> u16 {
    bytes.iter().fold(crc, |crc, &byte| {
        (0..8).fold(crc ^ u16::from(byte) << 8, |crc, _| {
            crc << 1 ^ if crc & 0x8000 == 0 { 0 } else { 0x1021 }
        })
    })
}
