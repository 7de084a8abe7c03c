//! The panels on the SSD1619A.

mod gdeh042z96;

pub use gdeh042z96::Gdeh042z96;
