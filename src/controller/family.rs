//! The trait for everything that differs between families of chips. A family only builds commands.
//! It does no I/O.

use super::command::{Busy, Command, Commands, Op};
use super::mode::{Described, Mode, Window};
use super::waveform::Waveform;

/// Each family implements this once, in the `family.rs` of its folder. The defaults suit a family
/// that lacks the feature.
pub trait Family<C: 'static> {
    /// Whether BUSY is high while the chip is busy.
    const BUSY_IS_HIGH: bool;
    /// How long to wait between a hardware reset and the first command, without relying on BUSY.
    const SETTLE_MS: u16 = 10;
    const DEEP_SLEEP: Command<'static, C>;
    /// Goes before `SOFT_RESET` on a chip whose reset is a bit that must be cleared and set again.
    /// The driver then waits a fixed time, because BUSY may stay asserted while the bit is clear.
    const HOLD_SOFT_RESET: Commands<C> = &[];
    /// Restores the registers' defaults and keeps RAM. It is empty if the chip has no known soft reset.
    const SOFT_RESET: Commands<C>;
    /// Turns the high voltage off, however it was turned on.
    const POWER_OFF: Commands<C>;

    /// Turns a panel's sequence into a `Mode`. A sequence that does not suit the chip is a compile
    /// error.
    fn mode<D: Described<C>>() -> &'static Mode<C>;

    // Planes and windows.

    /// How many planes the chip's RAM has.
    const PLANES: usize = 2;
    /// Converts a frame's planes to the chip's pixel format, on a chip that has a single plane.
    const PACK: Option<Pack> = None;
    /// Holds every plane of one row for `PACK`. It is empty if the chip needs no packing.
    type RowBuffer: AsMut<[u8]> + Send + Sync;
    const ROW_BUFFER: Self::RowBuffer;

    /// Returns the commands that move the RAM address to the corner of `window`, followed by
    /// `pixels`.
    fn write_at<'a>(window: Window, pixels: Command<'a, C>) -> impl Batch<'a, C>;
    fn set_window(window: Window) -> impl Batch<'static, C>;
    /// Enters partial mode, so that the window applies. It is sent before `set_window`.
    const ENTER_WINDOW: Commands<C>;
    const LEAVE_WINDOW: Commands<C>;
    /// The opcode of an init command to send again once the window covers the whole panel.
    const REPEATED_AFTER_WINDOW: Option<u8> = None;
    /// Whether this command in the mode's `prepare` is one of those that turn the high voltage on.
    fn powers_on(op: &Op<'_>, mode: &Mode<C>) -> bool;

    // Options. Each method that takes a command returns it unchanged unless it sets the relevant
    // register.

    /// The border command to start from if the panel's sequence has none. It holds the register's
    /// reset value, where that is known.
    const UNSET_BORDER: Command<'static, C>;
    /// Whether the border option applies to a fast refresh.
    const FAST_HAS_BORDER: bool = false;
    /// Whether a custom waveform is sent after the panel's `prepare`. Otherwise it is sent before.
    const TABLES_GO_LAST: bool = false;
    fn with_border(op: Op<'static>, ink: BorderInk, mode: &Mode<C>) -> Op<'static>;
    /// Swaps the meaning of set and clear bits in both planes, without changing the border's
    /// colour. A family needs this only if its modes can differ in polarity.
    fn with_other_polarity(op: Op<'static>) -> Op<'static> {
        op
    }
    fn force_temperature(_celsius: i8, _: &Mode<C>) -> impl Iterator<Item = Op<'static>> + Send {
        core::iter::empty()
    }
    /// Stops the command from measuring the temperature, which would overwrite a supplied one.
    fn without_measuring(op: Op<'static>) -> Op<'static> {
        op
    }
    /// Makes the chip take its LUTs from the registers, not from the OTP.
    fn with_tables(op: Op<'static>) -> Op<'static> {
        op
    }
    /// The opcodes of the LUTs and their related registers. Where a custom waveform has one of
    /// these commands, the driver leaves out the panel's own.
    const WAVEFORM_OPCODES: &'static [u8] = &[];
    /// Loads the voltages from the OTP before a custom waveform is sent, if the refresh command
    /// would otherwise have loaded them.
    fn preload_voltages(_: &Mode<C>) -> Commands<C> {
        &[]
    }
    /// Changes a refresh command so that it runs `waveform` and does not reload the LUT from the
    /// OTP.
    fn with_custom_waveform(op: Op<'static>, _: &Waveform<C>) -> Op<'static> {
        op
    }
    /// The longest time for which a custom waveform can run.
    fn waveform_ms(_: &Waveform<C>, _: &Mode<C>) -> u32 {
        0
    }

    // The user's own commands, and register reads.

    /// A query whose reply is never 00h or FFh just after the init sequence. The driver uses it to
    /// detect an SDA line that cannot be read.
    const PROBE: Op<'static> = panic!("register reads are not offered on this chip");
    /// Whether a query is sent and waited for like any other command. Otherwise its opcode shares
    /// one transaction with the reply.
    const QUERY_IS_SEPARATE: bool = false;
    /// Whether the reply to `PROBE` says that the external sensor did not answer.
    fn reports_missing_sensor(_probed: u8) -> bool {
        false
    }
    /// Whether this command in a panel's `prepare` only sets a register.
    fn is_register(op: &Op<'_>) -> bool;
    /// Whether the chip is in deep sleep after this command.
    fn puts_to_sleep(op: &Op<'_>) -> bool;
    /// Whether this command can start a refresh.
    fn may_refresh(op: &Op<'_>) -> bool;
    /// Returns a user's command with the wait that it needs, given the `earlier` commands. A raw
    /// command that can start a refresh gets a refresh's wait.
    fn with_needed_wait<'a>(op: Op<'a>, _earlier: &[Command<'_, C>]) -> Op<'a> {
        let is_raw = matches!(op.busy, Busy::No | Busy::Long);
        if Self::may_refresh(&op) && is_raw { op.busy(Busy::MayRefresh) } else { op }
    }
}

/// Converts one row to the chip's bytes. `planes` holds all the planes of the row, end to end.
///
/// It skips the first `skipped` of the chip's bytes, fills `into` with as many of the rest as fit, and
/// returns how many it wrote.
pub type Pack = fn(planes: &[u8], skipped: usize, into: &mut [u8]) -> usize;

/// A short array of commands. Each family chooses the length.
pub trait Batch<'a, C>: AsRef<[Command<'a, C>]> + Send + Sync {}
impl<'a, C: Send + Sync, const N: usize> Batch<'a, C> for [Command<'a, C>; N] {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BorderInk {
    White,
    Black,
    Red,
}

/// How the driver verifies the picture that a chip received.
#[derive(Debug)]
pub enum TransferCheck<C> {
    /// `query` returns a two-byte CRC of both planes, high byte first.
    Crc { query: Op<'static>, start: u16, add: fn(u16, &[u8]) -> u16 },
    /// `query` returns a dummy byte, followed by the selected row of the selected plane.
    ReadBack {
        query: Op<'static>,
        /// Selects the plane that the given opcode writes.
        select_plane: fn(u8) -> Command<'static, C>,
        /// Selects the given first pixel and row.
        select_row: fn(u16, u16) -> [Command<'static, C>; 2],
    },
}
