//! Commands of the four-colour panels' controllers.
//!
//! No datasheet is available for these chips, so only the commands whose meaning the vendor's code and
//! GxEPD2 make clear have a name. Use [`Command::raw`](super::Command::raw) for the rest. It refuses
//! 90h and 91h, which program the OTP on these chips, and A0h and A1h. There may be other dangerous
//! opcodes.

// The six-colour chips belong to this family too. The driver uses `family.rs`, and `chips.rs` has
// each chip's data. `../spectra6.rs` has their named commands.
pub(super) mod chips;
pub(super) mod commands;
mod family;
mod four_color;
mod pack_four;
mod pack_six;
mod spec;

pub(crate) use four_color::bare_power_off;
pub use four_color::{power_off, power_on, quick_waveform, refresh, resolution, white_border};
