//! Commands of the UC8179: those that its profiles and a custom waveform need.
//!
//! [`Command::raw`] serves for the rest.

use super::bits::{Boost, Border, PanelSetting, Polarity, border_code};
use super::chips::Uc8179;
use super::commands;
pub use super::commands::{power_off, power_on, refresh, vcom};
use super::lut::Lut;
use super::timing::LISTED_RATES_HZ;
use crate::controller::command::Command;
use crate::controller::field::{high, low, on_scale, one_of, require};
use crate::controller::waveform::{Suits, Waveform};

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

/// 20h: 7 to 10 groups. Black and white mode runs only seven, here and in 22h to 24h.
pub const fn vcom_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x20, table)
}

/// 21h: white to white.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Uc8179> {
    Command::carrying(0x21, table.as_bytes())
}

/// 22h: black to white, or in red mode red.
pub const fn black_to_white_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x22, table)
}

/// 23h: white to black, or in red mode white.
pub const fn white_to_black_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x23, table)
}

/// 24h: black to black, or in red mode black.
pub const fn black_to_black_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x24, table)
}

/// 25h: the border, where 50h has [`Border::OwnTable`].
pub const fn border_table(table: &Lut) -> Command<'_, Uc8179> {
    Command::carrying(0x25, table.as_bytes())
}

/// 20h to 24h. `BYTES` is 42, or up to 60 on a panel with red.
///
/// ```compile_fail,E0080
/// use gooddisplay_epd::controller::{Lut, Uc8179, Waveform, uc8179};
///
/// const SHORT: Lut = Lut::new([]);
/// const ELEVEN_GROUPS: Lut<66> = Lut::new([]);
/// const WAVEFORM: Waveform<Uc8179> =
///     uc8179::waveform(&ELEVEN_GROUPS, &SHORT, &ELEVEN_GROUPS, &ELEVEN_GROUPS, &ELEVEN_GROUPS);
/// ```
pub const fn waveform<const BYTES: usize>(
    vcom: &'static Lut<BYTES>,
    white_to_white: &'static Lut,
    black_to_white_or_red: &'static Lut<BYTES>,
    white_to_black_or_white: &'static Lut<BYTES>,
    black_to_black_or_black: &'static Lut<BYTES>,
) -> Waveform<Uc8179> {
    let mut waveform = Waveform::new([
        vcom_table(vcom),
        white_to_white_table(white_to_white),
        black_to_white_table(black_to_white_or_red),
        white_to_black_table(white_to_black_or_white),
        black_to_black_table(black_to_black_or_black),
    ]);
    if BYTES > 42 {
        waveform.suits = Suits::Red;
    }
    waveform
}

/// 30h: 5, 15, 10 to 110 in steps of 10, 130, 150 or 200 Hz.
pub const fn frame_rate(hertz: u16) -> Command<'static, Uc8179> {
    Command::new(0x30, &[one_of(hertz, &LISTED_RATES_HZ)])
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
        Border::OwnTable if polarity.contains(Polarity::ONE_IS_WHITE) => 0b11 << 4,
        Border::OwnTable => 0b00 << 4,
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
