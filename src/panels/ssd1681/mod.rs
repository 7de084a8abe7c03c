//! The panels on the SSD1681.

mod gdem0154z90;
mod gdey0154d67;

pub use gdem0154z90::Gdem0154z90;
pub use gdey0154d67::Gdey0154d67;
