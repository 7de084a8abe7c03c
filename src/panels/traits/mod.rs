//! The traits that a panel's profile implements: `Panel`, and one trait for each additional kind of
//! refresh.

mod grey;
mod panel;

pub use grey::{Grey, GreyRefresh};
pub use panel::{AreaRefresh, FastRefresh, FastUpdate, Panel, QuickRefresh};
