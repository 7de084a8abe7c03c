//! Commands of the SSD1680, SSD1681, SSD1683 and SSD1677. Only those that their panels and custom
//! waveforms need have a name.
//!
//! The functions are generic, and the compiler infers the chip from the sequence that a command is
//! put in. Use [`Command::raw`](super::Command::raw) for the other commands.

// The driver uses `family.rs`, and `chips.rs` has each chip's data.
mod bits;
pub(super) mod chips;
mod commands;
mod family;
mod layout;
mod mode;
pub(super) mod spec;
#[doc(hidden)]
pub mod ssd1619a;
mod ssd1677;
#[doc(hidden)]
pub mod ssd1683;
mod ssd1683_layout;
mod table;
mod timing;
mod voltages;

pub use bits::{BorderWaveform, EntryMode, RamOption, Stages};
pub use commands::{
    activate, border, driver_output, entry_mode, force_temperature, force_whole_degrees,
    pixel_range, ram_options, row_range, soft_reset, stages, temperature_sensor,
};
pub use ssd1677::soft_start;
#[doc(hidden)]
pub use table::TakesTable;
pub use table::{Table, TableGroup, table, waveform};
pub use voltages::{end_option, gate_voltage, source_voltages, vcom};
