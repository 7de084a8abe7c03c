//! Commands and register reads of the SSD1619A, the controller of GDEH042Z96.

pub use super::bits::{BorderWaveform, EntryMode, RamOption, Stages, Status};

use super::chips::Ssd1619a;
use super::commands;
use crate::controller::chip::Checkable;
use crate::controller::command::{Busy, Command, Op};
use crate::controller::family::TransferCheck;
use crate::controller::field::{INVALID, on_scale, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::{Dump, ReadRequest, Reading, Sensor, Temperature};
use crate::controller::waveform::Waveform;

/// 01h: driver output control. `rows` is at most 300, and the chip requires at least 16.
///
/// In `scan`, bit 2 swaps the gates of each pair, bit 1 scans the even gates before the odd ones,
/// and bit 0 scans from the last gate.
pub const fn driver_output(rows: u16, scan: u8) -> Command<'static, Ssd1619a> {
    commands::driver_output(rows, scan)
}

/// 03h: the gate voltage, as a code up to 1Fh. The codes 03h to 17h are 10 to 20 V in steps of 0.5
/// V. The other codes are undefined.
pub const fn gate_voltage(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x03, &[up_to(code as u16, 0x1f)])
}

/// 04h: the three source voltages, as codes. The defaults are 41h for 15 V, A8h for 5 V and 32h for
/// -15 V.
///
/// For `vsh1` and `vsh2`, 8Eh to CEh are 2.4 to 8.8 V in steps of 0.1, and 23h to 4Bh are 9 to 17 V in
/// steps of 0.2. For `vsl`, the even codes from 1Ah to 3Ah are -9 to -17 V in steps of 0.5.
pub const fn source_voltages(vsh1: u8, vsh2: u8, vsl: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x04, &[vsh1 as u32, vsh2 as u32, vsl as u32])
}

/// 0Ch: the booster's soft start. The bytes are its three phases, and then their lengths. The
/// panel's datasheet gives 8Eh 8Ch 85h 3Fh.
///
/// In each phase's byte, bit 7 is set, bits 6:4 are the strength, and bits 3:0 are the minimum off
/// time. The last byte has two bits for each phase, which select 10 to 40 ms. The first phase is in
/// the lowest bits.
pub const fn soft_start([a, b, c, d]: [u8; 4]) -> Command<'static, Ssd1619a> {
    Command::new(0x0c, &[a as u32, b as u32, c as u32, d as u32])
}

/// 10h: enters deep sleep in mode 1 or 2. Only a hardware reset wakes the chip.
pub const fn deep_sleep(mode: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x10, &[on_scale(mode as i32, 1, 1, 2) << 1 | 1])
}

/// 11h: the data entry mode, which sets how the RAM address moves after each byte.
pub const fn entry_mode(mode: EntryMode) -> Command<'static, Ssd1619a> {
    commands::entry_mode(mode)
}

/// 12h: the soft reset. The registers return to their defaults, and RAM is kept.
pub const fn soft_reset() -> Command<'static, Ssd1619a> {
    commands::soft_reset()
}

/// 14h: tests the high voltage, which must be on.
pub const fn detect_high_voltage() -> Command<'static, Ssd1619a> {
    Command::new(0x14, &[]).busy(Busy::Briefly)
}

/// 15h: tests the supply against a threshold from 2,200 to 2,600 mV, in steps of 100. The high
/// voltage must be on.
pub const fn detect_supply(millivolts: i16) -> Command<'static, Ssd1619a> {
    Command::new(0x15, &[on_scale(millivolts as i32, 2200, 100, 2600) + 3]).busy(Busy::Briefly)
}

/// 18h: selects the temperature sensor.
pub const fn temperature_sensor(sensor: Sensor) -> Command<'static, Ssd1619a> {
    commands::temperature_sensor(sensor)
}

/// 1Ah: sets the temperature that selects the next waveform to be loaded.
pub const fn force_temperature(celsius: i8) -> Command<'static, Ssd1619a> {
    commands::force_temperature(celsius)
}

/// 20h: master activation, which runs the steps that [`stages`] selected.
pub const fn activate() -> Command<'static, Ssd1619a> {
    commands::activate()
}

/// 21h: display update control 1, which sets how a refresh reads each RAM plane.
pub const fn ram_options(black: RamOption, red: RamOption) -> Command<'static, Ssd1619a> {
    commands::ram_options(black, red, false)
}

