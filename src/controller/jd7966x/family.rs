//! How the driver's needs are met on a four-colour chip.

use super::chip::{Jd7966x, LARGEST};
use super::commands::{deep_sleep, power_off, power_on, refresh, white_border, window};
use super::packing::pack;
use crate::controller::command::{Busy, Command, Commands, Op};
use crate::controller::family::{Batch, BorderInk, Family, Pack};
use crate::controller::mode::{Content, Described, Description, Mode, Window, plane_writes};

const PIXELS: u8 = 0x10;
/// Both planes of the longest row.
const ROW_BYTES: usize = 2 * LARGEST.0 as usize / 8;

#[derive(Debug)]
pub enum Jd7966xFamily {}

impl Family<Jd7966x> for Jd7966xFamily {
    const BUSY_IS_HIGH: bool = false;
    /// The vendor and GxEPD2 wait this long on most of these panels. GxEPD2 measured 32 ms.
    const SETTLE_MS: u16 = 50;
    const DEEP_SLEEP: Command<'static, Jd7966x> = deep_sleep();
    const SOFT_RESET: Commands<Jd7966x> = &[];
    const POWER_OFF: Commands<Jd7966x> = &[power_off()];

    fn mode<D: Described<Jd7966x>>() -> &'static Mode<Jd7966x> {
        const { &complete(&D::DESCRIPTION) }
    }

    const PLANES: usize = 1;
    const PACK: Option<Pack> = Some(pack);
    type RowBuffer = [u8; ROW_BYTES];
    const ROW_BUFFER: Self::RowBuffer = [0; ROW_BYTES];

    fn write_at<'a>(_: Window, pixels: Command<'a, Jd7966x>) -> impl Batch<'a, Jd7966x> {
        [pixels]
    }

    fn set_window(limits: Window) -> impl Batch<'static, Jd7966x> {
        [window(limits)]
    }

    // The window is always in force.
    const ENTER_WINDOW: Commands<Jd7966x> = &[];
    const LEAVE_WINDOW: Commands<Jd7966x> = &[];

    fn powers_on(op: &Op<'_>, _: &Mode<Jd7966x>) -> bool {
        op.opcode == power_on().opcode()
    }

    const UNSET_BORDER: Command<'static, Jd7966x> = white_border();
    const BORDER_IS_ALWAYS_WHITE: bool = true;

    fn with_border(op: Op<'static>, _: BorderInk, _: &Mode<Jd7966x>) -> Op<'static> {
        if op.opcode == white_border().opcode() { white_border().op } else { op }
    }

    fn puts_to_sleep(op: &Op<'_>) -> bool {
        op.opcode == deep_sleep().opcode()
    }

    fn is_register(op: &Op<'_>) -> bool {
        op.busy == Busy::No && op.opcode != power_on().opcode()
    }

    fn may_refresh(op: &Op<'_>) -> bool {
        op.opcode == refresh().opcode()
    }
}

const fn complete(description: &Description<Jd7966x>) -> Mode<Jd7966x> {
    assert!(description.has_yellow, "a panel on a four-colour chip has the colour `QuadColor`");
    assert!(!description.has_slave, "no four-colour panel with two controllers is known");
    let usual: [Commands<Jd7966x>; 3] =
        [const { &[power_on()] }, const { &[refresh()] }, const { &[power_off()] }];
    let mut mode = Mode::new(description, usual);
    mode.assert_switches_power(power_on().opcode(), power_off().opcode());
    mode.planes = plane_writes([PIXELS; 2], [Content::New, Content::NewSecond], [false; 2]);
    mode
}
