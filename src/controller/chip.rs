//! What every controller chip has: a family, and a few figures from its datasheet.

use core::fmt::Debug;

use super::family::{Family, Proof};
use crate::sealed::Sealed;

/// A controller chip.
pub trait Chip: Sealed + Copy + Debug + Eq + Send + Sync + 'static {
    #[doc(hidden)]
    type Family: Family<Self>;
    #[doc(hidden)]
    const SPEC: ChipSpec;
}

/// A chip that can be told the temperature, in place of measuring it.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` controller cannot be given a temperature",
    note = "leave out `with_temperature`: this crate has no source for such a command on the UC8151 or the four-colour chips"
)]
pub trait TakesTemperature: Chip {}

/// A chip that can prove which picture it received.
///
/// On any other, a checked transfer does not compile:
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
    note = "GDEW0102I4F, GDEW0102T4 and GDEH042Z96 can check a transfer"
)]
pub trait Checkable: Chip {
    #[doc(hidden)]
    const PROOF: Proof<Self>;
}

/// The figures that the chips of every family have.
#[derive(Debug)]
pub struct ChipSpec {
    pub(crate) has_red: bool,
    /// The most pixels that one chip drives, across and down.
    pub(crate) largest: (u16, u16),
    pub(crate) windows: Windows,
    /// Whether RAM outlasts deep sleep and a hardware reset.
    pub(crate) sleep_keeps_ram: bool,
    /// After a refresh the two planes' commands trade places, until a reset.
    pub(crate) trades_planes: bool,
    /// The least time that chip select stays high, where code alone might be quicker.
    pub(crate) select_gap_ns: u32,
    /// The commands that program the OTP.
    pub(crate) otp_opcodes: &'static [u8],
}

/// What a window is good for on a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Windows {
    Unused,
    /// It limits RAM writes and the refresh.
    LimitRefresh,
    /// It limits RAM writes. The refresh is of the whole panel.
    RamOnly,
}
