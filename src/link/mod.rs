//! Links: the SPI interfaces that carry commands and data to the panel.
//!
//! Set the SPI to mode 0, most significant bit first. Choose the link that matches the level of the
//! panel's BS1 pin. Most boards need [`FourWire`].
//!
//! | Link | BS1 | Wires | SPI words |
//! |---|---|---|---|
//! | [`FourWire`] | low | with D/C# | 8 bits |
//! | [`ThreeWire`] | high | no D/C# | 8 bits, carrying packed 9-bit words |
//! | [`NineBit`] | high | no D/C# | 9 bits, in a `u16` |
//! | [`NineBitAs`] | high | no D/C# | 9 bits, in the HAL's own word type |
//!
//! Each link has three constructors:
//!
//! | Constructor | For | Takes |
//! |---|---|---|
//! | `new` | A panel with one controller | An `SpiDevice`, which drives its own chip select |
//! | `dual` | A 10.85" panel, which has two controllers | Two `SpiDevice`s |
//! | `dual_bus` | A 10.85" panel | An `SpiBus` and the two chip select pins |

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
