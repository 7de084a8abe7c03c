use super::ssd168x::{self, fast, forced, load_for, mono_full};
use super::{FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence};
use crate::controller::ssd16xx::{RamOption, Stages, activate, ram_options, stages};
use crate::controller::{Command, Ssd1683};
use crate::{Limits, Mono};

/// 4.2", 400x300, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey042t81;

/// `second` says whether the chip looks at 26h.
const fn set_up(second: RamOption) -> [Command<'static, Ssd1683>; 7] {
    let [reset, gates, entry, columns, rows, border, _sensor] = ssd168x::set_up(400, 300);
    [reset, gates, ram_options(RamOption::Normal, second, false), border, entry, columns, rows]
}

const GREY_SET_UP: [Command<'static, Ssd1683>; 6] = {
    let [reset, gates, _ram_options, border, entry, columns, rows] = set_up(RamOption::Normal);
    [reset, gates, border, entry, columns, rows]
};

impl Panel for Gdey042t81 {
    type Chip = Ssd1683;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 1>;

    const NAME: &'static str = "GDEY042T81";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1683> = mono_full(&set_up(RamOption::Zero));
}

impl QuickRefresh for Gdey042t81 {
    const QUICK: Sequence<Ssd1683> = forced(Self::FULL, &load_for(110));
}

impl FastUpdate for Gdey042t81 {
    const UPDATE: Sequence<Ssd1683> = fast(&set_up(RamOption::Normal));
}

impl GreyRefresh for Gdey042t81 {
    const GREY: Sequence<Ssd1683> = mono_full(&GREY_SET_UP)
        .with_prepare(&load_for(90))
        .with_refresh(&[stages(Stages::REFRESH.union(Stages::MODE_2)), activate()]);
    const GREY_IS_INVERTED: bool = true;
}
