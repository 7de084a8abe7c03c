//! The `Family` implementation for the SSD16xx-style chips.

use core::slice;

use super::bits::{BorderWaveform, Stages};
use super::commands::{
    activate, force_temperature, pixel_counter, pixel_range, row_counter, row_range, soft_reset,
    stages,
};
use super::mode::{STAGES, complete, has_stage, load};
use super::spec::Ssd16xx;
use super::timing::longest_table_ms;
use crate::controller::command::{Busy, Command, Commands, Op};
use crate::controller::family::{Batch, BorderInk, Family};
use crate::controller::mode::{Described, Mode, Window, last_value};
use crate::controller::waveform::{LutKind, Waveform};

const DEEP_SLEEP: u8 = 0x10;
const BORDER: u8 = 0x3c;
/// The bit in 3Ch that makes the border follow its LUT exactly. Without it, the border is held at
/// VCOM for red.
const FOLLOW_TABLE: u8 = 0x04;

#[derive(Debug)]
pub enum Ssd16xxFamily {}

impl<C: Ssd16xx> Family<C> for Ssd16xxFamily {
    const BUSY_IS_HIGH: bool = true;
    const DEEP_SLEEP: Command<'static, C> =
        Command::new(DEEP_SLEEP, &[C::REGISTERS.deep_sleep as u32]);
    const SOFT_RESET: Commands<C> = &[soft_reset()];
    /// 22h 83h and then 20h, as GxEPD2 sends them.
    const POWER_OFF: Commands<C> = &[
        stages(Stages::CLOCK_ON.union(Stages::ANALOGUE_OFF).union(Stages::CLOCK_OFF)),
        activate(),
    ];

    fn mode<D: Described<C>>() -> &'static Mode<C> {
        const { &complete(&D::DESCRIPTION) }
    }

    type RowBuffer = [u8; 0];
    const ROW_BUFFER: Self::RowBuffer = [];

    fn write_at<'a>(window: Window, pixels: Command<'a, C>) -> impl Batch<'a, C> {
        [pixel_counter(window.left), row_counter(window.first_row), pixels]
    }

    fn set_window(window: Window) -> impl Batch<'static, C> {
        [pixel_range(window.left, window.right), row_range(window.first_row, window.last_row)]
    }

    // The window always applies, so there is no partial mode to enter or leave.
    const ENTER_WINDOW: Commands<C> = &[];
    const LEAVE_WINDOW: Commands<C> = &[];

    /// No built-in profile turns the high voltage on before the refresh. If a profile does, every
    /// 22h and 20h in its `prepare` counts as part of the power-on, so that they stay in order.
    fn powers_on(op: &Op<'_>, mode: &Mode<C>) -> bool {
        let turns_on = |Command { op, .. }: &Command<'_, C>| {
            op.opcode == STAGES && op.first_parameter() & Stages::ANALOGUE_ON.bits() != 0
        };
        [STAGES, activate::<C>().opcode()].contains(&op.opcode) && mode.prepare.iter().any(turns_on)
    }

    const UNSET_BORDER: Command<'static, C> =
        Command::new(BORDER, &[BorderWaveform::Floating as u32]);
    const FAST_HAS_BORDER: bool = false;
    /// If the LUTs went first, `prepare` would load the waveform from the OTP over them.
    const TABLES_GO_LAST: bool = true;

    fn with_border(op: Op<'static>, ink: BorderInk, _: &Mode<C>) -> Op<'static> {
        if op.opcode != BORDER {
            return op;
        }
        let table = match ink {
            BorderInk::Black => BorderWaveform::Lut0,
            BorderInk::White => BorderWaveform::Lut1,
            BorderInk::Red => BorderWaveform::Lut2,
        };
        let follow = match ink {
            BorderInk::Red if C::REGISTERS.has_follow_table => FOLLOW_TABLE,
            _ => op.first_parameter() & FOLLOW_TABLE,
        };
        op.with_first_parameter(follow | table as u8)
    }

    fn force_temperature(celsius: i8, _: &Mode<C>) -> impl Iterator<Item = Op<'static>> + Send {
        [force_temperature::<C>(celsius).op].into_iter()
    }

    fn without_measuring(op: Op<'static>) -> Op<'static> {
        without_stage(op, Stages::LOAD_TEMPERATURE)
    }

    const WAVEFORM_OPCODES: &'static [u8] = &[0x03, 0x04, 0x2c, 0x32, 0x3a, 0x3b, 0x3f];

    fn preload_voltages(mode: &Mode<C>) -> Commands<C> {
        if has_stage(mode, Stages::LOAD_WAVEFORM) { load() } else { &[] }
    }

    fn with_custom_waveform(op: Op<'static>, waveform: &Waveform<C>) -> Op<'static> {
        let op = without_stage(op, Stages::LOAD_TEMPERATURE.union(Stages::LOAD_WAVEFORM));
        match waveform.lut_kind {
            LutKind::PerInk => without_stage(op, Stages::MODE_2),
            LutKind::PerBitPair if op.opcode == STAGES => {
                op.with_first_parameter(op.first_parameter() | Stages::MODE_2.bits())
            }
            _ => op,
        }
    }

    fn waveform_ms(waveform: &Waveform<C>, _: &Mode<C>) -> u32 {
        let mode_2 = waveform.lut_kind == LutKind::PerBitPair;
        let each = waveform.commands().map(|own| longest_table_ms(slice::from_ref(own), mode_2));
        each.max().unwrap_or(0)
    }

    /// Reads the high byte of the temperature register, whose reset value is 7Fh.
    const PROBE: Op<'static> = Op::new(0x1b, &[]);
    /// On 3-wire SPI, the opcode and the reply must share one transaction.
    const QUERY_IS_SEPARATE: bool = false;

    /// `prepare` only loads a waveform on these chips. A user who sends commands loads their own.
    fn is_register(_: &Op<'_>) -> bool {
        false
    }

    fn puts_to_sleep(op: &Op<'_>) -> bool {
        op.opcode == DEEP_SLEEP && op.first_parameter() != 0
    }

    fn may_refresh(_: &Op<'_>) -> bool {
        false
    }

    /// 20h runs both short jobs and refreshes, depending on the last 22h. With no earlier 22h it
    /// refreshes, because that is the register's reset value.
    fn with_needed_wait<'a>(op: Op<'a>, earlier: &[Command<'_, C>]) -> Op<'a> {
        let displays =
            last_value(earlier, STAGES).is_none_or(|bits| bits & Stages::DISPLAY.bits() != 0);
        match op.busy {
            _ if op.opcode != activate::<C>().opcode() || !displays => op,
            Busy::Briefly => op.busy(Busy::Refreshing),
            _ => op.busy(Busy::Long),
        }
    }
}

fn without_stage(op: Op<'static>, stage: Stages) -> Op<'static> {
    if op.opcode != STAGES {
        return op;
    }
    op.with_first_parameter(op.first_parameter() & !stage.bits())
}
