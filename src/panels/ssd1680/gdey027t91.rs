use crate::controller::{Command, Ssd1680};
use crate::panels::ssd16xx::{fast, forced, grey, mono_full, reload_for, set_up};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 2.7", 176x264, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey027t91;

/// The vendor's code sends no init sequence, so this one is from GxEPD2. It leaves the number of
/// gate lines at the panel's default.
const SET_UP: &[Command<'static, Ssd1680>] = &{
    let [reset, _gates, entry, columns, rows, border, sensor] = set_up(176, 264);
    [reset, entry, border, sensor, columns, rows]
};

impl Panel for Gdey027t91 {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<22, 264, 1>;

    const NAME: &'static str = "GDEY027T91";
    const WIDTH: u16 = 176;
    const HEIGHT: u16 = 264;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1680> = mono_full(SET_UP);
}

impl QuickRefresh for Gdey027t91 {
    const QUICK: Sequence<Ssd1680> = forced(Self::FULL, &reload_for(100));
}

impl FastUpdate for Gdey027t91 {
    const UPDATE: Sequence<Ssd1680> = fast(SET_UP);
}

impl GreyRefresh for Gdey027t91 {
    const GREY: Sequence<Ssd1680> = grey(Self::FULL);
}
