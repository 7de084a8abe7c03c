//! Commands of the four-colour panels' controllers.
//!
//! We have no datasheet for these chips, so only what the vendor's programs and GxEPD2 make plain has a
//! name. [`Command::raw`](super::Command::raw) serves for the rest. It refuses the opcodes that program
//! the OTP on the UC81xx-style chips, but these chips may have others.

// `family.rs` is what the driver sees, and `chip.rs` has the chips' data.
pub(super) mod chip;
mod commands;
mod family;
mod packing;

pub(crate) use commands::bare_power_off;
pub use commands::{power_off, power_on, quick_waveform, refresh, resolution, white_border};
