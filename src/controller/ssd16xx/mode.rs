//! Checks an SSD16xx-style panel's sequence, and derives its `Mode`. This all runs at compile time.

use super::bits::{EntryMode, Stages};
use super::commands::{activate, stages};
use super::spec::Ssd16xx;
use super::timing::longest_table_ms;
use crate::controller::command::Commands;
use crate::controller::mode::Content::{Blank, New, NewSecond, Old};
use crate::controller::mode::{Description, Kind, Mode, last_value, plane_writes, shade_bits};

const ENTRY_MODE: u8 = 0x11;
pub(super) const STAGES: u8 = 0x22;
const PIXEL_RANGE: u8 = 0x44;
const ROW_RANGE: u8 = 0x45;
const PLANES: [u8; 2] = [0x24, 0x26];

pub(super) const fn complete<C: Ssd16xx>(description: &Description<C>) -> Mode<C> {
    assert!(description.inks <= 3, "this chip cannot drive a four-colour or six-colour panel");
    let refresh = const { &[stages(Stages::REFRESH), activate()] };
    let mut mode = Mode::new(description, [load(), refresh, &[]]);
    assert_powers_off(&mode);

    mode.rows_are_reversed = match mode.register(ENTRY_MODE) {
        Some(entry) if entry == EntryMode::X_UP.bits() => true,
        Some(entry) if entry != EntryMode::ROWS.bits() => {
            panic!(
                "the driver writes each row from left to right, so use `EntryMode::ROWS` or `X_UP`"
            )
        }
        _ => false,
    };
    mode.left = first_pixel(&mode);
    mode.top = first_row(&mode, description.height);
    // A set bit is white, except in a red plane.
    let (contents, inverted) = match mode.kind {
        _ if mode.has_red => ([New, NewSecond], [true, false]),
        Kind::Fast => ([New, Old], [true; 2]),
        Kind::Grey { inverted, swapped } => (shade_bits(swapped), [inverted; 2]),
        _ if C::REGISTERS.takes_picture_twice => ([New, New], [true; 2]),
        _ => ([New, Blank], [true, false]),
    };
    mode.planes = plane_writes(PLANES, contents, inverted);

    let mode_2 = has_stage(&mode, Stages::MODE_2);
    mode.allow_for_table(longest_table_ms(mode.set_up, mode_2));
    mode.allow_for_table(longest_table_ms(mode.prepare, mode_2));
    mode.allow_for_table(longest_table_ms(mode.before_start, mode_2));
    mode
}

/// Measures the temperature, and loads the waveform for it from the OTP.
pub(super) const fn load<C: Ssd16xx>() -> Commands<C> {
    const { &[stages(Stages::MEASURE_AND_LOAD), activate()] }
}

/// Whether the 22h that precedes the refresh selects this stage.
pub(super) const fn has_stage<C>(mode: &Mode<C>, stage: Stages) -> bool {
    matches!(mode.register(STAGES), Some(stages) if stages & stage.bits() != 0)
}

/// The start of the profile's `pixel_range`. It is not zero on a panel that leaves the first source
/// lines unconnected.
const fn first_pixel<C: Ssd16xx>(mode: &Mode<C>) -> u16 {
    match mode.register_for_planes(PIXEL_RANGE) {
        Some(&[low, high, ..]) if C::REGISTERS.x_is_in_pixels => u16::from_le_bytes([low, high]),
        Some(&[byte, ..]) => 8 * byte as u16,
        _ => 0,
    }
}

/// The RAM row at the top of the panel: the end of the profile's `row_range` from which the rows
/// count.
const fn first_row<C: Ssd16xx>(mode: &Mode<C>, height: u16) -> u16 {
    let (start, end) = match mode.register_for_planes(ROW_RANGE) {
        Some(&[a, b, c, d]) => (u16::from_le_bytes([a, b]), u16::from_le_bytes([c, d])),
        _ => (0, 0),
    };
    match mode.rows_are_reversed {
        true if start >= height => start,
        true => height - 1,
        false if start <= end => start,
        false => end,
    }
}

const fn assert_powers_off<C: Ssd16xx>(mode: &Mode<C>) {
    let last_opcode = match mode.power_off {
        [.., command] => command.opcode(),
        [] => mode.start.opcode(),
    };
    assert!(last_opcode == activate::<C>().opcode(), "the sequence must end with `activate`");
    let last_stages = match last_value(mode.power_off, STAGES) {
        None => last_value(mode.before_start, STAGES),
        found => found,
    };
    assert!(
        matches!(last_stages, Some(stages) if stages & Stages::ANALOGUE_OFF.bits() != 0),
        "the last `stages` must turn the high voltage off"
    );
}
