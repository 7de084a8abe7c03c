//! Checks a UC81xx-style panel's sequence, and derives its `Mode`. This all runs at compile time.

use super::bits::{PanelSetting, Polarity};
use super::commands::{power_off, power_on, refresh};
use super::spec::Uc81xx;
use super::timing::{FRAME_RATE, longest_table_ms};
use crate::controller::mode::Content::{Blank, New, NewSecond, Old};
use crate::controller::mode::{Description, Kind, Mode, plane_writes, shade_bits};

pub(super) const PANEL_SETTING: u8 = 0x00;
pub(super) const DATA_SETTING: u8 = 0x50;
const PLANES: [u8; 2] = [0x10, 0x13];

pub(super) const fn complete<C: Uc81xx>(description: &Description<C>) -> Mode<C> {
    assert!(description.inks <= 3, "this chip cannot drive a four-colour or six-colour panel");
    let mut mode = Mode::new(
        description,
        [const { &[power_on()] }, const { &[refresh()] }, const { &[power_off()] }],
    );
    assert_usable(&mode);

    let setting = C::REGISTERS.data_setting;
    let polarity = setting.polarity(match mode.register(DATA_SETTING) {
        Some(value) => value,
        None => setting.after_reset[0],
    });
    let white = polarity.contains(Polarity::ONE_IS_WHITE);
    let (contents, inverted) = match mode.kind {
        _ if mode.has_red => ([New, NewSecond], [white, polarity.contains(Polarity::ZERO_IS_RED)]),
        Kind::Full | Kind::Quick => ([Blank, New], [white; 2]),
        Kind::Fast => ([Old, New], [white; 2]),
        Kind::Grey { inverted, swapped } => (shade_bits(swapped), [white != inverted; 2]),
    };
    mode.planes = plane_writes(PLANES, contents, inverted);

    let rate = mode.register(FRAME_RATE);
    mode.allow_for_table(longest_table_ms(mode.set_up, rate));
    mode.allow_for_table(longest_table_ms(mode.prepare, rate));
    mode.allow_for_table(longest_table_ms(mode.before_start, rate));
    mode
}

const fn assert_usable<C: Uc81xx>(mode: &Mode<C>) {
    mode.assert_switches_power(power_on::<C>().opcode(), power_off::<C>().opcode());
    let Some(setting) = mode.register(PANEL_SETTING) else {
        panic!("the sequence must include `panel_setting`")
    };
    assert!(
        !C::SPEC.has_red || (setting & PanelSetting::MONO.bits() == 0) == mode.has_red,
        "`PanelSetting::MONO` must be set for `Mono`, and clear for `TriColor`"
    );
}
