//! What every controller chip has: a family, and a few facts from its datasheet.

use core::fmt::Debug;

use super::family::{Family, TransferCheck};
use crate::sealed::Sealed;

/// A display controller chip, such as the SSD1680 or the UC8179.
#[doc(alias("controller", "driver IC"))]
pub trait Chip: Sealed + Copy + Debug + Eq + Send + Sync + 'static {
    #[doc(hidden)]
    type Family: Family<Self>;
    #[doc(hidden)]
    const SPEC: ChipSpec;
}

/// A chip that accepts a temperature from the host in place of its own measurement.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` controller does not accept a temperature from the host",
    note = "leave out `with_temperature`: it is not offered on the UC8151 or the four-colour chips, and the six-colour chips ignore a supplied temperature"
)]
pub trait TakesTemperature: Chip {}

/// A chip that lets the driver verify the picture it received, by a CRC or by reading RAM back.
///
/// On any other chip, a checked transfer does not compile:
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, TestCard, link::FourWire, panels::Gdew026z39};
/// # fn f(spi: impl SpiDevice, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// Epd::new(Gdew026z39, FourWire::new(spi, dc).readable(), busy, reset, delay).show_checked(TestCard::new());
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "a transfer to the `{Self}` controller cannot be checked",
    note = "only GDEW0102I4F, GDEW0102T4 and GDEH042Z96 can check a transfer; on other panels, use the call without `_checked`"
)]
pub trait Checkable: Chip {
    #[doc(hidden)]
    const TRANSFER_CHECK: TransferCheck<Self>;
}

/// The facts that every chip has, whatever its family.
#[derive(Debug)]
pub struct ChipSpec {
    pub(crate) has_red: bool,
    /// The largest width and height that one chip drives, in pixels.
    pub(crate) largest: (u16, u16),
    pub(crate) windows: Windows,
    pub(crate) borders: Borders,
    /// Whether controller RAM survives deep sleep and a hardware reset.
    pub(crate) sleep_keeps_ram: bool,
    /// Whether each refresh swaps the RAM planes that the two write commands reach, until a reset.
    pub(crate) swaps_planes: bool,
    /// How long chip select must stay high between transactions. It is zero where no microcontroller
    /// could be too fast.
    pub(crate) select_gap_ns: u32,
    /// How late BUSY may assert after a command that makes the chip busy.
    pub(crate) busy_start_ms: u32,
    /// The default timeout of a refresh.
    pub(crate) refresh_limit_ms: u32,
    /// How long to wait for a refresh with no BUSY pin, unless the panel's sequence says otherwise.
    pub(crate) worst_case_ms: u32,
    /// The commands that program the OTP.
    pub(crate) otp_opcodes: &'static [u8],
}

/// How late BUSY may assert on most chips.
pub(crate) const USUAL_BUSY_START_MS: u32 = 20;

impl ChipSpec {
    /// A typical chip. Each chip overrides the fields in which it differs.
    pub(super) const fn new(largest: (u16, u16), otp_opcodes: &'static [u8]) -> Self {
        Self {
            has_red: true,
            largest,
            windows: Windows::RamOnly,
            borders: Borders::AnyInk,
            sleep_keeps_ram: false,
            swaps_planes: false,
            select_gap_ns: 0,
            busy_start_ms: USUAL_BUSY_START_MS,
            refresh_limit_ms: 60_000,
            worst_case_ms: 45_000,
            otp_opcodes,
        }
    }
}

/// How the driver's updates use the chip's partial window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Windows {
    /// Updates do not use a window.
    Unused,
    /// The window limits both RAM writes and the refresh.
    LimitRefresh,
    /// The window limits RAM writes only. The whole panel is refreshed.
    RamOnly,
}

/// The border colours that a chip is known to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Borders {
    White,
    WhiteOrBlack,
    /// Every colour that the panel has.
    AnyInk,
}
