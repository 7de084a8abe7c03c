//! The panels on the SSD1677.

mod shared;

mod gdem0397t81p;
mod gdem133t91;
mod gdeq0426t82;

pub use gdem133t91::Gdem133t91;
pub use gdem0397t81p::Gdem0397t81p;
pub use gdeq0426t82::Gdeq0426t82;
