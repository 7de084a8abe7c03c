//! How long to wait for a refresh on a board with no BUSY pin, for the panels that have no
//! datasheet.

/// Three times the 4 s of a black and white refresh. The 10.85" panel uses the same margin.
pub(super) const MONO_MS: u32 = 12_000;
/// For a fast refresh that takes up to 0.7 s.
pub(super) const FAST_MS: u32 = 2_000;
/// For the colour panels that take 25 s or more.
pub(super) const SLOW_COLOR_MS: u32 = 60_000;

/// The wait for a refresh that takes `usual_ms` at room temperature, with the same threefold
/// margin.
pub(super) const fn with_margin(usual_ms: u32) -> u32 {
    3 * usual_ms
}
