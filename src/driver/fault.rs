//! The failures of the wires alone, which do not depend on a call's sources.

use crate::error::{Cause, Pin};
use crate::link::LinkError;

#[derive(Debug)]
pub(super) enum Fault<B> {
    Bus(B),
    Pin(Pin),
    Timeout,
    Unsteady,
    NeverBusy,
    Abandoned,
    NoAnswer,
    NoSensor,
}

impl<B> From<Pin> for Fault<B> {
    fn from(pin: Pin) -> Self {
        Self::Pin(pin)
    }
}

impl<B> From<LinkError<B>> for Fault<B> {
    fn from(error: LinkError<B>) -> Self {
        match error {
            LinkError::Bus(error) => Self::Bus(error),
            LinkError::Pin(pin) => Self::Pin(pin),
        }
    }
}

impl<B, S, O> From<Fault<B>> for Cause<B, S, O> {
    fn from(fault: Fault<B>) -> Self {
        match fault {
            Fault::Bus(error) => Self::Bus(error),
            Fault::Pin(pin) => Self::Pin(pin),
            Fault::Timeout => Self::Timeout,
            Fault::Unsteady => Self::UnsteadyBusy,
            Fault::NeverBusy => Self::NeverBusy,
            Fault::Abandoned => Self::Abandoned,
            Fault::NoAnswer => Self::NoAnswer,
            Fault::NoSensor => Self::NoSensor,
        }
    }
}
