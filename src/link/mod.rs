//! Words onto SPI: mode 0, top bit first.
//!
//! | Link | BS1 | Wires | SPI words |
//! |---|---|---|---|
//! | [`FourWire`] | low | with D/C# | 8 bits |
//! | [`ThreeWire`] | high | no D/C# | 8 bits, carrying packed 9-bit words |
//! | [`NineBit`] | high | no D/C# | 9 bits, in a `u16` |
//! | [`NineBitAs`] | high | no D/C# | 9 bits, in a type of the HAL's own |
//!
//! Each has `new` for one controller, and `dual` and `dual_bus` for the two of the 10.85" panels.
//! `new` and `dual` take `SpiDevice`s, which work their own chip select. `dual_bus` takes an `SpiBus`
//! and the two chip select pins.

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod blocking;
mod controllers;
mod dual;
mod error;
mod four_wire;
mod packet;
mod read_back;
mod readable;
mod three_wire;

pub use blocking::{Link, ReadLink};
pub use controllers::{Controllers, OneController, TwoControllers};
pub use dual::{Dual, DualBus};
pub use error::LinkError;
pub use four_wire::FourWire;
pub use packet::Packet;
pub(crate) use packet::{Buffer, copy_inverted};
pub use readable::Readable;
pub use three_wire::{NineBit, NineBitAs, ThreeWire};

pub use crate::controller::command::Target;
