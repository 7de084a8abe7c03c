//! Tests of drawing in every colour type. Most use a made-up panel whose rows end in the middle of
//! a byte, and read the picture as a driver would. The `through_driver` modules use a real driver.

#[path = "../support/mod.rs"]
mod support;

mod bands;
mod frames;
mod grey;
mod model;
mod six_colours;
#[cfg(feature = "sim")]
mod six_colours_through_driver;
mod strokes;
#[cfg(feature = "sim")]
mod through_driver;
mod yellow;

use embedded_graphics::pixelcolor::Rgb888;
#[cfg(feature = "sim")]
use gooddisplay_epd::Epd;
use gooddisplay_epd::controller::Ssd1619a;
use gooddisplay_epd::panels::{FrameBytes, Gdeh042z96, GreyRefresh, OneController, Sequence};
use gooddisplay_epd::{Grey, Ink, Mono, Panel, QuadColor, Row, SixColor, Source, TriColor};
use support::ROTATIONS;

const WIDTH: u16 = 122;
const HEIGHT: u16 = 70;
const ROW_BYTES: usize = 16;

macro_rules! panel {
    ($name:ident, $color:ty, $planes:literal) => {
        #[derive(Clone, Copy)]
        struct $name;

        impl Panel for $name {
            type Chip = Ssd1619a;
            type Color = $color;
            type Controllers = OneController;
            type Storage = FrameBytes<ROW_BYTES, { HEIGHT as usize }, $planes>;

            const NAME: &'static str = stringify!($name);
            const WIDTH: u16 = WIDTH;
            const HEIGHT: u16 = HEIGHT;
            const FULL: Sequence<Ssd1619a> = Gdeh042z96::FULL;
        }
    };
}

panel!(Plain, Mono, 1);
panel!(WithRed, TriColor, 2);
panel!(WithYellow, QuadColor, 2);
panel!(WithSix, SixColor, 3);

impl GreyRefresh for Plain {
    const GREY: Sequence<Ssd1619a> = Gdeh042z96::FULL;
}

type InGrey = Grey<Plain>;

/// The colour that is written as `#RRGGBB`.
fn rgb(code: u32) -> Rgb888 {
    let [_, r, g, b] = code.to_be_bytes();
    Rgb888::new(r, g, b)
}

/// Reads a whole packed frame from a source, asking for each row in two pieces.
fn read_all<P: Panel>(mut source: impl Source<P>) -> Vec<u8> {
    source.prepare().unwrap();
    let mut bytes = Vec::new();
    for plane in 0..P::Color::PLANES {
        for y in 0..HEIGHT.into() {
            for (column, length) in [(0, 5), (5, ROW_BYTES - 5)] {
                let mut piece = vec![0xa5; length];
                let row = Row::from_plane_number::<P>(plane, 8 * column, y).unwrap();
                assert!(source.read(row, &mut piece).is_ok());
                bytes.extend(piece);
            }
        }
    }
    bytes
}
