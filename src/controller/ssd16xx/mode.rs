//! What follows from an SSD16xx-style panel's sequence, and what it must hold. All at compile time.

use super::bits::{EntryMode, Stages};
use super::commands::{activate, stages};
use super::sheet::Ssd16xx;
use crate::controller::mode::Content::{Blank, New, NewSecond, Old};
use crate::controller::mode::{Description, Kind, Mode, fillings, last};

const ENTRY_MODE: u8 = 0x11;
pub(super) const STAGES: u8 = 0x22;
const PLANES: [u8; 2] = [0x24, 0x26];

pub(super) const fn complete<C: Ssd16xx>(description: &Description<C>) -> Mode<C> {
    let load = const { &[stages(Stages::MEASURE_AND_LOAD), activate()] };
    let refresh = const { &[stages(Stages::REFRESH), activate()] };
    let mut mode = Mode::new(description, [load, refresh, &[]]);
    assert_powers_off(&mode);

    mode.rows_are_reversed = match mode.register(ENTRY_MODE) {
        Some(entry) if entry == EntryMode::X_UP.bits() => true,
        Some(entry) if entry != EntryMode::ROWS.bits() => {
            panic!("the driver sends rows from the left: use `EntryMode::ROWS` or `X_UP`")
        }
        _ => false,
    };
    // A set bit is white, except in a red plane.
    let (contents, inverted) = match mode.kind {
        _ if mode.has_red => ([New, NewSecond], [true, false]),
        Kind::Fast => ([New, Old], [true; 2]),
        Kind::Grey { inverted } => ([NewSecond, New], [inverted; 2]),
        _ if C::REGISTERS.takes_picture_twice => ([New, New], [true; 2]),
        _ => ([New, Blank], [true, false]),
    };
    mode.planes = fillings(PLANES, contents, inverted);
    mode
}

const fn assert_powers_off<C: Ssd16xx>(mode: &Mode<C>) {
    let last_opcode = match mode.power_off {
        [.., command] => command.opcode(),
        [] => mode.start.opcode(),
    };
    assert!(last_opcode == activate::<C>().opcode(), "the sequence must end with `activate`");
    let last_stages = match last(mode.power_off, STAGES) {
        None => last(mode.before_start, STAGES),
        found => found,
    };
    assert!(
        matches!(last_stages, Some(stages) if stages & Stages::ANALOGUE_OFF.bits() != 0),
        "the last `stages` must turn the high voltage off"
    );
}
