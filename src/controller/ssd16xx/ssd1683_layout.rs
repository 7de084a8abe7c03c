//! The byte layout of the SSD1683's register 32h, the LUT.

use super::layout::tail;

pub(super) const BYTES: usize = 227;
/// A group is its repeat count, four phases, and a repeat count for each pair of phases.
pub(super) const GROUP_BYTES: usize = 7;
pub(super) const MOST_FRAMES: u8 = 0x3f;
pub(super) const RATE_AT: usize = 224;
/// Each code of the `FR` field, with its frame rate in millihertz.
pub(super) const RATES: [(u8, u32); 9] = [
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

/// The two layouts of a [`Table`](super::ssd1683::Table). Bit 3 of 22h tells the chip which one it
/// holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorMode {
    /// Display mode 1: eight groups for each of VCOM, red, white and black. It can drive full and
    /// quick refreshes, including those of a black and white panel.
    ThreeColor,
    /// Display mode 2: six groups for VCOM, and for each pair of bits in the two planes. It can
    /// drive every kind of refresh on a black and white panel.
    BlackAndWhite,
}

impl ColorMode {
    pub(super) const fn groups(self) -> usize {
        if matches!(self, Self::ThreeColor) { 8 } else { 6 }
    }

    /// The positions of LUT0 to LUT3, and then of the VCOM LUT, within the table.
    const fn positions(self) -> [usize; 5] {
        if matches!(self, Self::ThreeColor) { [3, 2, 1, 1, 0] } else { [4, 3, 2, 1, 0] }
    }
}

pub(super) const fn duration_ms(bytes: &[u8], mode: ColorMode) -> u32 {
    let (mut millihertz, mut rates): (u32, &[(u8, u32)]) = (RATES[0].1, &RATES);
    while let ([(code, rate), rest @ ..], [own, ..]) = (rates, tail(bytes, RATE_AT)) {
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

pub(super) const fn frames_by_level(bytes: &[u8], mode: ColorMode, lut: usize) -> [u32; 4] {
    let (mut totals, mut group) = ([0; 4], 0);
    while group < mode.groups() {
        let at = (mode.positions()[lut] * mode.groups() + group) * GROUP_BYTES;
        let [times, a, b, c, d, ab, cd, ..] = *tail(bytes, at) else { break };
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
