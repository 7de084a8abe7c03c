//! The SPI transfers of every link. These files are written once, as `async fn`, and compiled twice.
//! `asynch.rs` compiles them as they are, and `blocking.rs` compiles them with `async` and `await`
//! removed.
//!
//! Each of those two files supplies its own traits, and its own version of these macros:
//!
//! | Macro | Purpose |
//! |---|---|
//! | `#[blocking_or_async(AFIT)]` | Removes `async` and `await` from an `impl` for the blocking driver. `AFIT` (async functions in traits) keeps the futures unboxed |
//! | `value_or_future!(T)` | The return type of a function that only calls another: `T`, or a future of `T`. An `async fn` would cost more flash |
//! | `async_only!` | Wraps a method that is needed only to recover from a dropped future |

mod links;
mod ports;
