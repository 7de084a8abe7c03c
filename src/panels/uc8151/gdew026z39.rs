use crate::TriColor;
use crate::controller::uc8151::{
    booster, panel_setting, power_off, power_on, red_data_setting, resolution,
};
use crate::controller::{Boost, Border, PanelSetting, Polarity, Uc8151};
use crate::panels::{AreaRefresh, FrameBytes, OneController, Panel, Sequence};

/// 2.6", 152x296, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew026z39;

const POLARITY: Polarity = Polarity::ONE_IS_WHITE.union(Polarity::ZERO_IS_RED);

impl Panel for Gdew026z39 {
    type Chip = Uc8151;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<19, 296, 2>;

    const NAME: &'static str = "GDEW026Z39";
    const WIDTH: u16 = 152;
    const HEIGHT: u16 = 296;

    const FULL: Sequence<Uc8151> = Sequence::new(&[booster([Boost::new(10, 3, 8); 3])])
        .with_prepare(&[
            power_on(),
            panel_setting(PanelSetting::NORMAL, Some(0x0d)),
            resolution(152, 296),
            red_data_setting(Border::White, POLARITY, 10),
        ])
        .with_power_off(&[red_data_setting(Border::Floating, POLARITY, 10), power_off()]);
}

impl AreaRefresh for Gdew026z39 {}
