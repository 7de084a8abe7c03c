//! The async versions of the traits and functions that `calls/` uses.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal::digital::InputPin;
pub use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::digital::Wait;
pub use maybe_async::must_be_async as blocking_or_async;

use crate::driver::pins::NoBusy;
use crate::error::Pin;
use crate::link::LinkError;
pub use crate::link::asynch::{Link, ReadLink};

/// Any `Wait` pin, an `InputPin` in [`Polled`], or [`NoBusy`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `Wait` pin nor `NoBusy`",
    note = "wrap a plain `InputPin` in `asynch::Polled`"
)]
pub trait BusyLine: Input {}
impl<T: Input> BusyLine for T {}

#[expect(async_fn_in_trait, reason = "only this crate can name the trait")]
pub trait Input {
    const WIRED: bool = true;
    /// Whether `reaches` returns as soon as the level changes, so that it can be given a long time.
    const WAKES: bool = true;

    /// Returns whether the pin reaches this level within `ms` milliseconds.
    async fn reaches(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs)
    -> Result<bool, Pin>;
}

impl<T: Wait> Input for T {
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
        // The pin is polled first, so that a task which runs late does not time out.
        poll_fn(|context| match level.as_mut().poll(context) {
            Poll::Ready(outcome) => Poll::Ready(outcome.map(|()| true).map_err(|_| Pin::Busy)),
            Poll::Pending => limit.as_mut().poll(context).map(|()| Ok(false)),
        })
        .await
    }
}

/// A BUSY pin that has no `Wait`, such as one on an I/O expander or on Linux.
///
/// The async driver then reads it between delays, as the blocking one does.
#[derive(Debug)]
pub struct Polled<PIN>(pub PIN);

impl<PIN: InputPin> Input for Polled<PIN> {
    const WAKES: bool = false;

    async fn reaches(
        &mut self,
        high: bool,
        ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Pin> {
        delay.delay_ms(ms).await;
        Ok(self.0.is_high().map_err(|_| Pin::Busy)? == high)
    }
}

impl Input for NoBusy {
    const WIRED: bool = false;

    async fn reaches(&mut self, _: bool, ms: u32, delay: &mut impl DelayNs) -> Result<bool, Pin> {
        delay.delay_ms(ms).await;
        Ok(false)
    }
}

/// Does nothing special here. A future keeps its locals in itself and not on the stack, and
/// creating it in another function would only copy it.
pub fn out_of_line<T>(call: impl FnOnce() -> T) -> T {
    call()
}

/// Runs `steps` if `applies`, which is usually a constant of the driver's type. With a plain `if`,
/// the compiler would keep the code that resumes `steps` even where they never run.
pub async fn only_if<E, F: Future<Output = Result<(), E>>>(
    applies: impl Fn() -> bool,
    steps: impl FnOnce() -> F,
) -> Result<(), E> {
    let mut steps = pin!(steps());
    poll_fn(|context| if applies() { steps.as_mut().poll(context) } else { Poll::Ready(Ok(())) })
        .await
}

pub fn deselect<L: Link>(link: &mut L) -> impl Future<Output = Result<(), LinkError<L::Error>>> {
    link.deselect()
}

/// An async `Refresh` does nothing when it is dropped, so this trait is empty.
pub trait Finish {}
impl<D> Finish for D {}
