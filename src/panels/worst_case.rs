//! How long to wait for a refresh on a board with no BUSY wire, where no datasheet gives its time.

/// Three times a black and white refresh's 4 s, as on the 10.85".
pub(super) const MONO_MS: u32 = 12_000;
/// For a fast refresh that takes up to 0.7 s.
pub(super) const FAST_MS: u32 = 2_000;
/// For the colour panels that take 25 s or more.
pub(super) const SLOW_RED_MS: u32 = 60_000;

/// The same margin, for a refresh that takes this long at room temperature.
pub(super) const fn allowing(usual_ms: u32) -> u32 {
    3 * usual_ms
}
