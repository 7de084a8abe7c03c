//! The library's test card as a packed frame, so that it is shown and stored like any other picture.

use gooddisplay_epd::{Grey, Panel, Rotation, Row, Source, TestCard, panels};

use crate::catalogue::{Entry, Inks, Refresh, for_each_panel};
use crate::driver;
use crate::error::Result;

/// Fills the bytes that begin at a plane's number, an x and a y.
type Reader = fn(TestCard, usize, u32, u32, &mut [u8]);

pub fn frame(panel: &Entry, inks: Inks, rotation: Rotation) -> Result<Vec<u8>> {
    let read = reader(panel, inks).ok_or_else(|| driver::lacks(panel, Refresh::Grey))?;
    let card = TestCard::new().with_rotation(rotation);
    let (row_bytes, rows) = (panel.width.div_ceil(8) as usize, panel.height as usize);
    // A source gives one controller's part of a row at a time.
    let part_bytes = row_bytes / panel.controllers;
    let mut frame = vec![0; inks.planes() * rows * row_bytes];
    for (part, offset) in frame.chunks_mut(part_bytes).zip((0..).step_by(part_bytes)) {
        let (row, column) = (offset / row_bytes, offset % row_bytes);
        read(card, row / rows, 8 * column as u32, (row % rows) as u32, part);
    }
    Ok(frame)
}

fn reader(panel: &Entry, inks: Inks) -> Option<Reader> {
    macro_rules! offer {
        ($P:ty, $in_grey:literal) => {
            if panel.name == <$P>::NAME && (inks == Inks::Shade) == $in_grey {
                return Some(read::<$P>);
            }
        };
    }
    macro_rules! each_panel {
        ($P:ident, $controllers:ident, [$(quick,)? $(fast,)? grey]) => {
            offer!(panels::$P, false);
            offer!(Grey<panels::$P>, true);
        };
        ($P:ident, $($without_grey:tt)*) => {
            offer!(panels::$P, false);
        };
    }
    for_each_panel!(each_panel);
    None
}

fn read<P: Panel>(mut card: TestCard, plane: usize, x: u32, y: u32, bytes: &mut [u8]) {
    if let Some(row) = Row::from_plane_number::<P>(plane, x, y) {
        let Ok(()) = Source::<P>::read(&mut card, row, bytes);
    }
}
