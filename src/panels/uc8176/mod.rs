//! The panels on the UC8176.

mod gdew042t2_tables;

mod gdew042t2;
mod gdew042z15;

pub use gdew042t2::Gdew042t2;
pub use gdew042z15::Gdew042z15;
