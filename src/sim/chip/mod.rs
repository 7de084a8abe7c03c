//! One controller. `controller` takes the words off the wire and hands each command to a `family`,
//! which acts on what all chips have in `common`. A chip is data in its family.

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
