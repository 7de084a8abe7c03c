use crate::TriColor;
use crate::controller::Ssd1681;
use crate::panels::ssd16xx::{full, set_up};
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 1.54", 200x200, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem0154z90;

impl Panel for Gdem0154z90 {
    type Chip = Ssd1681;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<25, 200, 2>;

    const NAME: &'static str = "GDEM0154Z90";
    const WIDTH: u16 = 200;
    const HEIGHT: u16 = 200;
    const FULL: Sequence<Ssd1681> = full(&set_up(200, 200));
}
