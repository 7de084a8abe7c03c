use crate::SixColor;
use crate::controller::spectra6::{resolution, white_border};
use crate::controller::{Command, Spectra6};
use crate::panels::{FrameBytes, OneController, Panel, Sequence};

/// 7.3", 800x480, E Ink Spectra 6: black, white, red, yellow, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdep073e01;

impl Panel for Gdep073e01 {
    type Chip = Spectra6;
    type Color = SixColor;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 3>;

    const NAME: &'static str = "GDEP073E01";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const FULL: Sequence<Spectra6> = Sequence::new(&[
        Command::raw(0xaa, &[0x49, 0x55, 0x20, 0x08, 0x09, 0x18]),
        Command::raw(0x01, &[0x3f]),
        Command::raw(0x00, &[0x5f, 0x69]),
        Command::raw(0x03, &[0x00, 0x54, 0x00, 0x44]),
        Command::raw(0x05, &[0x40, 0x1f, 0x1f, 0x2c]),
        Command::raw(0x06, &[0x6f, 0x1f, 0x17, 0x49]),
        Command::raw(0x08, &[0x6f, 0x1f, 0x1f, 0x22]),
        Command::raw(0x30, &[0x08]),
        white_border(),
        Command::raw(0x60, &[0x02, 0x00]),
        resolution(800, 480),
        Command::raw(0x84, &[0x01]),
        Command::raw(0xe3, &[0x2f]),
    ]);
}
