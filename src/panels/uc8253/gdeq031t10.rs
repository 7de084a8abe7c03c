use super::shared::{FLOATING_BORDER, MONO, WHITE_BORDER, load_for};
use crate::controller::Uc8253;
use crate::controller::uc8253::{panel_setting, power_on};
use crate::panels::worst_case::{FAST_MS, MONO_MS};
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, QuickRefresh, Sequence};
use crate::{Limits, Mono};

/// 3.1", 240x320, black and white, with quick and fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdeq031t10;

impl Panel for Gdeq031t10 {
    type Chip = Uc8253;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<30, 320, 1>;

    const NAME: &'static str = "GDEQ031T10";
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 320;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8253> = Sequence::new(&[panel_setting(MONO, None)])
        // The white border follows GxEPD2. The vendor's code leaves the border floating.
        .with_prepare(&[power_on(), WHITE_BORDER])
        .with_worst_case_ms(MONO_MS);
}

impl QuickRefresh for Gdeq031t10 {
    const QUICK: Sequence<Uc8253> = Self::FULL.with_prepare(&load_for(90, WHITE_BORDER));
}

impl FastRefresh for Gdeq031t10 {
    const FAST: Sequence<Uc8253> =
        Self::FULL.with_prepare(&load_for(121, FLOATING_BORDER)).with_worst_case_ms(FAST_MS);
}
