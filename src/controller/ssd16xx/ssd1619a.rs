//! Commands and readings of the SSD1619A, GDEH042Z96's controller.

pub use super::bits::{BorderWaveform, EntryMode, RamOption, Stages, Status};

use super::chips::Ssd1619a;
use super::commands;
use crate::controller::chip::Checkable;
use crate::controller::command::{Busy, Command, Op};
use crate::controller::family::Proof;
use crate::controller::field::{INVALID, on_scale, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::{Dump, Inquiry, Reading, Sensor, Temperature};
use crate::controller::waveform::Waveform;

/// 01h: up to 300 rows; the chip wants at least 16. In `scan`, bit 2 swaps the gates of each pair, bit 1
/// scans the even gates before the odd, and bit 0 scans from the last gate.
pub const fn driver_output(rows: u16, scan: u8) -> Command<'static, Ssd1619a> {
    commands::driver_output(rows, scan)
}

/// 03h: a code up to 1Fh. Those from 03h to 17h are 10 to 20 V in steps of 0.5; the rest are undefined.
pub const fn gate_voltage(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x03, &[up_to(code as u16, 0x1f)])
}

/// 04h: three codes, by default 41h for 15 V, A8h for 5 V and 32h for -15 V.
///
/// For `vsh1` and `vsh2`, 8Eh to CEh are 2.4 to 8.8 V in steps of 0.1, and 23h to 4Bh are 9 to 17 V in
/// steps of 0.2. For `vsl`, the even codes from 1Ah to 3Ah are -9 to -17 V in steps of 0.5.
pub const fn source_voltages(vsh1: u8, vsh2: u8, vsl: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x04, &[vsh1 as u32, vsh2 as u32, vsl as u32])
}

/// 0Ch: the booster's three phases, then their lengths. The panel's datasheet gives 8Eh 8Ch 85h 3Fh.
///
/// A phase has bit 7 set, its strength in bits 6:4 and its least off time in bits 3:0. The last byte has
/// two bits a phase, the first lowest, for 10 to 40 ms.
pub const fn soft_start([a, b, c, d]: [u8; 4]) -> Command<'static, Ssd1619a> {
    Command::new(0x0c, &[a as u32, b as u32, c as u32, d as u32])
}

/// 10h: deep sleep in mode 1 or 2, which only a reset ends.
pub const fn deep_sleep(mode: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x10, &[on_scale(mode as i32, 1, 1, 2) << 1 | 1])
}

/// 11h.
pub const fn entry_mode(mode: EntryMode) -> Command<'static, Ssd1619a> {
    commands::entry_mode(mode)
}

/// 12h: the registers go back to their defaults. RAM is kept.
pub const fn soft_reset() -> Command<'static, Ssd1619a> {
    commands::soft_reset()
}

/// 14h: tests the high voltage, which must be on.
pub const fn detect_high_voltage() -> Command<'static, Ssd1619a> {
    Command::new(0x14, &[]).busy(Busy::Briefly)
}

/// 15h: tests the supply against 2,200 to 2,600 mV, in steps of 100. The high voltage must be on.
pub const fn detect_supply(millivolts: i16) -> Command<'static, Ssd1619a> {
    Command::new(0x15, &[on_scale(millivolts as i32, 2200, 100, 2600) + 3]).busy(Busy::Briefly)
}

/// 18h.
pub const fn temperature_sensor(sensor: Sensor) -> Command<'static, Ssd1619a> {
    commands::temperature_sensor(sensor)
}

/// 1Ah: the temperature by which a waveform is loaded.
pub const fn force_temperature(celsius: i8) -> Command<'static, Ssd1619a> {
    commands::force_temperature(celsius)
}

/// 20h: runs the [`stages`].
pub const fn activate() -> Command<'static, Ssd1619a> {
    commands::activate()
}

/// 21h.
pub const fn ram_options(black: RamOption, red: RamOption) -> Command<'static, Ssd1619a> {
    commands::ram_options(black, red, false)
}

