//! The panels on the SSD1683.

mod shared;

mod gdey042t81;
mod gdey042z98;

pub use gdey042t81::Gdey042t81;
pub use gdey042z98::Gdey042z98;
