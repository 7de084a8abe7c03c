use gooddisplay_epd::controller::ssd16xx::{self as chip, BorderWaveform, EntryMode, Stages};
use gooddisplay_epd::controller::{Sensor, Ssd1680};
use gooddisplay_epd::panels::{FastUpdate, FrameBytes, OneController, Sequence};
use gooddisplay_epd::sim::{Chip, Model};
use gooddisplay_epd::{Mono, Panel};

#[derive(Clone, Copy)]
pub struct Tag;

impl Panel for Tag {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 200, 1>;

    const NAME: &'static str = "tag";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 200;
    const FULL: Sequence<Ssd1680> = Sequence::new(&[
        chip::soft_reset(),
        chip::driver_output(200, 0),
        chip::entry_mode(EntryMode::ROWS),
        chip::pixel_range(0, 127),
        chip::row_range(0, 199),
        chip::temperature_sensor(Sensor::Internal),
    ]);
}

const FAST: Stages = Stages::MEASURE_AND_LOAD.union(Stages::REFRESH).union(Stages::MODE_2);

impl FastUpdate for Tag {
    const UPDATE: Sequence<Ssd1680> = Self::FULL
        .with_prepare(&[chip::border(BorderWaveform::Vcom, false)])
        .with_refresh(&[chip::stages(FAST), chip::activate()]);
}

pub const TAG: Model = Model::new("tag", Chip::Ssd1680, 128, 200);
