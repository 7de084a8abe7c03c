//! The tests that both the blocking and the async driver must pass.
//!
//! The test program that includes this module defines `Epd`, `BusyLine` and two macros. `go!` runs
//! a call to its end, and `within!` drops a future after a given number of polls.

mod boards;
mod checked;
mod faults;
mod four_colours;
mod histories;
mod late_busy;
mod memory;
mod modes;
mod no_reset;
mod noise;
mod options;
mod pages;
mod polled;
mod reads;
mod send;
mod show;
mod six_colours;
mod soft_reset;
mod spectra6;
mod standby;
mod update;
