//! The commands in which a black and white SSD1683 panel differs from the other SSD16xx-style
//! panels. It does not select a temperature sensor.

use crate::controller::ssd16xx::{RamOption, Stages, activate, ram_options, stages};
use crate::controller::{Command, Ssd1683};
use crate::panels::ssd16xx;

type Commands = &'static [Command<'static, Ssd1683>];

/// The init sequence with which the chip ignores plane 26h.
pub(super) const ONE_PLANE: Commands = &set_up(RamOption::Zero);
pub(super) const TWO_PLANES: Commands = &set_up(RamOption::Normal);
/// As `TWO_PLANES`, but it leaves 21h at its reset value.
pub(super) const GREY_SET_UP: Commands = &{
    let [reset, gates, _ram_options, border, entry, columns, rows] = set_up(RamOption::Normal);
    [reset, gates, border, entry, columns, rows]
};
/// CFh: a refresh in display mode 2, with the waveform that is already loaded.
pub(super) const GREY_REFRESH: Commands =
    &[stages(Stages::REFRESH.union(Stages::MODE_2)), activate()];

const fn set_up(second: RamOption) -> [Command<'static, Ssd1683>; 7] {
    let [reset, gates, entry, columns, rows, border, _sensor] = ssd16xx::set_up(400, 300);
    [reset, gates, ram_options(RamOption::Normal, second, false), border, entry, columns, rows]
}
