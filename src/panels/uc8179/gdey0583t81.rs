use super::shared::{Command, FORCED, MONO, STRONG_BOOSTER, sequence};
use crate::controller::uc8179::{force_temperature, mono_data_setting, power_on};
use crate::controller::{Border, Polarity, Uc8179};
use crate::panels::worst_case::{FAST_MS, MONO_MS};
use crate::panels::{
    FastRefresh, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 5.83", 648x480, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0583t81;

// No 61h is sent, because the panel sets its own resolution.

const DATA: Command = mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, false, 10);
const COPYING_DATA: Command = mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, true, 10);

impl Panel for Gdey0583t81 {
    type Chip = Uc8179;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<81, 480, 1>;

    const NAME: &'static str = "GDEY0583T81";
    const WIDTH: u16 = 648;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8179> =
        sequence(&[MONO], &[power_on(), DATA]).with_worst_case_ms(MONO_MS);
}

impl QuickRefresh for Gdey0583t81 {
    const QUICK: Sequence<Uc8179> =
        Self::FULL.with_prepare(&[power_on(), COPYING_DATA, FORCED, force_temperature(90)]);
}

/// These values are from GxEPD2's driver for GDEQ0583T31, which has the same chip and size.
impl FastRefresh for Gdey0583t81 {
    const FAST: Sequence<Uc8179> =
        Sequence::new(&[MONO, COPYING_DATA, FORCED, force_temperature(110)])
            .with_worst_case_ms(FAST_MS);
}

/// These values are from Waveshare's driver for its 5.83" V2 module.
impl GreyRefresh for Gdey0583t81 {
    const GREY: Sequence<Uc8179> =
        sequence(&[MONO, STRONG_BOOSTER, DATA, FORCED, force_temperature(95)], &[power_on()])
            .with_worst_case_ms(MONO_MS);
}
