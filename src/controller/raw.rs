//! Commands that have no name, and the guard on those that program the OTP.

use super::chip::Chip;
use super::command::{Command, Flaw};

/// Proof that you mean to program the OTP, which cannot be undone.
///
/// The OTP holds the panel's waveforms and its VCOM. A wrong byte ruins the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OtpAcknowledgement(());

impl OtpAcknowledgement {
    /// The only way to get one.
    #[must_use]
    pub const fn i_accept_that_this_is_permanent_and_can_ruin_the_panel() -> Self {
        Self(())
    }
}

impl<'a, C: Chip> Command<'a, C> {
    /// Any opcode with any bytes, for registers that no datasheet describes. Nothing is checked,
    /// except that an opcode which programs the OTP is refused without [`acknowledged`](Self::acknowledged).
    pub const fn raw(opcode: u8, parameters: &'a [u8]) -> Self {
        let mut command = Self::carrying(opcode, parameters);
        let mut forbidden = C::SPEC.otp_opcodes;
        while let [first, rest @ ..] = forbidden {
            if *first == opcode {
                command.op.flaw = Flaw::Otp;
            }
            forbidden = rest;
        }
        command
    }

    /// Lets a raw command program the OTP.
    pub const fn acknowledged(mut self, _: OtpAcknowledgement) -> Self {
        if matches!(self.op.flaw, Flaw::Otp) {
            self.op.flaw = Flaw::None;
        }
        self
    }
}
