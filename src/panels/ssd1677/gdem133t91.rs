use super::shared::BOOSTER;
use crate::controller::ssd16xx::{
    BorderWaveform, EntryMode, border, driver_output, entry_mode, pixel_range, row_range,
    soft_reset, temperature_sensor,
};
use crate::controller::{Command, Sensor, Ssd1677};
use crate::panels::ssd16xx::{fast, full};
use crate::panels::worst_case::with_margin;
use crate::panels::{FastUpdate, FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, Mono};

/// 13.3", 960x680, black and white, with fast refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem133t91;

/// These values are from GxEPD2. Unlike on the other SSD1677 panels, the gates are not wired in
/// reverse.
const SET_UP: &[Command<'static, Ssd1677>] = &[
    soft_reset(),
    BOOSTER,
    driver_output(680, 0),
    border(BorderWaveform::Lut1, false),
    temperature_sensor(Sensor::Internal),
    entry_mode(EntryMode::ROWS),
    pixel_range(0, 959),
    row_range(0, 679),
];

impl Panel for Gdem133t91 {
    type Chip = Ssd1677;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<120, 680, 1>;

    const NAME: &'static str = "GDEM133T91";
    const WIDTH: u16 = 960;
    const HEIGHT: u16 = 680;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1677> = full(SET_UP).with_worst_case_ms(with_margin(4500));
}

impl FastUpdate for Gdem133t91 {
    // GxEPD2 keeps the full refresh's border setting for a fast refresh.
    const UPDATE: Sequence<Ssd1677> = fast(SET_UP).with_prepare(&[]);
}
