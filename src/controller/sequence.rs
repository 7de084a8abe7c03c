//! The commands that are sent before and after a picture.

use super::command::{Command, Commands};

/// The commands for one kind of refresh, from the init sequence to the power-off.
///
/// The driver resets the chip, and then sends `set_up`, `prepare`, the planes, `refresh`,
/// `power_off` and deep sleep. On a UC81xx-style chip, it works out the planes' polarity from the
/// value that these commands write to register 50h.
///
/// A sequence that does not suit its panel, or that leaves the high voltage on, is a compile error:
///
/// ```compile_fail,E0080
/// # use gooddisplay_epd::controller::{Uc8151, uc8151::*};
/// # use gooddisplay_epd::{Epd, NoBusy, Panel, TriColor, link::ThreeWire, panels::*};
/// # use embedded_hal_mock::eh1::{delay::NoopDelay, digital, spi};
/// # #[derive(Clone, Copy)] struct Mine;
/// impl Panel for Mine {
/// #   type Chip = Uc8151; type Color = TriColor; type Controllers = OneController;
/// #   type Storage = FrameBytes<19, 296, 2>;
/// #   const NAME: &'static str = "mine"; const WIDTH: u16 = 152; const HEIGHT: u16 = 296;
///     const FULL: Sequence<Uc8151> = Gdew026z39::FULL.with_power_off(&[power_off(), power_on()]);
/// }
/// # let link = ThreeWire::new(spi::Mock::<u8>::new(&[]));
/// # let _ = Epd::new(Mine, link, NoBusy, digital::Mock::new(&[]), NoopDelay);
/// ```
#[doc(alias("init sequence", "init"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Sequence<C: 'static> {
    pub(super) set_up: Commands<C>,
    // `None` selects the family's default commands.
    pub(super) prepare: Option<Commands<C>>,
    pub(super) refresh: Option<Commands<C>>,
    pub(super) power_off: Option<Commands<C>>,
    pub(crate) worst_case_ms: Option<u32>,
    /// The panel's values for the registers that the chip normally loads from the OTP with a
    /// waveform. They are sent with a custom waveform that does not set them.
    pub(crate) table_registers: Commands<C>,
}

impl<C> Sequence<C> {
    /// Starts a sequence. `set_up` is the init sequence: the registers to write after a reset. It
    /// must leave the high voltage off.
    ///
    /// On an SSD16xx-style chip, `set_up` must set the entry mode, and a RAM window that covers the
    /// whole panel. Use entry mode 03h with a window that starts at the first row. If the gates are
    /// wired in reverse, use 01h and start at the last row. The picture starts where that window
    /// starts.
    ///
    /// The other three parts have these defaults:
    ///
    /// | | `prepare` | `refresh` | `power_off` |
    /// |---|---|---|---|
    /// | UC81xx-style | 04h | 12h | 02h |
    /// | Four or six colours | 04h | 12h 00h | 02h 00h |
    /// | SSD16xx-style | 22h B1h, 20h | 22h C7h, 20h | nothing: C7h has done it |
    pub const fn new(set_up: &'static [Command<'static, C>]) -> Self {
        Self {
            set_up,
            prepare: None,
            refresh: None,
            power_off: None,
            worst_case_ms: None,
            table_registers: &[],
        }
    }

    /// Sets the commands that are sent just before the planes. They usually include the power-on.
    pub const fn with_prepare(self, prepare: &'static [Command<'static, C>]) -> Self {
        Self { prepare: Some(prepare), ..self }
    }

    /// Sets the commands that start the refresh. BUSY must assert after the last one.
    pub const fn with_refresh(self, refresh: &'static [Command<'static, C>]) -> Self {
        Self { refresh: Some(refresh), ..self }
    }

    /// Sets the commands that follow the refresh. They must leave the high voltage off.
    pub const fn with_power_off(self, power_off: &'static [Command<'static, C>]) -> Self {
        Self { power_off: Some(power_off), ..self }
    }

    pub(crate) const fn with_table_registers(self, table_registers: Commands<C>) -> Self {
        Self { table_registers, ..self }
    }

    /// How long to wait for this refresh on a board with no BUSY wire. The default is 45 s, or 120 s on
    /// a six-colour chip.
    pub const fn with_worst_case_ms(self, worst_case_ms: u32) -> Self {
        Self { worst_case_ms: Some(worst_case_ms), ..self }
    }
}
