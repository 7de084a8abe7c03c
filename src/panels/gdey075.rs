//! What the two 7.5" panels send alike, in the vendor's order.

use super::Sequence;
use crate::controller::uc8179::{
    booster, cascade, float_border, force_temperature, non_overlap, power_off, power_on,
    power_setting, resolution, single_spi,
};
use crate::controller::{self, Boost, Uc8179};

pub(super) type Command = controller::Command<'static, Uc8179>;

const USUAL: Boost = Boost::new(10, 3, 8);
const STRONG: Boost = Boost::new(10, 5, 8);
pub(super) const BOOSTER: Command = booster([USUAL, USUAL, Boost::new(10, 6, 1), USUAL]);
pub(super) const SUPPLIES: &[Command] = &[power_setting(20_000, 15_000, -15_000, None), BOOSTER];

/// The `prepare` of a full refresh, around the panel's own 00h and 50h.
pub(super) const fn registers(setting: Command, data: Command) -> [Command; 6] {
    [power_on(), setting, resolution(800, 480), single_spi(), data, non_overlap(12, 12)]
}

/// Selects the waveform that the module keeps for this temperature. The module supplies its size.
pub(super) const fn load_for(celsius: i8) -> [Command; 4] {
    let booster = booster([STRONG, STRONG, Boost::new(10, 4, 1), USUAL]);
    [power_on(), booster, cascade(false, true), force_temperature(celsius)]
}

pub(super) const fn sequence(
    set_up: &'static [Command],
    prepare: &'static [Command],
) -> Sequence<Uc8179> {
    const POWER_OFF: &[Command] = &[float_border(), power_off()];
    Sequence::new(set_up).with_prepare(prepare).with_power_off(POWER_OFF)
}
