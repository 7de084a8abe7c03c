//! The four chips, and what the driver must know to tell them apart.

use core::fmt::Debug;

use super::Op;
use crate::sealed::Sealed;

/// A controller chip.
pub trait Chip: Sealed + Copy + Debug + Eq + Send + Sync + 'static {
    #[doc(hidden)]
    const DIALECT: Dialect;
}

/// A chip of the UC81xx-style family.
pub trait Uc81xx: Chip {}

/// A chip that can be told the temperature, in place of measuring it.
#[diagnostic::on_unimplemented(message = "the `{Self}` controller cannot be given a temperature")]
pub trait TakesTemperature: Chip {}

/// A chip that can prove which picture it received.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` controller has no CRC and its RAM cannot be read",
    note = "GDEW0102I4F and GDEH042Z96 can check a transfer"
)]
pub trait Checkable: Chip {}

/// The controller of the 10.85" panels. The name is inferred: their datasheets give none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Jd79686 {}

/// The controller of GDEW026Z39. The name is inferred: its datasheet gives none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8151 {}

/// The controller of GDEW0102I4F.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8175 {}

/// The controller of GDEH042Z96.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1619a {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Uc81xx,
    Ssd1619a,
}

/// What a window is good for on a chip, and how it is encoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Windows {
    Unused,
    /// It limits RAM writes and the refresh. All coordinates take one byte.
    ShortRefresh,
    /// It limits RAM writes and the refresh. Rows take two bytes.
    TallRefresh,
    /// It is known to work for RAM writes only. All coordinates take two bytes.
    RamOnly,
}

#[derive(Debug)]
pub struct Dialect {
    pub(crate) family: Family,
    pub(crate) windows: Windows,
    pub(crate) has_red: bool,
    /// The most pixels that one chip drives, across and down.
    pub(crate) largest: (u16, u16),
    /// The least time that chip select stays high, where code alone might be quicker.
    pub(crate) select_gap_ns: u32,
    /// The border register after a reset.
    pub(crate) border_default: u8,
    /// What has to be on for the temperature and the supply to be measured.
    pub(crate) measuring_power: u8,
    pub(crate) otp_bytes: u32,
    pub(crate) otp_opcodes: &'static [u8],
}

impl Dialect {
    pub(crate) const fn is_uc81xx(&self) -> bool {
        matches!(self.family, Family::Uc81xx)
    }

    pub(crate) const fn busy_is_high(&self) -> bool {
        !self.is_uc81xx()
    }

    pub(crate) const fn plane_opcode(&self, second: bool) -> u8 {
        match (self.family, second) {
            (Family::Uc81xx, false) => 0x10,
            (Family::Uc81xx, true) => 0x13,
            (Family::Ssd1619a, false) => 0x24,
            (Family::Ssd1619a, true) => 0x26,
        }
    }

    pub(crate) const fn deep_sleep(&self) -> Op<'static> {
        match self.family {
            Family::Uc81xx => Op::new(0x07, &[0xa5]),
            Family::Ssd1619a => Op::new(0x10, &[0x01]),
        }
    }
}

impl Sealed for Jd79686 {}
impl Uc81xx for Jd79686 {}
impl TakesTemperature for Jd79686 {}
impl Chip for Jd79686 {
    const DIALECT: Dialect = Dialect {
        family: Family::Uc81xx,
        windows: Windows::RamOnly,
        has_red: true,
        largest: (800, 600),
        select_gap_ns: 500,
        border_default: 0xd7,
        measuring_power: 0x05,
        otp_bytes: 0x1000,
        otp_opcodes: &[0xa0, 0xa1, 0xeb, 0xed, 0xef, 0xf1],
    };
}

impl Sealed for Uc8151 {}
impl Uc81xx for Uc8151 {}
impl Chip for Uc8151 {
    const DIALECT: Dialect = Dialect {
        family: Family::Uc81xx,
        windows: Windows::TallRefresh,
        has_red: true,
        largest: (160, 296),
        select_gap_ns: 0,
        border_default: 0xd7,
        measuring_power: 0x04,
        otp_bytes: 0x1_0000,
        otp_opcodes: &[0xa0, 0xa1],
    };
}

impl Sealed for Uc8175 {}
impl Uc81xx for Uc8175 {}
impl TakesTemperature for Uc8175 {}
impl Checkable for Uc8175 {}
impl Chip for Uc8175 {
    const DIALECT: Dialect = Dialect {
        family: Family::Uc81xx,
        windows: Windows::ShortRefresh,
        has_red: false,
        largest: (80, 160),
        select_gap_ns: 0,
        border_default: 0xd2,
        measuring_power: 0x04,
        otp_bytes: 0x800,
        otp_opcodes: &[0xa0, 0xa1],
    };
}

impl Sealed for Ssd1619a {}
impl TakesTemperature for Ssd1619a {}
impl Checkable for Ssd1619a {}
impl Chip for Ssd1619a {
    const DIALECT: Dialect = Dialect {
        family: Family::Ssd1619a,
        windows: Windows::Unused,
        has_red: true,
        largest: (400, 300),
        select_gap_ns: 0,
        border_default: 0x00,
        measuring_power: 0,
        otp_bytes: 0,
        // The datasheet lists only 36h and 39h. Sibling chips program with the other three.
        otp_opcodes: &[0x08, 0x2a, 0x30, 0x36, 0x39],
    };
}
