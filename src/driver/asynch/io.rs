//! What `calls/` is compiled against, for the async driver.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

pub use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::digital::Wait;
pub use maybe_async::must_be_async as flavour;

use crate::driver::pins::NoBusy;
use crate::error::Pin;
pub use crate::link::asynch::{Link, ReadLink};

/// Any `Wait` pin, or [`NoBusy`].
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a `Wait` pin nor `NoBusy`")]
pub trait BusyLine: Input {}
impl<T: Input> BusyLine for T {}

#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Input {
    const WIRED: bool;

    async fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs)
    -> Result<bool, Pin>;

    async fn is_at(&mut self, high: bool, delay: &mut impl DelayNs) -> Result<bool, Pin> {
        self.reaches(high, 1, delay).await
    }
}

impl<T: Wait> Input for T {
    const WIRED: bool = true;

    async fn reaches(
        &mut self,
        high: bool,
        ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Pin> {
        let mut level = pin!(async {
            if high { self.wait_for_high().await } else { self.wait_for_low().await }
        });
        let mut limit = pin!(delay.delay_ms(ms));
        // The pin goes first, so that a task which is run late does not time out.
        poll_fn(|context| match level.as_mut().poll(context) {
            Poll::Ready(outcome) => Poll::Ready(outcome.map(|()| true).map_err(|_| Pin::Busy)),
            Poll::Pending => limit.as_mut().poll(context).map(|()| Ok(false)),
        })
        .await
    }
}

impl Input for NoBusy {
    const WIRED: bool = false;

    async fn reaches(&mut self, _: bool, _: u32, _: &mut impl DelayNs) -> Result<bool, Pin> {
        Ok(false)
    }
}

/// Whether a look at BUSY comes at once, with no delay before it.
pub const LOOKS_AT_ONCE: bool = true;

/// Dropping an async `Refresh` needs nothing of its driver.
pub trait Finish {}
impl<D> Finish for D {}
