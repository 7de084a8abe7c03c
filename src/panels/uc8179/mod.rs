//! The panels on the UC8179.

mod gdey075;

mod gdey075t7;
mod gdey075z08;

pub use gdey075t7::Gdey075t7;
pub use gdey075z08::Gdey075z08;
