use super::small_red::{data_setting, set_up};
use crate::TriColor;
use crate::controller::uc8151::power_off;
use crate::controller::{Border, Uc8151};
use crate::panels::worst_case::with_margin;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 2.9", 128x296, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdeh029z13;

impl Panel for Gdeh029z13 {
    type Chip = Uc8151;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 296, 2>;

    const NAME: &'static str = "GDEH029Z13";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 296;
    const FULL: Sequence<Uc8151> = Sequence::new(&set_up(128, 296))
        .with_power_off(&[data_setting(Border::Floating), power_off()])
        .with_worst_case_ms(with_margin(18_000));
}
