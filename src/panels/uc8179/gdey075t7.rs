use super::shared::{Command, MONO, SUPPLIES, fast_set_up, load_for, registers, sequence};
use crate::controller::uc8179::mono_data_setting;
use crate::controller::{Border, Polarity, Uc8179};
use crate::panels::worst_case::{FAST_MS, MONO_MS};
use crate::panels::{
    FastRefresh, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 7.5", 800x480, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey075t7;

const DATA: Command = mono_data_setting(Border::White, Polarity::empty(), false, 10);

impl Panel for Gdey075t7 {
    type Chip = Uc8179;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 1>;

    const NAME: &'static str = "GDEY075T7";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8179> =
        sequence(SUPPLIES, &registers(MONO, DATA)).with_worst_case_ms(MONO_MS);
}

impl QuickRefresh for Gdey075t7 {
    const QUICK: Sequence<Uc8179> =
        sequence(&[MONO, DATA], &load_for(90)).with_worst_case_ms(MONO_MS);
}

impl FastRefresh for Gdey075t7 {
    const FAST: Sequence<Uc8179> =
        Sequence::new(&fast_set_up(MONO, 110)).with_worst_case_ms(FAST_MS);
}

impl GreyRefresh for Gdey075t7 {
    const GREY: Sequence<Uc8179> = Self::QUICK.with_prepare(&load_for(95));
}
