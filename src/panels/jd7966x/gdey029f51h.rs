use super::shared::{full, small_set_up};
use crate::QuadColor;
use crate::controller::Jd7966x;
use crate::controller::jd7966x::bare_power_off;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 2.9", 168x384, black, white, red and yellow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey029f51h;

impl Panel for Gdey029f51h {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<21, 384, 2>;

    const NAME: &'static str = "GDEY029F51H";
    const WIDTH: u16 = 168;
    const HEIGHT: u16 = 384;
    const FULL: Sequence<Jd7966x> =
        full(&small_set_up(168, 384)).with_power_off(&[bare_power_off()]);
}
