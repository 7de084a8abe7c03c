//! The panels on the UC8175.

mod gdew0102;

mod gdew0102i4f;
mod gdew0102t4;

pub use gdew0102i4f::Gdew0102i4f;
pub use gdew0102t4::Gdew0102t4;
