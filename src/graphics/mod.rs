//! Drawing, and the pictures that a driver takes. Knows only a panel's size and inks.

mod bands;
mod bitmap;
mod canvas;
mod color;
mod dither;
mod fill;
mod frame;
mod layout;
mod region;
mod rotation;
mod source;
mod stream;
mod test_card;

pub use bands::{Band, Bands};
pub use bitmap::Bitmap;
pub use color::{Ink, Mono, TriColor};
pub use dither::Dither;
pub use frame::{Frame, WrongLength};
pub(crate) use layout::Layout;
pub use layout::{FrameBytes, Storage};
pub(crate) use region::Region;
pub use rotation::Rotation;
pub use source::{Plane, Row, Source};
pub use test_card::TestCard;
