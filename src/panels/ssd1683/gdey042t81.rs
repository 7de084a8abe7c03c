use super::shared::{GREY_REFRESH, GREY_SET_UP, ONE_PLANE, TWO_PLANES};
use crate::controller::Ssd1683;
use crate::panels::ssd16xx::{fast, forced, load_for, mono_full};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 4.2", 400x300, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey042t81;

impl Panel for Gdey042t81 {
    type Chip = Ssd1683;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 1>;

    const NAME: &'static str = "GDEY042T81";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1683> = mono_full(ONE_PLANE);
}

impl QuickRefresh for Gdey042t81 {
    const QUICK: Sequence<Ssd1683> = forced(Self::FULL, &load_for(110));
}

impl FastUpdate for Gdey042t81 {
    const UPDATE: Sequence<Ssd1683> = fast(TWO_PLANES);
}

impl GreyRefresh for Gdey042t81 {
    const GREY: Sequence<Ssd1683> =
        mono_full(GREY_SET_UP).with_prepare(&load_for(90)).with_refresh(GREY_REFRESH);
    const GREY_IS_INVERTED: bool = true;
}
