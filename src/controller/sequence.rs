//! The commands around a picture.

use super::command::{Command, Commands};

/// The commands of one kind of refresh.
///
/// The driver resets the chip and sends `set_up`, `prepare`, the two planes, `refresh`, `power_off`
/// and deep sleep. It takes the planes' polarity from register 50h as these commands set it.
///
/// A sequence that does not fit its panel, or does not power off, fails to build:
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Sequence<C: 'static> {
    pub(super) set_up: Commands<C>,
    // `None` stands for the family's usual commands.
    pub(super) prepare: Option<Commands<C>>,
    pub(super) refresh: Option<Commands<C>>,
    pub(super) power_off: Option<Commands<C>>,
    pub(crate) worst_case_ms: Option<u32>,
    /// The panel's known values for the registers that otherwise come with the OTP's waveform.
    pub(crate) table_registers: Commands<C>,
}

impl<C> Sequence<C> {
    /// `set_up` is the registers to write after a reset. It must leave the high voltage off.
    ///
    /// On an SSD16xx-style chip it sets the entry mode and a RAM window of the whole panel: 03h from
    /// the first row, or 01h from the last where the gates are wired in reverse. The picture starts
    /// where that window does. The other parts start as the family's usual ones:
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

    /// What comes last before the planes, the power-on among it.
    pub const fn with_prepare(self, prepare: &'static [Command<'static, C>]) -> Self {
        Self { prepare: Some(prepare), ..self }
    }

    /// What starts the refresh. BUSY must assert after the last command.
    pub const fn with_refresh(self, refresh: &'static [Command<'static, C>]) -> Self {
        Self { refresh: Some(refresh), ..self }
    }

    /// What follows the refresh. It must leave the high voltage off.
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
