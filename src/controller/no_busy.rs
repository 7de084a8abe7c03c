//! How long to wait on a board with no BUSY pin.

/// How long a command may take. The longest fixed delay in the vendor's code is 200 ms.
pub(crate) const NO_BUSY_COMMAND_MS: u32 = 500;

/// How long to wait for a LUT that nominally runs for `nominal_ms`. It adds a quarter for the
/// tolerance of the chip's oscillator, and the time of one command for the power-on.
pub(crate) const fn with_margin(nominal_ms: u32, command_ms: u32) -> u32 {
    nominal_ms.saturating_add(nominal_ms / 4).saturating_add(command_ms)
}
