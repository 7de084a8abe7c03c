//! The SSD16xx-style family. `family.rs` is what the driver sees, and `chips.rs` has each chip's data.

mod bits;
pub(super) mod chips;
mod commands;
mod family;
mod mode;
mod sheet;
pub mod ssd1619a;
