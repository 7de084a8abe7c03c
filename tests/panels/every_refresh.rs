//! Runs each kind of refresh on each panel, for the tests that look at the commands.
//!
//! The driver types here are those of `modes.rs`, so this adds little to the build.

use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::Simulator;

use crate::support::*;

/// A simulator that has had one refresh.
pub struct Refreshed {
    pub sim: Simulator,
    pub name: &'static str,
    /// The path of the chip's type.
    pub chip: &'static str,
    /// "full", "quick", "fast" or "grey".
    pub mode: &'static str,
}

pub fn after_every_refresh(mut check: impl FnMut(Refreshed)) {
    macro_rules! call {
        (full, $epd:ident, $panel:ident) => {
            $epd.show(&white())
        };
        (quick, $epd:ident, $panel:ident) => {
            $epd.show_quick(&white())
        };
        (fast, $epd:ident, $panel:ident) => {
            $epd.update(&white(), &noise(1))
        };
        (grey, $epd:ident, $panel:ident) => {
            $epd.show_grey(&grey_noise::<$panel>(1))
        };
    }
    macro_rules! each {
        ($panel:ident, $controllers:ident, [$($mode:ident),*]) => {
            each!($panel, full $(, $mode)*);
        };
        ($panel:ident, $($mode:ident),*) => {$(
            let (sim, mut epd) = plain_rig($panel);
            call!($mode, epd, $panel).unwrap();
            let chip = std::any::type_name::<<$panel as Panel>::Chip>();
            check(Refreshed { sim, name: $panel::NAME, chip, mode: stringify!($mode) });
        )*};
    }
    for_each_panel!(each);
}
