//! Commands that are the same on several of the UC81xx-style chips.

use super::bits::{Boost, Border, Polarity, Supplies, VcomMeasurement, border_code};
use super::lut::Lut;
use super::spec::{Uc81xx, VcomScale};
use crate::controller::command::{Busy, Command};
use crate::controller::field::{INVALID, on_scale, one_of, require, up_to};
use crate::controller::raw::OtpAcknowledgement;
use crate::controller::reading::Sensor;

/// 02h: turns the high voltage off. The registers keep their values.
pub const fn power_off<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x02, &[]).busy(Busy::Briefly)
}

/// 04h: turns the high voltage on.
pub const fn power_on<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x04, &[]).busy(Busy::Briefly)
}

/// 05h: powers only the measuring circuits, until the next [`power_off`].
pub const fn power_on_measure<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x05, &[]).busy(Busy::Briefly)
}

/// 07h: enters deep sleep. Only a hardware reset wakes the chip.
pub const fn deep_sleep<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x07, &[0xa5])
}

/// 10h: writes the black plane in red mode, or the old picture in black and white mode. The bytes
/// are sent as they are, so they must be in the chip's polarity.
#[doc(alias = "DTM1")]
pub const fn first_plane<C: Uc81xx>(bytes: &[u8]) -> Command<'_, C> {
    Command::with_bytes(0x10, bytes)
}

/// 12h: refreshes the panel from controller RAM. The high voltage must be on.
#[doc(alias = "DRF")]
pub const fn refresh<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x12, &[]).busy(Busy::Refreshing)
}

/// 13h: writes the red plane in red mode, or the new picture in black and white mode. The bytes are
/// sent as they are, so they must be in the chip's polarity.
#[doc(alias = "DTM2")]
pub const fn second_plane<C: Uc81xx>(bytes: &[u8]) -> Command<'_, C> {
    Command::with_bytes(0x13, bytes)
}

/// 80h: measures VCOM for 3, 5, 8 or 10 seconds.
pub const fn measure_vcom<C: Uc81xx>(seconds: u8, how: VcomMeasurement) -> Command<'static, C> {
    let command = Command::new(
        0x80,
        &[one_of(seconds as u16, &[3, 5, 8, 10]) << 4 | how.bits() as u32 & 0x0f],
    );
    if how.contains(VcomMeasurement::START) { command.busy(Busy::Long) } else { command }
}

/// 82h: sets the DC VCOM level, from -100 to -3,000 mV in steps of 50. The UC8179 goes down to
/// -4,050 mV. The UC8253 goes down to -12,700 mV, in steps of 100.
pub const fn vcom<C: Uc81xx>(millivolts: i16) -> Command<'static, C> {
    let VcomScale { step_mv, lowest_mv, .. } = C::REGISTERS.vcom;
    Command::new(0x82, &[on_scale(millivolts as i32, -100, step_mv as i32, lowest_mv as i32)])
}

/// 91h: enters partial mode, in which RAM writes and refreshes use the window.
pub const fn partial_in<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x91, &[])
}

/// 92h: leaves partial mode, so that commands apply to the whole panel again.
pub const fn partial_out<C: Uc81xx>() -> Command<'static, C> {
    Command::new(0x92, &[])
}

/// A1h: programs the OTP. This is permanent.
pub const fn program_otp<C: Uc81xx>(_: OtpAcknowledgement) -> Command<'static, C> {
    Command::new(0xa1, &[]).busy(Busy::Long)
}

// The functions below are helpers for the chips' own modules. They serve commands that some chips
// lack or encode differently.

/// Register 01h of the UC8151 and the UC8176.
pub const fn power_setting<C: Uc81xx>(
    supplies: Supplies,
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: Option<i16>,
) -> Command<'static, C> {
    let flags = supplies.bits() as u32;
    let gate = flags & 0x04 | on_scale(gate_mv as i32, 16_000, -1000, 13_000);
    let (high, low) = (source_level(high_mv as i32), source_level(-(low_mv as i32)));
    match red_mv {
        Some(red) => Command::new(0x01, &[flags & 0x03, gate, high, low, source_level(red as i32)]),
        None => Command::new(0x01, &[flags & 0x03, gate, high, low]),
    }
}

pub const fn boost_fields(phases: [Boost; 3]) -> [u32; 3] {
    [phases[0].0, phases[1].0, phases[2].0 | require(phases[2].0 < 0x40)]
}

