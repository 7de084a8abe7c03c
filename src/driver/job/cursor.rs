//! Walks a window of one plane, and fills the buffer across its rows.

use super::feed::{Content, Feed};
use crate::error::Cause;
use crate::graphics::{Ink, Layout, Plane, Region, Row};
use crate::panels::Panel;

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    content: Content,
    inversion: u8,
    pub window: Region,
    y: u32,
    /// Bytes from the window's left edge.
    along: u32,
    /// Filling pauses at this row, until the next `draw_ahead`.
    pause: u32,
    /// The bytes that a pause held back, and their number.
    held_back: ([u8; 7], u8),
}

impl Cursor {
    #[inline(always)]
    pub const fn idle() -> Self {
        Self::new(Content::Blank, 0, Region::EMPTY)
    }

    pub const fn new(content: Content, inversion: u8, window: Region) -> Self {
        Self {
            content,
            inversion,
            window,
            y: window.top,
            along: 0,
            pause: window.bottom,
            held_back: ([0; 7], 0),
        }
    }

    /// Says whether any rows are left.
    #[inline(always)]
    pub fn draw_ahead<P: Panel>(&mut self, feed: &mut impl Feed<P>) -> bool {
        let more = self.y < self.window.bottom;
        if more && self.content != Content::Blank {
            self.pause = feed.draw_ahead(self.row::<P>()).unwrap_or(self.window.bottom);
        }
        more
    }

    /// Gives the number of bytes filled, which is zero at a pause and at the end.
    #[inline(always)]
    pub fn fill<B, P: Panel, F: Feed<P>>(
        &mut self,
        feed: &mut F,
        into: &mut [u8],
    ) -> Result<usize, Cause<B, F::SourceError, F::OldSourceError>> {
        // A whole window's width is a constant, which the compiler cannot see for itself.
        let columns =
            if F::PARTIAL { self.window.columns() } else { Layout::<P>::CONTROLLER_ROW_BYTES };
        let is_blank = P::Color::PLANES == 1 && self.content == Content::Blank;
        if let (Some(frame), false) = (feed.frame(self.content), is_blank) {
            return Ok(self.copy::<P>(frame.as_bytes(), columns, into));
        }
        let (held_back, mut filled) = (self.held_back.0, usize::from(self.held_back.1));
        into.iter_mut().zip(held_back).for_each(|(byte, held)| *byte = held);
        while self.y < self.pause {
            let Some(room @ [_, ..]) = into.get_mut(filled..) else { break };
            let length = room.len().min((columns - self.along) as usize);
            let run = room.get_mut(..length).unwrap_or_default();
            let taken = if is_blank {
                run.fill(0);
                length
            } else {
                feed.read(self.content, self.row::<P>(), run)?
            };
            run.iter_mut().take(taken).for_each(|byte| *byte ^= self.inversion);
            filled += taken;
            self.along += taken as u32;
            if self.along == columns {
                (self.y, self.along) = (self.y + 1, 0);
            }
        }
        // Eight 9-bit words make whole bytes, so only a plane's last packet needs padding.
        let is_paused = self.y == self.pause && self.y < self.window.bottom;
        let spare = if is_paused { filled % 8 } else { 0 };
        for (held, byte) in self.held_back.0.iter_mut().zip(into.iter().skip(filled - spare)) {
            *held = *byte;
        }
        self.held_back.1 = spare as u8;
        Ok(filled - spare)
    }

    /// The quick way, for a picture in memory.
    #[inline(always)]
    fn copy<P: Panel>(&mut self, frame: &[u8], columns: u32, into: &mut [u8]) -> usize {
        // Whole rows lie end to end, so they make one run.
        let rows = if columns == Layout::<P>::ROW_BYTES { self.window.height() } else { 1 };
        let (run, gap) = ((rows * columns) as usize, (Layout::<P>::ROW_BYTES - columns) as usize);
        let (mut offset, mut left) = (self.row::<P>().offset as usize, run - self.along as usize);
        let mut filled = 0;
        while self.y < self.pause {
            let length = left.min(into.len() - filled);
            if let (Some(from), Some(into)) =
                (frame.get(offset..offset + length), into.get_mut(filled..filled + length))
            {
                copy_inverted(from, into, self.inversion);
            }
            (filled, left) = (filled + length, left - length);
            if left > 0 {
                break;
            }
            (self.y, offset, left) = (self.y + rows, offset + length + gap, run);
        }
        self.along = (run - left) as u32;
        filled
    }

    #[inline(always)]
    fn row<P: Panel>(&self) -> Row {
        let plane =
            if self.content == Content::New(Plane::Red) { Plane::Red } else { Plane::Black };
        Row::within::<P>(plane, self.y, self.window.first_column() + self.along, self.window)
    }
}

/// Unrolled by hand: this loop is most of a transfer's instructions, and `opt-level = "s"` would not.
#[inline(always)]
fn copy_inverted(mut from: &[u8], mut into: &mut [u8], inversion: u8) {
    // Five divides the 85 bytes of a 10.85" row, so that most runs leave nothing over.
    while into.len() >= 5 && from.len() >= 5 {
        into[0] = from[0] ^ inversion;
        into[1] = from[1] ^ inversion;
        into[2] = from[2] ^ inversion;
        into[3] = from[3] ^ inversion;
        into[4] = from[4] ^ inversion;
        (from, into) = (&from[5..], &mut into[5..]);
    }
    for (into, from) in into.iter_mut().zip(from) {
        *into = from ^ inversion;
    }
}
