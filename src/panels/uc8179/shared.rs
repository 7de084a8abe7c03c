//! The commands that the UC8179 panels share, in the vendor's order.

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
/// Makes the chip use `force_temperature` in place of its sensor.
pub(super) const FORCED: Command = cascade(false, true);
pub(super) const SUPPLIES: &[Command] = &[power_setting(20_000, 15_000, -15_000, None), BOOSTER];

/// The `prepare` of a full refresh. `setting` and `data` are the panel's own 00h and 50h.
pub(super) const fn registers(setting: Command, data: Command) -> [Command; 6] {
    [power_on(), setting, resolution(800, 480), single_spi(), data, non_overlap(12, 12)]
}

/// The init sequence of a fast refresh. The values are from GxEPD2. Its 61h, 15h and 60h are the
/// same as in a full refresh.
pub(super) const fn fast_set_up(setting: Command, celsius: i8) -> [Command; 10] {
    let supplies = power_setting(20_000, 15_000, -15_000, Some(4200));
    let data = mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, true, 10);
    let [_power_on, setting, size, bus, data, gaps] = registers(setting, data);
    let [_power_on, _booster, cascade, temperature] = load_for(celsius);
    [setting, supplies, BOOSTER, size, bus, data, gaps, power_saving(2, 2), cascade, temperature]
}

/// Selects the waveform that the OTP stores for this temperature. No 61h is sent, because the panel
/// sets its own resolution.
pub(super) const fn load_for(celsius: i8) -> [Command; 4] {
    [power_on(), STRONG_BOOSTER, FORCED, force_temperature(celsius)]
}

pub(super) const fn sequence(
    set_up: &'static [Command],
    prepare: &'static [Command],
) -> Sequence<Uc8179> {
    // The vendor's code floats the border by sending only the first of 50h's two bytes. Its value
    // also sets undocumented bits, so the command is raw.
    const POWER_OFF: &[Command] = &[Command::raw(0x50, &[0xf7]), power_off()];
    Sequence::new(set_up).with_prepare(prepare).with_power_off(POWER_OFF)
}