/// 22h.
pub const fn stages(stages: Stages) -> Command<'static, Ssd1619a> {
    commands::stages(stages)
}

/// 24h: a set bit is white.
pub const fn black_plane(bytes: &[u8]) -> Command<'_, Ssd1619a> {
    Command::carrying(0x24, bytes)
}

/// 26h: a set bit is red.
pub const fn red_plane(bytes: &[u8]) -> Command<'_, Ssd1619a> {
    Command::carrying(0x26, bytes)
}

/// 2Bh, with the one value that the datasheet gives.
pub const fn ac_vcom() -> Command<'static, Ssd1619a> {
    Command::new(0x2b, &[0x04, 0x63])
}

/// 2Ch: -200 to -3,000 mV in steps of 100.
pub const fn vcom(millivolts: i16) -> Command<'static, Ssd1619a> {
    // The panel's datasheet has these. The chip's has four codes a step, which is up to 25 mV lower.
    const CODES: [u8; 29] = [
        0x08, 0x0b, 0x10, 0x14, 0x17, 0x1b, 0x20, 0x24, 0x28, 0x2c, 0x2f, 0x34, 0x37, 0x3c, 0x40,
        0x44, 0x48, 0x4b, 0x50, 0x54, 0x58, 0x5b, 0x5f, 0x64, 0x68, 0x6c, 0x6f, 0x73, 0x78,
    ];
    let place = on_scale(millivolts as i32, -200, -100, -3000) as usize;
    Command::new(0x2c, &[if place < CODES.len() { CODES[place] as u32 } else { INVALID }])
}

/// 32h: seven levels for each of black, white, red, red again and VCOM, then the seven groups' frames and
/// repeats. `docs/reference/waveforms.md` has the layout.
pub const fn table(bytes: &[u8; 70]) -> Command<'_, Ssd1619a> {
    Command::carrying(0x32, bytes)
}

/// 32h, sent after the OTP's waveform has been loaded, so that it replaces it.
pub const fn waveform(bytes: &'static [u8; 70]) -> Waveform<Ssd1619a> {
    Waveform::new([table(bytes)])
}

/// 36h: programs the user ID and the options of register 37h, for good. The clock must be on.
pub const fn program_user_id(_: OtpAcknowledgement) -> Command<'static, Ssd1619a> {
    Command::new(0x36, &[]).busy(Busy::Long)
}

/// 38h: the register that [`program_user_id`] programs.
pub const fn write_user_id(id: &[u8; 10]) -> Command<'_, Ssd1619a> {
    Command::carrying(0x38, id)
}

/// 39h: enters the mode in which the OTP is programmed.
pub const fn otp_program_mode(_: OtpAcknowledgement) -> Command<'static, Ssd1619a> {
    Command::new(0x39, &[0x03])
}

/// 3Ah: up to 127 idle lines in each frame. With [`gate_line_width`] it sets the frame rate.
pub const fn dummy_line_period(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x3a, &[up_to(code as u16, 0x7f)])
}

/// 3Bh: a code up to 0Fh. At 400x300, 0Ah with 44 idle lines gives 50 Hz.
pub const fn gate_line_width(code: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x3b, &[up_to(code as u16, 0x0f)])
}

/// 3Ch.
pub const fn border(waveform: BorderWaveform) -> Command<'static, Ssd1619a> {
    commands::border(waveform, false)
}

/// 41h: whether [`ram`] reads the red plane, not the black one.
pub const fn ram_to_read(red: bool) -> Command<'static, Ssd1619a> {
    Command::new(0x41, &[red as u32])
}

/// 44h: the first and last byte of a row, up to 49.
pub const fn column_range(first: u8, last: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x44, &[up_to(first as u16, 49), up_to(last as u16, 49)])
}

