//! The waveforms of GDEW042T2. The full and fast ones are from GxEPD2, and the grey one is from
//! Waveshare's driver.

use crate::controller::Level::{Ground, High, Low};
use crate::controller::uc8176::{
    black_to_black_table, black_to_white_table, vcom_table, white_to_black_table,
    white_to_white_table,
};
use crate::controller::{Command, Group, Level, Lut, Uc8176};

/// The LUTs 20h to 24h.
pub(super) type Tables = [Command<'static, Uc8176>; 5];

/// It runs for 152 frames. A pixel's previous colour makes no difference.
pub(super) const FULL: Tables = [
    vcom_table(&FULL_VCOM),
    white_to_white_table(&FULL_WHITE),
    black_to_white_table(&FULL_WHITE),
    white_to_black_table(&FULL_BLACK),
    black_to_black_table(&FULL_BLACK),
];
const FULL_VCOM: Lut<44> = full(Ground, [High, Low], Ground);
const FULL_WHITE: Lut = full(High, [Low, High], Low);
const FULL_BLACK: Lut = full(Low, [Low, High], High);

const fn full<const BYTES: usize>(away: Level, shake: [Level; 2], towards: Level) -> Lut<BYTES> {
    Lut::new([
        Group::new([(away, 8)], 2),
        Group::new([(shake[0], 40), (shake[1], 40)], 1),
        Group::new([(away, 20)], 1),
        Group::new([(towards, 18), (towards, 18)], 1),
    ])
}

/// It runs for 56 frames. An unchanged pixel gets only the two short phases.
pub(super) const FAST: Tables = [
    vcom_table(&const { fast::<44>([Ground; 4]) }),
    white_to_white_table(&const { fast([Ground, High, Low, Ground]) }),
    black_to_white_table(&const { fast([High, High, Low, Low]) }),
    white_to_black_table(&const { fast([Low, Low, High, High]) }),
    black_to_black_table(&const { fast([Ground, Low, High, Ground]) }),
];

const fn fast<const BYTES: usize>([a, b, c, d]: [Level; 4]) -> Lut<BYTES> {
    Lut::new([Group::new([(a, 25), (b, 1), (c, 4), (d, 25)], 1), Group::new([(Ground, 1)], 1)])
}

/// It runs for 100 frames. Each pair of bits in the two planes selects one shade.
pub(super) const GREY: Tables = [
    vcom_table(&GREY_VCOM),
    white_to_white_table(&GREY_WHITE),
    black_to_white_table(&GREY_DARK),
    white_to_black_table(&GREY_LIGHT),
    black_to_black_table(&GREY_BLACK),
];
const GREY_VCOM: Lut = Lut::new([
    Group::new([(Ground, 10)], 1),
    Group::new([(High, 20), (Low, 20)], 1),
    Group::new([(Ground, 20)], 1),
    Group::new([(Ground, 19), (Ground, 10), (Ground, 1)], 1),
]);
pub(super) const GREY_WHITE: Lut = shade(High, High, Group::new([(Low, 19), (Low, 1)], 1));
const GREY_LIGHT: Lut =
    shade(High, Ground, Group::new([(Low, 11), (High, 4), (Low, 4), (High, 1)], 1));
const GREY_DARK: Lut =
    shade(High, Ground, Group::new([(Low, 12), (High, 1), (Low, 3), (High, 4)], 1));
const GREY_BLACK: Lut = shade(Low, Low, Group::new([(High, 19), (High, 1)], 1));

const fn shade(before_shake: Level, after_shake: Level, last: Group) -> Lut {
    Lut::new([
        Group::new([(before_shake, 10)], 1),
        Group::new([(Low, 20), (High, 20)], 1),
        Group::new([(Ground, 20), (after_shake, 10)], 1),
        last,
    ])
}
