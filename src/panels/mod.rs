//! The panels, each named by the model on its ribbon, and the traits for describing another.
//!
//! `docs/panels.md` says which one is in which board.

mod grey;
pub(crate) mod limits;
mod panel;

// What siblings share.
mod gdem1085;
mod gdew0102;
mod gdey075;
mod ssd1677;
mod ssd1683;
mod ssd168x;
mod uc8253;
mod worst_case;

mod gdeh042z96;
mod gdem0154z90;
mod gdem0397t81p;
mod gdem1085t51;
mod gdem1085z51;
mod gdeq031t10;
mod gdeq0426t82;
mod gdew0102i4f;
mod gdew0102t4;
mod gdew026z39;
mod gdey0154d67;
mod gdey0213b74;
mod gdey0213z98;
mod gdey0266t90;
mod gdey0266z90;
mod gdey027t91;
mod gdey029t94;
mod gdey029z95;
mod gdey037t03;
mod gdey042t81;
mod gdey042z98;
mod gdey075t7;
mod gdey075z08;

pub use gdeh042z96::Gdeh042z96;
pub use gdem0154z90::Gdem0154z90;
pub use gdem0397t81p::Gdem0397t81p;
pub use gdem1085t51::Gdem1085t51;
pub use gdem1085z51::Gdem1085z51;
pub use gdeq031t10::Gdeq031t10;
pub use gdeq0426t82::Gdeq0426t82;
pub use gdew026z39::Gdew026z39;
pub use gdew0102i4f::Gdew0102i4f;
pub use gdew0102t4::Gdew0102t4;
pub use gdey027t91::Gdey027t91;
pub use gdey029t94::Gdey029t94;
pub use gdey029z95::Gdey029z95;
pub use gdey037t03::Gdey037t03;
pub use gdey042t81::Gdey042t81;
pub use gdey042z98::Gdey042z98;
pub use gdey075t7::Gdey075t7;
pub use gdey075z08::Gdey075z08;
pub use gdey0154d67::Gdey0154d67;
pub use gdey0213b74::Gdey0213b74;
pub use gdey0213z98::Gdey0213z98;
pub use gdey0266t90::Gdey0266t90;
pub use gdey0266z90::Gdey0266z90;
pub use grey::{Grey, GreyRefresh};
pub use panel::{AreaRefresh, FastRefresh, FastUpdate, Panel, QuickRefresh};

pub use crate::controller::sequence::Sequence;
pub use crate::graphics::{FrameBytes, Storage};
pub use crate::link::{Controllers, OneController, TwoControllers};