pub const fn long_table<C: Uc81xx, const BYTES: usize>(
    opcode: u8,
    table: &Lut<BYTES>,
) -> Command<'_, C> {
    const { assert!(matches!(BYTES, 42 | 48 | 54 | 60), "this table has 7 to 10 groups of 6 bytes") };
    Command::with_bytes(opcode, table.as_bytes())
}

/// The frame rates of register 30h, ordered by its field M from 1 to 7, and then by N from 1 to 7.
const FRAME_RATES_HZ: [u16; 49] = [
    29, 14, 10, 7, 6, 5, 4, 57, 29, 19, 14, 11, 10, 8, 86, 43, 29, 21, 17, 14, 12, 114, 57, 38, 29,
    23, 19, 16, 150, 72, 48, 36, 29, 24, 20, 171, 86, 57, 43, 34, 29, 24, 200, 100, 67, 50, 40, 33,
    29,
];

pub const fn frame_rate<C: Uc81xx>(hertz: u16) -> Command<'static, C> {
    let place = one_of(hertz, &FRAME_RATES_HZ);
    Command::new(0x30, &[(place / 7 + 1) << 3 | (place % 7 + 1) | place & INVALID])
}

pub const fn temperature_sensor<C: Uc81xx>(
    sensor: Sensor,
    offset_celsius: i8,
) -> Command<'static, C> {
    let offset =
        offset_celsius as u32 & 0x0f | require(-8 <= offset_celsius && offset_celsius <= 7);
    Command::new(0x41, &[(sensor as u32) << 7 | offset])
}

pub const fn write_sensor<C: Uc81xx>(
    address: u8,
    pointer: Option<u8>,
    data: &[u8],
) -> Command<'static, C> {
    let (count, pointer) = match pointer {
        Some(pointer) => (1 + data.len() as u32, up_to(pointer as u16, 7)),
        None => (0, require(data.is_empty())),
    };
    let [first, second] = match *data {
        [] => [0, 0],
        [first] => [first as u32, 0],
        [first, second] => [first as u32, second as u32],
        _ => [INVALID, 0],
    };
    Command::new(0x42, &[count << 6 | up_to(address as u16, 7) << 3 | pointer, first, second])
        .busy(Busy::Briefly)
}

/// The one-byte form of register 50h, on a chip that has a red mode.
pub const fn data_setting<C: Uc81xx>(
    red_mode: bool,
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, C> {
    let border = border_code(border, red_mode, polarity) | require(!matches!(border, Border::Vcom));
    Command::new(
        0x50,
        &[border << 6 | polarity.bits() as u32 & 0x30 | on_scale(lines as i32, 17, -1, 2)],
    )
}

/// As `data_setting` in black and white mode. Two codes float the border in that mode, and this
/// function uses the one that is the register's reset value.
pub const fn mono_data_setting_as_after_reset<C: Uc81xx>(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, C> {
    let command = data_setting(false, border, polarity, lines);
    match border {
        Border::Floating if command.check().is_ok() => {
            Command::new(0x50, &[0xc0 | command.op.first_parameter() as u32])
        }
        _ => command,
    }
}

pub const fn cascade<C: Uc81xx>(clock_out: bool, use_forced: bool) -> Command<'static, C> {
    Command::new(0xe0, &[(use_forced as u32) << 1 | clock_out as u32])
}

pub const fn force_temperature<C: Uc81xx>(celsius: i8) -> Command<'static, C> {
    Command::new(0xe5, &[celsius as u8 as u32])
}

pub const fn nibbles<C: Uc81xx>(opcode: u8, high: u8, low: u8) -> Command<'static, C> {
    Command::new(opcode, &[up_to(high as u16, 15) << 4 | up_to(low as u16, 15)])
}

/// Register 03h of the UC8151 and the UC8175.
pub const fn power_off_frames<C: Uc81xx>(frames: u8) -> Command<'static, C> {
    Command::new(0x03, &[on_scale(frames as i32, 1, 1, 4) << 4])
}

/// Register 60h: the two non-overlap periods, each from 4 to 64 in steps of 4.
pub const fn non_overlap<C: Uc81xx>(source_to_gate: u8, gate_to_source: u8) -> Command<'static, C> {
    let fields =
        on_scale(source_to_gate as i32, 4, 4, 64) << 4 | on_scale(gate_to_source as i32, 4, 4, 64);
    Command::new(0x60, &[fields])
}

/// The code for a source voltage of up to 11 V. Pass the voltage as a positive number.
pub const fn source_level(millivolts: i32) -> u32 {
    on_scale(millivolts, 2400, 200, 11_000)
}
