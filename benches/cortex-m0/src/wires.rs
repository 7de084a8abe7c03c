//! A minimal HAL, hidden from the optimiser by `black_box`. The SPI takes a whole slice at once, as DMA would.

use core::cell::Cell;
use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation, SpiDevice};
use embedded_hal_async as asynch;

/// Hands each slice that is written to `F`.
pub struct Spi<F>(pub F);

pub fn spi() -> Spi<impl FnMut(&[u8])> {
    Spi(|bytes: &[u8]| _ = black_box(bytes))
}

impl<F> spi::ErrorType for Spi<F> {
    type Error = Infallible;
}

impl<F: FnMut(&[u8])> SpiDevice for Spi<F> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            match operation {
                Operation::Write(bytes) => (self.0)(bytes),
                other => _ = black_box(other),
            }
        }
        Ok(())
    }
}

impl<F: FnMut(&[u8])> asynch::spi::SpiDevice for Spi<F> {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        SpiDevice::transaction(self, operations)
    }
}

/// The same SPI behind a function call, as a HAL's is.
pub struct Called<SPI>(pub SPI);

impl<SPI: SpiDevice> spi::ErrorType for Called<SPI> {
    type Error = SPI::Error;
}

impl<SPI: SpiDevice> SpiDevice for Called<SPI> {
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), SPI::Error> {
        self.0.transaction(operations)
    }
}

/// A pin. Its input changes at every read, so only programs that are never run may use it as BUSY.
#[derive(Default)]
pub struct Pin(bool);

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.0 = !self.0;
        Ok(black_box(self.0))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl asynch::digital::Wait for Pin {
    async fn wait_for_high(&mut self) -> Result<(), Infallible> {
        self.wait_for_any_edge().await
    }

    async fn wait_for_low(&mut self) -> Result<(), Infallible> {
        self.wait_for_any_edge().await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Infallible> {
        self.wait_for_any_edge().await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Infallible> {
        self.wait_for_any_edge().await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Infallible> {
        maybe_pending().await;
        Ok(())
    }
}

/// The BUSY pin during one `show`, for a chip that finishes as soon as the driver has seen it busy.
pub struct Busy<const IS_SSD: bool>(u8);

impl<const IS_SSD: bool> Busy<IS_SSD> {
    pub const NEW: Self = Self(0);
}

impl<const IS_SSD: bool> digital::ErrorType for Busy<IS_SSD> {
    type Error = Infallible;
}

impl<const IS_SSD: bool> InputPin for Busy<IS_SSD> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        // The driver reads BUSY once after the reset. In each later wait, two reads find the chip busy.
        // Then two reads find it idle, or 25 reads after the refresh.
        let is_busy = match self.0 {
            1 | 2 | 5 | 6 => true,
            9 | 10 => IS_SSD,
            32 | 33 => !IS_SSD,
            _ => false,
        };
        self.0 += 1;
        Ok(black_box(is_busy == IS_SSD))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// For how many reads of BUSY a `Chip` usually stays busy.
pub const BUSY_READS: u8 = 3;
/// The driver believes that a six-colour refresh has begun only after 25 ms of BUSY.
pub const SIX_COLOUR_BUSY_READS: u8 = 30;

/// A chip that stays busy for a few reads of BUSY after every transaction, which suits any sequence of calls.
#[derive(Default)]
pub struct Chip {
    busy_looks: Cell<u8>,
}

impl Chip {
    /// Hands each slice that is written to `hear`.
    pub fn spi(&self, hear: impl FnMut(&[u8])) -> Spi<impl FnMut(&[u8])> {
        self.slow_spi(BUSY_READS, hear)
    }

    /// As `spi`, for a chip that stays busy for `busy_reads` reads.
    pub fn slow_spi(&self, busy_reads: u8, mut hear: impl FnMut(&[u8])) -> Spi<impl FnMut(&[u8])> {
        Spi(move |bytes: &[u8]| {
            self.busy_looks.set(busy_reads);
            hear(black_box(bytes));
        })
    }

    /// High means busy on an SSD16xx, and idle on the others.
    pub fn busy<const IS_SSD: bool>(&self) -> ChipBusy<'_, IS_SSD> {
        ChipBusy(self)
    }
}

pub struct ChipBusy<'a, const IS_SSD: bool>(&'a Chip);

impl<const IS_SSD: bool> digital::ErrorType for ChipBusy<'_, IS_SSD> {
    type Error = Infallible;
}

impl<const IS_SSD: bool> InputPin for ChipBusy<'_, IS_SSD> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let looks = self.0.busy_looks.get();
        self.0.busy_looks.set(looks.saturating_sub(1));
        Ok(black_box((looks > 0) == IS_SSD))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanoseconds: u32) {
        black_box(nanoseconds);
    }
}

impl asynch::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanoseconds: u32) {
        black_box(nanoseconds);
        maybe_pending().await;
    }
}

/// Completes at once, but the compiler cannot know that, and so keeps the code that suspends the caller.
fn maybe_pending() -> impl Future<Output = ()> {
    use core::task::Poll;
    core::future::poll_fn(|_| if black_box(true) { Poll::Ready(()) } else { Poll::Pending })
}
