//! All that a family of chips does in its own way. A family gives commands, and does no I/O.

use super::command::{Busy, Command, Commands, Op};
use super::mode::{Described, Mode, Window};
use super::waveform::Waveform;

/// Implemented once for each family, in the `family.rs` of its folder. Where an item has a default, that
/// is for a family that lacks the feature.
pub trait Family<C: 'static> {
    /// The level of BUSY while the chip works.
    const BUSY_IS_HIGH: bool;
    /// From a hardware reset to the first command, if BUSY is not looked at.
    const SETTLE_MS: u16 = 10;
    const DEEP_SLEEP: Command<'static, C>;
    /// Goes before `SOFT_RESET` on a chip whose reset is a bit that must be cleared and set again.
    /// The driver then waits a fixed time, because BUSY may stay asserted while the bit is clear.
    const HOLD_SOFT_RESET: Commands<C> = &[];
    /// Restores the registers' defaults and keeps RAM. It is empty if the chip has no known soft reset.
    const SOFT_RESET: Commands<C>;
    /// Turns the high voltage off, whatever turned it on.
    const POWER_OFF: Commands<C>;

    /// Completes a panel's sequence, and fails the build if it does not fit the chip.
    fn mode<D: Described<C>>() -> &'static Mode<C>;

    // Planes and windows.

    /// How many planes the chip's RAM has.
    const PLANES: usize = 2;
    /// For a chip whose one plane takes both planes of a frame.
    const PACK: Option<Pack> = None;
    /// Where a row's two planes wait to be packed. It is empty if they never are.
    type RowBuffer: AsMut<[u8]> + Send + Sync;
    const ROW_BUFFER: Self::RowBuffer;

    /// Ends with `pixels`, after whatever makes its first byte land in the corner of `window`.
    fn write_at<'a>(window: Window, pixels: Command<'a, C>) -> impl Batch<'a, C>;
    fn set_window(window: Window) -> impl Batch<'static, C>;
    /// Goes before `set_window`, to make the chip heed it.
    const ENTER_WINDOW: Commands<C>;
    const LEAVE_WINDOW: Commands<C>;
    /// The opcode of an init command to send again once the window covers the whole panel.
    const REPEATED_AFTER_WINDOW: Option<u8> = None;
    /// Whether this command of the mode's `prepare` has a part in turning the high voltage on.
    fn powers_on(op: &Op<'_>, mode: &Mode<C>) -> bool;

    // Options. A method that takes a command gives it back unchanged unless it has the bits.

    /// The border register for a panel whose commands do not write it: as a reset leaves it, if known.
    const UNSET_BORDER: Command<'static, C>;
    /// Whether a fast refresh can give the border a colour.
    const FAST_HAS_BORDER: bool = false;
    /// Whether a custom waveform follows the panel's `prepare`, or goes before it.
    const TABLES_GO_LAST: bool = false;
    fn with_border(op: Op<'static>, ink: BorderInk, mode: &Mode<C>) -> Op<'static>;
    /// Exchanges black and white in both planes, and keeps the border's colour. Only for a family
    /// whose modes can differ in that.
    fn with_other_polarity(op: Op<'static>) -> Op<'static> {
        op
    }
    fn force_temperature(_celsius: i8, _: &Mode<C>) -> impl Iterator<Item = Op<'static>> + Send {
        core::iter::empty()
    }
    /// Keeps the command from measuring over a forced temperature.
    fn without_measuring(op: Op<'static>) -> Op<'static> {
        op
    }
    /// Makes the chip use its table registers.
    fn with_tables(op: Op<'static>) -> Op<'static> {
        op
    }
    /// The tables, and the registers that go with them. A custom waveform's replace the panel's.
    const WAVEFORM_OPCODES: &'static [u8] = &[];
    /// Loads the OTP's voltages for a custom waveform, where the refresh itself would have.
    fn load_ahead(_: &Mode<C>) -> Commands<C> {
        &[]
    }
    /// Makes a command of the refresh run `waveform`, and not load the OTP's over it.
    fn running(op: Op<'static>, _: &Waveform<C>) -> Op<'static> {
        op
    }
    /// The longest that a custom waveform can run.
    fn waveform_ms(_: &Waveform<C>, _: &Mode<C>) -> u32 {
        0
    }

    // The user's own commands, and readings.

    /// Asks for a byte that is never all zeros or all ones just after set-up, to tell a dead SDA
    /// from a real reading.
    const PROBE: Op<'static> = panic!("no source gives a reading of this chip");
    /// Whether a query is sent and waited for like any command, or opens its reply's transaction.
    const QUERY_GOES_APART: bool = false;
    /// Whether the reply to `PROBE` says that the external sensor did not answer.
    fn misses_sensor(_probed: u8) -> bool {
        false
    }
    /// Whether this command of a panel's `prepare` only sets a register.
    fn is_register(op: &Op<'_>) -> bool;
    /// Whether the chip is in deep sleep after this command.
    fn puts_to_sleep(op: &Op<'_>) -> bool;
    /// Whether this command starts a refresh once the planes are written.
    fn may_refresh(op: &Op<'_>) -> bool;
    /// The command, with the wait that it needs after the `earlier` ones. A raw command that can start
    /// a refresh is waited for as a named one is.
    fn in_context<'a>(op: Op<'a>, _earlier: &[Command<'_, C>]) -> Op<'a> {
        let is_raw = matches!(op.busy, Busy::No | Busy::Long);
        if Self::may_refresh(&op) && is_raw { op.busy(Busy::MayRefresh) } else { op }
    }
}

/// Converts one row to the chip's bytes. `planes` holds all the planes of the row, end to end.
///
/// It skips the first `skipped` of the chip's bytes, fills `into` with as many of the rest as fit, and
/// returns how many it wrote.
pub type Pack = fn(planes: &[u8], skipped: usize, into: &mut [u8]) -> usize;

/// A few commands in an array, whose length is the family's business.
pub trait Batch<'a, C>: AsRef<[Command<'a, C>]> + Send + Sync {}
impl<'a, C: Send + Sync, const N: usize> Batch<'a, C> for [Command<'a, C>; N] {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BorderInk {
    White,
    Black,
    Red,
}

/// How a chip shows which picture it received.
#[derive(Debug)]
pub enum Proof<C> {
    /// `query` gives the two bytes of a CRC over both planes, high byte first.
    Crc { query: Op<'static>, start: u16, add: fn(u16, &[u8]) -> u16 },
    /// `query` gives a dummy byte, and then the plane and the row that were selected.
    ReadBack {
        query: Op<'static>,
        /// Takes the opcode that writes the plane.
        select_plane: fn(u8) -> Command<'static, C>,
        /// Takes the first pixel and the row.
        select_row: fn(u16, u16) -> [Command<'static, C>; 2],
    },
}
