//! Builds the waveform table, register 32h, for the chips whose five look-up tables (LUTs) share
//! one timing.

use super::chips::{Ssd1619a, Ssd1677, Ssd1680, Ssd1681};
use super::layout::{LUTS, Layout, TABLE, duration_ms};
use super::spec::Ssd16xx;
use crate::controller::command::Command;
use crate::controller::uc81xx::lut::{Balance, Level};
use crate::controller::waveform::Waveform;

/// The frame rate code that most groups have in all the vendors' tables that this crate uses.
const USUAL_RATE: u8 = 2;

/// A chip whose register 32h is a [`Table`] of this size.
#[diagnostic::on_unimplemented(
    message = "the `{Self}` controller does not take a waveform table of this size",
    note = "the SSD1680 and SSD1681 take a `Table<153>`, the SSD1677 a `Table<105>` and the SSD1619A a `Table<70>`",
    note = "the SSD1683 has its own table type: see `controller::ssd1683`",
    note = "the UC81xx-style chips take `Lut`s; the UC8253 and the four-colour and six-colour chips take no custom waveform"
)]
pub trait TakesTable<const BYTES: usize>: Ssd16xx {}

impl TakesTable<153> for Ssd1680 {}
impl TakesTable<153> for Ssd1681 {}
impl TakesTable<105> for Ssd1677 {}
impl TakesTable<70> for Ssd1619a {}

/// 32h: sends the table as part of a [`Sequence`](crate::panels::Sequence). The sequence's refresh
/// must not load a waveform from the OTP.
pub const fn table<C: TakesTable<BYTES>, const BYTES: usize>(
    table: &Table<BYTES>,
) -> Command<'_, C> {
    Command::with_bytes(TABLE, &table.bytes).in_range_if(table.is_in_range)
}

/// Builds a custom waveform for [`Options`](crate::Options). Add the table's voltages with
/// [`Waveform::with_registers`].
///
/// Another chip's table does not compile:
///
/// ```compile_fail
/// use gooddisplay_epd::controller::{Ssd1677, Waveform, ssd16xx};
///
/// const TABLE: ssd16xx::Table<153> = ssd16xx::Table::from_bytes([0; 153]);
/// const WAVEFORM: Waveform<Ssd1677> = ssd16xx::waveform(&TABLE);
/// ```
pub const fn waveform<C: TakesTable<BYTES>, const BYTES: usize>(
    own: &'static Table<BYTES>,
) -> Waveform<C> {
    Waveform::new([table(own)])
}

/// One group of a [`Table`]: up to four phases that run a number of times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct TableGroup {
    /// One byte for each LUT, with two bits a phase. Phase A is in the top two bits.
    levels: [u8; LUTS],
    frames: [u8; 4],
    times: u16,
    pair_times: [u16; 2],
}

impl TableGroup {
    /// Each phase is the four levels of LUT0 to LUT3, and a number of frames. The chip skips a
    /// phase that has no frames. More than four phases are a compile error. The group runs 1 to 256
    /// `times`.
    ///
    /// A pixel follows the LUT whose number is twice its bit in 26h, plus its bit in 24h.
    pub const fn new<const PHASES: usize>(phases: [([Level; 4], u8); PHASES], times: u16) -> Self {
        const { assert!(PHASES <= 4, "a group has at most four phases") };
        let mut group = Self { levels: [0; LUTS], frames: [0; 4], times, pair_times: [1; 2] };
        let mut phase = 0;
        while phase < PHASES {
            let ([lut_0, lut_1, lut_2, lut_3], frames) = phases[phase];
            group.levels[0] |= lut_0.in_phase(phase);
            group.levels[1] |= lut_1.in_phase(phase);
            group.levels[2] |= lut_2.in_phase(phase);
            group.levels[3] |= lut_3.in_phase(phase);
            group.frames[phase] = frames;
            phase += 1;
        }
        group
    }

    /// Sets VCOM's level in each phase. By default VCOM stays at its DC level. [`Level::Red`] is
    /// refused.
    pub const fn with_vcom<const PHASES: usize>(mut self, levels: [Level; PHASES]) -> Self {
        const { assert!(PHASES <= 4, "a group has at most four phases") };
        self.levels[4] = 0;
        let mut phase = 0;
        while phase < PHASES {
            self.levels[4] |= levels[phase].in_phase(phase);
            phase += 1;
        }
        self
    }

    /// Repeats each pair of phases within one run of the group. A and B run `a_and_b` times, and
    /// then C and D run `c_and_d` times. Each count is from 1 to 256. Only the SSD1680 and SSD1681
    /// support this.
    pub const fn with_pair_times(self, a_and_b: u16, c_and_d: u16) -> Self {
        Self { pair_times: [a_and_b, c_and_d], ..self }
    }

    const fn fits(&self, layout: Layout) -> bool {
        let most_pairs = if layout.repeats_pairs { 256 } else { 1 };
        let ([ab, cd], vcom) = (self.pair_times, self.levels[4]);
        let vcom_has_red = vcom & vcom >> 1 & 0b0101_0101 != 0;
        matches!((self.times, ab, cd), (1..=256, 1.., 1..))
            && ab <= most_pairs
            && cd <= most_pairs
            && !vcom_has_red
    }
}

