//! The commands that the two UC8253 panels share.

use crate::controller::uc8253::{cascade, force_temperature, mono_data_setting, power_on};
use crate::controller::{Border, Command, PanelSetting, Polarity, Uc8253};

/// The size bits are left clear, because the panel sets its own resolution.
pub(super) const MONO: PanelSetting = PanelSetting::NORMAL.union(PanelSetting::MONO);
pub(super) const WHITE_BORDER: Command<'static, Uc8253> =
    mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10);
pub(super) const FLOATING_BORDER: Command<'static, Uc8253> =
    mono_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 10);

/// Powers on, and selects the waveform that the OTP stores for this temperature.
pub(super) const fn load_for(
    celsius: i8,
    border: Command<'static, Uc8253>,
) -> [Command<'static, Uc8253>; 4] {
    [power_on(), cascade(false, true), force_temperature(celsius), border]
}
