use crate::TriColor;
use crate::controller::uc8176::{booster, panel_setting, red_data_setting, resolution};
use crate::controller::{Boost, Border, PanelSetting, Polarity, Uc8176};
use crate::panels::worst_case::with_margin;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 4.2", 400x300, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew042z15;

impl Panel for Gdew042z15 {
    type Chip = Uc8176;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 2>;

    const NAME: &'static str = "GDEW042Z15";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const FULL: Sequence<Uc8176> = Sequence::new(&[
        booster([Boost::new(10, 3, 8); 3]),
        panel_setting(PanelSetting::NORMAL),
        resolution(400, 300),
        red_data_setting(Border::Floating, Polarity::ONE_IS_WHITE.union(Polarity::ZERO_IS_RED), 10),
    ])
    .with_worst_case_ms(with_margin(16_000));
}
