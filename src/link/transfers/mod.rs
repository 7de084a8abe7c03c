//! What the links do on the bus. These files are written once as `async fn` and compiled twice: by
//! `blocking.rs` with the `await`s taken out, and by `asynch.rs` as they stand.
//!
//! Each of the two gives them its own traits, and these macros:
//!
//! | Macro | Marks |
//! |---|---|
//! | `#[flavour(AFIT)]` | An `impl` that is written as async. `AFIT` keeps its futures unboxed |
//! | `forwarded!(T)` | A function that returns its callee's `T`, or its future. An `async fn` would cost flash |
//! | `async_only!` | What only a dropped future makes necessary |

mod links;
mod ports;
