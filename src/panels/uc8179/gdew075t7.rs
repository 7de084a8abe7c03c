use super::shared::{Command, MONO};
use crate::controller::Level::{Ground, High, Low};
use crate::controller::uc8179::{
    black_to_black_table, black_to_white_table, border_table, mono_data_setting, non_overlap,
    panel_setting, power_setting, resolution, single_spi, vcom, vcom_table, white_to_black_table,
    white_to_white_table,
};
use crate::controller::{Border, Group, Level, Lut, PanelSetting, Polarity, Uc8179};
use crate::panels::worst_case::with_margin;
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 7.5", 800x480, black and white, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew075t7;

// The values below are from GxEPD2.

const VCOM: Command = vcom(-2000);
const BY_TABLES: Command = panel_setting(
    PanelSetting::NORMAL.union(PanelSetting::MONO).union(PanelSetting::TABLES_FROM_REGISTERS),
);

const fn set_up(setting: Command, border: Border) -> [Command; 6] {
    let supplies = power_setting(20_000, 15_000, -15_000, None);
    let data = mono_data_setting(border, Polarity::ONE_IS_WHITE, true, 10);
    [supplies, setting, resolution(800, 480), single_spi(), data, non_overlap(12, 12)]
}

impl Panel for Gdew075t7 {
    type Chip = Uc8179;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 1>;

    const NAME: &'static str = "GDEW075T7";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8179> = Sequence::new(&set_up(MONO, Border::White))
        .with_table_registers(&[VCOM])
        .with_worst_case_ms(with_margin(4200));
}

impl FastRefresh for Gdew075t7 {
    const FAST: Sequence<Uc8179> = Sequence::new(
        &const {
            let [supplies, setting, size, bus, data, gaps] = set_up(BY_TABLES, Border::OwnTable);
            [
                supplies,
                setting,
                size,
                bus,
                data,
                gaps,
                VCOM,
                vcom_table(&REST),
                white_to_white_table(&REST),
                black_to_white_table(&TO_WHITE),
                white_to_black_table(&TO_BLACK),
                black_to_black_table(&REST),
                border_table(&REST),
            ]
        },
    )
    .with_worst_case_ms(with_margin(1600));
}

const REST: Lut = fast([Ground; 4]);
const TO_WHITE: Lut = fast([High, High, Low, Low]);
const TO_BLACK: Lut = fast([Low, Ground, High, Ground]);

const fn fast([a, b, c, d]: [Level; 4]) -> Lut {
    Lut::new([Group::new([(a, 30), (b, 5), (c, 30), (d, 5)], 1)])
}
