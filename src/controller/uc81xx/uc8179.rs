//! Commands of the UC8179. Only those that its panels and custom waveforms need have a name.
//!
//! Use [`Command::raw`] for the rest.

use super::bits::{Boost, Border, PanelSetting, Polarity, border_code};
use super::chips::Uc8179;
use super::commands;
pub use super::commands::{power_off, power_on, refresh, vcom};
use super::lut::Lut;
use super::timing::LISTED_RATES_HZ;
use crate::controller::command::Command;
use crate::controller::field::{high, low, on_scale, one_of, require};
use crate::controller::waveform::{LutKind, Waveform};

/// 00h: the panel setting. This chip has no size bits, so those two flags are refused.
pub const fn panel_setting(flags: PanelSetting) -> Command<'static, Uc8179> {
    let has_size = flags.intersects(PanelSetting::SIZE_1.union(PanelSetting::SIZE_0));
    Command::new(0x00, &[flags.bits() as u32 | require(!has_size)])
}

/// 01h: the supply voltages, in millivolts. The chip generates all of them itself.
///
/// The gate voltage is 9,000 to 12,000 or 17,000 to 20,000, in steps of 1,000. The two source
/// voltages and the red voltage are 2,400 to 15,000 in steps of 200, and `low_mv` is negative. If
/// `red_mv` is `None`, its byte is not sent.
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

/// 06h: the booster's soft start, in phases A, B, C1 and C2. C1 and C2 have no period field, and C2
/// is left disabled.
pub const fn booster([a, b, c1, c2]: [Boost; 4]) -> Command<'static, Uc8179> {
    let ([a, b, c1], [.., c2]) =
        (commands::boost_fields([a, b, c1]), commands::boost_fields([c2; 3]));
    Command::new(0x06, &[a, b, c1, c2])
}

/// 15h: turns dual SPI off, so that pixel data arrives on SDA only.
pub const fn single_spi() -> Command<'static, Uc8179> {
    Command::new(0x15, &[0x00])
}

/// 20h: the VCOM LUT, with 7 to 10 groups. In black and white mode the chip runs only seven groups,
/// in this LUT and in 22h to 24h.
pub const fn vcom_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x20, table)
}

/// 21h: the white-to-white LUT.
pub const fn white_to_white_table(table: &Lut) -> Command<'_, Uc8179> {
    Command::with_bytes(0x21, table.as_bytes())
}

/// 22h: the black-to-white LUT. In red mode it is the red LUT.
pub const fn black_to_white_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x22, table)
}

/// 23h: the white-to-black LUT. In red mode it is the white LUT.
pub const fn white_to_black_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x23, table)
}

/// 24h: the black-to-black LUT. In red mode it is the black LUT.
pub const fn black_to_black_table<const BYTES: usize>(table: &Lut<BYTES>) -> Command<'_, Uc8179> {
    commands::long_table(0x24, table)
}

/// 25h: the border's LUT. It is used if 50h selects [`Border::OwnTable`].
pub const fn border_table(table: &Lut) -> Command<'_, Uc8179> {
    Command::with_bytes(0x25, table.as_bytes())
}

/// Builds a custom waveform from the LUTs 20h to 24h. `BYTES` is 42, or up to 60 on a panel with
/// red.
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
        waveform.lut_kind = LutKind::LongForRed;
    }
    waveform
}

/// 30h: the frame rate. It is 5, 15, 130, 150 or 200 Hz, or 10 to 110 Hz in steps of 10.
pub const fn frame_rate(hertz: u16) -> Command<'static, Uc8179> {
    Command::new(0x30, &[one_of(hertz, &LISTED_RATES_HZ)])
}

/// 50h in red mode: the border, the data polarity, and the interval from VCOM to the data, which is
/// 2 to 17 `lines`.
pub const fn red_data_setting(
    border: Border,
    polarity: Polarity,
    lines: u8,
) -> Command<'static, Uc8179> {
    data_setting(true, border, polarity, false, lines)
}

/// 50h in black and white mode: the border, the data polarity, and the interval from VCOM to the
/// data. With `copy_new_to_old`, each refresh copies the second plane to the first.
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
    // This chip has a separate bit, `BDZ`, that floats the border.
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

/// 60h: the two non-overlap periods, in units of 667 ns. Each is from 4 to 64, in steps of 4.
pub const fn non_overlap(source_to_gate: u8, gate_to_source: u8) -> Command<'static, Uc8179> {
    commands::non_overlap(source_to_gate, gate_to_source)
}

/// 61h: the resolution, up to 800x600. The width must be a multiple of 8.
pub const fn resolution(width: u16, height: u16) -> Command<'static, Uc8179> {
    let shape = require(width % 8 == 0 && width > 0 && height > 0);
    Command::new(0x61, &[high(width, 800) | shape, low(width), high(height, 600), low(height)])
}

/// E0h: whether the chip outputs a clock for a second chip, and whether [`force_temperature`]
/// replaces the sensor.
pub const fn cascade(clock_out: bool, use_forced_temperature: bool) -> Command<'static, Uc8179> {
    commands::cascade(clock_out, use_forced_temperature)
}

/// E3h: the widths of the two power-saving periods, each from 0 to 15. `vcom_width` is in lines,
/// and `source_width` in units of 660 ns.
pub const fn power_saving(vcom_width: u8, source_width: u8) -> Command<'static, Uc8179> {
    commands::nibbles(0xe3, vcom_width, source_width)
}

/// E5h: a temperature to use in place of the sensor's. [`cascade`] turns it on.
pub const fn force_temperature(celsius: i8) -> Command<'static, Uc8179> {
    commands::force_temperature(celsius)
}