/// 22h: display update control 2, which selects the steps that the next [`activate`] runs.
pub const fn stages(stages: Stages) -> Command<'static, Ssd1619a> {
    commands::stages(stages)
}

/// 24h: writes the black and white plane. A set bit is white.
pub const fn black_plane(bytes: &[u8]) -> Command<'_, Ssd1619a> {
    Command::with_bytes(0x24, bytes)
}

/// 26h: writes the red plane. A set bit is red.
pub const fn red_plane(bytes: &[u8]) -> Command<'_, Ssd1619a> {
    Command::with_bytes(0x26, bytes)
}

/// 2Bh: the AC VCOM setting, with the only value that the datasheet gives.
pub const fn ac_vcom() -> Command<'static, Ssd1619a> {
    Command::new(0x2b, &[0x04, 0x63])
}

/// 2Ch: the DC VCOM level, from -200 to -3,000 mV in steps of 100.
pub const fn vcom(millivolts: i16) -> Command<'static, Ssd1619a> {
    // These codes are from the panel's datasheet. The chip's datasheet uses exactly four codes for
    // each step, which gives a voltage up to 25 mV lower.
    const CODES: [u8; 29] = [
        0x08, 0x0b, 0x10, 0x14, 0x17, 0x1b, 0x20, 0x24, 0x28, 0x2c, 0x2f, 0x34, 0x37, 0x3c, 0x40,
        0x44, 0x48, 0x4b, 0x50, 0x54, 0x58, 0x5b, 0x5f, 0x64, 0x68, 0x6c, 0x6f, 0x73, 0x78,
    ];
    let place = on_scale(millivolts as i32, -200, -100, -3000) as usize;
    Command::new(0x2c, &[if place < CODES.len() { CODES[place] as u32 } else { INVALID }])
}

/// 32h: the LUT. It has seven bytes of levels for each of black, white, red, red again and VCOM.
/// The frames and repeats of the seven groups follow. `docs/reference/waveforms.md` has the layout.
pub const fn table(bytes: &[u8; 70]) -> Command<'_, Ssd1619a> {
    Command::with_bytes(0x32, bytes)
}

/// Builds a custom waveform from the bytes of 32h. The driver sends it after the chip has loaded
/// the waveform from the OTP, so that it replaces that one.
pub const fn waveform(bytes: &'static [u8; 70]) -> Waveform<Ssd1619a> {
    Waveform::new([table(bytes)])
}

/// 36h: programs the user ID and the options in register 37h. This is permanent. The clock must be
/// on.
pub const fn program_user_id(_: OtpAcknowledgement) -> Command<'static, Ssd1619a> {
    Command::new(0x36, &[]).busy(Busy::Long)
}

/// 38h: writes the user ID register, which [`program_user_id`] then programs into the OTP.
pub const fn write_user_id(id: &[u8; 10]) -> Command<'_, Ssd1619a> {
    Command::with_bytes(0x38, id)
}

/// 39h: enters the mode in which the OTP is programmed.
pub const fn otp_program_mode(_: OtpAcknowledgement) -> Command<'static, Ssd1619a> {
    Command::new(0x39, &[0x03])
}

/// 3Ah: the number of dummy lines in each frame, up to 127. Together with [`gate_line_width`], it
/// sets the frame rate.
pub const fn dummy_line_period(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x3a, &[up_to(code as u16, 0x7f)])
}

/// 3Bh: the gate line width, as a code up to 0Fh. At 400x300, 0Ah with 44 dummy lines gives 50 Hz.
pub const fn gate_line_width(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x3b, &[up_to(code as u16, 0x0f)])
}

/// 3Ch: the border waveform.
pub const fn border(waveform: BorderWaveform) -> Command<'static, Ssd1619a> {
    commands::border(waveform, false)
}

/// 41h: selects the plane that [`ram`] reads: the red plane, or else the black and white one.
pub const fn ram_to_read(red: bool) -> Command<'static, Ssd1619a> {
    Command::new(0x41, &[red as u32])
}

/// 44h: the first and the last byte of a row in the RAM window, each up to 49.
pub const fn column_range(first: u8, last: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x44, &[up_to(first as u16, 49), up_to(last as u16, 49)])
}

