//! The panels on the UC8253.

mod shared;

mod gdeq031t10;
mod gdey037t03;

pub use gdeq031t10::Gdeq031t10;
pub use gdey037t03::Gdey037t03;
