use super::gdew0102;
use crate::controller::Uc8175;
use crate::panels::{FastRefresh, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 1.02", 80x128, black and white, flexible, with a fast refresh.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdew0102i4f;

impl Panel for Gdew0102i4f {
    type Chip = Uc8175;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<10, 128, 1>;

    const NAME: &'static str = "GDEW0102I4F";
    const WIDTH: u16 = 80;
    const HEIGHT: u16 = 128;
    const LIMITS: Limits = Limits { fast_refreshes: 5, max_celsius: 50, ..Limits::CAUTIOUS };

    const FULL: Sequence<Uc8175> = gdew0102::FULL;
}

/// These values are from the vendor's code for GDEW0102T4, which has the same chip and size.
impl FastRefresh for Gdew0102i4f {
    const FAST: Sequence<Uc8175> = gdew0102::FAST;
}
