//! How the driver's needs are met on an SSD16xx-style chip.

use super::bits::{BorderWaveform, Stages};
use super::commands::{
    activate, force_temperature, pixel_counter, pixel_range, row_counter, row_range, soft_reset,
    stages,
};
use super::mode::{STAGES, complete};
use super::sheet::Ssd16xx;
use crate::controller::command::{Busy, Command, Commands, Op};
use crate::controller::family::{Batch, BorderInk, Family};
use crate::controller::mode::{Described, Mode, Window, last};
use crate::controller::waveform::Waveform;

const DEEP_SLEEP: u8 = 0x10;
const BORDER: u8 = 0x3c;
/// In 3Ch: the border follows its table as it is, and is not tied to VCOM for red.
const FOLLOW_TABLE: u8 = 0x04;

/// At 15 Hz, the lowest in the SSD1619A's table. The OTP may choose the rate, so it is not known.
const LONGEST_FRAME_MS: u32 = 67;

#[derive(Debug)]
pub enum Ssd16xxFamily {}

impl<C: Ssd16xx> Family<C> for Ssd16xxFamily {
    const BUSY_IS_HIGH: bool = true;
    const DEEP_SLEEP: Command<'static, C> =
        Command::new(DEEP_SLEEP, &[C::REGISTERS.deep_sleep as u32]);
    const SOFT_RESET: Commands<C> = &[soft_reset()];
    const POWER_OFF: Commands<C> =
        &[stages(Stages::ANALOGUE_OFF.union(Stages::CLOCK_OFF)), activate()];

    fn mode<D: Described<C>>() -> &'static Mode<C> {
        const { &complete(&D::DESCRIPTION) }
    }

    fn write_at<'a>(window: Window, pixels: Command<'a, C>) -> impl Batch<'a, C> {
        [pixel_counter(window.left), row_counter(window.first_row), pixels]
    }

    fn set_window(window: Window) -> impl Batch<'static, C> {
        [pixel_range(window.left, window.right), row_range(window.first_row, window.last_row)]
    }

    // The window is always in force.
    const ENTER_WINDOW: Commands<C> = &[];
    const LEAVE_WINDOW: Commands<C> = &[];

    const BORDER_AFTER_RESET: Command<'static, C> =
        Command::new(BORDER, &[BorderWaveform::Floating as u32]);
    const FAST_HAS_BORDER: bool = false;
    /// `prepare` loads the OTP's waveform over them.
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

    fn with_tables(op: Op<'static>) -> Op<'static> {
        op
    }

    fn without_loading(op: Op<'static>) -> Op<'static> {
        without_stage(op, Stages::LOAD_WAVEFORM)
    }

    /// Only the SSD1619A takes one. Its last 35 bytes are groups of four frame counts and a repeat.
    fn waveform_ms(waveform: &Waveform<C>, _: &Mode<C>) -> u32 {
        let groups = waveform.tables().flat_map(|table| table.chunks(5).skip(7));
        let frames = groups.map(|group| match *group {
            [a, b, c, d, repeats] => {
                [a, b, c, d].map(u32::from).iter().sum::<u32>() * (u32::from(repeats) + 1)
            }
            _ => 0,
        });
        frames.sum::<u32>() * LONGEST_FRAME_MS
    }

    /// The top of the temperature register, which a reset leaves at 7Fh.
    const PROBE: Op<'static> = Op::new(0x1b, &[]);
    /// A 3-wire read is one transaction.
    const QUERY_GOES_APART: bool = false;

    fn misses_sensor(_: u8) -> bool {
        false
    }

    /// `prepare` loads a waveform, which the user's commands do for themselves.
    fn is_register(_: &Op<'_>) -> bool {
        false
    }

    fn puts_to_sleep(op: &Op<'_>) -> bool {
        op.opcode == DEEP_SLEEP && op.first_parameter() != 0
    }

    fn may_refresh(_: &Op<'_>) -> bool {
        false
    }

    /// The command that does the brief jobs also starts a refresh, as it does after a reset.
    fn in_context<'a>(op: Op<'a>, earlier: &[Command<'_, C>]) -> Op<'a> {
        let displays = last(earlier, STAGES).is_none_or(|bits| bits & Stages::DISPLAY.bits() != 0);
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
