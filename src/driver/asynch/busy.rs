//! BUSY as something to sleep on.

use embedded_hal_async::digital::Wait;

use crate::driver::NoBusy;
use crate::error::Pin;

/// Any `Wait` pin, or [`NoBusy`].
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a `Wait` pin nor `NoBusy`")]
pub trait BusyLine: Input {}
impl<T: Input> BusyLine for T {}

#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Input {
    const WIRED: bool;

    async fn wait_for(&mut self, high: bool) -> Result<(), Pin>;
}

impl<T: Wait> Input for T {
    const WIRED: bool = true;

    async fn wait_for(&mut self, high: bool) -> Result<(), Pin> {
        let outcome = if high { self.wait_for_high().await } else { self.wait_for_low().await };
        outcome.map_err(|_| Pin::Busy)
    }
}

impl Input for NoBusy {
    const WIRED: bool = false;

    async fn wait_for(&mut self, _: bool) -> Result<(), Pin> {
        core::future::pending().await
    }
}
