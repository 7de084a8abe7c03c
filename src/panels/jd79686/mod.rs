//! The panels on the JD79686.

mod gdem1085;

mod gdem1085t51;
mod gdem1085z51;

pub use gdem1085t51::Gdem1085t51;
pub use gdem1085z51::Gdem1085z51;
