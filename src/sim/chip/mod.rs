//! One controller. `controller` takes the words off the wire and hands each command to a `family`,
//! which acts on what all chips have in `common`. A chip is data in its family.

mod common;
mod controller;
mod family;
mod film;
mod jd7966x;
mod ram;
mod refresh;
mod ssd16xx;
mod table;
mod uc81xx;
mod world;

pub(super) use controller::Controller;
pub(super) use world::World;
