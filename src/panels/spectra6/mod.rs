//! The six-colour panels. No command table is available for their chips, so most commands are raw.

mod gdep040e01;
mod gdep073e01;

pub use gdep040e01::Gdep040e01;
pub use gdep073e01::Gdep073e01;
