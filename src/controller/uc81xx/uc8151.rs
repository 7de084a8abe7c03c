//! Commands and register reads of the UC8151. In this module, "the datasheet" is that of
//! GDEW026Z39.

use super::bits::{Boost, Border, PanelSetting, Polarity, Supplies};
use super::chips::Uc8151;
pub use super::commands::{
    deep_sleep, first_plane, measure_vcom, partial_in, partial_out, power_off, power_on,
    power_on_measure, program_otp, refresh, second_plane, vcom,
};
use super::lut::Lut;
pub use super::readings::{data_stop, high_voltage_ready, measured_vcom, otp, status, temperature};
use super::{commands, readings, window};
use crate::controller::command::Command;
use crate::controller::field::{high, low, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::{ReadRequest, Reading, Sensor, Temperature};
use crate::controller::waveform::Waveform;

/// 00h: the panel setting. The vendor's code sends a second byte, which the datasheet does not
/// list.
pub const fn panel_setting(
    flags: PanelSetting,
    second_byte: Option<u8>,
) -> Command<'static, Uc8151> {
    match second_byte {
        Some(byte) => Command::new(0x00, &[flags.bits() as u32, byte as u32]),
        None => Command::new(0x00, &[flags.bits() as u32]),
    }
}

/// 01h: the supply voltages, in millivolts. The gate voltage is 13,000 to 16,000 in steps of 1,000.
/// The two source voltages and the red voltage are 2,400 to 11,000 in steps of 200, and `low_mv` is
/// negative.
///
/// These ranges are from the panel's datasheet. On the chip's revision UC8151d, the same codes give
/// **4 V more** on the gate and source lines. The red voltage is the same.
pub const fn power_setting(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: i16,
) -> Command<'static, Uc8151> {
    commands::power_setting(supplies, gate_mv, high_mv, low_mv, Some(red_mv))
}

/// 03h: the source voltages turn off over 1 to 4 frames.
pub const fn power_off_sequence(frames: u8) -> Command<'static, Uc8151> {
    commands::power_off_frames(frames)
}

/// 06h: the three phases of the booster's soft start.
pub const fn booster(phases: [Boost; 3]) -> Command<'static, Uc8151> {
    Command::new(0x06, &commands::boost_fields(phases))
}

/// 20h: the VCOM LUT. It has seven groups, and two more bytes that the datasheet does not describe.
pub const fn vcom_table(table: &Lut<44>) -> Command<'_, Uc8151> {
    Command::with_bytes(0x20, table.as_bytes())
}

/// 21h: the white-to-white LUT.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Uc8151> {
    Command::with_bytes(0x21, table.as_bytes())
}

/// 22h: the black-to-white LUT. In red mode it is the red LUT.
pub const fn black_to_white_table(table: &Lut) -> Command<'_, Uc8151> {
    Command::with_bytes(0x22, table.as_bytes())
}

/// 23h: the white-to-black LUT. In red mode it is the white LUT.
pub const fn white_to_black_table(table: &Lut) -> Command<'_, Uc8151> {
    Command::with_bytes(0x23, table.as_bytes())
}

/// 24h: the black-to-black LUT. In red mode it is the black LUT.
pub const fn black_to_black_table(table: &Lut) -> Command<'_, Uc8151> {
    Command::with_bytes(0x24, table.as_bytes())
}

/// Builds a custom waveform from the LUTs 20h to 24h. The order of the bytes within a group is
/// inferred from the UC8175.
pub const fn waveform(
    vcom: &'static Lut<44>,
    white_to_white: &'static Lut,
    black_to_white_or_red: &'static Lut,
    white_to_black_or_white: &'static Lut,
    black_to_black_or_black: &'static Lut,
) -> Waveform<Uc8151> {
    Waveform::new([
        vcom_table(vcom),
        white_to_white_table(white_to_white),
        black_to_white_table(black_to_white_or_red),
        white_to_black_table(white_to_black_or_white),
        black_to_black_table(black_to_black_or_black),
    ])
}

/// 30h: the frame rate. It must be one of the rates in the datasheet, which range from 4 to 200 Hz.
pub const fn frame_rate(hertz: u16) -> Command<'static, Uc8151> {
    commands::frame_rate(hertz)
}

/// 41h: selects the temperature sensor, and an offset from -8 to 7 °C.
pub const fn temperature_sensor(sensor: Sensor, offset_celsius: i8) -> Command<'static, Uc8151> {
    commands::temperature_sensor(sensor, offset_celsius)
}

/// 42h: writes a pointer and up to two data bytes to the external sensor. `address` and `pointer`
/// are from 0 to 7.
pub const fn write_sensor(
    address: u8,
    pointer: Option<u8>,
    data: &[u8],
) -> Command<'static, Uc8151> {
    commands::write_sensor(address, pointer, data)
}

/// 50h in red mode: the border, the data polarity, and the interval from VCOM to the data, which is
/// 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8151> {
    commands::data_setting(true, border, polarity, lines)
}

/// 50h in black and white mode: the border, the data polarity, and the interval from VCOM to the
/// data, which is 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8151> {
    commands::data_setting(false, border, polarity, lines)
}

/// 60h: the two non-overlap periods, in units of 660 ns. Each is from 4 to 64, in steps of 4.
pub const fn non_overlap(source_to_gate: u8, gate_to_source: u8) -> Command<'static, Uc8151> {
    commands::non_overlap(source_to_gate, gate_to_source)
}

/// 61h: the resolution, up to 160x296. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8151> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[up_to(width, 160) | shape, high(height, 296), low(height)])
}

/// 90h: the partial window. It must be at least 16x2 pixels, and `x` and `width` must be multiples
/// of 8.
pub const fn partial_window(
    x: u16,
    y: u16,
    width: u16,
    height: u16,
    scan_outside: bool,
) -> Command<'static, Uc8151> {
    window::checked([x, y, width, height], scan_outside)
}

/// A0h: enters the mode in which the OTP is programmed.
pub const fn otp_program_mode(_: OtpAcknowledgement) -> Command<'static, Uc8151> {
    Command::new(0xa0, &[0xa5])
}

/// E3h: the widths of the two power-saving periods, each from 0 to 15. `vcom_width` is in lines,
/// and `source_width` in units of 660 ns.
pub const fn power_saving(vcom_width: u8, source_width: u8) -> Command<'static, Uc8151> {
    commands::nibbles(0xe3, vcom_width, source_width)
}

/// 40h: reads the external LM75 sensor on TSCL and TSDA, to an eighth of a degree.
pub const fn external_temperature<'a>() -> Reading<'a, Uc8151, Temperature> {
    readings::external_temperature()
}

/// 43h: reads two bytes from the external sensor.
pub const fn sensor_register<'a>() -> Reading<'a, Uc8151, u16> {
    readings::sensor_register()
}

/// 51h: reads whether the supply is below 2.5 V.
pub const fn supply_is_low<'a>() -> Reading<'a, Uc8151, bool> {
    readings::supply_is_low(None)
}

/// 70h: reads the revision of the waveforms in the OTP.
pub const fn revision<'a>() -> Reading<'a, Uc8151, u8> {
    ReadRequest::new(0x70).decoded_by(1, |reply| reply[0])
}
