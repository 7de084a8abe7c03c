//! The commands around a picture.

use super::{Controllers, Panel};
use crate::controller::ssd1619a::{self, Stages};
use crate::controller::tuning::{POWER_ON, STAGES};
use crate::controller::{Chip, Command, Op, Polarity, Uc8151, uc8151};
use crate::graphics::{Ink, Layout};
use crate::link::Target;

type Commands<C> = &'static [Command<'static, C>];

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
    pub(crate) set_up: Commands<C>,
    pub(crate) prepare: Commands<C>,
    pub(crate) refresh: Commands<C>,
    pub(crate) power_off: Commands<C>,
    pub(crate) worst_case_ms: u32,
}

impl<C: Chip> Sequence<C> {
    const POWER_ON: Commands<C> = &[Command::from_op(uc8151::power_on::<Uc8151>().op)];
    const DISPLAY: Commands<C> = &[Command::from_op(uc8151::refresh::<Uc8151>().op)];
    const POWER_OFF: Commands<C> = &[Command::from_op(uc8151::power_off::<Uc8151>().op)];
    const LOAD_WAVEFORM: Commands<C> = &Self::activation(Stages::MEASURE_AND_LOAD);
    const POWER_AND_DISPLAY: Commands<C> = &Self::activation(Stages::REFRESH);

    const fn activation(stages: Stages) -> [Command<'static, C>; 2] {
        [Command::from_op(ssd1619a::stages(stages).op), Command::from_op(ssd1619a::activate().op)]
    }

    /// `set_up` is the registers to write after a reset. It must leave the high voltage off.
    ///
    /// On the SSD1619A it sets entry mode 03h and a RAM window of the whole panel. The other parts
    /// start as the family's usual ones:
    ///
    /// | | `prepare` | `refresh` | `power_off` |
    /// |---|---|---|---|
    /// | UC81xx-style | 04h | 12h | 02h |
    /// | SSD1619A | 22h B1h, 20h | 22h C7h, 20h | nothing: C7h has done it |
    pub const fn new(set_up: &'static [Command<'static, C>]) -> Self {
        let (prepare, refresh, power_off): (Commands<C>, Commands<C>, Commands<C>) =
            if C::DIALECT.is_uc81xx() {
                (Self::POWER_ON, Self::DISPLAY, Self::POWER_OFF)
            } else {
                (Self::LOAD_WAVEFORM, Self::POWER_AND_DISPLAY, &[])
            };
        Self { set_up, prepare, refresh, power_off, worst_case_ms: 45_000 }
    }

    /// What comes last before the planes, the power-on among it.
    pub const fn with_prepare(self, prepare: &'static [Command<'static, C>]) -> Self {
        Self { prepare, ..self }
    }

    /// What starts the refresh. BUSY must assert after the last command.
    pub const fn with_refresh(self, refresh: &'static [Command<'static, C>]) -> Self {
        Self { refresh, ..self }
    }

    /// What follows the refresh. It must leave the high voltage off.
    pub const fn with_power_off(self, power_off: &'static [Command<'static, C>]) -> Self {
        Self { power_off, ..self }
    }

    /// How long to wait for this refresh on a board with no BUSY wire. It starts as 45 s.
    pub const fn with_worst_case_ms(self, worst_case_ms: u32) -> Self {
        Self { worst_case_ms, ..self }
    }

    /// What a register holds when the planes are sent, if a command writes it.
    pub(crate) const fn register(&self, opcode: u8) -> Option<u8> {
        match last(self.prepare, opcode) {
            None => last(self.set_up, opcode),
            found => found,
        }
    }

    /// What to XOR a packed frame's bytes with, for each of the chip's planes.
    pub(crate) const fn inversions(&self, red_mode: bool) -> [u8; 2] {
        if !C::DIALECT.is_uc81xx() {
            return [0xff, 0x00];
        }
        let polarity = Polarity::from_bits_truncate(match self.register(0x50) {
            Some(value) => value,
            None => C::DIALECT.border_default,
        });
        let second = if red_mode { Polarity::ZERO_IS_RED } else { Polarity::ONE_IS_WHITE };
        [
            polarity.contains(Polarity::ONE_IS_WHITE) as u8 * 0xff,
            polarity.contains(second) as u8 * 0xff,
        ]
    }

    /// Evaluated at compile time, for each sequence that a program uses.
    pub(crate) const fn assert_fits<P: Panel>(&self) {
        let () = Layout::<P>::CHECKED;
        let (dialect, count, red) = (C::DIALECT, P::Controllers::COUNT, P::Color::PLANES == 2);
        assert!(dialect.has_red || !red, "this chip has no red mode");
        assert!(
            P::WIDTH / count as u16 <= dialect.largest.0 && P::HEIGHT <= dialect.largest.1,
            "the panel is larger than its chip can drive"
        );
        assert_sendable(self.set_up, count);
        assert_sendable(self.prepare, count);
        assert_sendable(self.refresh, count);
        assert_sendable(self.power_off, count);
        if dialect.is_uc81xx() {
            assert!(
                last(self.set_up, POWER_ON).is_none(),
                "`power_on` belongs in `prepare`, not in `set_up`"
            );
            assert!(
                last(self.power_off, 0x02).is_some() && last(self.power_off, POWER_ON).is_none(),
                "`power_off` must turn the high voltage off"
            );
            let Some(setting) = self.register(0x00) else {
                panic!("the sequence lacks `panel_setting`")
            };
            assert!(
                !dialect.has_red || (setting & 0x10 == 0) == red,
                "`PanelSetting::MONO` must be set for `Mono`, and clear for `TriColor`"
            );
        } else {
            let ending = if self.power_off.is_empty() { self.refresh } else { self.power_off };
            assert!(
                matches!(ending, [.., command] if command.opcode() == ssd1619a::activate().opcode()),
                "the sequence must end with `activate`"
            );
            let last_stages = match last(self.power_off, STAGES) {
                None => last(self.refresh, STAGES),
                found => found,
            };
            assert!(
                matches!(last_stages, Some(stages) if stages & Stages::ANALOGUE_OFF.bits() != 0),
                "the last `stages` must turn the high voltage off"
            );
            assert!(
                matches!(self.register(0x11), None | Some(0x03)),
                "the driver sends rows from the top left: use `EntryMode::ROWS`"
            );
        }
    }
}

/// The first parameter of the last command with this opcode.
const fn last<C>(mut commands: &[Command<'static, C>], opcode: u8) -> Option<u8> {
    while let [rest @ .., command] = commands {
        if command.op.opcode == opcode {
            return Some(command.op.first_parameter());
        }
        commands = rest;
    }
    None
}

const fn assert_sendable<C>(mut commands: &[Command<'static, C>], controllers: u8) {
    while let [command, rest @ ..] = commands {
        let op: &Op<'_> = &command.op;
        assert!(op.check().is_ok(), "a command has a value out of range, or programs the OTP");
        assert!(controllers == 2 || !matches!(op.to, Target::Slave), "this panel has no slave");
        commands = rest;
    }
}
