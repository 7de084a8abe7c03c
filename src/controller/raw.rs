//! Raw commands, and the guard against programming the OTP by accident.

use super::chip::Chip;
use super::command::{Command, Problem};

/// Confirms that you intend to program the chip's one-time programmable memory (OTP). Programming
/// cannot be undone.
///
/// The OTP holds the panel's waveforms and its VCOM level. One wrong byte can ruin the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OtpAcknowledgement(());

impl OtpAcknowledgement {
    /// Returns the acknowledgement. There is no other way to get one.
    #[must_use]
    pub const fn i_accept_that_this_is_permanent_and_can_ruin_the_panel() -> Self {
        Self(())
    }
}

impl<'a, C: Chip> Command<'a, C> {
    /// Builds a command from any opcode and data bytes, for registers that have no named function.
    ///
    /// The bytes are not checked. The one exception is an opcode that programs the OTP, which is
    /// refused unless you call [`acknowledged`](Self::acknowledged).
    pub const fn raw(opcode: u8, parameters: &'a [u8]) -> Self {
        let mut command = Self::with_bytes(opcode, parameters);
        let mut forbidden = C::SPEC.otp_opcodes;
        while let [first, rest @ ..] = forbidden {
            if *first == opcode {
                command.op.problem = Problem::Otp;
            }
            forbidden = rest;
        }
        command
    }

    /// Allows this raw command to program the OTP.
    pub const fn acknowledged(mut self, _: OtpAcknowledgement) -> Self {
        if matches!(self.op.problem, Problem::Otp) {
            self.op.problem = Problem::None;
        }
        self
    }
}
