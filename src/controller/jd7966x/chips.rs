//! The four-colour and six-colour chips, as data.

use super::family::Jd7966xFamily;
use super::spec::PackedChip;
use super::{pack_four, pack_six};
use crate::controller::chip::{Borders, Chip, ChipSpec};
use crate::controller::family::Pack;
use crate::sealed::Sealed;

/// The JD79665 drives 800x600. The six-colour panels are 800x480 and 400x600.
const LARGEST: (u16, u16) = (800, 600);
/// One plane of the longest row.
const ROW_BYTES: usize = LARGEST.0 as usize / 8;
/// 90h enters program mode and 91h programs, although they set a window on the UC81xx-style chips.
/// A0h and A1h are what programs the OTP on those chips, and are refused as a precaution.
const OTP_OPCODES: &[u8] = &[0x90, 0x91, 0xa0, 0xa1];

/// The controllers of the four-colour panels.
///
/// The JD79660, JD79661, JD79665, JD79667 and JD79668 take the same commands, as far as the recorded
/// traffic shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Jd7966x {}

impl Sealed for Jd7966x {}
impl Chip for Jd7966x {
    type Family = Jd7966xFamily;
    const SPEC: ChipSpec =
        ChipSpec { borders: Borders::White, ..ChipSpec::new(LARGEST, OTP_OPCODES) };
}
impl PackedChip for Jd7966x {
    const INKS: usize = 4;
    const PACK: Pack = pack_four::pack;
    type RowBuffer = [u8; 2 * ROW_BYTES];
    const ROW_BUFFER: Self::RowBuffer = [0; 2 * ROW_BYTES];

    const WHITE_BORDER: u8 = 0x37;
    const WINDOW_ENDS_PAST_LAST_ROW: bool = false;
    const REPEATS_BORDER: bool = false;
    const POWER_OFF_NEEDS_DATA: bool = false;
}

/// The controllers of the six-colour E Ink Spectra 6 panels, GDEP073E01 and GDEP040E01.
///
/// They have a full refresh only, and need a RES# pin. They have no known soft reset and no known
/// register to read. They ignore a supplied temperature, so that option does not compile:
///
/// ```compile_fail,E0277
/// gooddisplay_epd::Options::<gooddisplay_epd::panels::Gdep073e01>::new().with_temperature(20);
/// ```
#[doc(alias = "E6")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Spectra6 {}

impl Sealed for Spectra6 {}
impl Chip for Spectra6 {
    type Family = Jd7966xFamily;
    const SPEC: ChipSpec = ChipSpec {
        borders: Borders::WhiteOrBlack,
        // BUSY can assert more than 100 ms after 12h, and FreeInk's driver looks for it for 2 s.
        busy_start_ms: 2_000,
        // A cold 7.3" panel has been measured at 53 s.
        refresh_limit_ms: 120_000,
        worst_case_ms: 120_000,
        ..ChipSpec::new(LARGEST, OTP_OPCODES)
    };
}
impl PackedChip for Spectra6 {
    const INKS: usize = 6;
    const PACK: Pack = pack_six::pack;
    type RowBuffer = [u8; 3 * ROW_BYTES];
    const ROW_BUFFER: Self::RowBuffer = [0; 3 * ROW_BYTES];

    const WHITE_BORDER: u8 = 0x3f;
    // These two follow GxEPD2. The vendor includes the window's end, but GxEPD2's form works under
    // either reading, because no data is sent for the extra row.
    const WINDOW_ENDS_PAST_LAST_ROW: bool = true;
    const REPEATS_BORDER: bool = true;
    const POWER_OFF_NEEDS_DATA: bool = true;
}
