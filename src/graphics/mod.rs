//! Colours, draw targets, and the picture types that the driver sends. This module knows only a
//! panel's size and colours, and nothing about its controller.

mod band;
mod bands;
mod bitmap;
mod blit;
mod canvas;
mod color;
mod dither;
mod dithered;
mod fill;
mod frame;
mod invert;
mod layout;
mod page;
mod region;
mod rotation;
mod row;
mod shown;
mod source;
mod storage;
mod stream;
mod strip;
mod test_card;
mod wrong_length;

pub use band::Band;
pub use bands::Bands;
pub use bitmap::Bitmap;
pub(crate) use color::measures::StrongColor;
pub use color::{Ink, Mono, QuadColor, Shade, SixColor, TriColor};
pub use dither::Dither;
pub use dithered::DitheredFrame;
pub use frame::Frame;
pub(crate) use layout::Layout;
pub use page::Page;
pub(crate) use region::Region;
pub use rotation::Rotation;
pub use row::{Plane, Row};
pub use shown::Shown;
pub use source::Source;
pub use storage::{FrameBytes, Storage};
pub use test_card::TestCard;
pub use wrong_length::WrongLength;
