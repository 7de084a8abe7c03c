//! The tests that both drivers must pass. The program that includes them gives `Epd`, and `go!`,
//! which finishes a call.

mod boards;
mod checked;
mod faults;
mod modes;
mod noise;
mod options;
mod polled;
mod reads;
mod send;
mod show;
mod standby;
mod update;
