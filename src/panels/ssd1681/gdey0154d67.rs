use crate::controller::{Command, Ssd1681};
use crate::panels::ssd16xx::{fast, forced, grey, mono_full, reload_for, set_up};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 1.54", 200x200, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0154d67;

const SET_UP: &[Command<'static, Ssd1681>] = &set_up(200, 200);

impl Panel for Gdey0154d67 {
    type Chip = Ssd1681;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<25, 200, 1>;

    const NAME: &'static str = "GDEY0154D67";
    const WIDTH: u16 = 200;
    const HEIGHT: u16 = 200;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1681> = mono_full(SET_UP);
}

impl QuickRefresh for Gdey0154d67 {
    const QUICK: Sequence<Ssd1681> = forced(Self::FULL, &reload_for(100));
}

impl FastUpdate for Gdey0154d67 {
    const UPDATE: Sequence<Ssd1681> = fast(SET_UP);
}

impl GreyRefresh for Gdey0154d67 {
    const GREY: Sequence<Ssd1681> = grey(Self::FULL);
}