/// 45h: the first and the last row of the RAM window, each up to 299.
pub const fn row_range(first: u16, last: u16) -> Command<'static, Ssd1619a> {
    commands::row_range(first, last)
}

/// 4Eh: the X address counter, which is the next byte of the row to be written.
pub const fn column_counter(column: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x4e, &[column as u32 | require(column <= 49)])
}

/// 4Fh: the Y address counter, which is the next row to be written.
pub const fn row_counter(row: u16) -> Command<'static, Ssd1619a> {
    commands::row_counter(row)
}

/// 74h: analogue block control, with the only value that the datasheet gives.
pub const fn analogue_block() -> Command<'static, Ssd1619a> {
    Command::new(0x74, &[0x54])
}

/// 7Eh: digital block control, with the only value that the datasheet gives.
pub const fn digital_block() -> Command<'static, Ssd1619a> {
    Command::new(0x7e, &[0x3b])
}

/// 1Bh: reads either temperature sensor, to a sixteenth of a degree. The driver cannot detect that
/// an external sensor is missing.
pub const fn temperature<'a>(sensor: Sensor) -> Reading<'a, Ssd1619a, Temperature> {
    ReadRequest::new(0x1b)
        .with_step(temperature_sensor(sensor))
        .with_step(stages(Stages::MEASURE_AND_LOAD))
        .with_step(activate())
        .decoded_by(2, |reply| Temperature::from_bytes(reply[0], reply[1] & 0xf0))
}

/// 27h: reads RAM, starting at the address counters. The chip sends a dummy byte first, which the
/// driver drops.
pub const fn ram<'a>() -> Dump<'a, Ssd1619a> {
    ReadRequest::new(0x27).into_dump(50 * 300, true)
}

impl Checkable for Ssd1619a {
    const TRANSFER_CHECK: TransferCheck<Self> = TransferCheck::ReadBack {
        query: ram().request.query,
        select_plane: |opcode| ram_to_read(opcode == red_plane(&[]).opcode()),
        select_row: |x, row| [commands::pixel_counter(x), row_counter(row)],
    };
}

/// 2Dh: reads the display options in the OTP. The bytes are the VCOM selection, register 2Ch, four
/// bytes of display mode, and two bytes of waveform version.
pub const fn otp_options<'a>() -> Reading<'a, Ssd1619a, [u8; 8]> {
    ReadRequest::new(0x2d).decoded_by(8, |&[options @ .., _, _, _, _, _]| options)
}

/// 2Eh: reads the user ID in the OTP.
pub const fn user_id<'a>() -> Reading<'a, Ssd1619a, [u8; 10]> {
    ReadRequest::new(0x2e).decoded_by(10, |&[id @ .., _, _, _]| id)
}

/// 2Fh: reads the status flags.
pub const fn status<'a>() -> Reading<'a, Ssd1619a, Status> {
    ReadRequest::new(0x2f).decoded_by(1, |reply| Status::from_bits_retain(reply[0]))
}

/// 14h, then 2Fh: powers on, and reads whether the high voltage came up.
pub const fn high_voltage_ready<'a>() -> Reading<'a, Ssd1619a, bool> {
    detection(detect_high_voltage()).decoded_by(1, |reply| {
        !Status::from_bits_retain(reply[0]).contains(Status::HIGH_VOLTAGE_NOT_READY)
    })
}

/// 15h, then 2Fh: reads whether the supply is below `millivolts`, which is from 2,200 to 2,600 in
/// steps of 100.
pub const fn supply_is_below<'a>(millivolts: i16) -> Reading<'a, Ssd1619a, bool> {
    detection(detect_supply(millivolts))
        .decoded_by(1, |reply| Status::from_bits_retain(reply[0]).contains(Status::SUPPLY_LOW))
}

const fn detection<'a>(test: Command<'static, Ssd1619a>) -> ReadRequest<'a, Ssd1619a> {
    const POWER_OFF: &[Op<'static>] =
        &[stages(Stages::ANALOGUE_OFF.union(Stages::CLOCK_OFF)).op, activate().op];
    let power_on = stages(Stages::CLOCK_ON.union(Stages::ANALOGUE_ON));
    ReadRequest {
        undo: POWER_OFF,
        ..ReadRequest::new(0x2f).with_step(power_on).with_step(activate()).with_step(test)
    }
}
