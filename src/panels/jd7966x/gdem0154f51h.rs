use super::shared::{full, load_quick};
use crate::QuadColor;
use crate::controller::jd7966x::{resolution, white_border};
use crate::controller::{Command, Jd7966x};
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 1.54", 200x200, black, white, red and yellow, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem0154f51h;

impl Panel for Gdem0154f51h {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<25, 200, 2>;

    const NAME: &'static str = "GDEM0154F51H";
    const WIDTH: u16 = 200;
    const HEIGHT: u16 = 200;
    const FULL: Sequence<Jd7966x> = full(&[
        Command::raw(0x4d, &[0x78]),
        Command::raw(0x00, &[0x0f, 0x29]),
        Command::raw(0x06, &[0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22]),
        white_border(),
        resolution(200, 200),
        Command::raw(0xe9, &[0x01]),
        Command::raw(0x30, &[0x08]),
    ]);
}

impl QuickRefresh for Gdem0154f51h {
    const QUICK: Sequence<Jd7966x> = Self::FULL.with_prepare(&load_quick(0x5d));
}