/// A waveform table, which holds five look-up tables (LUTs).
///
/// It has 153 bytes and 12 groups on the SSD1680 and SSD1681. It has 105 bytes and 10 groups on the
/// SSD1677, and 70 bytes and 7 groups on the SSD1619A.
///
/// If a value is out of range, the table is refused in the same way as an invalid [`Command`].
///
/// ```
/// use gooddisplay_epd::controller::Level::{Ground, High, Low};
/// use gooddisplay_epd::controller::ssd16xx::{Table, TableGroup};
///
/// // In a fast refresh LUT1 takes black to white, and LUT2 white to black.
/// const FAST: Table<153> = Table::new([TableGroup::new([([Ground, Low, High, Ground], 10)], 3)]);
///
/// assert_eq!(FAST.duration_ms(), 30 * 40);
/// assert_eq!(FAST.balance().map(|lut| lut.net()), [0, -30, 30, 0, 0]);
/// ```
///
/// Too many groups are a compile error, and so is any other size of table:
///
/// ```compile_fail,E0080
/// use gooddisplay_epd::controller::ssd16xx::{Table, TableGroup};
///
/// const LONG: Table<105> = Table::new([TableGroup::new([], 1); 11]);
/// ```
///
/// ```compile_fail,E0080
/// const WITH_VOLTAGES: gooddisplay_epd::controller::ssd16xx::Table<159> =
///     gooddisplay_epd::controller::ssd16xx::Table::from_bytes([0; 159]);
/// ```
#[doc(alias = "LUT")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Table<const BYTES: usize> {
    bytes: [u8; BYTES],
    is_in_range: bool,
}

impl<const BYTES: usize> Table<BYTES> {
    const LAYOUT: Layout = match Layout::of_size(BYTES) {
        Some(layout) => layout,
        None => {
            panic!(
                "a table has 153, 105 or 70 bytes: leave out the voltages at the end of a vendor's array"
            )
        }
    };

    /// Builds a table from its first groups. The remaining groups have no frames. Every group gets
    /// frame rate code 2.
    pub const fn new<const GROUPS: usize>(groups: [TableGroup; GROUPS]) -> Self {
        const { assert!(GROUPS <= Self::LAYOUT.groups, "too many groups for this table") };
        let (layout, mut table) = (Self::LAYOUT, Self::from_bytes([0; BYTES]));
        let mut index = 0;
        while index < GROUPS {
            table.set_group(index, &groups[index]);
            index += 1;
        }
        let mut pair = 0;
        while layout.has_rates && pair < layout.groups / 2 {
            table.bytes[layout.rates_at() + pair] = USUAL_RATE << 4 | USUAL_RATE;
            pair += 1;
        }
        table
    }

    const fn set_group(&mut self, index: usize, group: &TableGroup) {
        let layout = Self::LAYOUT;
        self.is_in_range &= group.fits(layout);
        let mut lut = 0;
        while lut < LUTS {
            self.bytes[lut * layout.groups + index] = group.levels[lut];
            lut += 1;
        }
        // The chip counts repeats, which are one fewer than the number of runs.
        let ([a, b, c, d], [ab, cd]) = (group.frames, group.pair_times);
        let repeats = group.times.wrapping_sub(1) as u8;
        let timing: &[u8] = if layout.repeats_pairs {
            &[a, b, ab.wrapping_sub(1) as u8, c, d, cd.wrapping_sub(1) as u8, repeats]
        } else {
            &[a, b, c, d, repeats]
        };
        let mut offset = 0;
        while offset < timing.len() {
            self.bytes[layout.timing_at(index) + offset] = timing[offset];
            offset += 1;
        }
    }

    /// Sets a frame rate code for each of the chip's groups: 0 to 7, or 0 to 15 on the SSD1677. The
    /// datasheets do not say which rate each code selects.
    pub const fn with_frame_rates<const GROUPS: usize>(mut self, codes: [u8; GROUPS]) -> Self {
        const { assert!(Self::LAYOUT.has_rates, "the SSD1619A sets its frame rate in 3Ah and 3Bh") };
        const { assert!(GROUPS == Self::LAYOUT.groups, "give one code for each of the chip's groups") };
        let (highest, mut pair) = (Self::LAYOUT.highest_rate_code, 0);
        while pair < GROUPS / 2 {
            let (first, second) = (codes[2 * pair], codes[2 * pair + 1]);
            self.is_in_range &= first <= highest && second <= highest;
            self.bytes[Self::LAYOUT.rates_at() + pair] = first << 4 | second;
            pair += 1;
        }
        self
    }

    /// Takes a table as raw bytes, such as an array from a vendor's code, without any voltages at
    /// its end.
    pub const fn from_bytes(bytes: [u8; BYTES]) -> Self {
        let _: Layout = Self::LAYOUT;
        Self { bytes, is_in_range: true }
    }

    /// The bytes that are sent to the chip.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; BYTES] {
        &self.bytes
    }

    /// The longest time for which the table can run. It assumes the lowest frame rate that the
    /// datasheets name: 25 Hz, or 15 Hz on the SSD1619A.
    #[must_use]
    pub const fn duration_ms(&self) -> u32 {
        duration_ms(&self.bytes)
    }

    /// The DC balance of LUT0 to LUT3, and then of VCOM. The driver does not refuse an unbalanced
    /// table.
    #[must_use]
    pub const fn balance(&self) -> [Balance; 5] {
        let mut balances = [Balance::of([0; 4]); LUTS];
        let mut lut = 0;
        while lut < LUTS {
            balances[lut] = Balance::of(Self::LAYOUT.frames_by_level(&self.bytes, lut));
            lut += 1;
        }
        balances
    }
}
