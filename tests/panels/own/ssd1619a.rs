use gooddisplay_epd::controller::ssd1619a::{self as chip, EntryMode};
use gooddisplay_epd::controller::{Command, Sensor, Ssd1619a};
use gooddisplay_epd::panels::{FrameBytes, OneController, Sequence};
use gooddisplay_epd::sim::{Chip, Model};
use gooddisplay_epd::{Panel, TriColor};

#[derive(Clone, Copy)]
pub struct Badge;

impl Panel for Badge {
    type Chip = Ssd1619a;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 2>;

    const NAME: &'static str = "badge";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const FULL: Sequence<Ssd1619a> = Sequence::new(&[
        chip::soft_reset(),
        chip::driver_output(250, 0),
        // A register that only this panel's vendor knows.
        Command::raw(0x7f, &[0x00]),
        chip::entry_mode(EntryMode::ROWS),
        chip::column_range(0, 15),
        chip::row_range(0, 249),
        chip::temperature_sensor(Sensor::Internal),
    ]);
}

pub const BADGE: Model =
    Model::new("badge", Chip::Ssd1619a, 122, 250).with_red().with_commands(&[(0x7f, 1)]);
