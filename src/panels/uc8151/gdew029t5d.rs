use crate::controller::Level::{Ground, High, Low};
use crate::controller::uc8151::{
    black_to_black_table, black_to_white_table, mono_data_setting, panel_setting, resolution, vcom,
    vcom_table, white_to_black_table, white_to_white_table,
};
use crate::controller::{Border, Command, Group, Level, Lut, PanelSetting, Polarity, Uc8151};
use crate::panels::worst_case::with_margin;
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 2.9", 128x296, black and white, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew029t5d;

// The values below are from GxEPD2.

const MONO: PanelSetting = PanelSetting::NORMAL.union(PanelSetting::MONO);
const BY_TABLES: PanelSetting =
    MONO.union(PanelSetting::SIZE_1).union(PanelSetting::TABLES_FROM_REGISTERS);
const VCOM: Command<'static, Uc8151> = vcom(-500);

impl Panel for Gdew029t5d {
    type Chip = Uc8151;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 296, 1>;

    const NAME: &'static str = "GDEW029T5D";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 296;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8151> = Sequence::new(&[
        panel_setting(MONO, None),
        resolution(128, 296),
        mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10),
    ])
    .with_table_registers(&[VCOM])
    .with_worst_case_ms(with_margin(3500));
}

impl FastRefresh for Gdew029t5d {
    const FAST: Sequence<Uc8151> = Sequence::new(&[
        resolution(128, 296),
        panel_setting(BY_TABLES, None),
        VCOM,
        mono_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 10),
        vcom_table(&const { pulse(Ground) }),
        white_to_white_table(&REST),
        black_to_white_table(&const { pulse(Low) }),
        white_to_black_table(&const { pulse(High) }),
        black_to_black_table(&REST),
    ])
    .with_worst_case_ms(with_margin(750));
}

const REST: Lut = pulse(Ground);

const fn pulse<const BYTES: usize>(level: Level) -> Lut<BYTES> {
    Lut::new([Group::new([(level, 32), (Ground, 1)], 1)])
}
