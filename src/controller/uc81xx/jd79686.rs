//! Commands and register reads of the 10.85" panels' controller.
//!
//! These panels have two controllers. A command goes to both, unless you call
//! [`to_master`](Command::to_master) or [`to_slave`](Command::to_slave). A read goes to the master,
//! unless you call [`of_slave`](Reading::of_slave).

use super::bits::{Boost, Border, PanelSetting, Polarity, Supplies};
use super::chips::Jd79686;
pub use super::commands::{
    deep_sleep, first_plane, measure_vcom, partial_in, partial_out, power_off, power_on,
    power_on_measure, program_otp, refresh, second_plane, vcom,
};
use super::lut::Lut;
pub use super::readings::{data_stop, high_voltage_ready, measured_vcom, otp, status, temperature};
use super::{commands, readings, window};
use crate::controller::command::{Busy, Command, Target};
use crate::controller::field::{high, low, on_scale, one_of, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::{Dump, ReadRequest, Reading, Sensor, Temperature};
use crate::controller::waveform::{LutKind, Waveform};

impl Command<'_, Jd79686> {
    /// Sends the command only to the master, which is the controller on CS#.
    pub const fn to_master(self) -> Self {
        self.to(Target::Master)
    }

    /// Sends the command only to the slave, which is the controller on CSB2.
    pub const fn to_slave(self) -> Self {
        self.to(Target::Slave)
    }
}

impl<T> Reading<'_, Jd79686, T> {
    /// Reads from the slave, which is the controller on CSB2, instead of the master.
    pub const fn of_slave(mut self) -> Self {
        self.request.query.to = Target::Slave;
        self
    }
}

impl Dump<'_, Jd79686> {
    /// Reads from the slave, which is the controller on CSB2, instead of the master.
    pub const fn of_slave(mut self) -> Self {
        self.request.query.to = Target::Slave;
        self
    }
}

/// 00h: the panel setting. The vendor's code sends a second byte, which the datasheets do not list.
/// On the related JD79653A, its bits 4 to 0 are `VCMZ`, `TS_AUTO`, `VGLTIEG`, `NORG` and `VC_LUTZ`.
pub const fn panel_setting(flags: PanelSetting, second_byte: u8) -> Command<'static, Jd79686> {
    Command::new(0x00, &[flags.bits() as u32, second_byte as u32])
}

/// 01h: the supply voltages, in millivolts.
///
/// `gate_mv` is 13,000 to 20,000 in steps of 1,000. `high_mv` is 2,400 to 15,000 and `low_mv` is
/// -2,400 to -15,000, both in steps of 200. `red_mv` is 2,400 to 11,000 in steps of 100, and must
/// be below `high_mv`.
pub const fn power_setting(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: i16,
) -> Command<'static, Jd79686> {
    let flags = supplies.bits() as u32;
    Command::new(
        0x01,
        &[
            flags & 0x03,
            (flags & 0x04) << 1 | on_scale(gate_mv as i32, 20_000, -1000, 13_000),
            on_scale(high_mv as i32, 2400, 200, 15_000),
            on_scale(low_mv as i32, -2400, -200, -15_000),
            on_scale(red_mv as i32, 2400, 100, 11_000) | require(red_mv < high_mv),
        ],
    )
}

/// 03h: how long each source voltage takes to turn off: 5, 10, 20 or 40 ms.
pub const fn power_off_sequence(
    high_ms: u16,
    low_ms: u16,
    red_ms: u16,
) -> Command<'static, Jd79686> {
    const TIMES: &[u16] = &[5, 10, 20, 40];
    Command::new(
        0x03,
        &[one_of(high_ms, TIMES) << 4 | one_of(low_ms, TIMES) << 2 | one_of(red_ms, TIMES)],
    )
}

/// 06h: the booster's soft start. The vendor's code sends three more bytes, `last_bytes`, which the
/// datasheets do not list.
pub const fn booster(phases: [Boost; 3], last_bytes: [u8; 3]) -> Command<'static, Jd79686> {
    let ([a, b, c], [d, e, f]) = (commands::boost_fields(phases), last_bytes);
    Command::new(0x06, &[a, b, c, d as u32, e as u32, f as u32])
}

