//! The manufacturer's advice on caring for a panel.

/// The limits that a panel's manufacturer advises. See [`Panel::LIMITS`](crate::Panel::LIMITS).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Limits {
    /// How many fast (partial) refreshes may run in a row before a full refresh is due. It is zero
    /// on a panel with no fast refresh.
    pub fast_refreshes: u8,
    /// The minimum time between two refreshes of any kind, in seconds.
    pub shortest_interval_s: u32,
    /// The maximum time between two full refreshes, in seconds.
    pub longest_unrefreshed_s: u32,
    /// The lowest operating temperature.
    pub min_celsius: i8,
    /// The highest operating temperature.
    pub max_celsius: i8,
}

impl Limits {
    /// The strictest limits of any built-in panel. For your own panel, start from these and set the
    /// fields that differ.
    pub const CAUTIOUS: Self = Self {
        fast_refreshes: 0,
        shortest_interval_s: 180,
        longest_unrefreshed_s: 24 * 60 * 60,
        min_celsius: 0,
        max_celsius: 40,
    };

    /// For a panel that has a fast refresh but no datasheet. The vendor advises a full refresh
    /// after five fast ones.
    pub(super) const CAUTIOUS_FAST: Self = Self { fast_refreshes: 5, ..Self::CAUTIOUS };

    /// Whether the panel may be refreshed at this temperature.
    #[must_use]
    pub const fn allows_celsius(&self, celsius: i8) -> bool {
        self.min_celsius <= celsius && celsius <= self.max_celsius
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::CAUTIOUS
    }
}
