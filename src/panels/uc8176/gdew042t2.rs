use super::gdew042t2_tables::{self as tables, Tables};
use crate::controller::uc8176::{
    booster, border_table, frame_rate, mono_data_setting, panel_setting, power_on, power_setting,
    refresh, resolution, vcom,
};
use crate::controller::{self, Boost, Border, PanelSetting, Polarity, Supplies, Uc8176};
use crate::panels::worst_case::with_margin;
use crate::panels::{FastRefresh, FrameBytes, GreyRefresh, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 4.2", 400x300, black and white, with fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew042t2;

type Command = controller::Command<'static, Uc8176>;

const BOOSTER: Command = booster([Boost::new(10, 3, 8); 3]);
const BY_TABLES: Command = panel_setting(
    PanelSetting::NORMAL.union(PanelSetting::MONO).union(PanelSetting::TABLES_FROM_REGISTERS),
);
const SIZE: Command = resolution(400, 300);
const VCOM: Command = vcom(-1000);

const fn supplies(red_mv: Option<i16>) -> Command {
    power_setting(Supplies::INTERNAL, 16_000, 11_000, -11_000, red_mv)
}

/// GxEPD2's init sequence, followed by the LUTs.
const fn set_up([a, b, c, d, e]: Tables) -> [Command; 12] {
    let data = mono_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 10);
    [supplies(None), BOOSTER, BY_TABLES, frame_rate(100), SIZE, VCOM, data, a, b, c, d, e]
}

impl Panel for Gdew042t2 {
    type Chip = Uc8176;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 1>;

    const NAME: &'static str = "GDEW042T2";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8176> =
        Sequence::new(&set_up(tables::FULL)).with_worst_case_ms(with_margin(1600));
}

impl FastRefresh for Gdew042t2 {
    const FAST: Sequence<Uc8176> =
        Sequence::new(&set_up(tables::FAST)).with_worst_case_ms(with_margin(600));
}

/// These values are from Waveshare's driver for its first 4.2" module. It sends the LUTs after the
/// planes.
impl GreyRefresh for Gdew042t2 {
    const GREY: Sequence<Uc8176> = Sequence::new(&[supplies(Some(6200)), BOOSTER])
        .with_prepare(&[
            power_on(),
            BY_TABLES,
            frame_rate(50),
            SIZE,
            VCOM,
            mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10),
        ])
        .with_refresh(
            &const {
                let [a, b, c, d, e] = tables::GREY;
                [a, b, c, d, e, border_table(&tables::GREY_WHITE), refresh()]
            },
        )
        .with_worst_case_ms(with_margin(2000));
    const GREY_IS_SWAPPED: bool = true;
}
