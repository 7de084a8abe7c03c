use super::shared::SET_UP;
use crate::controller::Ssd1677;
use crate::panels::ssd16xx::{fast, forced, load_for, mono_full};
use crate::panels::{FastUpdate, FrameBytes, OneController, Panel, QuickRefresh, Sequence};
use crate::{Limits, Mono};

/// 4.26", 800x480, black and white, with quick and fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdeq0426t82;

impl Panel for Gdeq0426t82 {
    type Chip = Ssd1677;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 1>;

    const NAME: &'static str = "GDEQ0426T82";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1677> = mono_full(SET_UP);
}

impl QuickRefresh for Gdeq0426t82 {
    const QUICK: Sequence<Ssd1677> = forced(Self::FULL, &load_for(90));
}

impl FastUpdate for Gdeq0426t82 {
    const UPDATE: Sequence<Ssd1677> = fast(SET_UP);
}
