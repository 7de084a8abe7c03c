//! The panels on the UC8179.

mod shared;

mod gdew075t7;
mod gdey0583t81;
mod gdey075t7;
mod gdey075z08;

pub use gdew075t7::Gdew075t7;
pub use gdey075t7::Gdey075t7;
pub use gdey075z08::Gdey075z08;
pub use gdey0583t81::Gdey0583t81;
