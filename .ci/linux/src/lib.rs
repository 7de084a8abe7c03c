//! Runs the built `epd`, unchanged, against a stand-in for the kernel's SPI and GPIO devices.
//!
//! `preload.c` hands each system call to `kernel.rs`, which plays it on the simulator through the
//! wires of `hat.rs`. `pi.rs` starts the program. The other modules are tests. Start them with `run`.
#![cfg(test)]

mod hat;
mod kernel;
mod pi;

mod boards;
mod check;
mod interruptions;
mod refusals;
mod terminal;
