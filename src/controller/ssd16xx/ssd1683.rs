//! The SSD1683's waveform table. Unlike on the other SSD16xx-style chips, each of its look-up
//! tables (LUTs) has its own timing.
//!
//! The chip's other commands are in [`ssd16xx`](super).

use super::chips::Ssd1683;
use super::layout::TABLE;
pub use super::ssd1683_layout::ColorMode;
use super::ssd1683_layout::{
    BYTES, GROUP_BYTES, MOST_FRAMES, RATE_AT, RATES, duration_ms, frames_by_level,
};
use crate::controller::command::Command;
use crate::controller::uc81xx::lut::{Balance, Lut};
use crate::controller::waveform::{LutKind, Waveform};

/// 32h: sends the table as part of a [`Sequence`](crate::panels::Sequence). The sequence's refresh
/// must not load a waveform from the OTP. It must have [`Stages::MODE_2`](super::Stages::MODE_2)
/// for a black and white table, and must not have it for a three-colour one.
pub const fn table(table: &Table) -> Command<'_, Ssd1683> {
    Command::with_bytes(TABLE, &table.bytes).in_range_if(table.is_in_range)
}

/// Builds a custom waveform for [`Options`](crate::Options). The driver selects the display mode
/// that suits the table.
pub const fn waveform(own: &'static Table) -> Waveform<Ssd1683> {
    let mut waveform = Waveform::new([table(own)]);
    waveform.lut_kind = match own.mode {
        ColorMode::ThreeColor => LutKind::PerInk,
        ColorMode::BlackAndWhite => LutKind::PerBitPair,
    };
    waveform
}

/// The SSD1683's LUTs: the 227 bytes of register 32h.
///
/// A phase has at most 63 frames, and the frame rate is 25,000 to 125,000 mHz in steps of 12,500.
/// If a value is out of range, the table is refused in the same way as an invalid [`Command`].
///
/// ```
/// use gooddisplay_epd::controller::Level::{Ground, High, Low};
/// use gooddisplay_epd::controller::{Group, Lut, ssd1683::Table};
///
/// const REST: Lut<36> = Lut::new([Group::new([(Ground, 20)], 1)]);
/// const TO_WHITE: Lut<36> = Lut::new([Group::new([(Low, 20)], 1)]);
/// const TO_BLACK: Lut<36> = Lut::new([Group::new([(High, 20)], 1)]);
/// const FAST: Table = Table::black_and_white(&REST, &REST, &TO_WHITE, &TO_BLACK, &REST, 50_000);
///
/// assert_eq!(FAST.duration_ms(), 400);
/// assert_eq!(FAST.balance().map(|lut| lut.net()), [0, -20, 20, 0, 0]);
/// ```
#[doc(alias = "LUT")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Table {
    bytes: [u8; BYTES],
    mode: ColorMode,
    is_in_range: bool,
}

impl Table {
    /// Builds a black and white table. It has a LUT of six groups for each transition of a pixel,
    /// from its bit in 26h to its bit in 24h.
    pub const fn black_and_white(
        vcom: &Lut<36>,
        white_to_white: &Lut<36>,
        black_to_white: &Lut<36>,
        white_to_black: &Lut<36>,
        black_to_black: &Lut<36>,
        frame_rate_millihertz: u32,
    ) -> Self {
        let luts = [vcom, white_to_white, white_to_black, black_to_white, black_to_black];
        Self::new(ColorMode::BlackAndWhite, &luts, frame_rate_millihertz)
    }

    /// Builds a three-colour table. It has a LUT of eight groups for each ink.
    ///
    /// On a black and white panel whose profile does not mask out plane 26h, the white pixels
    /// follow the `red` LUT.
    pub const fn three_color(
        vcom: &Lut<48>,
        red: &Lut<48>,
        white: &Lut<48>,
        black: &Lut<48>,
        frame_rate_millihertz: u32,
    ) -> Self {
        Self::new(ColorMode::ThreeColor, &[vcom, red, white, black], frame_rate_millihertz)
    }

    const fn new<const N: usize>(mode: ColorMode, luts: &[&Lut<N>], millihertz: u32) -> Self {
        let mut table = Self::from_bytes([0; BYTES], mode);
        let mut place = 0;
        while place < luts.len() {
            table.set_lut(place * mode.groups() * GROUP_BYTES, luts[place].as_bytes());
            place += 1;
        }
        let mut index = 0;
        while index < RATES.len() && RATES[index].1 != millihertz {
            index += 1;
        }
        if index < RATES.len() {
            table.bytes[RATE_AT] = RATES[index].0;
        } else {
            table.is_in_range = false;
        }
        table
    }

    /// Copies one `Lut`, up to its first group that has no frames or runs zero times.
    const fn set_lut(&mut self, mut at: usize, mut groups: &[u8]) {
        while let [levels, a, b, c, d, times @ 1..=255, rest @ ..] = groups {
            let frames = [*a, *b, *c, *d];
            if matches!(frames, [0, 0, 0, 0]) {
                break;
            }
            self.bytes[at] = *times;
            let mut phase = 0;
            while phase < 4 {
                self.is_in_range &= frames[phase] <= MOST_FRAMES;
                self.bytes[at + 1 + phase] = *levels << (2 * phase) & !MOST_FRAMES | frames[phase];
                phase += 1;
            }
            (self.bytes[at + 5], self.bytes[at + 6]) = (1, 1);
            (at, groups) = (at + GROUP_BYTES, rest);
        }
    }

    /// Takes a table as raw bytes, such as an array from a vendor's code, without the six bytes of
    /// voltages at its end. The table is black and white if that code refreshes with bit 3 of 22h
    /// set, as in CFh.
    pub const fn from_bytes(bytes: [u8; BYTES], mode: ColorMode) -> Self {
        Self { bytes, mode, is_in_range: true }
    }

    /// The bytes that are sent to the chip.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; BYTES] {
        &self.bytes
    }

    /// How long the table runs at its frame rate, rounded up. An undefined frame rate code counts
    /// as 25 Hz.
    #[must_use]
    pub const fn duration_ms(&self) -> u32 {
        duration_ms(&self.bytes, self.mode)
    }

    /// The DC balance of the four pixel LUTs, and then of VCOM. A pixel's index is twice its bit in
    /// 26h, plus its bit in 24h.
    #[must_use]
    pub const fn balance(&self) -> [Balance; 5] {
        let (mut balances, mut lut) = ([Balance::of([0; 4]); 5], 0);
        while lut < balances.len() {
            balances[lut] = Balance::of(frames_by_level(&self.bytes, self.mode, lut));
            lut += 1;
        }
        balances
    }
}
