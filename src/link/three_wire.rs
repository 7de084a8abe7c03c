//! SPI without a D/C# wire: each word has nine bits, of which the first says data or command.

use core::marker::PhantomData;

use super::controllers::{OneController, TwoControllers};
use super::dual::{Dual, DualBus};
use super::readable::Readable;

/// 9-bit words packed onto 8-bit SPI, for a panel with BS1 high.
///
/// A transaction ends with up to seven bits of padding. The UC8151 and the UC8175 drop them when chip
/// select rises, by their datasheets. Not every chip's datasheet says so; [`NineBit`] needs none.
#[derive(Debug)]
pub struct ThreeWire<SPI> {
    pub(super) spi: SPI,
}

/// True 9-bit words as `u16`, for a panel with BS1 high and a peripheral set to nine bits.
///
/// # The HAL must send a `u16` as nine bits
///
/// rp2040-hal does, when its `Spi` is given a data size of 9. embassy-stm32 takes the frame's size
/// from the word's type, and sends a `u16` as 16 bits. The chip then takes pixels for opcodes, among
/// them those that program its OTP, **which can ruin the panel**. With such a HAL use [`NineBitAs`]
/// or [`ThreeWire`].
#[derive(Debug)]
pub struct NineBit<SPI> {
    pub(super) spi: SPI,
}

macro_rules! constructors {
    ($Link:ident) => {
        impl<SPI> $Link<SPI> {
            /// For a panel with one controller. `spi` is an `SpiDevice`.
            #[must_use]
            pub const fn new(spi: SPI) -> Self {
                Self { spi }
            }

            /// Declares that the board can read SDA. The SSD1619A, UC8151 and UC8175 have 3-wire reads.
            #[must_use]
            pub const fn readable(self) -> Readable<Self> {
                Readable(self)
            }

            /// Gives back the SPI side.
            #[must_use]
            pub fn release(self) -> SPI {
                self.spi
            }
        }

        impl<A, B> $Link<Dual<A, B>> {
            /// For two controllers, as two `SpiDevice`s on a bus that others may share.
            ///
            /// No known driver addresses them in turn in 3-wire mode, so prefer `dual_bus`.
            #[must_use]
            pub const fn dual(spi_cs: A, spi_cs2: B) -> Self {
                Self::new(Dual { master: spi_cs, slave: spi_cs2 })
            }
        }

        impl<BUS, CS, CS2> $Link<DualBus<BUS, CS, CS2>> {
            /// For two controllers on an `SpiBus` of their own, selected together as the vendor does.
            #[must_use]
            pub const fn dual_bus(bus: BUS, cs: CS, cs2: CS2) -> Self {
                Self::new(DualBus::new(bus, cs, cs2))
            }
        }
    };
}

constructors!(ThreeWire);
constructors!(NineBit);

/// [`NineBit`] for a HAL that has a type `W` for 9-bit words, such as embassy-stm32's `U9`.
///
/// Each constructor takes the function that makes such a word from the low nine bits of a `u16`. The
/// name of a tuple struct is such a function. `N` is the number of controllers. This link cannot read;
/// [`ThreeWire`] can.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use gooddisplay_epd::link::{Link, NineBitAs};
///
/// # #[derive(Clone, Copy)]
/// # struct U9(u16);
/// // With `use embassy_stm32::dma::word::U9;`
/// fn link(spi: impl SpiDevice<U9>) -> impl Link {
///     NineBitAs::new(spi, U9)
/// }
/// ```
#[derive(Debug)]
pub struct NineBitAs<SPI, W, N = OneController> {
    pub(super) spi: SPI,
    pub(super) word: fn(u16) -> W,
    // Without it, the `Link` impls for one controller and for two would overlap.
    controllers: PhantomData<N>,
}

impl<SPI, W> NineBitAs<SPI, W> {
    /// For a panel with one controller. `spi` is an `SpiDevice<W>`.
    #[must_use]
    pub const fn new(spi: SPI, word: fn(u16) -> W) -> Self {
        Self { spi, word, controllers: PhantomData }
    }
}

impl<A, B, W> NineBitAs<Dual<A, B>, W, TwoControllers> {
    /// For two controllers, as two `SpiDevice<W>`s on a bus that others may share.
    ///
    /// No known driver addresses them in turn in 3-wire mode, so prefer `dual_bus`.
    #[must_use]
    pub const fn dual(spi_cs: A, spi_cs2: B, word: fn(u16) -> W) -> Self {
        Self { spi: Dual { master: spi_cs, slave: spi_cs2 }, word, controllers: PhantomData }
    }
}

impl<BUS, CS, CS2, W> NineBitAs<DualBus<BUS, CS, CS2>, W, TwoControllers> {
    /// For two controllers on an `SpiBus<W>` of their own, selected together as the vendor does.
    #[must_use]
    pub const fn dual_bus(bus: BUS, cs: CS, cs2: CS2, word: fn(u16) -> W) -> Self {
        Self { spi: DualBus::new(bus, cs, cs2), word, controllers: PhantomData }
    }
}

impl<SPI, W, N> NineBitAs<SPI, W, N> {
    /// Gives back the SPI side.
    #[must_use]
    pub fn release(self) -> SPI {
        self.spi
    }
}
