use super::shared::{Command, SUPPLIES, load_for, registers, sequence};
use crate::TriColor;
use crate::controller::uc8179::{panel_setting, red_data_setting};
use crate::controller::{Border, PanelSetting, Polarity, Uc8179};
use crate::panels::worst_case::SLOW_COLOR_MS;
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 7.5", 800x480, black, white and red, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey075z08;

const RED: Command = panel_setting(PanelSetting::NORMAL);
const DATA: Command = red_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10);
const LOAD_QUICK: [Command; 5] = {
    let [power_on, booster, cascade, temperature] = load_for(90);
    [power_on, booster, cascade, temperature, DATA]
};

impl Panel for Gdey075z08 {
    type Chip = Uc8179;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 2>;

    const NAME: &'static str = "GDEY075Z08";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const FULL: Sequence<Uc8179> =
        sequence(SUPPLIES, &registers(RED, DATA)).with_worst_case_ms(SLOW_COLOR_MS);
}

impl QuickRefresh for Gdey075z08 {
    const QUICK: Sequence<Uc8179> = sequence(&[RED], &LOAD_QUICK).with_worst_case_ms(SLOW_COLOR_MS);
}
