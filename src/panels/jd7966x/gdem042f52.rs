use super::shared::{full, load_quick};
use crate::QuadColor;
use crate::controller::jd7966x::{resolution, white_border};
use crate::controller::{Command, Jd7966x};
use crate::panels::{FrameBytes, OneController, Panel, QuickRefresh, Sequence};

/// 4.2", 400x300, black, white, red and yellow, with quick refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem042f52;

impl Panel for Gdem042f52 {
    type Chip = Jd7966x;
    type Color = QuadColor;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 2>;

    const NAME: &'static str = "GDEM042F52";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const FULL: Sequence<Jd7966x> = full(&[
        Command::raw(0x4d, &[0x78]),
        Command::raw(0x00, &[0x0f, 0x29]),
        Command::raw(0x06, &[0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10]),
        Command::raw(0x30, &[0x08]),
        white_border(),
        resolution(400, 300),
        Command::raw(0xae, &[0xcf]),
        Command::raw(0xb0, &[0x13]),
        Command::raw(0xbd, &[0x07]),
        Command::raw(0xbe, &[0xfe]),
        Command::raw(0xe9, &[0x01]),
    ]);
}

impl QuickRefresh for Gdem042f52 {
    const QUICK: Sequence<Jd7966x> = full(&[
        Command::raw(0x4d, &[0x78]),
        Command::raw(0x00, &[0x0f, 0x29]),
        Command::raw(0x01, &[0x07, 0x00]),
        Command::raw(0x03, &[0x10, 0x54, 0x44]),
        Command::raw(0x06, &[0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21]),
        white_border(),
        resolution(400, 300),
        Command::raw(0xe3, &[0x22]),
        Command::raw(0xb6, &[0x6f]),
        Command::raw(0xb4, &[0xd0]),
        Command::raw(0xe9, &[0x01]),
        Command::raw(0x30, &[0x08]),
    ])
    .with_prepare(&load_quick(0x5a));
}
