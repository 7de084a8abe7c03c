//! Dividing a picture into pages. A page is a strip of whole rows, as the user sees them, with all
//! of their planes.

use super::band::Band;
use super::canvas::Extent;
use super::color::Ink;
use super::layout::Layout;
use super::region::Region;
use super::rotation::Rotation;
use super::row::{Plane, Row};
use super::source::copy_from;
use super::strip::{EveryPlane, Strip, offset_in};
use crate::error::Refusal;
use crate::panels::Panel;

/// The draw target that [`Pages`](crate::Pages) returns. It holds a strip of whole rows, as you see
/// them after rotation, in all the panel's colours. It has the same methods as a [`Band`].
///
/// A page reports the size of the whole panel, starts white, and stores only the pixels inside its
/// [`area`](Band::area). Draw each item with [`draw`](Band::draw), which skips items outside that
/// area.
pub type Page<'a, P> = Band<'a, P, EveryPlane>;

impl<P: Panel> Page<'_, P> {
    /// The smallest scratch buffer that pages need in this rotation, in bytes.
    ///
    /// It is 3,600 on GDEP040E01 at 90 or 270 degrees, and under 3,000 for every other built-in
    /// panel and rotation.
    ///
    /// ```
    /// use gooddisplay_epd::{Page, Rotation, panels::Gdeq0426t82};
    ///
    /// let scratch = [0_u8; Page::<Gdeq0426t82>::min_scratch(Rotation::Deg90)];
    /// assert_eq!(scratch.len(), 960);
    /// ```
    #[must_use]
    pub const fn min_scratch(rotation: Rotation) -> usize {
        let lines = Lines::of::<P>(rotation);
        // Some chips do not accept a window of one line, so a page has at least two. If the number
        // of lines is odd, one page must have three.
        ((2 + lines.run_length % 2) * lines.bytes) as usize
    }
}

/// The lines that pages are made of. A line is a row of the controller's RAM. At 90 and 270
/// degrees, it is a column of RAM that is one byte wide.
struct Lines {
    count: u32,
    /// The number of consecutive lines that belong to the same controller. A page never crosses
    /// from one such run to the next.
    run_length: u32,
    /// The number of bytes in one line, in all planes together.
    bytes: u32,
}

impl Lines {
    const fn of<P: Panel>(rotation: Rotation) -> Self {
        let (rows, columns) = (P::HEIGHT as u32, Layout::<P>::ROW_BYTES);
        let planes = P::Color::PLANES as u32;
        if rotation.swaps_axes() {
            Self {
                count: columns,
                run_length: Layout::<P>::CONTROLLER_ROW_BYTES,
                bytes: rows * planes,
            }
        } else {
            Self { count: rows, run_length: rows, bytes: columns * planes }
        }
    }
}

impl<'a, P: Panel> Page<'a, P> {
    /// Creates an empty page. Call `advance` to make it the first page.
    pub(crate) fn before_first(scratch: &'a mut [u8], rotation: Rotation) -> Self {
        let () = Layout::<P>::CHECKED;
        Self::from_buffer(scratch, 0, Region::EMPTY, rotation)
    }

    pub(crate) fn check_scratch(&self) -> Result<(), Refusal> {
        let needed = Self::min_scratch(self.rotation);
        if self.bytes.len() < needed {
            return Err(Refusal::ScratchTooSmall { needed: needed.try_into().unwrap_or(u16::MAX) });
        }
        Ok(())
    }

    pub(crate) fn is_last(&self) -> bool {
        self.lines_so_far() == Lines::of::<P>(self.rotation).count
    }

    /// Moves to the next page, and clears it to white. The last page is followed by the first.
    pub(crate) fn advance(&mut self) {
        let lines = Lines::of::<P>(self.rotation);
        let before = if self.is_last() { 0 } else { self.lines_so_far() };
        let fitting = u32::try_from(self.bytes.len()).unwrap_or(u32::MAX) / lines.bytes.max(1);
        let left_in_run = lines.run_length - before % lines.run_length.max(1);
        let taken = match left_in_run.saturating_sub(fitting) {
            0 => left_in_run,
            // Taking all the lines that fit would leave a last page of only one line.
            1 => fitting - 1,
            _ => fitting,
        };
        let (whole, after) = (Layout::<P>::WHOLE, lines.count - before - taken);
        let rows = |top: u32| Region { top, bottom: top + taken, ..whole };
        let columns = |first: u32| Region { left: 8 * first, right: 8 * (first + taken), ..whole };
        let window = match self.rotation {
            Rotation::Deg0 => rows(before),
            Rotation::Deg90 => columns(after),
            Rotation::Deg180 => rows(after),
            Rotation::Deg270 => columns(before),
        };
        self.strip = Strip::new(0, window, self.rotation);
        self.bytes.get_mut(..(taken * lines.bytes) as usize).unwrap_or_default().fill(0);
    }

    /// The number of lines in this page and all the pages before it.
    fn lines_so_far(&self) -> u32 {
        let (held, count) = (self.region(), Lines::of::<P>(self.rotation).count);
        match self.rotation {
            _ if held.is_empty() => 0,
            Rotation::Deg0 => held.bottom,
            Rotation::Deg90 => count - held.first_column(),
            Rotation::Deg180 => count - held.top,
            Rotation::Deg270 => held.end_column(),
        }
    }

    /// The page's pixels, in RAM coordinates.
    pub(crate) fn region(&self) -> Region {
        self.strip.held
    }

    /// The page's bytes in one plane.
    pub(crate) fn plane(&self, plane: Plane) -> &[u8] {
        let length = (&self.strip).plane_bytes();
        let start = plane as usize * length;
        self.bytes.get(start..start + length).unwrap_or_default()
    }

    /// Does the work of [`Source::read`](crate::Source::read) for a row of this page.
    pub(crate) fn copy_row(&self, row: Row, bytes: &mut [u8]) {
        let offset = offset_in(&self.region(), row.plane.into(), row.y, row.column);
        copy_from(self.bytes, offset, bytes);
    }
}