/// 14h: writes part of the first plane. The datasheets do not describe its parameters.
pub const fn partial_first_plane(parameters: &[u8]) -> Command<'_, Jd79686> {
    Command::with_bytes(0x14, parameters)
}

/// 15h: writes part of the second plane. The datasheets do not describe its parameters.
pub const fn partial_second_plane(parameters: &[u8]) -> Command<'_, Jd79686> {
    Command::with_bytes(0x15, parameters)
}

/// 16h: refreshes part of the panel. The datasheets do not describe its parameters.
pub const fn partial_refresh(parameters: &[u8]) -> Command<'_, Jd79686> {
    Command::with_bytes(0x16, parameters).busy(Busy::Long)
}

/// 20h: the VCOM LUT. It has 7 groups, or up to 10 in red mode: 42, 48, 54 or 60 bytes.
pub const fn vcom_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Jd79686> {
    commands::long_table(0x20, table)
}

/// 21h: the white-to-white LUT.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Jd79686> {
    Command::with_bytes(0x21, table.as_bytes())
}

/// 22h: the black-to-white LUT. In red mode it is the red LUT, and may have up to 10 groups.
pub const fn black_to_white_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Jd79686> {
    commands::long_table(0x22, table)
}

/// 23h: the white-to-black LUT. In red mode it is the white LUT.
pub const fn white_to_black_table(table: &Lut) -> Command<'_, Jd79686> {
    Command::with_bytes(0x23, table.as_bytes())
}

/// 24h: the black-to-black LUT. In red mode it is the black LUT.
pub const fn black_to_black_table(table: &Lut) -> Command<'_, Jd79686> {
    Command::with_bytes(0x24, table.as_bytes())
}

/// Builds a custom waveform from the LUTs 20h to 24h. It also sends 26h if a LUT has more than
/// seven groups.
pub const fn waveform<const VCOM: usize, const RED: usize>(
    vcom: &'static Lut<VCOM>,
    white_to_white: &'static Lut,
    black_to_white_or_red: &'static Lut<RED>,
    white_to_black_or_white: &'static Lut,
    black_to_black_or_black: &'static Lut,
) -> Waveform<Jd79686> {
    let [a, b, c, d, e] = [
        vcom_table(vcom),
        white_to_white_table(white_to_white),
        black_to_white_table(black_to_white_or_red),
        white_to_black_table(white_to_black_or_white),
        black_to_black_table(black_to_black_or_black),
    ];
    if VCOM == 42 && RED == 42 {
        return Waveform::new([a, b, c, d, e]);
    }
    let mut waveform =
        Waveform::new([table_groups((VCOM / 6) as u8, (RED / 6) as u8), a, b, c, d, e]);
    waveform.lut_kind = LutKind::LongForRed;
    waveform
}

/// 25h: options for each of the ten groups, one bit a group. A bit in `all_gates_on` turns every
/// gate on during that group. A bit in `vcom_high` puts VCOM at its high voltage.
pub const fn table_options(all_gates_on: u16, vcom_high: u16) -> Command<'static, Jd79686> {
    Command::new(
        0x25,
        &[high(all_gates_on, 0x3ff), low(all_gates_on), high(vcom_high, 0x3ff), low(vcom_high)],
    )
}

/// 26h: the number of groups in the VCOM LUT and in the red LUT, each from 7 to 10.
pub const fn table_groups(vcom: u8, red: u8) -> Command<'static, Jd79686> {
    Command::new(0x26, &[on_scale(vcom as i32, 7, 1, 10) << 2 | on_scale(red as i32, 7, 1, 10)])
}

/// 30h: the frame rate. It must be one of the rates in the datasheet, which range from 4 to 200 Hz.
pub const fn frame_rate(hertz: u16) -> Command<'static, Jd79686> {
    commands::frame_rate(hertz)
}

/// 41h: selects the temperature sensor, and an offset from -8 to 7 °C. Send [`power_on_measure`]
/// first.
pub const fn temperature_sensor(sensor: Sensor, offset_celsius: i8) -> Command<'static, Jd79686> {
    commands::temperature_sensor(sensor, offset_celsius)
}

