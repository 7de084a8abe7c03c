use super::shared::{full, small_set_up};
use crate::QuadColor;
use crate::controller::Jd7966x;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 2.13", 122x250, black, white, red and yellow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0213f51;

impl Panel for Gdey0213f51 {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 2>;

    const NAME: &'static str = "GDEY0213F51";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    // The chip's width must be whole bytes, so it is set to 128 for these 122 columns.
    const FULL: Sequence<Jd7966x> = full(&small_set_up(128, 250));
}
