//! The commands that GDEW0213Z19 and GDEH029Z13 share. The values are from GxEPD2.

use crate::controller::uc8151::{panel_setting, red_data_setting, resolution};
use crate::controller::{Border, Command, PanelSetting, Polarity, Uc8151};

pub(super) const fn set_up(width: u16, height: u16) -> [Command<'static, Uc8151>; 3] {
    let setting = panel_setting(PanelSetting::SIZE_1.union(PanelSetting::NORMAL), None);
    [setting, resolution(width, height), data_setting(Border::White)]
}

pub(super) const fn data_setting(border: Border) -> Command<'static, Uc8151> {
    red_data_setting(border, Polarity::ONE_IS_WHITE.union(Polarity::ZERO_IS_RED), 10)
}
