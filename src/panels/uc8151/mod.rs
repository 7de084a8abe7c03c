//! The panels on the UC8151.

mod gdew026z39;

pub use gdew026z39::Gdew026z39;
