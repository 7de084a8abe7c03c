//! The driver on embedded-hal-async, with the same links and method names as the blocking one.
//!
//! It waits on the BUSY pin's `Wait`, with the same timeouts as the blocking driver, and works on
//! any executor. A [`Source`](crate::Source) is read synchronously. Between [`Pages`] you can await
//! anything.
//!
//! # Dropping a future
//!
//! You may drop any future, and the next call still shows the right picture: it lets a running
//! refresh end, and then resets the chip. But a dropped future cannot turn anything off, so **the
//! high voltage may stay on until the next call**, which harms the panel over time. Unless you show
//! another picture at once, await [`Epd::sleep`].

#[path = "../calls/mod.rs"]
#[expect(clippy::duplicate_mod, reason = "the procedures are compiled once for each driver")]
mod calls;
mod io;

/// The async driver. `BUSY` is a `Wait` pin, an `InputPin` in [`Polled`], or [`NoBusy`](crate::NoBusy).
///
pub use calls::Epd;
pub use calls::Pages;
/// Dropping an async `Refresh` does not finish it. Use [`Epd::resume`] to get it back.
///
pub use calls::Refresh;
pub use io::{BusyLine, Link, Polled, ReadLink};
