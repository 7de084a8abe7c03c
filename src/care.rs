//! Tracks refreshes against the datasheets' advice on how often to refresh. The driver never enforces
//! that advice.

use core::marker::PhantomData;

use crate::panels::Panel;

/// Counts refreshes, and tells you when a full refresh is due to clear the ghosting.
///
/// `Care` has no clock of its own. Pass the time as `now_s`, in seconds, from any clock that keeps
/// running while the microcontroller sleeps. The count may wrap around. If the clock is set back to
/// before the last full refresh, a full refresh is due.
///
/// ```
/// use gooddisplay_epd::{Care, panels::Gdem1085t51};
///
/// let mut care = Care::<Gdem1085t51>::new();
/// assert!(care.full_refresh_due(0));
/// care.record_full(0);
/// care.record_fast(200);
///
/// let saved: [u8; 12] = care.to_bytes(); // store these in backup registers, for example
/// assert!(!Care::<Gdem1085t51>::from_bytes(saved).full_refresh_due(400));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias("ghosting", "refresh_counter", "refresh_policy"))]
pub struct Care<P> {
    /// The time of the last full refresh. It is `None` if there was none, or if a grey refresh came
    /// after it. A fast refresh then has no picture to start from.
    last_full_s: Option<u32>,
    /// The time of the last refresh of any kind.
    last_refresh_s: Option<u32>,
    /// The number of fast refreshes since the last full refresh.
    fast_refreshes: u8,
    max_fast_refreshes: u8,
    panel: PhantomData<P>,
}

const FORMAT_VERSION: u8 = 1;

impl<P: Panel> Care<P> {
    /// Creates a record with no refreshes in it, so a full refresh is due.
    #[must_use]
    pub const fn new() -> Self {
        // A panel without a fast refresh has a limit of 0, which would make a full refresh always due.
        let max = if P::LIMITS.fast_refreshes == 0 { 1 } else { P::LIMITS.fast_refreshes };
        Self {
            last_full_s: None,
            last_refresh_s: None,
            fast_refreshes: 0,
            max_fast_refreshes: max,
            panel: PhantomData,
        }
    }

    /// Allows `count` fast (partial) refreshes between two full refreshes. The default is five, as the
    /// manufacturer advises. A higher count leaves more ghosting. With 0, a full refresh is always due.
    ///
    /// [`to_bytes`](Self::to_bytes) does not save this setting, so set it again after `from_bytes`:
    ///
    /// ```
    /// # use gooddisplay_epd::{Care, panels::Gdey042t81};
    /// # let saved = [0; 12];
    /// // Every tenth refresh is a full refresh.
    /// let care = Care::<Gdey042t81>::from_bytes(saved).with_fast_refreshes(9);
    /// ```
    #[must_use]
    pub const fn with_fast_refreshes(self, count: u8) -> Self {
        Self { max_fast_refreshes: count, ..self }
    }

    /// Records a full refresh of the whole panel. Call it after a quick refresh too.
    pub const fn record_full(&mut self, now_s: u32) {
        (self.last_full_s, self.last_refresh_s, self.fast_refreshes) =
            (Some(now_s), Some(now_s), 0);
    }

    /// Records a grey refresh. A full refresh is then due, because a fast refresh would leave the grey
    /// pixels on the panel.
    ///
    /// A program that never calls `update` can use [`record_full`](Self::record_full) instead.
    pub const fn record_grey(&mut self, now_s: u32) {
        (self.last_full_s, self.last_refresh_s, self.fast_refreshes) = (None, Some(now_s), 0);
    }

    /// Records a fast (partial) refresh.
    #[doc(alias = "record_partial")]
    pub const fn record_fast(&mut self, now_s: u32) {
        self.last_refresh_s = Some(now_s);
        self.fast_refreshes = self.fast_refreshes.saturating_add(1);
    }

    /// Returns whether the next refresh should be a full one. If so, refresh the panel even if the
    /// picture has not changed.
    #[must_use]
    pub fn full_refresh_due(&self, now_s: u32) -> bool {
        let too_many_fast = self.fast_refreshes >= self.max_fast_refreshes;
        let too_old = |then: u32| now_s.wrapping_sub(then) >= P::LIMITS.longest_unrefreshed_s;
        too_many_fast || self.last_full_s.is_none_or(too_old)
    }

    /// Returns how many seconds remain of the rest that the manufacturer advises between any two
    /// refreshes.
    #[must_use]
    pub fn rest_left_s(&self, now_s: u32) -> u32 {
        let left =
            |then: u32| P::LIMITS.shortest_interval_s.saturating_sub(now_s.wrapping_sub(then));
        self.last_refresh_s.map_or(0, left)
    }

    /// Returns the record as bytes, to store while the microcontroller sleeps. Later versions of this
    /// crate will be able to read them.
    #[must_use]
    pub fn to_bytes(&self) -> [u8; 12] {
        let valid_times =
            u8::from(self.last_full_s.is_some()) | u8::from(self.last_refresh_s.is_some()) << 1;
        let [a, b, c, d] = self.last_full_s.unwrap_or(0).to_le_bytes();
        let [e, f, g, h] = self.last_refresh_s.unwrap_or(0).to_le_bytes();
        let mut bytes =
            [FORMAT_VERSION, valid_times, self.fast_refreshes, a, b, c, d, e, f, g, h, 0];
        bytes[11] = sum(&bytes).wrapping_neg();
        bytes
    }

    /// Restores a record that [`to_bytes`](Self::to_bytes) saved. If the bytes are blank or fail their
    /// checksum, this returns the same as [`new`](Self::new), so a full refresh is due.
    #[must_use]
    pub fn from_bytes(bytes: [u8; 12]) -> Self {
        let [version, valid_times, fast_refreshes, a, b, c, d, e, f, g, h, _] = bytes;
        if version != FORMAT_VERSION || sum(&bytes) != 0 {
            return Self::new();
        }
        let last_full_s = (valid_times & 1 != 0).then_some(u32::from_le_bytes([a, b, c, d]));
        let last_refresh_s = (valid_times & 2 != 0).then_some(u32::from_le_bytes([e, f, g, h]));
        Self { last_full_s, last_refresh_s, fast_refreshes, ..Self::new() }
    }
}

impl<P: Panel> Default for Care<P> {
    fn default() -> Self {
        Self::new()
    }
}

fn sum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}