/// 42h: writes a pointer and up to two data bytes to the external sensor. `address` and `pointer`
/// are from 0 to 7.
///
/// The related JD79653A ignores 41h and 42h while it is powered off, so put [`power_on_measure`]
/// first when you use `send`. You do not need it in the [`after`](Reading::after) of a read from
/// the external sensor, which powers on first.
pub const fn write_sensor(
    address: u8,
    pointer: Option<u8>,
    data: &[u8],
) -> Command<'static, Jd79686> {
    commands::write_sensor(address, pointer, data)
}

/// 50h in red mode: the border, the data polarity, and the interval from VCOM to the data, which is
/// 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Jd79686> {
    commands::data_setting(true, border, polarity, lines)
}

/// 50h in black and white mode: the border, the data polarity, and the interval from VCOM to the
/// data, which is 2 to 17 `lines`.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Jd79686> {
    commands::data_setting(false, border, polarity, lines)
}

/// 60h: the two non-overlap periods. They are raw codes from 0 to 15, because the datasheets' table
/// of their times is garbled.
pub const fn non_overlap(source_to_gate: u8, gate_to_source: u8) -> Command<'static, Jd79686> {
    commands::nibbles(0x60, source_to_gate, gate_to_source)
}

/// 61h: the resolution of one controller, up to 800x600. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Jd79686> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, 800) | shape, low(width), high(height, 600), low(height)])
}

/// 62h: the first source line, which is a multiple of 8, and the first gate line.
pub const fn start_position(source: u16, gate: u16) -> Command<'static, Jd79686> {
    start_position_with_scan(source, gate, false)
}

/// 62h: as [`start_position`], with the `gscan` bit. `cascade_scan` selects what the datasheets call
/// "cascade type 2 scan" in place of the normal gate scan.
///
/// Their summary table puts `gscan` in bit 4 of the gate's high byte. Their detailed table leaves that
/// bit blank, and the vendor's code never sets it.
pub const fn start_position_with_scan(
    source: u16,
    gate: u16,
    cascade_scan: bool,
) -> Command<'static, Jd79686> {
    let source_high = high(source, 799) | require(source % 8 == 0);
    let gate_high = high(gate, 599) | (cascade_scan as u32) << 4;
    Command::new(0x62, &[source_high, low(source), gate_high, low(gate)])
}

/// 90h: a window for RAM writes, in one controller's coordinates. `x` and `width` are multiples of 8.
///
/// Make the window at least 16x2 pixels, as the driver does. A smaller one is accepted, but the related
/// JD79653A's datasheet requires each end to lie beyond its start.
///
/// The panels' datasheets do not list this command. GxEPD2 uses it on GDEM1085T51, and nothing is known
/// about it on GDEM1085Z51.
pub const fn partial_window(x: u16, y: u16, width: u16, height: u16) -> Command<'static, Jd79686> {
    window::checked([x, y, width, height], true)
}

/// A0h: enters the mode in which the OTP is programmed.
pub const fn otp_program_mode(_: OtpAcknowledgement) -> Command<'static, Jd79686> {
    Command::new(0xa0, &[0xa5])
}

/// E0h: the cascade setting. The vendor's code sends it, but the datasheets do not list it. The
/// slave needs `clock_out` to be set at all times.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Jd79686> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E5h: a temperature to use in place of the sensor's. [`cascade`] turns it on.
pub const fn force_temperature(celsius: i8) -> Command<'static, Jd79686> {
    commands::force_temperature(celsius)
}

/// E6h: the threshold for a low supply, as a code from 0 to 3. The datasheets do not give the
/// voltages. On the related JD79653A they are 2.2 to 2.5 V.
pub const fn low_supply_code(code: u8) -> Command<'static, Jd79686> {
    Command::new(0xe6, &[up_to(code as u16, 3)])
}

/// E8h: the widths of the power-saving periods, each from 0 to 15.
pub const fn power_saving(vcom_width: u8, source_width: u8) -> Command<'static, Jd79686> {
    commands::nibbles(0xe8, vcom_width, source_width)
}

/// E9h A5h: the automatic sequence. The datasheets do not say what it does. The equivalent command
/// on the JD79653A, 17h, powers on, refreshes and powers off.
pub const fn auto_sequence() -> Command<'static, Jd79686> {
    Command::new(0xe9, &[0xa5]).busy(Busy::Long)
}