/// 45h: the first and last row, up to 299.
pub const fn row_range(first: u16, last: u16) -> Command<'static, Ssd1619a> {
    commands::row_range(first, last)
}

/// 4Eh: the next byte of the row.
pub const fn column_counter(column: u8) -> Command<'static, Ssd1619a> {
    Command::new(0x4e, &[column as u32 | require(column <= 49)])
}

/// 4Fh: the next row.
pub const fn row_counter(row: u16) -> Command<'static, Ssd1619a> {
    commands::row_counter(row)
}

/// 74h, with the one value that the datasheet gives.
pub const fn analogue_block() -> Command<'static, Ssd1619a> {
    Command::new(0x74, &[0x54])
}

/// 7Eh, with the one value that the datasheet gives.
pub const fn digital_block() -> Command<'static, Ssd1619a> {
    Command::new(0x7e, &[0x3b])
}

/// 1Bh: either sensor, in sixteenths of a degree. A missing external sensor cannot be detected.
pub const fn temperature<'a>(sensor: Sensor) -> Reading<'a, Ssd1619a, Temperature> {
    Inquiry::new(0x1b)
        .first(temperature_sensor(sensor))
        .first(stages(Stages::MEASURE_AND_LOAD))
        .first(activate())
        .gives(2, |reply| Temperature::from_bytes(reply[0], reply[1] & 0xf0))
}

/// 27h: RAM from the address counters on, without the dummy byte that precedes it.
pub const fn ram<'a>() -> Dump<'a, Ssd1619a> {
    Inquiry::new(0x27).dumps(50 * 300, true)
}

impl Checkable for Ssd1619a {
    const PROOF: Proof<Self> = Proof::ReadBack {
        query: ram().inquiry.query,
        select_plane: |opcode| ram_to_read(opcode == red_plane(&[]).opcode()),
        select_row: |x, row| [commands::pixel_counter(x), row_counter(row)],
    };
}

/// 2Dh: which VCOM of the OTP is used, register 2Ch, four bytes of display mode, and two of the
/// waveforms' version.
pub const fn otp_options<'a>() -> Reading<'a, Ssd1619a, [u8; 8]> {
    Inquiry::new(0x2d).gives(8, |&[options @ .., _, _, _, _, _]| options)
}

/// 2Eh: the user ID in the OTP.
pub const fn user_id<'a>() -> Reading<'a, Ssd1619a, [u8; 10]> {
    Inquiry::new(0x2e).gives(10, |&[id @ .., _, _, _]| id)
}

/// 2Fh.
pub const fn status<'a>() -> Reading<'a, Ssd1619a, Status> {
    Inquiry::new(0x2f).gives(1, |reply| Status::from_bits_retain(reply[0]))
}

/// 14h, then 2Fh: whether the high voltage comes up.
pub const fn high_voltage_ready<'a>() -> Reading<'a, Ssd1619a, bool> {
    detection(detect_high_voltage()).gives(1, |reply| {
        !Status::from_bits_retain(reply[0]).contains(Status::HIGH_VOLTAGE_NOT_READY)
    })
}

/// 15h, then 2Fh: whether the supply is below 2,200 to 2,600 mV, in steps of 100.
pub const fn supply_is_below<'a>(millivolts: i16) -> Reading<'a, Ssd1619a, bool> {
    detection(detect_supply(millivolts))
        .gives(1, |reply| Status::from_bits_retain(reply[0]).contains(Status::SUPPLY_LOW))
}

const fn detection<'a>(test: Command<'static, Ssd1619a>) -> Inquiry<'a, Ssd1619a> {
    const POWER_OFF: &[Op<'static>] =
        &[stages(Stages::ANALOGUE_OFF.union(Stages::CLOCK_OFF)).op, activate().op];
    let power_on = stages(Stages::CLOCK_ON.union(Stages::ANALOGUE_ON));
    Inquiry { undo: POWER_OFF, ..Inquiry::new(0x2f).first(power_on).first(activate()).first(test) }
}
