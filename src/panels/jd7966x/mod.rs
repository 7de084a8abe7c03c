//! The four-colour panels. No datasheet is available for their chips, so most commands are raw.

mod shared;

mod gdem0154f51h;
mod gdem042f52;
mod gdem075f52;
mod gdey0213f51;
mod gdey0266f51h;
mod gdey029f51h;

pub use gdem042f52::Gdem042f52;
pub use gdem075f52::Gdem075f52;
pub use gdem0154f51h::Gdem0154f51h;
pub use gdey029f51h::Gdey029f51h;
pub use gdey0213f51::Gdey0213f51;
pub use gdey0266f51h::Gdey0266f51h;
