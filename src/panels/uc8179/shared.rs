//! What the panels on the UC8179 send alike, in the vendor's order.

use crate::controller::uc8179::{
    booster, cascade, force_temperature, mono_data_setting, non_overlap, panel_setting, power_off,
    power_on, power_saving, power_setting, resolution, single_spi,
};
use crate::controller::{self, Boost, Border, PanelSetting, Polarity, Uc8179};
use crate::panels::Sequence;

pub(super) type Command = controller::Command<'static, Uc8179>;

const USUAL: Boost = Boost::new(10, 3, 8);
const STRONG: Boost = Boost::new(10, 5, 8);
const BOOSTER: Command = booster([USUAL, USUAL, Boost::new(10, 6, 1), USUAL]);
pub(super) const STRONG_BOOSTER: Command = booster([STRONG, STRONG, Boost::new(10, 4, 1), USUAL]);
pub(super) const MONO: Command = panel_setting(PanelSetting::NORMAL.union(PanelSetting::MONO));
/// Puts `force_temperature` in place of the sensor.
pub(super) const FORCED: Command = cascade(false, true);
pub(super) const SUPPLIES: &[Command] = &[power_setting(20_000, 15_000, -15_000, None), BOOSTER];

/// The `prepare` of a full refresh, around the panel's own 00h and 50h.
pub(super) const fn registers(setting: Command, data: Command) -> [Command; 6] {
    [power_on(), setting, resolution(800, 480), single_spi(), data, non_overlap(12, 12)]
}

/// The `set_up` of a fast refresh: GxEPD2's values, around the same size, bus and gaps.
pub(super) const fn fast_set_up(setting: Command, celsius: i8) -> [Command; 10] {
    let supplies = power_setting(20_000, 15_000, -15_000, Some(4200));
    let data = mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, true, 10);
    let [_power_on, setting, size, bus, data, gaps] = registers(setting, data);
    let [_power_on, _booster, cascade, temperature] = load_for(celsius);
    [setting, supplies, BOOSTER, size, bus, data, gaps, power_saving(2, 2), cascade, temperature]
}

/// Selects the waveform that the module keeps for this temperature. The module supplies its size.
pub(super) const fn load_for(celsius: i8) -> [Command; 4] {
    [power_on(), STRONG_BOOSTER, FORCED, force_temperature(celsius)]
}

pub(super) const fn sequence(
    set_up: &'static [Command],
    prepare: &'static [Command],
) -> Sequence<Uc8179> {
    // The vendor floats the border with one byte of the two, which also sets bits that have no name.
    const POWER_OFF: &[Command] = &[Command::raw(0x50, &[0xf7]), power_off()];
    Sequence::new(set_up).with_prepare(prepare).with_power_off(POWER_OFF)
}
