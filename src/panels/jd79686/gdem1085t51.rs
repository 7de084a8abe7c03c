use super::gdem1085::{NON_OVERLAP, set_up};
use crate::controller::jd79686::{
    cascade, force_temperature, mono_data_setting, power_saving, vcom,
};
use crate::controller::{Border, Command, Jd79686, PanelSetting, Polarity};
use crate::panels::{FastRefresh, FrameBytes, Panel, Sequence, TwoControllers};
use crate::{Limits, Mono};

/// 10.85", 1360x480, black and white, with two controllers and a fast refresh.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem1085t51;

const DATA_SETTING: Command<'static, Jd79686> =
    mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10);
const VCOM: Command<'static, Jd79686> = vcom(-1000);

impl Panel for Gdem1085t51 {
    type Chip = Jd79686;
    type Color = Mono;
    type Controllers = TwoControllers;
    type Storage = FrameBytes<170, 480, 1>;

    const NAME: &'static str = "GDEM1085T51";
    const WIDTH: u16 = 1360;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits =
        Limits { fast_refreshes: 5, shortest_interval_s: 150, max_celsius: 50, ..Limits::CAUTIOUS };

    const FULL: Sequence<Jd79686> = Sequence::new(&set_up::<3, 15>(
        PanelSetting::MONO,
        0x0d,
        [NON_OVERLAP, DATA_SETTING, power_saving(0, 1)],
    ))
    .with_table_registers(&[VCOM])
    .with_worst_case_ms(12_000);
}

impl FastRefresh for Gdem1085t51 {
    const FAST: Sequence<Jd79686> = Sequence::new(&set_up::<6, 18>(
        PanelSetting::MONO,
        0x0d,
        [
            VCOM,
            NON_OVERLAP,
            // The vendor's code sends this command twice.
            DATA_SETTING,
            DATA_SETTING,
            // Forcing 100 °C selects the fast waveform, which the OTP stores in that temperature's
            // slot.
            cascade(true, true),
            force_temperature(100),
        ],
    ))
    .with_worst_case_ms(2_000);
}
