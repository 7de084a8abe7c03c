//! The UC81xx-style family. The driver uses `family.rs`, and `chips.rs` has each chip's data.

pub(super) mod bits;
pub(super) mod chips;
mod commands;
mod family;
pub mod jd79686;
pub(super) mod lut;
mod mode;
mod readings;
pub(super) mod spec;
mod timing;
pub mod uc8151;
pub mod uc8175;
pub mod uc8176;
pub mod uc8179;
pub mod uc8253;
mod window;
