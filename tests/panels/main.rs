//! Tests every built-in panel once in each of its modes, and panels that a user defines. The long
//! sweeps are in `driver/`, and run on one panel for each kind of chip.

macro_rules! go {
    ($call:expr) => {
        $call
    };
}

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod care;
mod commands;
mod every_refresh;
mod list;
mod modes;
#[cfg(feature = "async")]
mod own;
mod readings;
mod recordings;
mod registers;
mod standby;
mod tables;
mod waveforms;

use gooddisplay_epd::Epd;
