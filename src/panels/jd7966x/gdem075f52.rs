use super::shared::{full, load_quick};
use crate::QuadColor;
use crate::controller::jd7966x::{resolution, white_border};
use crate::controller::{Command, Jd7966x};
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 7.5", 800x480, black, white, red and yellow, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem075f52;

impl Panel for Gdem075f52 {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 2>;

    const NAME: &'static str = "GDEM075F52";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const FULL: Sequence<Jd7966x> = full(&[
        Command::raw(0x00, &[0x0f, 0x29]),
        Command::raw(0x06, &[0x0f, 0x8b, 0x93, 0xa1]),
        Command::raw(0x41, &[0x00]),
        white_border(),
        Command::raw(0x60, &[0x02, 0x02]),
        resolution(800, 480),
        Command::raw(0x62, &[0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e]),
        Command::raw(0x65, &[0x00, 0x00, 0x00, 0x00]),
        Command::raw(0xe7, &[0x1c]),
        Command::raw(0xe3, &[0x00]),
        Command::raw(0xe9, &[0x01]),
        Command::raw(0x30, &[0x08]),
    ]);
}

impl QuickRefresh for Gdem075f52 {
    const QUICK: Sequence<Jd7966x> = Self::FULL.with_prepare(&load_quick(0x5a));
}
