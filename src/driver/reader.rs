//! Reads a window of a picture into the driver's buffer, as the bytes that the chip expects. It
//! inverts or packs the bytes where the chip needs that, and fills the buffer across rows.

use super::modes::FamilyOf;
use super::picture::{FailureOf, Picture, is_blank, plane_of};
use crate::controller::{Content, Family, Pack, PlaneWrite};
use crate::graphics::{Ink, Layout, Region, Row};
use crate::link::copy_inverted;
use crate::panels::Panel;

/// Returns all the bytes to send, if they are contiguous in memory and need no packing.
pub(super) fn ready_bytes<I: Picture>(picture: &I, content: Content) -> Option<&[u8]> {
    picture.in_memory(content).filter(|_| FamilyOf::<I::Panel>::PACK.is_none())
}

type RowBuffer<P> = <FamilyOf<P> as Family<<P as Panel>::Chip>>::RowBuffer;

pub(super) struct Reader<'a, I: Picture> {
    picture: &'a mut I,
    content: Content,
    inversion: u8,
    window: Region,
    y: u32,
    /// The number of bytes already read from row `y` of the window.
    done_in_row: u32,
    /// Reading pauses at this row, until the next `draw_ahead`.
    pause: u32,
    /// The bytes that were held back at the last pause, and their number.
    held_back: ([u8; 7], u8),
    /// All the planes of row `y`, for a chip that takes packed pixels. For such a chip,
    /// `done_in_row` counts packed bytes.
    row: RowBuffer<I::Panel>,
}

impl<'a, P: Panel, I: Picture<Panel = P>> Reader<'a, I> {
    pub fn new(picture: &'a mut I, plane_write: &PlaneWrite, window: Region) -> Self {
        let (y, pause) = (window.top, window.bottom);
        let row = FamilyOf::<P>::ROW_BUFFER;
        let PlaneWrite { content, inversion, .. } = *plane_write;
        Self {
            picture,
            content,
            inversion,
            window,
            y,
            done_in_row: 0,
            pause,
            held_back: ([0; 7], 0),
            row,
        }
    }

    pub fn lies_in_memory(&self) -> bool {
        ready_bytes(self.picture, self.content).is_some()
    }

    /// Lets `Bands` draw its next strip. Returns whether any rows are left to read.
    pub fn draw_ahead(&mut self) -> bool {
        let more = self.y < self.window.bottom;
        if more && !is_blank::<P>(self.content) && FamilyOf::<P>::PACK.is_none() {
            self.pause = self.picture.draw_ahead(self.row()).unwrap_or(self.window.bottom);
        }
        more
    }

    /// Fills `into`, and returns the number of bytes written. That is zero at a pause and at the
    /// end.
    pub fn fill<B>(&mut self, into: &mut [u8]) -> Result<usize, FailureOf<B, I>> {
        if let Some(pack) = FamilyOf::<P>::PACK {
            return self.pack(pack, into);
        }
        let frame = self.picture.frame(self.content);
        let Some(frame) = frame.filter(|_| !is_blank::<P>(self.content) && P::WIDTH % 8 == 0)
        else {
            return self.fill_from_source(into);
        };
        let columns = self.columns() as usize;
        let (inversion, size) = (self.inversion, into.len());
        let (mut room, mut left) = (into, columns - self.done_in_row as usize);
        let mut rest = frame.as_bytes().get(self.row().offset as usize..).unwrap_or_default();
        while self.y < self.pause {
            let Some(run) = rest.get(..left) else { break };
            let copied = copy_inverted(run, room, inversion);
            room = room.get_mut(copied..).unwrap_or_default();
            if copied < left {
                left -= copied;
                break;
            }
            rest = rest.get(left + Layout::<P>::ROW_BYTES as usize - columns..).unwrap_or_default();
            (self.y, left) = (self.y + 1, columns);
        }
        self.done_in_row = (columns - left) as u32;
        Ok(size - room.len())
    }

