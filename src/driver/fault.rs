//! The failures of the wires alone, which do not depend on a call's sources.

use crate::error::{Cause, Pin};
use crate::link::LinkError;

#[derive(Debug)]
pub(super) enum Fault<B> {
    Bus(B),
    Pin(Pin),
    Timeout,
    NeverBusy,
    Abandoned,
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

impl<B> Fault<B> {
    pub fn into_cause<S, O>(self) -> Cause<B, S, O> {
        match self {
            Self::Bus(error) => Cause::Bus(error),
            Self::Pin(pin) => Cause::Pin(pin),
            Self::Timeout => Cause::Timeout,
            Self::NeverBusy => Cause::NeverBusy,
            Self::Abandoned => Cause::Abandoned,
        }
    }
}
