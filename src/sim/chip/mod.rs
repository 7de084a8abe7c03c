//! The model of one controller chip.
//!
//! `Controller` receives the words from the wire, and passes each command to the chip's `Family`.
//! The family executes the command on `ChipState`, which holds what all chips have in common. The
//! differences between the chips of a family are data, in that family's `chips.rs`.

mod color;
mod controller;
mod family;
mod film;
mod lut;
mod ram;
mod refresh;
mod ssd16xx;
mod state;
mod uc81xx;
mod world;

pub(super) use controller::Controller;
pub(super) use world::World;
