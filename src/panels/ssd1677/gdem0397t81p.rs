use super::shared::{SET_UP, refresh_for};
use crate::controller::Ssd1677;
use crate::controller::ssd16xx::{activate, force_whole_degrees, stages};
use crate::panels::ssd16xx::{LOAD_AND_REFRESH, fast, mono_full};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 3.97", 800x480, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem0397t81p;

impl Panel for Gdem0397t81p {
    type Chip = Ssd1677;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 1>;

    const NAME: &'static str = "GDEM0397T81P";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1677> = mono_full(SET_UP);
}

/// These commands follow GxEPD2. The vendor's code measures the temperature after forcing it, which
/// undoes the forced value.
impl QuickRefresh for Gdem0397t81p {
    const QUICK: Sequence<Ssd1677> = Self::FULL.with_refresh(&refresh_for(106));
}

impl FastUpdate for Gdem0397t81p {
    const UPDATE: Sequence<Ssd1677> = fast(SET_UP);
}

impl GreyRefresh for Gdem0397t81p {
    const GREY: Sequence<Ssd1677> = Self::FULL
        .with_prepare(&[force_whole_degrees(90)])
        .with_refresh(&[stages(LOAD_AND_REFRESH), activate()]);
}