/// EBh: programs the first backup LUT. This is permanent.
pub const fn program_backup_1(_: OtpAcknowledgement) -> Command<'static, Jd79686> {
    Command::new(0xeb, &[]).busy(Busy::Long)
}

/// EDh: programs the second backup LUT. This is permanent.
pub const fn program_backup_2(_: OtpAcknowledgement) -> Command<'static, Jd79686> {
    Command::new(0xed, &[]).busy(Busy::Long)
}

/// EFh: programs the checksums. This is permanent.
pub const fn program_checksums(_: OtpAcknowledgement) -> Command<'static, Jd79686> {
    Command::new(0xef, &[]).busy(Busy::Long)
}

/// F0h: makes each backup LUT replace the LUT of one temperature range. `backup_1` is a range from
/// 0 to 8, and `backup_2` from 0 to 9. `None` leaves that backup unused.
pub const fn remap_tables(backup_1: Option<u8>, backup_2: Option<u8>) -> Command<'static, Jd79686> {
    const fn field(range: Option<u8>, last: i32) -> u32 {
        match range {
            Some(range) => on_scale(range as i32, -1, 1, last),
            None => 0x1f,
        }
    }
    Command::new(0xf0, &[field(backup_2, 9), field(backup_1, 8)])
}

/// F1h: selects the OTP bank, 0 or 1, that the LUTs and the registers are programmed into.
pub const fn otp_banks(
    _: OtpAcknowledgement,
    tables: u8,
    registers: u8,
) -> Command<'static, Jd79686> {
    Command::new(
        0xf1,
        &[on_scale(tables as i32, 1, -1, 0) << 1 | on_scale(registers as i32, 1, -1, 0)],
    )
}

/// F3h: calculates the checksums of the LUTs in the OTP.
pub const fn calculate_checksums() -> Command<'static, Jd79686> {
    Command::new(0xf3, &[]).busy(Busy::Briefly)
}

/// 40h: reads the external LM75 sensor on TSCL and TSDA, to an eighth of a degree.
pub const fn external_temperature<'a>() -> Reading<'a, Jd79686, Temperature> {
    readings::external_temperature()
}

/// 43h: reads two bytes from the external sensor.
pub const fn sensor_register<'a>() -> Reading<'a, Jd79686, u16> {
    readings::sensor_register()
}

/// 51h: reads whether the supply is below the threshold that [`low_supply_code`] sets.
pub const fn supply_is_low<'a>() -> Reading<'a, Jd79686, bool> {
    readings::supply_is_low(None)
}

/// 70h: reads the revision.
pub const fn revision<'a>() -> Reading<'a, Jd79686, u16> {
    ReadRequest::new(0x70).decoded_by(2, |reply| u16::from_le_bytes([reply[0], reply[1]]))
}

/// E7h: checks the panel for broken glass. A set bit is taken to mean intact, as it does on the
/// related JD79653A.
pub const fn glass_is_intact<'a>() -> Reading<'a, Jd79686, bool> {
    readings::glass_is_intact(0xe7)
}

/// ECh: reads the 256 bytes of the first backup LUT. The datasheets do not say whether a dummy byte
/// comes first.
pub const fn backup_1<'a>() -> Dump<'a, Jd79686> {
    ReadRequest::new(0xec).with_busy_wait().into_dump(256, false)
}

/// EEh: reads the 256 bytes of the second backup LUT. The datasheets do not say whether a dummy
/// byte comes first.
pub const fn backup_2<'a>() -> Dump<'a, Jd79686> {
    ReadRequest::new(0xee).with_busy_wait().into_dump(256, false)
}

/// The checksums of the eleven LUTs in the OTP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Checksums {
    /// One checksum for each temperature range.
    pub sums: [u8; 11],
    /// Bit n is set if LUT n does not match its programmed checksum.
    pub faults: u16,
}

/// F3h, then F2h: calculates the checksums and reads them.
pub const fn checksums<'a>() -> Reading<'a, Jd79686, Checksums> {
    ReadRequest::new(0xf2).with_step(calculate_checksums()).decoded_by(
        13,
        |&[sums @ .., low, high]| Checksums {
            sums,
            faults: u16::from_le_bytes([low, high & 0x07]),
        },
    )
}
