//! The voltage registers that go with a waveform table. Each function accepts only the range that
//! all the chips share.

use super::spec::Ssd16xx;
use crate::controller::command::Command;
use crate::controller::field::{on_scale, require};

/// 03h: the gate voltage, from 12,000 to 20,000 mV in steps of 500.
pub const fn gate_voltage<C: Ssd16xx>(millivolts: i16) -> Command<'static, C> {
    Command::new(0x03, &[0x07 + on_scale(millivolts as i32, 12_000, 500, 20_000)])
}

/// 04h: the source voltages, in millivolts.
///
/// `high_mv` is VSH1, from 9,000 to 17,000 in steps of 200. `low_mv` is VSL, from -9,000 to -17,000
/// in steps of 500. `red_mv` is VSH2, and must be below `high_mv`. It is either in VSH1's range, or
/// from 2,400 to 8,600 in steps of 100.
pub const fn source_voltages<C: Ssd16xx>(
    high_mv: i16,
    red_mv: i16,
    low_mv: i16,
) -> Command<'static, C> {
    const fn coarse(millivolts: i16) -> u32 {
        0x23 + on_scale(millivolts as i32, 9000, 200, 17_000)
    }
    let red = if red_mv < 9000 {
        0x8e + on_scale(red_mv as i32, 2400, 100, 8600)
    } else {
        coarse(red_mv)
    };
    let low = 0x1a + 2 * on_scale(low_mv as i32, -9000, -500, -17_000);
    Command::new(0x04, &[coarse(high_mv), red | require(red_mv < high_mv), low])
}

/// 2Ch: the DC VCOM level, from -200 to -3,000 mV in steps of 100.
pub const fn vcom<C: Ssd16xx>(millivolts: i16) -> Command<'static, C> {
    Command::new(0x2c, &[0x08 + 4 * on_scale(millivolts as i32, -200, -100, -3000)])
}

/// 3Fh: how a waveform ends. With `discharge`, the chip discharges the pixels, which is the normal
/// ending (22h). Otherwise it leaves them at their last level (07h).
///
/// The SSD1677 and SSD1619A have no such register:
///
/// ```compile_fail,E0080
/// use gooddisplay_epd::controller::{Command, Ssd1677, ssd16xx};
///
/// const END: Command<Ssd1677> = ssd16xx::end_option(true);
/// ```
pub const fn end_option<C: Ssd16xx>(discharge: bool) -> Command<'static, C> {
    const { assert!(C::REGISTERS.has_end_option, "the SSD1677 and SSD1619A have no `end_option`") };
    Command::new(0x3f, &[if discharge { 0x22 } else { 0x07 }])
}
