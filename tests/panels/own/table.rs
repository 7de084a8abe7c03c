use gooddisplay_epd::controller::Level::{High, Low};
use gooddisplay_epd::controller::Ssd1680;
use gooddisplay_epd::controller::ssd16xx::{self as chip, Stages, Table, TableGroup};
use gooddisplay_epd::panels::{Depg0213bn, FrameBytes, OneController, QuickRefresh, Sequence};
use gooddisplay_epd::{Mono, Panel};

#[derive(Clone, Copy)]
pub struct Brisk;

impl Panel for Brisk {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 1>;

    const NAME: &'static str = "brisk";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const FULL: Sequence<Ssd1680> = Depg0213bn::FULL;
}

const TABLE: Table<153> =
    Table::new([TableGroup::new([([Low, High, Low, High], 30), ([High, Low, High, Low], 30)], 1)]);

impl QuickRefresh for Brisk {
    const QUICK: Sequence<Ssd1680> = Self::FULL
        .with_prepare(&[
            chip::stages(Stages::MEASURE_AND_LOAD),
            chip::activate(),
            chip::table(&TABLE),
        ])
        .with_refresh(&[chip::stages(Stages::REFRESH), chip::activate()]);
}
