//! The `Family` implementation for the four-colour and six-colour chips.

use super::commands::{
    AUTO_SEQUENCE, BORDER, DEEP_SLEEP, PIXELS, POWER_OFF, POWER_ON, REFRESH, THEN_SLEEP,
    deep_sleep, power_off, power_on, refresh, white_border, window,
};
use super::spec::PackedChip;
use crate::controller::command::{Busy, Command, Commands, Op};
use crate::controller::family::{Batch, BorderInk, Family, Pack};
use crate::controller::mode::{
    Content, Described, Description, Mode, Window, last_parameters, plane_writes,
};

/// The top three bits of 50h, which hold the border's pixel code. Black is 0.
const BORDER_CODE: u8 = 0xe0;

#[derive(Debug)]
pub enum Jd7966xFamily {}

impl<C: PackedChip> Family<C> for Jd7966xFamily {
    const BUSY_IS_HIGH: bool = false;
    /// The vendor and GxEPD2 wait this long on most of these panels. GxEPD2 measured 32 ms.
    const SETTLE_MS: u16 = 50;
    const DEEP_SLEEP: Command<'static, C> = deep_sleep();
    const SOFT_RESET: Commands<C> = &[];
    const POWER_OFF: Commands<C> = &[power_off()];

    fn mode<D: Described<C>>() -> &'static Mode<C> {
        const { &complete(&D::DESCRIPTION) }
    }

    const PLANES: usize = 1;
    const PACK: Option<Pack> = Some(C::PACK);
    type RowBuffer = C::RowBuffer;
    const ROW_BUFFER: Self::RowBuffer = C::ROW_BUFFER;

    fn write_at<'a>(_: Window, pixels: Command<'a, C>) -> impl Batch<'a, C> {
        [pixels]
    }

    fn set_window(limits: Window) -> impl Batch<'static, C> {
        [window(limits)]
    }

    // The window always applies, so there is no partial mode to enter or leave.
    const ENTER_WINDOW: Commands<C> = &[];
    const LEAVE_WINDOW: Commands<C> = &[];
    const REPEATED_AFTER_WINDOW: Option<u8> = if C::REPEATS_BORDER { Some(BORDER) } else { None };

    fn powers_on(op: &Op<'_>, _: &Mode<C>) -> bool {
        op.opcode == POWER_ON
    }

    const UNSET_BORDER: Command<'static, C> = white_border();

    /// The options have already refused any colour that the chip's `borders` lacks.
    fn with_border(op: Op<'static>, ink: BorderInk, _: &Mode<C>) -> Op<'static> {
        if op.opcode != BORDER {
            return op;
        }
        let code = if ink == BorderInk::Black { 0 } else { C::WHITE_BORDER & BORDER_CODE };
        op.with_first_parameter(op.first_parameter() & !BORDER_CODE | code)
    }

    fn puts_to_sleep(op: &Op<'_>) -> bool {
        op.opcode == DEEP_SLEEP || op.opcode == AUTO_SEQUENCE && op.first_parameter() == THEN_SLEEP
    }

    fn is_register(op: &Op<'_>) -> bool {
        op.busy == Busy::No && op.opcode != POWER_ON
    }

    fn may_refresh(op: &Op<'_>) -> bool {
        matches!(op.opcode, REFRESH | AUTO_SEQUENCE)
    }
}

const fn complete<C: PackedChip>(description: &Description<C>) -> Mode<C> {
    assert!(
        description.inks == C::INKS,
        "`Color` must be `QuadColor` on a `Jd7966x` chip, and `SixColor` on a `Spectra6` chip"
    );
    assert!(!description.has_slave, "this chip is not known to work as one of two controllers");
    let usual: [Commands<C>; 3] =
        [const { &[power_on()] }, const { &[refresh()] }, const { &[power_off()] }];
    let mut mode = Mode::new(description, usual);
    mode.assert_switches_power(POWER_ON, POWER_OFF);
    assert!(
        !C::POWER_OFF_NEEDS_DATA || matches!(last_parameters(mode.power_off, POWER_OFF), Some([0])),
        "02h must be followed by 00h on this chip, or the high voltage stays on"
    );
    mode.planes = plane_writes([PIXELS; 2], [Content::New, Content::NewSecond], [false; 2]);
    mode
}
