//! Commands of the 7.5" panels' controller: those that its profiles need.
//!
//! [`Command::raw`] serves for the rest.

use super::bits::{Boost, Border, PanelSetting, Polarity, border_code};
use super::chips::Uc8179;
use super::commands;
pub use super::commands::{power_off, power_on, refresh};
use crate::controller::command::Command;
use crate::controller::field::{high, low, on_scale, one_of, require};

/// 00h. The chip has no size bits, so they are refused.
pub const fn panel_setting(flags: PanelSetting) -> Command<'static, Uc8179> {
    let has_size = flags.intersects(PanelSetting::SIZE_1.union(PanelSetting::SIZE_0));
    Command::new(0x00, &[flags.bits() as u32 | require(!has_size)])
}

/// 01h, with every supply made by the chip, in millivolts: the gates 9,000 to 12,000 or 17,000 to
/// 20,000 in steps of 1,000; the sources and red 2,400 to 15,000 in steps of 200, with `low_mv`
/// negative. Without `red_mv` its byte is left out.
pub const fn power_setting(
    gate_mv: i16,
    high_mv: i16,
    low_mv: i16,
    red_mv: Option<i16>,
) -> Command<'static, Uc8179> {
    const GATE_MV: &[u16] = &[9000, 10_000, 11_000, 12_000, 17_000, 18_000, 19_000, 20_000];
    const fn level(millivolts: i32) -> u32 {
        on_scale(millivolts, 2400, 200, 15_000)
    }
    let gate = one_of(gate_mv as u16, GATE_MV);
    let (high, low) = (level(high_mv as i32), level(-(low_mv as i32)));
    match red_mv {
        Some(red_mv) => Command::new(0x01, &[0x07, gate, high, low, level(red_mv as i32)]),
        None => Command::new(0x01, &[0x07, gate, high, low]),
    }
}

/// 06h: the booster's phases A, B, C1 and C2. The last two have no period, and C2 stays off.
pub const fn booster([a, b, c1, c2]: [Boost; 4]) -> Command<'static, Uc8179> {
    let ([a, b, c1], [.., c2]) =
        (commands::boost_fields([a, b, c1]), commands::boost_fields([c2; 3]));
    Command::new(0x06, &[a, b, c1, c2])
}

/// 15h: pixels arrive on SDA alone.
pub const fn single_spi() -> Command<'static, Uc8179> {
    Command::new(0x15, &[0x00])
}

/// 50h in red mode. VCOM leads the data by 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8179> {
    data_setting(true, border, polarity, false, lines)
}

/// 50h in black and white mode. With `copy_new_to_old`, a refresh copies the second plane to the first.
pub const fn mono_data_setting(
    border: Border,
    polarity: Polarity,
    copy_new_to_old: bool,
    lines: u8,
) -> Command<'static, Uc8179> {
    data_setting(false, border, polarity, copy_new_to_old, lines)
}

const fn data_setting(
    red_mode: bool,
    border: Border,
    polarity: Polarity,
    copy_new_to_old: bool,
    lines: u8,
) -> Command<'static, Uc8179> {
    // This chip floats the border with a bit of its own, `BDZ`.
    let border = match border {
        Border::Floating => 0x80,
        _ => {
            border_code(border, red_mode, polarity) << 4 | require(!matches!(border, Border::Vcom))
        }
    };
    let first = border | (copy_new_to_old as u32) << 3 | polarity.bits() as u32 >> 4 & 0b11;
    Command::new(0x50, &[first, on_scale(lines as i32, 17, -1, 2)])
}

/// 60h: two gaps of 4 to 64 periods of 667 ns, in steps of 4.
pub const fn non_overlap(source_to_gate: u8, gate_to_source: u8) -> Command<'static, Uc8179> {
    commands::non_overlap(source_to_gate, gate_to_source)
}

/// 61h: up to 800x600. The width is a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8179> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, 800) | shape, low(width), high(height, 600), low(height)])
}

/// E0h: a clock for a second chip, and whether [`force_temperature`] replaces the sensor.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Uc8179> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E3h: the widths of the power-saving periods from 0 to 15, in lines and in units of 660 ns.
pub const fn power_saving(vcom_width: u8, source_width: u8) -> Command<'static, Uc8179> {
    commands::nibbles(0xe3, vcom_width, source_width)
}

/// E5h: the temperature that [`cascade`] can put in place of the sensor's.
pub const fn force_temperature(celsius: i8) -> Command<'static, Uc8179> {
    commands::force_temperature(celsius)
}
