//! The four-colour chips, as data.

use super::family::Jd7966xFamily;
use crate::controller::chip::{Chip, ChipSpec, Windows};
use crate::sealed::Sealed;

/// The controllers of the four-colour panels. The JD79660, JD79661, JD79665 and JD79667 take the same
/// commands, as far as the recordings show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Jd7966x {}

/// That of the largest panel that is known to have such a chip.
pub(super) const LARGEST: (u16, u16) = (800, 480);

impl Sealed for Jd7966x {}
impl Chip for Jd7966x {
    type Family = Jd7966xFamily;
    const SPEC: ChipSpec = ChipSpec {
        has_red: true,
        largest: LARGEST,
        windows: Windows::RamOnly,
        sleep_keeps_ram: false,
        trades_planes: false,
        select_gap_ns: 0,
        otp_opcodes: &[0xa0, 0xa1],
    };
}
