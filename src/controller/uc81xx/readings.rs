//! Register reads that several of the UC81xx-style chips share.

use super::bits::{Status, VcomMeasurement};
use super::commands::{measure_vcom, power_on, temperature_sensor};
use super::spec::Uc81xx;
use crate::controller::command::{Busy, Command, Op};
use crate::controller::reading::{Dump, ReadRequest, Reading, Sensor, Temperature};

const POWER_OFF: &[Op<'static>] = &[Op::new(0x02, &[]).busy(Busy::Briefly)];

/// 11h: reads whether the chip has received both planes. If it has, this command also starts a
/// refresh.
pub const fn data_stop<'a, C: Uc81xx>() -> Reading<'a, C, bool> {
    ReadRequest::new(0x11).decoded_by(1, |reply| reply[0] & 0x80 != 0)
}

/// 40h: reads the chip's own sensor, in whole degrees. The chip adds `offset_celsius`, which is
/// from -8 to 7.
pub const fn temperature<'a, C: Uc81xx>(offset_celsius: i8) -> Reading<'a, C, Temperature> {
    sensor_read(0x40, Sensor::Internal, offset_celsius)
        .decoded_by(1, |reply| Temperature::from_bytes(reply[0], 0))
}

/// 71h: reads the status flags.
pub const fn status<'a, C: Uc81xx>() -> Reading<'a, C, Status> {
    ReadRequest::new(0x71).decoded_by(1, |reply| Status::from_bits_retain(reply[0]))
}

/// 04h, then 71h: powers on, and reads whether the high voltage came up.
pub const fn high_voltage_ready<'a, C: Uc81xx>() -> Reading<'a, C, bool> {
    powered(ReadRequest::new(0x71)).decoded_by(1, |reply| {
        // The UC8175, the only chip without red, has a charge pump with a status bit of its own.
        let pump = if C::SPEC.has_red { Status::empty() } else { Status::PUMP_READY };
        Status::from_bits_retain(reply[0]).contains(Status::POWERED_ON | pump)
    })
}

/// 80h, then 81h: measures VCOM for 3, 5, 8 or 10 seconds, and reads it in millivolts.
pub const fn measured_vcom<'a, C: Uc81xx>(seconds: u8) -> Reading<'a, C, i16> {
    powered(ReadRequest::new(0x81))
        .with_step(measure_vcom(seconds, VcomMeasurement::START))
        .decoded_by(1, |reply| {
            let scale = C::REGISTERS.vcom;
            -100 + scale.step_mv * i16::from(reply[0] & scale.mask)
        })
}

/// A2h: reads the OTP from address 0. Most chips send a dummy byte first, which the driver drops.
pub const fn otp<'a, C: Uc81xx>() -> Dump<'a, C> {
    // The related JD79653A asserts BUSY before it replies.
    ReadRequest::new(0xa2)
        .with_busy_wait()
        .into_dump(C::REGISTERS.otp_bytes, C::REGISTERS.otp_has_dummy)
}

// The functions below are helpers for the chips' own modules. They serve reads that some chips lack
// or perform differently.

pub const fn external_temperature<'a, C: Uc81xx>() -> Reading<'a, C, Temperature> {
    external(0x40).decoded_by(2, |reply| Temperature::from_bytes(reply[0], reply[1] & 0xe0))
}

pub const fn sensor_register<'a, C: Uc81xx>() -> Reading<'a, C, u16> {
    external(0x43).decoded_by(2, |reply| u16::from_be_bytes([reply[0], reply[1]]))
}

pub const fn supply_is_low<'a, C: Uc81xx>(
    threshold: Option<Command<'static, C>>,
) -> Reading<'a, C, bool> {
    let request = match threshold {
        Some(command) => ReadRequest::new(0x51).with_step(command),
        None => ReadRequest::new(0x51),
    };
    measuring(request).decoded_by(1, |reply| reply[0] & 1 == 0)
}

pub const fn glass_is_intact<'a, C: Uc81xx>(opcode: u8) -> Reading<'a, C, bool> {
    powered(ReadRequest::new(opcode)).with_busy_wait().decoded_by(1, |reply| reply[0] & 1 == 1)
}

const fn external<'a, C: Uc81xx>(opcode: u8) -> ReadRequest<'a, C> {
    ReadRequest { needs_external_sensor: true, ..sensor_read(opcode, Sensor::External, 0) }
}

/// It powers on first, because the related JD79653A ignores 41h while it is powered off.
const fn sensor_read<'a, C: Uc81xx>(
    opcode: u8,
    sensor: Sensor,
    offset_celsius: i8,
) -> ReadRequest<'a, C> {
    measuring(ReadRequest::new(opcode)).with_step(temperature_sensor(sensor, offset_celsius))
}

const fn measuring<C: Uc81xx>(request: ReadRequest<'_, C>) -> ReadRequest<'_, C> {
    let power = Command::new(C::REGISTERS.measuring_power, &[]).busy(Busy::Briefly);
    ReadRequest { undo: POWER_OFF, ..request.with_step(power).with_busy_wait() }
}

const fn powered<C: Uc81xx>(request: ReadRequest<'_, C>) -> ReadRequest<'_, C> {
    ReadRequest { undo: POWER_OFF, ..request.with_step(power_on()) }
}
