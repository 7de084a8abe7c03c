//! The maker's advice on caring for a panel.

/// What a panel's maker advises, as [`Panel::LIMITS`](crate::Panel::LIMITS).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Limits {
    /// Fast refreshes in a row before a full one is due. Zero on a panel that has none.
    pub fast_refreshes: u8,
    /// The least time between two refreshes of any kind.
    pub shortest_interval_s: u32,
    /// The longest time without a full refresh.
    pub longest_unrefreshed_s: u32,
    /// The low end of the operating range.
    pub min_celsius: i8,
    /// The high end of the operating range.
    pub max_celsius: i8,
}

impl Limits {
    /// The strictest of the built-in panels' limits. Start from it and set the fields that differ.
    pub const CAUTIOUS: Self = Self {
        fast_refreshes: 0,
        shortest_interval_s: 180,
        longest_unrefreshed_s: 24 * 60 * 60,
        min_celsius: 0,
        max_celsius: 40,
    };

    /// For a panel with a fast refresh and no datasheet: the vendor advises a full one after five.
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
