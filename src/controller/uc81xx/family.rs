//! The `Family` implementation for the UC81xx-style chips.

use core::slice;

use super::bits::{Border, PanelSetting, Status, border_code};
use super::commands::{
    cascade, deep_sleep, force_temperature, partial_in, partial_out, power_off, power_on,
};
use super::mode::{DATA_SETTING, PANEL_SETTING, complete};
use super::spec::Uc81xx;
use super::timing::{FRAME_RATE, longest_table_ms};
use super::window;
use crate::controller::command::{Busy, Command, Commands, Op};
use crate::controller::family::{Batch, BorderInk, Family};
use crate::controller::mode::{Described, Kind, Mode, Window};
use crate::controller::waveform::Waveform;

/// The data byte that makes the automatic sequence end in deep sleep.
const THEN_SLEEP: u8 = 0xa7;

#[derive(Debug)]
pub enum Uc81xxFamily {}

impl<C: Uc81xx> Family<C> for Uc81xxFamily {
    const BUSY_IS_HIGH: bool = false;
    const DEEP_SLEEP: Command<'static, C> = deep_sleep();
    const HOLD_SOFT_RESET: Commands<C> =
        &[Command::with_bytes(PANEL_SETTING, C::REGISTERS.soft_reset[0])];
    const SOFT_RESET: Commands<C> =
        &[Command::with_bytes(PANEL_SETTING, C::REGISTERS.soft_reset[1]).busy(Busy::Briefly)];
    const POWER_OFF: Commands<C> = &[power_off()];

    fn mode<D: Described<C>>() -> &'static Mode<C> {
        const { &complete(&D::DESCRIPTION) }
    }

    type RowBuffer = [u8; 0];
    const ROW_BUFFER: Self::RowBuffer = [];

    /// A plane's opcode already moves the address to the window's corner, so no other command is
    /// needed.
    fn write_at<'a>(_: Window, pixels: Command<'a, C>) -> impl Batch<'a, C> {
        [pixels]
    }

    fn set_window(window: Window) -> impl Batch<'static, C> {
        [window::for_driver(window)]
    }

    const ENTER_WINDOW: Commands<C> = &[partial_in()];
    const LEAVE_WINDOW: Commands<C> = &[partial_out()];

    fn powers_on(op: &Op<'_>, _: &Mode<C>) -> bool {
        op.opcode == power_on::<C>().opcode()
    }

    const UNSET_BORDER: Command<'static, C> =
        Command::with_bytes(DATA_SETTING, C::REGISTERS.data_setting.after_reset);
    const FAST_HAS_BORDER: bool = true;
    const TABLES_GO_LAST: bool = false;

    fn with_border(op: Op<'static>, ink: BorderInk, mode: &Mode<C>) -> Op<'static> {
        let (setting, old) = (C::REGISTERS.data_setting, op.first_parameter());
        let is_undriven = old & setting.float_mask != 0
            || matches!(old >> setting.border_bit & 0b11, 0b00 | 0b11);
        // If a fast refresh does not drive the border, leave it undriven. It then keeps its colour.
        if op.opcode != DATA_SETTING || mode.kind == Kind::Fast && is_undriven {
            return op;
        }
        let border = match ink {
            BorderInk::White => Border::White,
            BorderInk::Black => Border::Black,
            BorderInk::Red => Border::Red,
        };
        let code = border_code(border, mode.has_red, setting.polarity(old)) as u8;
        let others = old & !(0b11 << setting.border_bit | setting.float_mask);
        op.with_first_parameter(others | code << setting.border_bit)
    }

    /// Flipping `DDX[0]` also flips the meaning of `VBD`, so both fields change.
    fn with_other_polarity(op: Op<'static>) -> Op<'static> {
        if op.opcode != DATA_SETTING {
            return op;
        }
        let setting = C::REGISTERS.data_setting;
        op.with_first_parameter(
            op.first_parameter() ^ (1 << setting.polarity_bit | 0b11 << setting.border_bit),
        )
    }

    fn force_temperature(celsius: i8, mode: &Mode<C>) -> impl Iterator<Item = Op<'static>> + Send {
        [cascade::<C>(mode.has_slave, true).op, force_temperature::<C>(celsius).op].into_iter()
    }

    fn with_tables(op: Op<'static>) -> Op<'static> {
        if op.opcode != PANEL_SETTING {
            return op;
        }
        op.with_first_parameter(op.first_parameter() | PanelSetting::TABLES_FROM_REGISTERS.bits())
    }

    const WAVEFORM_OPCODES: &'static [u8] =
        &[0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x2a, FRAME_RATE, 0x82];

    fn waveform_ms(waveform: &Waveform<C>, mode: &Mode<C>) -> u32 {
        let rate = waveform.register(FRAME_RATE).or(mode.register(FRAME_RATE));
        let each = waveform.commands().map(|own| longest_table_ms(slice::from_ref(own), rate));
        each.max().unwrap_or(0)
    }

    /// Reads the status. After the init sequence, its idle bit is set and its power-on bit is
    /// clear.
    const PROBE: Op<'static> = Op::new(0x71, &[]);
    /// The chip may be busy measuring between the query and its reply.
    const QUERY_IS_SEPARATE: bool = true;

    fn reports_missing_sensor(status: u8) -> bool {
        Status::from_bits_retain(status).contains(Status::I2C_ERROR)
    }

    fn is_register(op: &Op<'_>) -> bool {
        op.opcode != power_on::<C>().opcode()
    }

    fn puts_to_sleep(op: &Op<'_>) -> bool {
        op.opcode == deep_sleep::<C>().opcode()
            || <Self as Family<C>>::may_refresh(op) && op.first_parameter() == THEN_SLEEP
    }

    fn may_refresh(op: &Op<'_>) -> bool {
        C::REGISTERS.refresh_opcodes.contains(&op.opcode)
    }
}
