use super::shared::{full, small_set_up};
use crate::QuadColor;
use crate::controller::Jd7966x;
use crate::controller::jd7966x::bare_power_off;
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 2.66", 184x360, black, white, red and yellow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdey0266f51h;

impl Panel for Gdey0266f51h {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<23, 360, 2>;

    const NAME: &'static str = "GDEY0266F51H";
    const WIDTH: u16 = 184;
    const HEIGHT: u16 = 360;
    const FULL: Sequence<Jd7966x> =
        full(&small_set_up(184, 360)).with_power_off(&[bare_power_off()]);
}