    /// Fills `into` by calling the source for one row, or part of a row, at a time. This works for
    /// every kind of picture.
    fn fill_from_source<B>(&mut self, into: &mut [u8]) -> Result<usize, FailureOf<B, I>> {
        let (held_back, mut filled) = (self.held_back.0, usize::from(self.held_back.1));
        into.iter_mut().zip(held_back).for_each(|(byte, held)| *byte = held);
        while self.y < self.pause {
            let Some(room @ [_, ..]) = into.get_mut(filled..) else { break };
            let length = room.len().min((self.columns() - self.done_in_row) as usize);
            let run = room.get_mut(..length).unwrap_or_default();
            let row = self.row();
            let taken = read(self.picture, self.content, row, run)?;
            run.iter_mut().take(taken).for_each(|byte| *byte ^= self.inversion);
            filled += taken;
            self.done_in_row += taken as u32;
            if self.done_in_row == self.columns() {
                (self.y, self.done_in_row) = (self.y + 1, 0);
            }
        }
        // On 3-wire SPI, eight 9-bit words make a whole number of bytes. Sending a multiple of
        // eight before a pause means that only the last packet of a plane needs padding.
        let is_paused = self.y == self.pause && self.y < self.window.bottom;
        let spare = if is_paused { filled % 8 } else { 0 };
        for (held, byte) in self.held_back.0.iter_mut().zip(into.iter().skip(filled - spare)) {
            *held = *byte;
        }
        self.held_back.1 = spare as u8;
        Ok(filled - spare)
    }

    /// Fills `into` for a chip that takes packed pixels. It reads every plane of a row into the row
    /// buffer, first plane first, and then passes them to the chip's packer.
    fn pack<B>(&mut self, pack: Pack, into: &mut [u8]) -> Result<usize, FailureOf<B, I>> {
        let (columns, mut filled) = (self.columns() as usize, 0);
        let planes = self.row.as_mut().get_mut(..P::Color::PLANES * columns).unwrap_or_default();
        while self.y < self.window.bottom {
            let Some(room @ [_, ..]) = into.get_mut(filled..) else { break };
            if self.done_in_row == 0 {
                let (y, window) = (self.y, self.window);
                let row = |plane: u8| Row::within::<P>(plane, y, window.first_column(), window);
                let (first, rest) = planes.split_at_mut_checked(columns).unwrap_or_default();
                let (second, third) = rest.split_at_mut_checked(columns).unwrap_or_default();
                // One call reads a whole row. Only the edge of an update's area can cut a read
                // short, and these chips have no partial refresh. A loop over the planes would
                // cost a narrow panel 5% more instructions.
                read(self.picture, Content::New, row(0), first)?;
                read(self.picture, Content::New, row(1), second)?;
                if P::Color::PLANES > 2 {
                    read(self.picture, Content::New, row(2), third)?;
                }
            }
            let packed = pack(planes, self.done_in_row as usize, room);
            filled += packed;
            self.done_in_row += packed as u32;
            if packed < room.len() {
                (self.y, self.done_in_row) = (self.y + 1, 0);
            }
        }
        Ok(filled)
    }

    fn columns(&self) -> u32 {
        if I::IS_WHOLE { Layout::<P>::CONTROLLER_ROW_BYTES } else { self.window.columns() }
    }

    fn row(&self) -> Row {
        let column = self.window.first_column() + self.done_in_row;
        Row::within::<P>(plane_of(self.content) as u8, self.y, column, self.window)
    }
}

/// Like [`Picture::read`], but also handles a blank plane, and clears the padding at the end of a
/// row.
fn read<B, I: Picture>(
    picture: &mut I,
    content: Content,
    row: Row,
    run: &mut [u8],
) -> Result<usize, FailureOf<B, I>> {
    if is_blank::<I::Panel>(content) {
        run.fill(0);
        return Ok(run.len());
    }
    let taken = picture.read(content, row, run)?;
    if let Some(last) = run.get_mut(taken.wrapping_sub(1)).filter(|_| I::Panel::WIDTH % 8 != 0) {
        // The padding bits past the panel's right edge are sent as white, whatever the source gave.
        *last &= Layout::<I::Panel>::WHOLE.mask(row.column + taken as u32 - 1);
    }
    Ok(taken)
}
