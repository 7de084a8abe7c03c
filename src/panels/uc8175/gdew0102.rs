//! The commands that the two 1.02" panels share.

use crate::controller::Level::{High, Low};
use crate::controller::uc8175::{
    black_table, charge_pump, data_setting, frame_rate_millihertz, non_overlap, panel_setting,
    power_off, power_saving, power_setting, table_options, vcom, white_table,
};
use crate::controller::{Border, Command, Group, Lut, PanelSetting, Polarity, Supplies, Uc8175};
use crate::panels::Sequence;

const SIZE_80X128: PanelSetting = PanelSetting::SIZE_0.union(PanelSetting::NORMAL);
const DIFFERENTIAL: Polarity = Polarity::ONE_IS_WHITE.union(Polarity::ONLY_CHANGED);
const TABLE_OPTIONS: Command<'static, Uc8175> = table_options(false, 0, 4800, 10_000);
const POWER_OFF: &[Command<'static, Uc8175>] =
    &[data_setting(Border::Vcom, DIFFERENTIAL, 2), power_off()];

const SUPPLIES: Command<'static, Uc8175> =
    power_setting(Supplies::INTERNAL, 16_000, 10_000, -10_000);
const FRAME_RATE: Command<'static, Uc8175> = frame_rate_millihertz(50_000);
const VCOM: Command<'static, Uc8175> = vcom(-1000);

const TO_WHITE: Lut = Lut::new([Group::new([(High, 1), (Low, 1)], 1), Group::new([(Low, 15)], 1)]);
const TO_BLACK: Lut = Lut::new([Group::new([(Low, 1), (High, 1)], 1), Group::new([(High, 15)], 1)]);

pub(super) const FULL: Sequence<Uc8175> =
    Sequence::new(&[panel_setting(SIZE_80X128.union(PanelSetting::MONO)), TABLE_OPTIONS])
        .with_power_off(POWER_OFF)
        .with_table_registers(&[SUPPLIES, FRAME_RATE, VCOM])
        .with_worst_case_ms(20_000);

/// These values are from the vendor's code for GDEW0102T4.
pub(super) const FAST: Sequence<Uc8175> = Sequence::new(&[
    Command::raw(0xd2, &[0x3f]),
    panel_setting(SIZE_80X128.union(PanelSetting::TABLES_FROM_REGISTERS)),
    SUPPLIES,
    charge_pump(50, 4, 8),
    TABLE_OPTIONS,
    FRAME_RATE,
    data_setting(Border::Vcom, DIFFERENTIAL, 5),
    non_overlap(12, 12),
    VCOM,
    power_saving(3, 3),
    white_table(&TO_WHITE),
    black_table(&TO_BLACK),
])
.with_power_off(POWER_OFF)
.with_worst_case_ms(1_000);
