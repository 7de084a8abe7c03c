use crate::TriColor;
use crate::controller::Ssd1683;
use crate::panels::ssd16xx::{forced, full, reload_for, set_up};
use crate::panels::worst_case::SLOW_COLOR_MS;
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 4.2", 400x300, black, white and red, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey042z98;

impl Panel for Gdey042z98 {
    type Chip = Ssd1683;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 2>;

    const NAME: &'static str = "GDEY042Z98";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const FULL: Sequence<Ssd1683> = full(&set_up(400, 300)).with_worst_case_ms(SLOW_COLOR_MS);
}

impl QuickRefresh for Gdey042z98 {
    const QUICK: Sequence<Ssd1683> = forced(Self::FULL, &reload_for(90));
}
