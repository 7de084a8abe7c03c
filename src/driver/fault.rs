//! The driver's internal errors, which become a public `Cause` when a call returns.

use crate::error::{Cause, Pin};
use crate::link::LinkError;

/// A failure of the panel or its wires. Its type does not depend on the call's pictures.
#[derive(Debug)]
pub(super) enum Fault<B> {
    Bus(B),
    Pin(Pin),
    Timeout,
    NeverBusy,
    Abandoned,
    NoAnswer,
    NoSensor,
    Mismatch,
    Unsteady,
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

/// Any failure of a call that has touched the panel: a `Fault`, or an error from a picture's
/// source.
#[derive(Debug)]
pub(super) enum Failure<B, S, O> {
    Panel(Fault<B>),
    Source(S),
    OldSource(O),
}

/// How far the BUSY wire can be trusted after a failure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BusyDoubt {
    None,
    MayEndEarly,
    NeverEnds,
}

impl<B, S, O> Failure<B, S, O> {
    /// Whether a chip in deep sleep would cause this failure. Some chips hold BUSY asserted in deep
    /// sleep, and the others never assert it.
    pub fn may_mean_asleep(&self) -> bool {
        matches!(self, Self::Panel(Fault::Timeout | Fault::NeverBusy))
    }

    pub fn busy_doubt(&self) -> BusyDoubt {
        match self {
            Self::Panel(Fault::Pin(Pin::Busy) | Fault::NeverBusy) => BusyDoubt::MayEndEarly,
            Self::Panel(Fault::Timeout | Fault::Unsteady) => BusyDoubt::NeverEnds,
            _ => BusyDoubt::None,
        }
    }
}

impl<B, S, O> From<Fault<B>> for Failure<B, S, O> {
    fn from(fault: Fault<B>) -> Self {
        Self::Panel(fault)
    }
}

impl<B, S, O> From<Failure<B, S, O>> for Cause<B, S, O> {
    fn from(failure: Failure<B, S, O>) -> Self {
        match failure {
            Failure::Panel(Fault::Bus(error)) => Self::Bus(error),
            Failure::Panel(Fault::Pin(pin)) => Self::Pin(pin),
            Failure::Panel(Fault::Timeout) => Self::Timeout,
            Failure::Panel(Fault::NeverBusy) => Self::NeverBusy,
            Failure::Panel(Fault::Abandoned) => Self::Abandoned,
            Failure::Panel(Fault::NoAnswer) => Self::NoAnswer,
            Failure::Panel(Fault::NoSensor) => Self::NoSensor,
            Failure::Panel(Fault::Mismatch) => Self::Mismatch,
            Failure::Panel(Fault::Unsteady) => Self::UnsteadyBusy,
            Failure::Source(error) => Self::Source(error),
            Failure::OldSource(error) => Self::OldSource(error),
        }
    }
}
