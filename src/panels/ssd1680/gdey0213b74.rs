use crate::controller::{Command, Ssd1680};
use crate::panels::ssd16xx::{fast, forced, grey, mono_full, narrow_set_up, reload_for};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 2.13", 122x250, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0213b74;

const SET_UP: &[Command<'static, Ssd1680>] = &narrow_set_up(122, 250);

impl Panel for Gdey0213b74 {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 1>;

    const NAME: &'static str = "GDEY0213B74";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1680> = mono_full(SET_UP);
}

impl QuickRefresh for Gdey0213b74 {
    const QUICK: Sequence<Ssd1680> = forced(Self::FULL, &reload_for(100));
}

impl FastUpdate for Gdey0213b74 {
    const UPDATE: Sequence<Ssd1680> = fast(SET_UP);
}

impl GreyRefresh for Gdey0213b74 {
    const GREY: Sequence<Ssd1680> = grey(Self::FULL);
}
