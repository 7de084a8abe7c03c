//! How a black and white panel on the SSD1683 departs from its siblings. It selects no sensor.

use crate::controller::ssd16xx::{RamOption, Stages, activate, ram_options, stages};
use crate::controller::{Command, Ssd1683};
use crate::panels::ssd16xx;

type Commands = &'static [Command<'static, Ssd1683>];

/// The chip does not look at 26h.
pub(super) const ONE_PLANE: Commands = &set_up(RamOption::Zero);
pub(super) const TWO_PLANES: Commands = &set_up(RamOption::Normal);
/// Both planes too, but with 21h as the reset leaves it.
pub(super) const GREY_SET_UP: Commands = &{
    let [reset, gates, _ram_options, border, entry, columns, rows] = set_up(RamOption::Normal);
    [reset, gates, border, entry, columns, rows]
};
/// CFh: display mode 2, with the waveform that is loaded.
pub(super) const GREY_REFRESH: Commands =
    &[stages(Stages::REFRESH.union(Stages::MODE_2)), activate()];

const fn set_up(second: RamOption) -> [Command<'static, Ssd1683>; 7] {
    let [reset, gates, entry, columns, rows, border, _sensor] = ssd16xx::set_up(400, 300);
    [reset, gates, ram_options(RamOption::Normal, second, false), border, entry, columns, rows]
}
