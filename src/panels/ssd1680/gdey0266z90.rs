use crate::TriColor;
use crate::controller::Ssd1680;
use crate::panels::ssd16xx::{forced, full, narrow_set_up, reload_for};
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 2.66", 152x296, black, white and red, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0266z90;

impl Panel for Gdey0266z90 {
    type Chip = Ssd1680;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<19, 296, 2>;

    const NAME: &'static str = "GDEY0266Z90";
    const WIDTH: u16 = 152;
    const HEIGHT: u16 = 296;
    const FULL: Sequence<Ssd1680> = full(&narrow_set_up(152, 296));
}

impl QuickRefresh for Gdey0266z90 {
    const QUICK: Sequence<Ssd1680> = forced(Self::FULL, &reload_for(90));
}
