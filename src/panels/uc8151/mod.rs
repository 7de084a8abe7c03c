//! The panels on the UC8151.

mod small_red;

mod gdeh029z13;
mod gdew0213z19;
mod gdew026z39;
mod gdew029t5d;

pub use gdeh029z13::Gdeh029z13;
pub use gdew026z39::Gdew026z39;
pub use gdew029t5d::Gdew029t5d;
pub use gdew0213z19::Gdew0213z19;
