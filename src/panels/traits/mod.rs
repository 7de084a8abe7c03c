//! What a profile implements: `Panel`, and a trait for each further kind of refresh.

mod grey;
mod panel;

pub use grey::{Grey, GreyRefresh};
pub use panel::{AreaRefresh, FastRefresh, FastUpdate, Panel, QuickRefresh};
