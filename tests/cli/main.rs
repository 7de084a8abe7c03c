//! The `epd` command, run as a user runs it. `.ci/linux` tests its path to real devices.

#[macro_use]
#[path = "../../src/bin/epd/catalogue/table.rs"]
mod table;

mod support;

mod check;
mod show;
mod state;
mod wiring;
