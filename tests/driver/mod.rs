//! The tests that both drivers must pass. The program that includes them gives `Epd`, `BusyLine`,
//! `go!`, which finishes a call, and `within!`, which drops a future after so many polls.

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
mod soft_reset;
mod spectra6;
mod standby;
mod update;
