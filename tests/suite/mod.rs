//! The tests that both drivers must pass. The program that includes them gives `Epd`, and `go!`,
//! which finishes a call.

/// Calls a generic function with each of the first five panels.
macro_rules! each_panel {
    ($test:ident) => {
        $test(gooddisplay_epd::panels::Gdem1085z51);
        $test(gooddisplay_epd::panels::Gdem1085t51);
        $test(gooddisplay_epd::panels::Gdew026z39);
        $test(gooddisplay_epd::panels::Gdew0102i4f);
        $test(gooddisplay_epd::panels::Gdeh042z96);
    };
}

/// The same with a panel for each further kind of chip too. The SSD1680 stands for its two siblings.
macro_rules! each_chip {
    ($test:ident) => {
        each_panel!($test);
        $test(gooddisplay_epd::panels::Gdey0213b74);
        $test(gooddisplay_epd::panels::Gdem0397t81p);
        $test(gooddisplay_epd::panels::Gdey037t03);
        $test(gooddisplay_epd::panels::Gdey075t7);
    };
}

mod boards;
mod checked;
mod faults;
mod modes;
mod noise;
mod options;
mod polled;
mod reads;
pub mod rig;
mod send;
pub mod show;
mod standby;
mod update;
