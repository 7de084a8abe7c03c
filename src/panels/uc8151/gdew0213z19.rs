use super::small_red::set_up;
use crate::TriColor;
use crate::controller::Uc8151;
use crate::panels::worst_case::with_margin;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 2.13", 104x212, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew0213z19;

impl Panel for Gdew0213z19 {
    type Chip = Uc8151;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<13, 212, 2>;

    const NAME: &'static str = "GDEW0213Z19";
    const WIDTH: u16 = 104;
    const HEIGHT: u16 = 212;
    const FULL: Sequence<Uc8151> =
        Sequence::new(&set_up(104, 212)).with_worst_case_ms(with_margin(17_000));
}
