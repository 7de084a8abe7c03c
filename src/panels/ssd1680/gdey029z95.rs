use crate::TriColor;
use crate::controller::Ssd1680;
use crate::panels::ssd16xx::{forced, full, narrow_set_up, reload_for};
use crate::panels::worst_case::SLOW_COLOR_MS;
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 2.9", 128x296, black, white and red, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey029z95;

impl Panel for Gdey029z95 {
    type Chip = Ssd1680;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 296, 2>;

    const NAME: &'static str = "GDEY029Z95";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 296;
    const FULL: Sequence<Ssd1680> =
        full(&narrow_set_up(128, 296)).with_worst_case_ms(SLOW_COLOR_MS);
}

impl QuickRefresh for Gdey029z95 {
    const QUICK: Sequence<Ssd1680> = forced(Self::FULL, &reload_for(90));
}
