use crate::TriColor;
use crate::controller::Ssd1680;
use crate::panels::ssd16xx::{forced, full, narrow_set_up, reload_for};
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 2.13", 122x250, black, white and red, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0213z98;

impl Panel for Gdey0213z98 {
    type Chip = Ssd1680;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 2>;

    const NAME: &'static str = "GDEY0213Z98";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const FULL: Sequence<Ssd1680> = full(&narrow_set_up(122, 250));
}

impl QuickRefresh for Gdey0213z98 {
    const QUICK: Sequence<Ssd1680> = forced(Self::FULL, &reload_for(90));
}
