//! The `epd` command, run as a user runs it. `.ci/linux` tests its path to real devices.

#[macro_use]
#[allow(dead_code, unused_imports, reason = "the tests use a part of the catalogue")]
#[path = "../../src/bin/epd/catalogue/mod.rs"]
mod catalogue;
#[allow(dead_code, reason = "only the catalogue uses it")]
#[path = "../../src/bin/epd/error.rs"]
mod error;

mod images;
mod support;

mod check;
mod convert;
mod decode;
mod inks;
#[cfg(unix)]
mod outputs;
mod panels;
mod replay;
mod show;
mod state;
mod wiring;
