//! A made-up panel for each chip that has no example in the manual.

use gooddisplay_epd::controller::ssd16xx::{self, EntryMode};
use gooddisplay_epd::controller::{
    Border, Command, Jd7966x, PanelSetting, Polarity, Sensor, Spectra6, Ssd16xx, Ssd1677, Ssd1681,
    Ssd1683, Uc8179, Uc8253, jd7966x, spectra6, uc8179, uc8253,
};
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{FrameBytes, Gdem075f52, Gdep073e01, OneController, Sequence};
use gooddisplay_epd::sim::{Chip, Interface, Model, Simulator, WaveformKind};
use gooddisplay_epd::{Epd, Mono, Panel, QuadColor, SixColor, TriColor};

use super::ssd1680::{TAG, Tag};
use crate::support::{assert_shows, noise};

macro_rules! panel {
    ($Name:ident, $Chip:ty, $Color:ty, $planes:literal, $width:literal x $height:literal, full: $full:expr) => {
        #[derive(Clone, Copy)]
        struct $Name;

        impl Panel for $Name {
            type Chip = $Chip;
            type Color = $Color;
            type Controllers = OneController;
            type Storage = FrameBytes<{ $width / 8 }, $height, $planes>;

            const NAME: &'static str = stringify!($Name);
            const WIDTH: u16 = $width;
            const HEIGHT: u16 = $height;
            const FULL: Sequence<$Chip> = $full;
        }
    };
    ($Name:ident, $Chip:ty, $Color:ty, $planes:literal, $width:literal x $height:literal, $set_up:expr) => {
        panel!($Name, $Chip, $Color, $planes, $width x $height, full: Sequence::new($set_up));
    };
}

const fn ssd_set_up<C: Ssd16xx>(width: u16, height: u16) -> [Command<'static, C>; 6] {
    [
        ssd16xx::soft_reset(),
        ssd16xx::driver_output(height, 0),
        ssd16xx::entry_mode(EntryMode::ROWS),
        ssd16xx::pixel_range(0, width - 1),
        ssd16xx::row_range(0, height - 1),
        ssd16xx::temperature_sensor(Sensor::Internal),
    ]
}

panel!(Square, Ssd1681, TriColor, 2, 152 x 152, &ssd_set_up(152, 152));
panel!(Strip, Ssd1683, Mono, 1, 400 x 100, &ssd_set_up(400, 100));
panel!(Page, Ssd1677, Mono, 1, 280 x 480, &ssd_set_up(280, 480));
panel!(Sign, Uc8179, TriColor, 2, 648 x 480, &[
    uc8179::panel_setting(PanelSetting::NORMAL),
    uc8179::resolution(648, 480),
    uc8179::red_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10),
]);
panel!(Card, Uc8253, Mono, 1, 240 x 360, &[
    uc8253::panel_setting(PanelSetting::NORMAL.union(PanelSetting::MONO), None),
    uc8253::mono_data_setting(Border::White, Polarity::empty(), 10),
]);
panel!(Poster, Jd7966x, QuadColor, 2, 800 x 600, full: Gdem075f52::FULL
    .with_prepare(&[jd7966x::resolution(800, 600), jd7966x::power_on()]));
panel!(Print, Spectra6, SixColor, 3, 200 x 300, full: Gdep073e01::FULL
    .with_prepare(&[spectra6::resolution(200, 300), spectra6::power_on()]));

fn shows<P: Panel<Controllers = OneController>>(panel: P, model: Model) {
    let sim = Simulator::new(model, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let picture = noise::<P>(1);
    Epd::new(panel, link, sim.busy(), sim.reset(), sim.delay()).show(&picture).unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn each_chip_takes_a_panel_of_ones_own() {
    shows(Square, Model::new("square", Chip::Ssd1681, 152, 152).with_red());
    shows(Strip, Model::new("strip", Chip::Ssd1683, 400, 100));
    shows(Page, Model::new("page", Chip::Ssd1677, 280, 480));
    shows(Sign, Model::new("sign", Chip::Uc8179, 648, 480).with_red());
    shows(Card, Model::new("card", Chip::Uc8253, 240, 360));
    shows(Poster, Model::new("poster", Chip::Jd7966x, 800, 600));
    shows(Print, Model::new("print", Chip::Spectra6, 200, 300));
}

#[test]
fn an_ssd1680_panel_of_ones_own_updates() {
    let sim = Simulator::new(TAG, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = Epd::new(Tag, link, sim.busy(), sim.reset(), sim.delay());
    let (old, new) = (noise::<Tag>(1), noise::<Tag>(2));
    epd.show(&old).unwrap();
    assert_shows(&sim, &old);
    epd.update(&old, &new).unwrap();
    assert_shows(&sim, &new);
    assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Fast]);
}
