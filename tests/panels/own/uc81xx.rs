use gooddisplay_epd::controller::uc8151::{booster, mono_data_setting, panel_setting, resolution};
use gooddisplay_epd::controller::{Boost, Border, PanelSetting, Polarity, Uc8151};
use gooddisplay_epd::panels::{FrameBytes, OneController, Sequence};
use gooddisplay_epd::sim::{Chip, Model};
use gooddisplay_epd::{Mono, Panel};

#[derive(Clone, Copy)]
pub struct Label;

impl Panel for Label {
    type Chip = Uc8151;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 296, 1>;

    const NAME: &'static str = "label";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 296;
    const FULL: Sequence<Uc8151> = Sequence::new(&[
        booster([Boost::new(10, 3, 8); 3]),
        panel_setting(PanelSetting::NORMAL.union(PanelSetting::MONO), None),
        resolution(128, 296),
        mono_data_setting(Border::White, Polarity::empty(), 10),
    ]);
}

pub const LABEL: Model = Model::new("label", Chip::Uc8151, 128, 296);
