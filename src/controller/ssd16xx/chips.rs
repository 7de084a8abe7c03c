//! Each SSD16xx-style chip, as data.

use super::family::Ssd16xxFamily;
use super::spec::{Registers, Ssd16xx};
use crate::controller::chip::{Chip, ChipSpec, TakesTemperature, Windows};
use crate::sealed::Sealed;

/// The commands that program the initial settings, VCOM, the waveforms and the user ID, and the
/// command that selects the programming mode.
const OTP_OPCODES: &[u8] = &[0x08, 0x2a, 0x30, 0x36, 0x39];

/// The controller of GDEH042Z96.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1619a {}

impl Sealed for Ssd1619a {}
impl TakesTemperature for Ssd1619a {}
impl Chip for Ssd1619a {
    type Family = Ssd16xxFamily;
    const SPEC: ChipSpec =
        ChipSpec { windows: Windows::Unused, ..ChipSpec::new((400, 300), OTP_OPCODES) };
}
impl Ssd16xx for Ssd1619a {
    const REGISTERS: Registers = Registers {
        takes_picture_twice: false,
        has_follow_table: false,
        has_end_option: false,
        ..Ssd1681::REGISTERS
    };
}

/// The controller of most panels from 2.13" to 2.9".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1680 {}

impl Sealed for Ssd1680 {}
impl TakesTemperature for Ssd1680 {}
impl Chip for Ssd1680 {
    type Family = Ssd16xxFamily;
    const SPEC: ChipSpec =
        ChipSpec { sleep_keeps_ram: true, ..ChipSpec::new((176, 296), OTP_OPCODES) };
}
impl Ssd16xx for Ssd1680 {
    const REGISTERS: Registers = Registers {
        fewest_rows: 16,
        has_second_option: true,
        has_inner_sources: true,
        ..Ssd1681::REGISTERS
    };
}

/// The controller of the 1.54" panels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1681 {}

impl Sealed for Ssd1681 {}
impl TakesTemperature for Ssd1681 {}
impl Chip for Ssd1681 {
    type Family = Ssd16xxFamily;
    const SPEC: ChipSpec =
        ChipSpec { sleep_keeps_ram: true, ..ChipSpec::new((200, 200), OTP_OPCODES) };
}
impl Ssd16xx for Ssd1681 {
    const REGISTERS: Registers = Registers {
        deep_sleep: 0x01,
        x_is_in_pixels: false,
        takes_picture_twice: true,
        fewest_rows: 1,
        scans_backwards: true,
        has_second_option: false,
        has_inner_sources: false,
        has_follow_table: true,
        has_end_option: true,
        has_two_table_forms: false,
    };
}

/// The controller of GDEY042T81 and GDEY042Z98.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1683 {}

impl Sealed for Ssd1683 {}
impl TakesTemperature for Ssd1683 {}
impl Chip for Ssd1683 {
    type Family = Ssd16xxFamily;
    const SPEC: ChipSpec = ChipSpec {
        sleep_keeps_ram: true,
        ..ChipSpec::new((400, 300), &[0x08, 0x16, 0x17, 0x2a, 0x30, 0x36, 0x39])
    };
}
impl Ssd16xx for Ssd1683 {
    // The datasheet names bit 2 of 3Ch but does not describe it. The vendor's code sets it.
    const REGISTERS: Registers = Registers {
        fewest_rows: 16,
        has_second_option: true,
        has_two_table_forms: true,
        ..Ssd1681::REGISTERS
    };
}

/// The controller of GDEM0397T81P, GDEQ0426T82 and GDEM133T91.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ssd1677 {}

impl Sealed for Ssd1677 {}
impl TakesTemperature for Ssd1677 {}
impl Chip for Ssd1677 {
    type Family = Ssd16xxFamily;
    const SPEC: ChipSpec = ChipSpec::new((960, 680), OTP_OPCODES);
}
impl Ssd16xx for Ssd1677 {
    const REGISTERS: Registers = Registers {
        deep_sleep: 0x03,
        x_is_in_pixels: true,
        fewest_rows: 300,
        scans_backwards: false,
        // The datasheet gives 21h one byte, but GxEPD2 sends two.
        has_second_option: true,
        has_follow_table: false,
        has_end_option: false,
        ..Ssd1681::REGISTERS
    };
}
