use super::gdew0102;
use crate::controller::uc8175::{data_setting, power_on};
use crate::controller::{Border, Polarity, Uc8175};
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 1.02", 80x128, black and white, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew0102t4;

impl Panel for Gdew0102t4 {
    type Chip = Uc8175;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<10, 128, 1>;

    const NAME: &'static str = "GDEW0102T4";
    const WIDTH: u16 = 80;
    const HEIGHT: u16 = 128;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8175> = gdew0102::FULL
        .with_prepare(&[power_on(), data_setting(Border::White, Polarity::ONE_IS_WHITE, 2)]);
}

impl FastRefresh for Gdew0102t4 {
    const FAST: Sequence<Uc8175> = gdew0102::FAST;
}
