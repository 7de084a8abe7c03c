use super::shared::{FLOATING_BORDER, MONO, WHITE_BORDER};
use crate::controller::Uc8253;
use crate::controller::uc8253::{cascade, force_temperature, panel_setting, power_on, refresh};
use crate::panels::worst_case::{FAST_MS, MONO_MS};
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 3.7", 240x416, black and white, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey037t03;

impl Panel for Gdey037t03 {
    type Chip = Uc8253;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<30, 416, 1>;

    const NAME: &'static str = "GDEY037T03";
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 416;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Uc8253> = Sequence::new(&[panel_setting(MONO, Some(0x0d))])
        // These values are from GxEPD2, which powers on after it has sent the planes.
        .with_prepare(&[])
        .with_refresh(&[WHITE_BORDER, power_on(), refresh()])
        .with_worst_case_ms(MONO_MS);
}

impl FastRefresh for Gdey037t03 {
    const FAST: Sequence<Uc8253> = Self::FULL
        .with_refresh(&[
            cascade(false, true),
            force_temperature(110),
            FLOATING_BORDER,
            power_on(),
            refresh(),
        ])
        .with_worst_case_ms(FAST_MS);
}
