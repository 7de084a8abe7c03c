//! Readings that are the same on several of the UC81xx-style chips.

use super::bits::{Status, VcomMeasurement};
use super::commands::{measure_vcom, power_on, temperature_sensor};
use super::spec::Uc81xx;
use crate::controller::command::{Busy, Command, Op};
use crate::controller::reading::{Dump, Inquiry, Reading, Sensor, Temperature};

const POWER_OFF: &[Op<'static>] = &[Op::new(0x02, &[]).busy(Busy::Briefly)];

/// 11h: whether both planes have arrived. If they have, this starts a refresh.
pub const fn data_stop<'a, C: Uc81xx>() -> Reading<'a, C, bool> {
    Inquiry::new(0x11).gives(1, |reply| reply[0] & 0x80 != 0)
}

/// 40h: the chip's own sensor, in whole degrees, corrected by -8 to 7 of them.
pub const fn temperature<'a, C: Uc81xx>(offset_celsius: i8) -> Reading<'a, C, Temperature> {
    sensing(0x40, Sensor::Internal, offset_celsius)
        .gives(1, |reply| Temperature::from_bytes(reply[0], 0))
}

/// 71h: the status flags.
pub const fn status<'a, C: Uc81xx>() -> Reading<'a, C, Status> {
    Inquiry::new(0x71).gives(1, |reply| Status::from_bits_retain(reply[0]))
}

/// 04h, then 71h: whether the high voltage comes up.
pub const fn high_voltage_ready<'a, C: Uc81xx>() -> Reading<'a, C, bool> {
    powered(Inquiry::new(0x71)).gives(1, |reply| {
        // The one chip without red is the one with a charge pump, which reports apart.
        let pump = if C::SPEC.has_red { Status::empty() } else { Status::PUMP_READY };
        Status::from_bits_retain(reply[0]).contains(Status::POWERED_ON | pump)
    })
}

/// 80h, then 81h: VCOM in millivolts, measured for 3, 5, 8 or 10 seconds.
pub const fn measured_vcom<'a, C: Uc81xx>(seconds: u8) -> Reading<'a, C, i16> {
    powered(Inquiry::new(0x81)).first(measure_vcom(seconds, VcomMeasurement::START)).gives(
        1,
        |reply| {
            let scale = C::REGISTERS.vcom;
            -100 + scale.step_mv * i16::from(reply[0] & scale.mask)
        },
    )
}

/// A2h: the OTP from address 0, without the dummy byte that most chips send first.
pub const fn otp<'a, C: Uc81xx>() -> Dump<'a, C> {
    // The JD79653A is busy before it answers.
    Inquiry::new(0xa2).slow().dumps(C::REGISTERS.otp_bytes, C::REGISTERS.otp_has_dummy)
}

// The rest are parts of readings that some chip lacks or reaches in its own way.

pub const fn external_temperature<'a, C: Uc81xx>() -> Reading<'a, C, Temperature> {
    external(0x40).gives(2, |reply| Temperature::from_bytes(reply[0], reply[1] & 0xe0))
}

pub const fn sensor_register<'a, C: Uc81xx>() -> Reading<'a, C, u16> {
    external(0x43).gives(2, |reply| u16::from_be_bytes([reply[0], reply[1]]))
}

pub const fn supply_is_low<'a, C: Uc81xx>(
    threshold: Option<Command<'static, C>>,
) -> Reading<'a, C, bool> {
    let inquiry = match threshold {
        Some(command) => Inquiry::new(0x51).first(command),
        None => Inquiry::new(0x51),
    };
    measuring(inquiry).gives(1, |reply| reply[0] & 1 == 0)
}

pub const fn glass_is_intact<'a, C: Uc81xx>(opcode: u8) -> Reading<'a, C, bool> {
    powered(Inquiry::new(opcode)).slow().gives(1, |reply| reply[0] & 1 == 1)
}

const fn external<'a, C: Uc81xx>(opcode: u8) -> Inquiry<'a, C> {
    Inquiry { needs_external_sensor: true, ..sensing(opcode, Sensor::External, 0) }
}

/// The power comes first, because the JD79653A ignores 41h without it.
const fn sensing<'a, C: Uc81xx>(opcode: u8, sensor: Sensor, offset_celsius: i8) -> Inquiry<'a, C> {
    measuring(Inquiry::new(opcode)).first(temperature_sensor(sensor, offset_celsius))
}

const fn measuring<C: Uc81xx>(inquiry: Inquiry<'_, C>) -> Inquiry<'_, C> {
    let power = Command::new(C::REGISTERS.measuring_power, &[]).busy(Busy::Briefly);
    Inquiry { undo: POWER_OFF, ..inquiry.first(power).slow() }
}

const fn powered<C: Uc81xx>(inquiry: Inquiry<'_, C>) -> Inquiry<'_, C> {
    Inquiry { undo: POWER_OFF, ..inquiry.first(power_on()) }
}
