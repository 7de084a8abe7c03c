//! Runs other people's drivers, which have run on real glass, against the simulator.
//!
//! Each test pins the rules that its driver breaks. `docs/reference/testing.md` says who is wrong in each case.

#![cfg(test)]

mod bench;
mod epd_waveshare;
mod epdsi;
mod weact_studio_epd;
