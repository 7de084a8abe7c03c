//! Walks a window of one plane, and fills the buffer across its rows.

use super::feed::{Content, Feed};
use crate::error::Cause;
use crate::graphics::{Layout, Plane, Region, Row};
use crate::panels::Panel;

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    content: Content,
    inversion: u8,
    window: Region,
    y: u32,
    /// Bytes from the window's left edge.
    along: u32,
}

impl Cursor {
    pub const IDLE: Self = Self::new(Content::Blank, 0, Region::EMPTY);

    pub const fn new(content: Content, inversion: u8, window: Region) -> Self {
        Self { content, inversion, window, y: window.top, along: 0 }
    }

    /// Gives the number of bytes filled, which is zero at the end.
    #[inline(always)]
    pub fn fill<B, P: Panel, F: Feed<P>>(
        &mut self,
        feed: &mut F,
        into: &mut [u8],
    ) -> Result<usize, Cause<B, F::SourceError, F::OldSourceError>> {
        let mut filled = 0;
        while self.y < self.window.bottom {
            let Some(room @ [_, ..]) = into.get_mut(filled..) else { break };
            let plane = if let Content::New(plane) = self.content { plane } else { Plane::Black };
            let row =
                Row::new::<P>(plane, self.y, self.window.first_column() + self.along, self.window);
            let frame = feed.frame(self.content);

            // A frame's whole rows lie end to end, so they make one run.
            let columns = self.window.columns();
            let rows = if frame.is_some() && columns == Layout::<P>::ROW_BYTES {
                self.window.height()
            } else {
                1
            };
            let length = room.len().min((rows * columns - self.along) as usize);
            let run = room.get_mut(..length).unwrap_or_default();

            let taken = match frame {
                _ if self.content == Content::Blank => {
                    run.fill(self.inversion);
                    length
                }
                Some(frame) => {
                    let bytes = frame.as_bytes().get(row.offset as usize..).unwrap_or_default();
                    copy_inverted(bytes, run, self.inversion);
                    length
                }
                None => {
                    let taken = feed.read(self.content, row, run)?;
                    run.iter_mut().take(taken).for_each(|byte| *byte ^= self.inversion);
                    taken
                }
            };
            filled += taken;
            self.along += taken as u32;
            if self.along == rows * columns {
                (self.y, self.along) = (self.y + rows, 0);
            }
        }
        Ok(filled)
    }
}

/// Unrolled by hand: this loop is most of a transfer's instructions, and `opt-level = "s"` would not.
#[inline(never)]
fn copy_inverted(from: &[u8], into: &mut [u8], inversion: u8) {
    let Some(from) = from.get(..into.len()) else { return };
    let (mut from, mut into) = (from.chunks_exact(4), into.chunks_exact_mut(4));
    for (into, from) in (&mut into).zip(&mut from) {
        into[0] = from[0] ^ inversion;
        into[1] = from[1] ^ inversion;
        into[2] = from[2] ^ inversion;
        into[3] = from[3] ^ inversion;
    }
    for (into, from) in into.into_remainder().iter_mut().zip(from.remainder()) {
        *into = from ^ inversion;
    }
}
