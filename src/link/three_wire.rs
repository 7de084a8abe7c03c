//! 3-wire SPI, which has no D/C# wire. Each word has nine bits, and the first tells data from a command.

use core::marker::PhantomData;

use super::controllers::{OneController, TwoControllers};
use super::dual::{Dual, DualBus};
use super::readable::Readable;

/// A 3-wire link that packs 9-bit words into ordinary 8-bit SPI. The panel's BS1 pin must be high.
///
/// A transaction ends with up to seven bits of padding. The UC8151 and UC8175 datasheets say that the
/// chip discards these bits when chip select rises, but not every chip's datasheet says so.
/// [`NineBit`] needs no padding.
#[derive(Debug)]
pub struct ThreeWire<SPI> {
    pub(super) spi: SPI,
}

/// A 3-wire link for an SPI peripheral that is set to 9-bit words, each passed as a `u16`. The panel's
/// BS1 pin must be high.
///
/// # The HAL must send a `u16` as nine bits
///
/// rp2040-hal does so when its `Spi` has a data size of 9. embassy-stm32 takes the word size from the
/// word's type, and sends a `u16` as 16 bits. The chip then reads pixel data as commands. Some commands
/// program its one-time programmable memory, **which can ruin the panel**. With such a HAL, use
/// [`NineBitAs`] or [`ThreeWire`].
#[derive(Debug)]
pub struct NineBit<SPI> {
    pub(super) spi: SPI,
}

macro_rules! constructors {
    ($Link:ident) => {
        impl<SPI> $Link<SPI> {
            /// Creates a link to a panel with one controller. `spi` is an `SpiDevice`.
            #[must_use]
            pub const fn new(spi: SPI) -> Self {
                Self { spi }
            }

            /// Declares that the board is wired to read from SDA. Over 3-wire SPI, only the SSD1619A,
            /// UC8151 and UC8175 can be read.
            #[must_use]
            pub const fn readable(self) -> Readable<Self> {
                Readable(self)
            }

            /// Returns the SPI interface.
            #[must_use]
            pub fn release(self) -> SPI {
                self.spi
            }
        }

        impl<A, B> $Link<Dual<A, B>> {
            /// Creates a link to two controllers from two `SpiDevice`s. Other devices may share the bus.
            ///
            /// Prefer `dual_bus`: no known driver addresses the controllers one at a time in 3-wire mode.
            #[must_use]
            pub const fn dual(spi_cs: A, spi_cs2: B) -> Self {
                Self::new(Dual { master: spi_cs, slave: spi_cs2 })
            }
        }

        impl<BUS, CS, CS2> $Link<DualBus<BUS, CS, CS2>> {
            /// Creates a link to two controllers from an `SpiBus` that nothing else uses. See [`DualBus`].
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
/// Each constructor takes a function that converts the low nine bits of a `u16` to a `W`. If `W` is a
/// tuple struct, pass its name. `N` is the number of controllers.
///
/// This link cannot read from the chip. To read, use [`ThreeWire`].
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
    // Without this parameter, the `Link` impls for one controller and for two would overlap.
    controllers: PhantomData<N>,
}

impl<SPI, W> NineBitAs<SPI, W> {
    /// Creates a link to a panel with one controller. `spi` is an `SpiDevice<W>`.
    #[must_use]
    pub const fn new(spi: SPI, word: fn(u16) -> W) -> Self {
        Self { spi, word, controllers: PhantomData }
    }
}

impl<A, B, W> NineBitAs<Dual<A, B>, W, TwoControllers> {
    /// Creates a link to two controllers from two `SpiDevice<W>`s. Other devices may share the bus.
    ///
    /// Prefer `dual_bus`: no known driver addresses the controllers one at a time in 3-wire mode.
    #[must_use]
    pub const fn dual(spi_cs: A, spi_cs2: B, word: fn(u16) -> W) -> Self {
        Self { spi: Dual { master: spi_cs, slave: spi_cs2 }, word, controllers: PhantomData }
    }
}

impl<BUS, CS, CS2, W> NineBitAs<DualBus<BUS, CS, CS2>, W, TwoControllers> {
    /// Creates a link to two controllers from an `SpiBus<W>` that nothing else uses. See [`DualBus`].
    #[must_use]
    pub const fn dual_bus(bus: BUS, cs: CS, cs2: CS2, word: fn(u16) -> W) -> Self {
        Self { spi: DualBus::new(bus, cs, cs2), word, controllers: PhantomData }
    }
}

impl<SPI, W, N> NineBitAs<SPI, W, N> {
    /// Returns the SPI interface.
    #[must_use]
    pub fn release(self) -> SPI {
        self.spi
    }
}
