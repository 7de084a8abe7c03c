//! The tests that both drivers must pass. The program that includes them gives `Epd`, and `go!`,
//! which finishes a call.

/// Calls a generic function with each panel.
macro_rules! each_panel {
    ($test:ident) => {
        $test(gooddisplay_epd::panels::Gdem1085z51);
        $test(gooddisplay_epd::panels::Gdem1085t51);
        $test(gooddisplay_epd::panels::Gdew026z39);
        $test(gooddisplay_epd::panels::Gdew0102i4f);
        $test(gooddisplay_epd::panels::Gdeh042z96);
    };
}

mod checked;
mod faults;
mod options;
mod polled;
mod reads;
pub mod rig;
mod send;
pub mod show;
mod standby;
mod update;
