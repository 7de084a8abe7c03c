//! Words onto SPI: mode 0, top bit first.
//!
//! | Link | BS1 | Wires | SPI words |
//! |---|---|---|---|
//! | [`FourWire`] | low | with D/C# | 8 bits |
//! | [`ThreeWire`] | high | no D/C# | 8 bits, carrying packed 9-bit words |
//! | [`NineBit`] | high | no D/C# | 9 bits |
//!
//! Each has `new` for one controller, and `dual` and `dual_bus` for the two of the 10.85" panels.

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod four_wire;
mod packet;
mod port;
mod read_back;
mod three_wire;

pub use four_wire::FourWire;
pub(crate) use packet::Buffer;
pub use packet::Packet;
pub use port::{Dual, DualBus};
pub use three_wire::{NineBit, ThreeWire};

pub use crate::controller::command::Target;
use crate::error::Pin;
use crate::sealed::Sealed;

/// The wires that carry commands and data. Implement it for a transport of your own.
///
/// ```
/// use gooddisplay_epd::link::{Link, LinkError, OneController, Packet, Target};
///
/// /// A bridge that takes a D/C# byte before each run of bytes.
/// struct Bridge(Vec<u8>);
///
/// impl Link for Bridge {
///     type Error = core::convert::Infallible;
///     type Controllers = OneController;
///
///     fn write(&mut self, _: Target, packet: Packet<'_>) -> Result<(), LinkError<Self::Error>> {
///         self.0.push(u8::from(packet.is_data()));
///         self.0.extend(packet.bytes());
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking link",
    note = "use `FourWire`, `ThreeWire` or `NineBit` over embedded-hal's blocking `SpiDevice` and `OutputPin`"
)]
pub trait Link {
    /// The bus's own error.
    type Error;
    /// How many controllers the link reaches. It must be the panel's number.
    type Controllers: Controllers;

    /// Sends one packet under one chip select, and returns when it has left.
    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<Self::Error>>;

    /// Sets D/C# low, if the link has that wire. The driver calls this before it cuts the panel's
    /// supply, because a high input would go on feeding the chip.
    fn lower_dc(&mut self) -> Result<(), LinkError<Self::Error>> {
        Ok(())
    }
}

/// A link that can also read from the chip `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the `{C}` controller",
    note = "if SDA is wired for reading, call `.readable()` on the link; 3-wire reads are defined for GDEH042Z96 only"
)]
pub trait ReadLink<C>: Link {
    /// Sends `opcode`, if any, and reads `reply`. With no opcode it goes on with the last reply.
    ///
    /// `from` is never [`Target::All`]. `reply` is never empty nor over [`Packet::MAX_WORDS`].
    fn read(
        &mut self,
        from: Target,
        opcode: Option<u8>,
        reply: &mut [u8],
    ) -> Result<(), LinkError<Self::Error>>;
}

/// A link whose board can read SDA, made by its `readable` method. `docs/reading.md` has the wiring.
#[derive(Debug)]
pub struct Readable<L>(L);

impl<L> Readable<L> {
    /// Gives the plain link back.
    #[must_use]
    pub fn release(self) -> L {
        self.0
    }
}

impl<L: Link> Link for Readable<L> {
    type Error = L::Error;
    type Controllers = L::Controllers;

    fn write(&mut self, to: Target, packet: Packet<'_>) -> Result<(), LinkError<L::Error>> {
        self.0.write(to, packet)
    }

    fn lower_dc(&mut self) -> Result<(), LinkError<L::Error>> {
        self.0.lower_dc()
    }
}

/// A failure of a link. `?` makes one from the bus's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LinkError<E> {
    /// The bus failed.
    Bus(E),
    /// A pin could not be set.
    Pin(Pin),
}

impl<E> From<E> for LinkError<E> {
    fn from(error: E) -> Self {
        Self::Bus(error)
    }
}

/// [`OneController`] or [`TwoControllers`].
pub trait Controllers: Sealed {
    /// 1 or 2.
    const COUNT: u8;
}

/// One controller, on CS#.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OneController {}

/// A master on CS# for the left half, and a slave on CSB2 for the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TwoControllers {}

impl Sealed for OneController {}
impl Controllers for OneController {
    const COUNT: u8 = 1;
}

impl Sealed for TwoControllers {}
impl Controllers for TwoControllers {
    const COUNT: u8 = 2;
}
