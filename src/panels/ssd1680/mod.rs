//! The panels on the SSD1680.

mod fast_by_table;

mod depg0213bn;
mod gdem029t94;
mod gdey0213b74;
mod gdey0213z98;
mod gdey0266t90;
mod gdey0266z90;
mod gdey027t91;
mod gdey029t94;
mod gdey029z95;

pub use depg0213bn::Depg0213bn;
pub use gdem029t94::Gdem029t94;
pub use gdey027t91::Gdey027t91;
pub use gdey029t94::Gdey029t94;
pub use gdey029z95::Gdey029z95;
pub use gdey0213b74::Gdey0213b74;
pub use gdey0213z98::Gdey0213z98;
pub use gdey0266t90::Gdey0266t90;
pub use gdey0266z90::Gdey0266z90;
