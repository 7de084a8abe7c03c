//! The look-up tables (LUTs) of the UC81xx-style chips. The SSD16xx-style chips' LUTs reuse some of
//! these types.

/// The voltage that one phase of a LUT applies to a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// 0 V. In a VCOM LUT it is the DC VCOM level.
    Ground = 0b00,
    /// The positive source voltage, VDH or VSH1.
    High = 0b01,
    /// The negative source voltage, VDL or VSL.
    Low = 0b10,
    /// The lower positive voltage that drives red, VDHR or VSH2. In a VCOM LUT, and on the UC8175,
    /// it leaves the output floating.
    Red = 0b11,
}

impl Level {
    /// This level's two bits, shifted to their position in a group's byte of levels.
    pub(crate) const fn in_phase(self, phase: usize) -> u8 {
        (self as u8) << (6 - 2 * phase)
    }
}

/// One group of a [`Lut`]: up to four phases that run a number of times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Group([u8; 6]);

impl Group {
    /// Each phase is a level and a number of frames. More than four phases are a compile error.
    ///
    /// A group that has no frames, or whose `times` is zero, ends the LUT.
    #[must_use]
    pub const fn new<const PHASES: usize>(phases: [(Level, u8); PHASES], times: u8) -> Self {
        const { assert!(PHASES <= 4, "a group has at most four phases") };
        let mut bytes = [0, 0, 0, 0, 0, times];
        let mut index = 0;
        while index < PHASES {
            let (level, frames) = phases[index];
            bytes[0] |= level.in_phase(index);
            bytes[1 + index] = frames;
            index += 1;
        }
        Self(bytes)
    }
}

/// A waveform look-up table (LUT) of `BYTES` bytes. That is 42 bytes, or seven groups, unless the
/// chip's module says otherwise.
///
/// The chip stops at the first group that has no frames or runs zero times, so [`frames`](Self::frames),
/// [`duration_ms`](Self::duration_ms) and [`balance`](Self::balance) count nothing after it.
///
/// ```
/// use gooddisplay_epd::controller::{Group, Level, Lut};
///
/// const TO_WHITE: Lut = Lut::new([
///     Group::new([(Level::High, 1), (Level::Low, 1)], 1),
///     Group::new([(Level::Low, 15)], 1),
/// ]);
/// assert_eq!(TO_WHITE.duration_ms(50), Some(340));
/// assert_eq!(TO_WHITE.balance().net(), -15);
/// ```
///
/// Too many groups do not compile:
///
/// ```compile_fail,E0080
/// use gooddisplay_epd::controller::{Group, Level, Lut};
///
/// const TO_WHITE: Lut = Lut::new([Group::new([(Level::Low, 1)], 1); 8]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lut<const BYTES: usize = 42>([u8; BYTES]);

/// The DC balance of a LUT: how many frames it spends at each voltage. Long use of an unbalanced
/// LUT harms the panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Balance {
    /// Frames at [`Level::High`].
    pub high: u32,
    /// Frames at [`Level::Low`].
    pub low: u32,
    /// Frames at [`Level::Red`].
    pub red: u32,
}

impl Balance {
    pub(crate) const fn of([_ground, high, low, red]: [u32; 4]) -> Self {
        Self { high, low, red }
    }

    /// The high frames minus the low frames. Zero means balanced, provided that the two voltages
    /// are equal and opposite and that there are no red frames.
    #[must_use]
    pub const fn net(&self) -> i32 {
        self.high as i32 - self.low as i32
    }

    /// The sum of each voltage multiplied by its frames, for the voltages that you use. Zero means
    /// balanced.
    ///
    /// `low_mv` is negative. For a VCOM LUT, pass 0 as `red_mv`.
    #[must_use]
    pub const fn millivolt_frames(&self, high_mv: i16, low_mv: i16, red_mv: i16) -> i64 {
        self.high as i64 * high_mv as i64
            + self.low as i64 * low_mv as i64
            + self.red as i64 * red_mv as i64
    }
}

impl<const BYTES: usize> Lut<BYTES> {
    /// Builds a LUT from its groups. The rest of the LUT is filled with zeros, which do nothing.
    #[must_use]
    pub const fn new<const GROUPS: usize>(groups: [Group; GROUPS]) -> Self {
        const { assert!(GROUPS * 6 <= BYTES, "too many groups for this table") };
        let mut bytes = [0; BYTES];
        let mut index = 0;
        while index < GROUPS * 6 {
            bytes[index] = groups[index / 6].0[index % 6];
            index += 1;
        }
        Self(bytes)
    }

    /// Takes a LUT as raw bytes, such as an array from a vendor's code.
    #[must_use]
    pub const fn from_bytes(bytes: [u8; BYTES]) -> Self {
        Self(bytes)
    }

    /// The bytes that are sent to the chip.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; BYTES] {
        &self.0
    }

    /// How many frames the LUT runs for.
    #[must_use]
    pub const fn frames(&self) -> u32 {
        let [ground, high, low, red] = frames_by_level(&self.0);
        ground + high + low + red
    }

    /// How long the LUT runs at this frame rate, rounded up. Returns `None` for 0 Hz, or if the
    /// result does not fit in a `u32`.
    #[must_use]
    pub const fn duration_ms(&self, frame_rate_hz: u16) -> Option<u32> {
        match self.frames().checked_mul(1000) {
            Some(product) if frame_rate_hz > 0 => Some(product.div_ceil(frame_rate_hz as u32)),
            _ => None,
        }
    }

    /// The LUT's DC balance. The driver does not refuse an unbalanced LUT, because the vendor's own
    /// fast LUTs are unbalanced.
    #[must_use]
    pub const fn balance(&self) -> Balance {
        Balance::of(frames_by_level(&self.0))
    }
}

/// How many frames the LUT with these bytes spends at each level.
pub(super) const fn frames_by_level(mut groups: &[u8]) -> [u32; 4] {
    let mut totals = [0; 4];
    while let [levels, a, b, c, d, times, rest @ ..] = groups {
        if *times == 0 || matches!([*a, *b, *c, *d], [0, 0, 0, 0]) {
            break;
        }
        let (frames, mut phase) = ([*a, *b, *c, *d], 0);
        while phase < 4 {
            totals[(*levels >> (6 - 2 * phase)) as usize & 0b11] +=
                frames[phase] as u32 * *times as u32;
            phase += 1;
        }
        groups = rest;
    }
    totals
}
