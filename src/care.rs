//! The datasheets' advice on how often to refresh. The driver never enforces it.

use core::marker::PhantomData;

use crate::panels::Panel;

/// Remembers refreshes, to tell when a full one is due.
///
/// It has no clock: `now_s` is seconds on any clock of yours that runs through sleep, and may wrap.
/// A clock that was set back makes a full refresh due.
///
/// ```
/// use gooddisplay_epd::{Care, panels::Gdem1085t51};
///
/// let mut care = Care::<Gdem1085t51>::new();
/// assert!(care.full_refresh_due(0));
/// care.record_full(0);
/// care.record_fast(200);
///
/// let kept: [u8; 12] = care.to_bytes(); // into backup registers, say
/// assert!(!Care::<Gdem1085t51>::from_bytes(kept).full_refresh_due(400));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Care<P> {
    /// `None` if the glass holds nothing that a fast refresh could start from.
    last_full_s: Option<u32>,
    last_s: Option<u32>,
    fast_refreshes: u8,
    most_fast_refreshes: u8,
    panel: PhantomData<P>,
}

const FORMAT_VERSION: u8 = 1;

impl<P: Panel> Care<P> {
    /// Knows of no refresh, so a full one is due.
    #[must_use]
    pub const fn new() -> Self {
        // A panel that has no fast refresh must not be due for ever.
        let most = if P::LIMITS.fast_refreshes == 0 { 1 } else { P::LIMITS.fast_refreshes };
        Self {
            last_full_s: None,
            last_s: None,
            fast_refreshes: 0,
            most_fast_refreshes: most,
            panel: PhantomData,
        }
    }

    /// Allows `count` fast refreshes between two full ones, in place of the maker's five. More of them
    /// leave more ghosts. With 0, a full refresh is always due.
    ///
    /// [`to_bytes`](Self::to_bytes) does not keep this setting, so give it again after a sleep:
    ///
    /// ```
    /// # use gooddisplay_epd::{Care, panels::Gdey042t81};
    /// # let kept = [0; 12];
    /// // Every tenth page is a full refresh.
    /// let care = Care::<Gdey042t81>::from_bytes(kept).with_fast_refreshes(9);
    /// ```
    #[must_use]
    pub const fn with_fast_refreshes(self, count: u8) -> Self {
        Self { most_fast_refreshes: count, ..self }
    }

    /// Notes a full refresh of the whole panel. A quick one counts as full.
    pub const fn record_full(&mut self, now_s: u32) {
        (self.last_full_s, self.last_s, self.fast_refreshes) = (Some(now_s), Some(now_s), 0);
    }

    /// Notes a grey refresh. A fast one would leave its greys on the glass, so a full one is due from
    /// now on. A program that never calls `update` can note it with [`record_full`](Self::record_full).
    pub const fn record_grey(&mut self, now_s: u32) {
        (self.last_full_s, self.last_s, self.fast_refreshes) = (None, Some(now_s), 0);
    }

    /// Notes a fast refresh.
    pub const fn record_fast(&mut self, now_s: u32) {
        self.last_s = Some(now_s);
        self.fast_refreshes = self.fast_refreshes.saturating_add(1);
    }

    /// Whether it is time for a full refresh, even if the picture has not changed.
    #[must_use]
    pub fn full_refresh_due(&self, now_s: u32) -> bool {
        let worn = self.fast_refreshes >= self.most_fast_refreshes;
        let old = |then: u32| now_s.wrapping_sub(then) >= P::LIMITS.longest_unrefreshed_s;
        worn || self.last_full_s.is_none_or(old)
    }

    /// The seconds that the panel should still rest before any refresh.
    #[must_use]
    pub fn rest_left_s(&self, now_s: u32) -> u32 {
        let left =
            |then: u32| P::LIMITS.shortest_interval_s.saturating_sub(now_s.wrapping_sub(then));
        self.last_s.map_or(0, left)
    }

    /// A form to keep across sleep, which later versions will read too.
    #[must_use]
    pub fn to_bytes(&self) -> [u8; 12] {
        let known = u8::from(self.last_full_s.is_some()) | u8::from(self.last_s.is_some()) << 1;
        let [a, b, c, d] = self.last_full_s.unwrap_or(0).to_le_bytes();
        let [e, f, g, h] = self.last_s.unwrap_or(0).to_le_bytes();
        let mut bytes = [FORMAT_VERSION, known, self.fast_refreshes, a, b, c, d, e, f, g, h, 0];
        bytes[11] = sum(&bytes).wrapping_neg();
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote. Blank bytes, or bytes that fail their checksum,
    /// give [`new`](Self::new), so that a full refresh is due.
    #[must_use]
    pub fn from_bytes(bytes: [u8; 12]) -> Self {
        let [version, known, fast_refreshes, a, b, c, d, e, f, g, h, _] = bytes;
        if version != FORMAT_VERSION || sum(&bytes) != 0 {
            return Self::new();
        }
        let last_full_s = (known & 1 != 0).then_some(u32::from_le_bytes([a, b, c, d]));
        let last_s = (known & 2 != 0).then_some(u32::from_le_bytes([e, f, g, h]));
        Self { last_full_s, last_s, fast_refreshes, ..Self::new() }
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
