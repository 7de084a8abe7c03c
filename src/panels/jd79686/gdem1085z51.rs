use super::gdem1085::{NON_OVERLAP, set_up};
use crate::controller::jd79686::{power_saving, red_data_setting};
use crate::controller::{Border, Jd79686, PanelSetting, Polarity};
use crate::panels::{FrameBytes, Panel, Sequence, TwoControllers};
use crate::{Limits, TriColor};

/// 10.85", 1360x480, black, white and red, with two controllers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem1085z51;

impl Panel for Gdem1085z51 {
    type Chip = Jd79686;
    type Color = TriColor;
    type Controllers = TwoControllers;
    type Storage = FrameBytes<170, 480, 2>;

    const NAME: &'static str = "GDEM1085Z51";
    const WIDTH: u16 = 1360;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits { shortest_interval_s: 150, ..Limits::CAUTIOUS };

    const FULL: Sequence<Jd79686> = Sequence::new(&set_up::<3, 15>(
        PanelSetting::empty(),
        0x4d,
        [
            NON_OVERLAP,
            red_data_setting(
                Border::White,
                Polarity::ONE_IS_WHITE.union(Polarity::ZERO_IS_RED),
                10,
            ),
            power_saving(0, 1),
        ],
    ));
}
