//! Cutting a picture into pages: strips of whole rows as the user sees them, with every plane.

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

/// What [`Pages`](crate::Pages) gives to draw on: a [`Band`] that holds every ink of some whole rows,
/// as you see them. It has a band's methods.
///
/// It has the size of the whole panel, starts white, and keeps what falls into its
/// [`area`](Band::area). Draw each item with [`draw`](Band::draw), which skips those that do not.
pub type Page<'a, P> = Band<'a, P, EveryPlane>;

impl<P: Panel> Page<'_, P> {
    /// The least scratch that pages need in this rotation: under 3,000 bytes on every built-in panel.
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
        // Some chips take no window of one line, so an odd run needs a page of three.
        ((2 + lines.in_a_run % 2) * lines.bytes) as usize
    }
}

/// What pages are cut from: rows of RAM, or its columns of bytes if the picture is turned by a quarter.
struct Lines {
    count: u32,
    /// No page crosses from one run of this many to the next, which is another controller's.
    in_a_run: u32,
    /// Of one line, in every plane.
    bytes: u32,
}

impl Lines {
    const fn of<P: Panel>(rotation: Rotation) -> Self {
        let (rows, columns) = (P::HEIGHT as u32, Layout::<P>::ROW_BYTES);
        let planes = P::Color::PLANES as u32;
        if rotation.swaps_axes() {
            Self {
                count: columns,
                in_a_run: Layout::<P>::CONTROLLER_ROW_BYTES,
                bytes: rows * planes,
            }
        } else {
            Self { count: rows, in_a_run: rows, bytes: columns * planes }
        }
    }
}

impl<'a, P: Panel> Page<'a, P> {
    /// It holds nothing until it is turned.
    pub(crate) fn before_first(scratch: &'a mut [u8], rotation: Rotation) -> Self {
        let () = Layout::<P>::CHECKED;
        Self::over(scratch, 0, Region::EMPTY, rotation)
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

    /// Becomes the next page, white. After the last comes the first again.
    pub(crate) fn advance(&mut self) {
        let lines = Lines::of::<P>(self.rotation);
        let before = if self.is_last() { 0 } else { self.lines_so_far() };
        let fitting = u32::try_from(self.bytes.len()).unwrap_or(u32::MAX) / lines.bytes.max(1);
        let left_in_run = lines.in_a_run - before % lines.in_a_run.max(1);
        let taken = match left_in_run.saturating_sub(fitting) {
            0 => left_in_run,
            // One line would be left over.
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

    /// Those of this page, and of the pages before it.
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

    /// All that the page has of a plane.
    pub(crate) fn plane(&self, plane: Plane) -> &[u8] {
        let length = (&self.strip).plane_bytes();
        let start = plane as usize * length;
        self.bytes.get(start..start + length).unwrap_or_default()
    }

    /// As [`Source::read`](crate::Source::read), for a row of this page.
    pub(crate) fn copy_row(&self, row: Row, bytes: &mut [u8]) {
        let offset = offset_in(&self.region(), row.plane.into(), row.y, row.column);
        copy_from(self.bytes, offset, bytes);
    }
}
