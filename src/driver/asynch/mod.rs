//! The driver on embedded-hal-async, with the same links and method names as the blocking one.
//!
//! It sleeps on the BUSY pin's `Wait`, raced against the same time limits, and needs no particular
//! executor. A [`Source`](crate::Source) is read synchronously; between [`Pages`] you can await anything.
//!
//! # Dropping a future
//!
//! Any future may be dropped, and the next call shows the right picture: it lets a running refresh
//! end, and then resets the chip. But a dropped future cannot turn anything off, so **the high
//! voltage may stay on until the next call**, which harms the panel over time. If no picture follows
//! at once, await [`Epd::sleep`].

#[path = "../calls/mod.rs"]
#[expect(clippy::duplicate_mod, reason = "the procedures are compiled once for each driver")]
mod calls;
mod io;

/// The async driver. `BUSY` is a `Wait` pin, an `InputPin` in [`Polled`], or [`NoBusy`](crate::NoBusy).
///
pub use calls::Epd;
pub use calls::Pages;
/// Dropping an async refresh cannot finish it: take it up again with [`Epd::resume`].
///
pub use calls::Refresh;
pub use io::{BusyLine, Link, Polled, ReadLink};
