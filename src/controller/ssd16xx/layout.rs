//! The byte layout of register 32h, the LUT, on every chip but the SSD1683.

pub(super) const TABLE: u8 = 0x32;
/// LUT0 to LUT3 are for pixels, and LUT4 is for VCOM.
pub(super) const LUTS: usize = 5;

/// The longest time for which the LUT with these bytes can run. It is zero if their length fits no
/// chip.
pub(super) const fn duration_ms(bytes: &[u8]) -> u32 {
    match Layout::of_size(bytes.len()) {
        Some(layout) => layout.frames(bytes).saturating_mul(layout.longest_frame_ms),
        None => 0,
    }
}

/// The layout of a LUT register. First comes a byte of levels for each group of each LUT. Then
/// comes each group's timing, and last half a byte of frame rate for each group.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub groups: usize,
    /// Whether each pair of phases has a repeat count of its own.
    pub repeats_pairs: bool,
    pub has_rates: bool,
    pub highest_rate_code: u8,
    longest_frame_ms: u32,
}

impl Layout {
    pub const fn of_size(bytes: usize) -> Option<Self> {
        let ssd1677 = Self {
            groups: 10,
            repeats_pairs: false,
            has_rates: true,
            highest_rate_code: 15,
            longest_frame_ms: 40,
        };
        match bytes {
            153 => Some(Self { groups: 12, repeats_pairs: true, highest_rate_code: 7, ..ssd1677 }),
            105 => Some(ssd1677),
            70 => Some(Self { groups: 7, has_rates: false, longest_frame_ms: 67, ..ssd1677 }),
            _ => None,
        }
    }

    pub const fn timing_at(self, group: usize) -> usize {
        LUTS * self.groups + group * if self.repeats_pairs { 7 } else { 5 }
    }

    pub const fn rates_at(self) -> usize {
        self.timing_at(self.groups)
    }

    const fn frames(self, bytes: &[u8]) -> u32 {
        let [ground, high, low, red] = self.frames_by_level(bytes, 0);
        ground + high + low + red
    }

    pub const fn frames_by_level(self, bytes: &[u8], lut: usize) -> [u32; 4] {
        let (mut totals, mut group) = ([0; 4], 0);
        while group < self.groups {
            let timing = tail(bytes, self.timing_at(group));
            let (frames, pair_repeats, repeats) = match *timing {
                [a, b, ab, c, d, cd, all, ..] if self.repeats_pairs => {
                    ([a, b, c, d], [ab, cd], all)
                }
                [a, b, c, d, all, ..] => ([a, b, c, d], [0, 0], all),
                _ => break,
            };
            let [levels, ..] = *tail(bytes, lut * self.groups + group) else { break };
            let mut phase = 0;
            while phase < 4 {
                let times = (pair_repeats[phase / 2] as u32 + 1) * (repeats as u32 + 1);
                totals[(levels >> (6 - 2 * phase)) as usize & 0b11] += frames[phase] as u32 * times;
                phase += 1;
            }
            group += 1;
        }
        totals
    }
}

/// Returns `&bytes[start..]`, or an empty slice if `start` is too large. It works in a `const fn`,
/// and cannot panic.
pub(super) const fn tail(bytes: &[u8], start: usize) -> &[u8] {
    match bytes.split_at_checked(start) {
        Some((_, rest)) => rest,
        None => &[],
    }
}
