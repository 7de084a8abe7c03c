//! A custom waveform: a set of look-up tables (LUTs) that replaces the panel's own.

use super::command::Command;
use super::mode::{Kind, last_value};
use crate::error::Refusal;

/// A custom waveform: a set of look-up tables (LUTs), and the registers that go with them. Build
/// one with the `waveform` function in your chip's module.
///
/// Pass it to [`Options`](crate::Options). The driver then loads it each time it wakes the chip, in
/// place of the waveform in the OTP or in the panel's profile.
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
#[doc(alias("LUT", "lookup table"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Waveform<C: 'static> {
    registers: &'static [Command<'static, C>],
    tables: [Option<Command<'static, C>>; 6],
    pub(crate) lut_kind: LutKind,
}

/// How a waveform's LUTs are organised, which limits the panels and refreshes that can use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum LutKind {
    /// The LUTs suit every panel and every kind of refresh.
    General,
    /// The LUTs have extra groups, which the chip runs only in red mode.
    LongForRed,
    /// There is one LUT for each ink, so they cannot drive only the changed pixels or show grey.
    /// They run in display mode 1.
    PerInk,
    /// There is one LUT for each pair of bits in the two planes, and none for red. They run in
    /// display mode 2.
    PerBitPair,
}

impl<C: Copy> Waveform<C> {
    pub(super) const fn new<const N: usize>(commands: [Command<'static, C>; N]) -> Self {
        let mut tables = [None; 6];
        let mut index = 0;
        while index < N {
            tables[index] = Some(commands[index]);
            index += 1;
        }
        Self { registers: &[], tables, lut_kind: LutKind::General }
    }

    /// Adds the registers that the LUTs were designed for, such as the frame rate, the voltages and
    /// VCOM.
    ///
    /// They are sent just before the LUTs. Do not set the polarity, the size or the scan direction
    /// here, because the panel's profile sets those.
    pub const fn with_registers(self, registers: &'static [Command<'static, C>]) -> Self {
        Self { registers, ..self }
    }

    /// The first byte of this register, if the waveform sets it.
    pub(super) const fn register(&self, opcode: u8) -> Option<u8> {
        last_value(self.registers, opcode)
    }

    pub(super) fn has_command(&self, opcode: u8) -> bool {
        self.commands().any(|own| own.opcode() == opcode)
    }

    /// Checks that the waveform suits this kind of refresh on a panel with or without red.
    pub(crate) fn check_for(&self, kind: Kind, has_red: bool) -> Result<(), Refusal> {
        match self.lut_kind {
            LutKind::LongForRed if !has_red => Err(Refusal::WaveformNeedsRed),
            LutKind::PerInk if !matches!(kind, Kind::Full | Kind::Quick) => {
                Err(Refusal::WaveformColorMode)
            }
            LutKind::PerBitPair if has_red => Err(Refusal::WaveformColorMode),
            _ => Ok(()),
        }
    }

    pub(crate) fn commands(&self) -> impl Iterator<Item = &Command<'static, C>> {
        self.registers.iter().chain(self.tables.iter().flatten())
    }
}
