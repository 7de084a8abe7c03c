//! The few bits that the user's options change in a panel's commands.

use super::ssd1619a::{self, BorderWaveform, Stages};
use super::uc81xx::border_code;
use super::{Border, Chip, Family, Op, PanelSetting, Polarity, Uc8151, uc8151};

const PANEL_SETTING: u8 = 0x00;
pub(crate) const POWER_ON: u8 = uc8151::power_on::<Uc8151>().opcode();
pub(crate) const STAGES: u8 = 0x22;

pub(crate) const fn border_opcode<C: Chip>() -> u8 {
    if C::DIALECT.is_uc81xx() { 0x50 } else { 0x3c }
}

/// The border register as a reset leaves it, for a panel whose commands do not write it.
pub(crate) const fn default_border<C: Chip>() -> Op<'static> {
    Op::new(border_opcode::<C>(), &[C::DIALECT.border_default as u32])
}

/// Sets the border's bits, if this is the command that has them.
pub(crate) fn with_border<C: Chip>(
    op: Op<'_>,
    border: Border,
    red_mode: bool,
    fast: bool,
) -> Op<'_> {
    if op.opcode != border_opcode::<C>() {
        return op;
    }
    let old = op.first_parameter();
    op.with_first_parameter(match (C::DIALECT.family, border) {
        // A fast refresh that does not drive the border leaves it in its colour.
        (Family::Uc81xx, _) if fast && matches!(old >> 6, 0b00 | 0b11) => old,
        (Family::Uc81xx, _) => {
            (border_code(border, red_mode, Polarity::from_bits_truncate(old)) << 6) as u8
                | old & 0x3f
        }
        (Family::Ssd1619a, Border::Black) => BorderWaveform::Lut0 as u8,
        (Family::Ssd1619a, Border::Red) => BorderWaveform::Lut2 as u8,
        (Family::Ssd1619a, _) => BorderWaveform::Lut1 as u8,
    })
}

/// Makes the chip use its table registers, if this is the command that says so.
pub(crate) fn with_custom_tables<C: Chip>(op: Op<'_>) -> Op<'_> {
    match (C::DIALECT.family, op.opcode) {
        (Family::Uc81xx, PANEL_SETTING) => op.with_first_parameter(
            op.first_parameter() | PanelSetting::TABLES_FROM_REGISTERS.bits(),
        ),
        _ => op,
    }
}

/// Keeps this command from loading the OTP's waveform over a custom one.
pub(crate) fn without_loading<C: Chip>(op: Op<'_>) -> Op<'_> {
    without_stage::<C>(op, Stages::LOAD_WAVEFORM)
}

/// Keeps this command from measuring over a supplied temperature.
pub(crate) fn without_measuring<C: Chip>(op: Op<'_>) -> Op<'_> {
    without_stage::<C>(op, Stages::LOAD_TEMPERATURE)
}

fn without_stage<C: Chip>(op: Op<'_>, stage: Stages) -> Op<'_> {
    match (C::DIALECT.family, op.opcode) {
        (Family::Ssd1619a, STAGES) => op.with_first_parameter(op.first_parameter() & !stage.bits()),
        _ => op,
    }
}

/// The `index`th of the commands that supply a temperature.
pub(crate) const fn temperature<C: Chip>(
    celsius: i8,
    has_slave: bool,
    index: usize,
) -> Option<Op<'static>> {
    match (C::DIALECT.family, index) {
        (Family::Uc81xx, 0) => Some(super::uc8175::cascade(has_slave, true).op),
        (Family::Uc81xx, 1) => Some(super::uc8175::force_temperature(celsius).op),
        (Family::Ssd1619a, 0) => Some(ssd1619a::force_temperature(celsius).op),
        _ => None,
    }
}
