//! A set of tables that replaces the panel's own waveform.

use super::command::Command;
use super::mode::{Kind, last};
use crate::error::Refusal;

/// A custom waveform, made by the `waveform` function of a chip's module.
///
/// Hand it to [`Options`](crate::Options), and the driver loads it after every wake, in place of
/// the OTP's waveform or the profile's tables.
///
/// ```
/// use gooddisplay_epd::controller::{Group, Level, Lut, Uc8175, Waveform, uc8175};
/// use gooddisplay_epd::{Options, panels::Gdew0102i4f};
///
/// const WHITE: Lut = Lut::new([Group::new([(Level::Low, 31)], 1)]);
/// const BLACK: Lut = Lut::new([Group::new([(Level::High, 31)], 1)]);
/// const DARKER: Waveform<Uc8175> =
///     uc8175::waveform(&WHITE, &BLACK).with_registers(&[uc8175::frame_rate_millihertz(60_000)]);
///
/// let options = Options::<Gdew0102i4f>::new().with_fast_waveform(&DARKER);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Waveform<C: 'static> {
    registers: &'static [Command<'static, C>],
    tables: [Option<Command<'static, C>>; 6],
    pub(crate) suits: Suits,
}

/// Where a waveform's tables mean what their author meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Suits {
    All,
    /// They have groups that only red mode runs.
    Red,
    /// There is one for each ink, which cannot tell a change or a shade. Display mode 1 runs them.
    Inks,
    /// There is one for each pair of bits, and none for red. Display mode 2 runs them.
    PairsOfBits,
}

impl<C: Copy> Waveform<C> {
    pub(super) const fn new<const N: usize>(commands: [Command<'static, C>; N]) -> Self {
        let mut tables = [None; 6];
        let mut index = 0;
        while index < N {
            tables[index] = Some(commands[index]);
            index += 1;
        }
        Self { registers: &[], tables, suits: Suits::All }
    }

    /// Registers that the tables were made for, such as the frame rate, the voltages and VCOM.
    ///
    /// They are sent just before the tables. Leave polarity, size and scan direction to the panel.
    pub const fn with_registers(self, registers: &'static [Command<'static, C>]) -> Self {
        Self { registers, ..self }
    }

    /// The first byte of one of its registers, if it brings that one.
    pub(super) const fn register(&self, opcode: u8) -> Option<u8> {
        last(self.registers, opcode)
    }

    pub(super) fn brings(&self, opcode: u8) -> bool {
        self.commands().any(|own| own.opcode() == opcode)
    }

    /// Why a panel could not use it for this kind of refresh, if it could not.
    pub(crate) fn check_for(&self, kind: Kind, has_red: bool) -> Result<(), Refusal> {
        match self.suits {
            Suits::Red if !has_red => Err(Refusal::WaveformNeedsRed),
            Suits::Inks if !matches!(kind, Kind::Full | Kind::Quick) => {
                Err(Refusal::WaveformColorMode)
            }
            Suits::PairsOfBits if has_red => Err(Refusal::WaveformColorMode),
            _ => Ok(()),
        }
    }

    pub(crate) fn commands(&self) -> impl Iterator<Item = &Command<'static, C>> {
        self.registers.iter().chain(self.tables.iter().flatten())
    }
}
