//! The SSD1683's waveform table, in which each look-up table has a timing of its own.
//!
//! The chip's other commands are in [`ssd16xx`](super).

use super::chips::Ssd1683;
use super::table::{TABLE, after};
use crate::controller::command::Command;
use crate::controller::uc81xx::lut::{Balance, Lut};
use crate::controller::waveform::{Suits, Waveform};

pub(super) const BYTES: usize = 227;
/// The times, four phases, and the times of each pair of them.
const GROUP_BYTES: usize = 7;
const MOST_FRAMES: u8 = 0x3f;
const RATE_AT: usize = 224;
/// `FR`, and the frame rate that it gives in millihertz.
const RATES: [(u8, u32); 9] = [
    (0b0001, 25_000),
    (0b1001, 37_500),
    (0b0010, 50_000),
    (0b1010, 62_500),
    (0b0011, 75_000),
    (0b1011, 87_500),
    (0b0100, 100_000),
    (0b1100, 112_500),
    (0b0101, 125_000),
];

/// The two forms of a [`Table`]. Bit 3 of 22h tells the chip which it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorMode {
    /// Display mode 1: eight groups for each of VCOM, red, white and black. It serves full and quick
    /// refreshes, on a black and white panel too.
    ThreeColor,
    /// Display mode 2: six groups for VCOM and for each pair of bits. It serves every refresh of a
    /// black and white panel.
    BlackAndWhite,
}

impl ColorMode {
    const fn groups(self) -> usize {
        if matches!(self, Self::ThreeColor) { 8 } else { 6 }
    }

    /// The places in the table of LUT0 to LUT3, and of VCOM's.
    const fn places(self) -> [usize; 5] {
        if matches!(self, Self::ThreeColor) { [3, 2, 1, 1, 0] } else { [4, 3, 2, 1, 0] }
    }
}

/// 32h, for a [`Sequence`](crate::panels::Sequence) whose refresh then loads no waveform. That refresh
/// needs [`Stages::MODE_2`](super::Stages::MODE_2) if and only if the table is black and white.
pub const fn table(table: &Table) -> Command<'_, Ssd1683> {
    Command::carrying(TABLE, &table.bytes).in_range_if(table.is_in_range)
}

/// 32h, for [`Options`](crate::Options). The driver sets the display mode that the table is for.
pub const fn waveform(own: &'static Table) -> Waveform<Ssd1683> {
    let mut waveform = Waveform::new([table(own)]);
    waveform.suits = match own.mode {
        ColorMode::ThreeColor => Suits::Inks,
        ColorMode::BlackAndWhite => Suits::PairsOfBits,
    };
    waveform
}

/// The 227 bytes of register 32h.
///
/// A phase has at most 63 frames, and the frame rate is 25,000 to 125,000 mHz in steps of 12,500.
/// A value out of range makes a table that is refused, as a [`Command`] with one is.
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Table {
    bytes: [u8; BYTES],
    mode: ColorMode,
    is_in_range: bool,
}

impl Table {
    /// Six groups for each change of a pixel, from its bit in 26h to its bit in 24h.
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

    /// Eight groups for each ink. Where a black and white panel's profile lets the chip see 26h, its
    /// white pixels follow `red`.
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

    /// A `Lut` ends at its first group with no times or no frames.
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

    /// A table as a vendor ships it, without the six bytes of voltages. It is black and white if the
    /// vendor refreshes with bit 3 of 22h set, as in CFh.
    pub const fn from_bytes(bytes: [u8; BYTES], mode: ColorMode) -> Self {
        Self { bytes, mode, is_in_range: true }
    }

    /// The table as it is sent.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; BYTES] {
        &self.bytes
    }

    /// How long the table runs at its frame rate, rounded up. A code with no rate counts as 25 Hz.
    #[must_use]
    pub const fn duration_ms(&self) -> u32 {
        duration_ms(&self.bytes, self.mode)
    }

    /// The DC balance of each pixel, by twice its bit in 26h plus its bit in 24h, and last of VCOM.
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

pub(super) const fn duration_ms(bytes: &[u8], mode: ColorMode) -> u32 {
    let (mut millihertz, mut rates): (u32, &[(u8, u32)]) = (RATES[0].1, &RATES);
    while let ([(code, rate), rest @ ..], [own, ..]) = (rates, after(bytes, RATE_AT)) {
        if *code == *own & 0x0f {
            millihertz = *rate;
        }
        rates = rest;
    }
    // Every rate is a multiple of 12.5 Hz, at which a frame takes 80 ms.
    let (steps, slowest_ms) = (millihertz / 12_500, frames(bytes, mode).saturating_mul(80));
    if steps == 0 || slowest_ms == u32::MAX { u32::MAX } else { slowest_ms.div_ceil(steps) }
}

const fn frames(bytes: &[u8], mode: ColorMode) -> u32 {
    let (mut longest, mut lut) = (0, 0);
    while lut < 5 {
        let [ground, high, low, red] = frames_by_level(bytes, mode, lut);
        if ground + high + low + red > longest {
            longest = ground + high + low + red;
        }
        lut += 1;
    }
    longest
}

const fn frames_by_level(bytes: &[u8], mode: ColorMode, lut: usize) -> [u32; 4] {
    let (mut totals, mut group) = ([0; 4], 0);
    while group < mode.groups() {
        let at = (mode.places()[lut] * mode.groups() + group) * GROUP_BYTES;
        let [times, a, b, c, d, ab, cd, ..] = *after(bytes, at) else { break };
        let (phases, mut phase) = ([(a, ab), (b, ab), (c, cd), (d, cd)], 0);
        while phase < 4 {
            let (byte, pair_times) = phases[phase];
            totals[(byte >> 6) as usize] +=
                (byte & MOST_FRAMES) as u32 * pair_times as u32 * times as u32;
            phase += 1;
        }
        group += 1;
    }
    totals
}
