use super::fast_by_table::{fast, full_from_otp, set_up};
use crate::controller::Ssd1680;
use crate::panels::{FastUpdate, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 2.13", 122x250, black and white, by DKE, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Depg0213bn;

impl Panel for Depg0213bn {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 1>;

    const NAME: &'static str = "DEPG0213BN";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1680> = full_from_otp(&set_up(122, 250));
}

impl FastUpdate for Depg0213bn {
    const UPDATE: Sequence<Ssd1680> = fast(Self::FULL);
}
