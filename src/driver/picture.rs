//! Adapts the pictures that a call was given to the contents of the planes of the chip's RAM.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics_core::primitives::Rectangle;

use super::fault::Failure;
use crate::controller::Content;
use crate::error::Refusal;
use crate::graphics::{Frame, Ink, Layout, Page, Plane, Region, Row, Source};
use crate::link::Packet;
use crate::panels::{Controllers, Panel};

/// The error of a call with the picture `I`, on a bus whose error type is `B`.
pub(super) type FailureOf<B, I> = Failure<B, <I as Picture>::Error, <I as Picture>::OldError>;

/// Everything that one call sends: a single source, an old and a new source, or a page.
pub(super) trait Picture {
    /// The panel that the sources are drawn for.
    type Panel: Panel;
    type Error;
    type OldError;
    /// Whether the picture is always sent whole. If so, the compiler can omit the code for windows.
    const IS_WHOLE: bool;

    fn prepare(&mut self) -> Result<(), Refusal>;

    /// Whether the old picture is already in the chip's RAM.
    fn old_is_shown(&self) -> bool {
        false
    }

    /// The frame that holds exactly this content, if there is one.
    fn frame(&self, content: Content) -> Option<Frame<Self::Panel, &[u8]>>;

    /// All the bytes of the window that is being sent, if they are contiguous in memory.
    fn in_memory(&self, _: Content) -> Option<&[u8]> {
        None
    }

    /// See [`Source::draw_ahead`].
    fn draw_ahead(&mut self, _row: Row) -> Option<u32> {
        None
    }

    /// Fills at least the first byte of `into`, and returns the number of bytes filled.
    fn read<B>(
        &mut self,
        content: Content,
        row: Row,
        into: &mut [u8],
    ) -> Result<usize, FailureOf<B, Self>>;
}

/// Whether the content is a blank plane. Only a picture with one plane can have that content, so
/// testing the number of planes lets the compiler remove this case for other panels.
pub(super) fn is_blank<P: Panel>(content: Content) -> bool {
    P::Color::PLANES == 1 && content == Content::Blank
}

/// The plane of a packed frame that holds this content.
pub(super) fn plane_of(content: Content) -> Plane {
    if content == Content::NewSecond { Plane::SECOND } else { Plane::Black }
}

/// One picture, for the whole panel.
pub(super) struct Whole<P, S>(S, PhantomData<fn() -> P>);

impl<P, S> Whole<P, S> {
    pub fn new(source: S) -> Self {
        Self(source, PhantomData)
    }
}

impl<P: Panel, S: Source<P>> Picture for Whole<P, S> {
    type Panel = P;
    type Error = S::Error;
    type OldError = Infallible;
    const IS_WHOLE: bool = true;

    fn prepare(&mut self) -> Result<(), Refusal> {
        self.0.prepare()
    }

    fn frame(&self, _: Content) -> Option<Frame<P, &[u8]>> {
        self.0.as_frame()
    }

    fn in_memory(&self, content: Content) -> Option<&[u8]> {
        if is_blank::<P>(content) || P::Controllers::COUNT == 2 || P::WIDTH % 8 != 0 {
            return None;
        }
        let (bytes, length) = (self.0.as_frame()?.into_inner(), Layout::<P>::PLANE_BYTES as usize);
        let start = plane_of(content) as usize * length;
        Some(bytes.get(start..start + length).unwrap_or_default())
    }

    fn draw_ahead(&mut self, row: Row) -> Option<u32> {
        self.0.draw_ahead(row, Packet::MAX_WORDS as u32)
    }

    fn read<B>(
        &mut self,
        _: Content,
        row: Row,
        into: &mut [u8],
    ) -> Result<usize, FailureOf<B, Self>> {
        self.0.read(row, into).map_err(Failure::Source)?;
        Ok(into.len())
    }
}

/// The two pictures of an update. The new content is the new picture inside the area, and the old
/// picture around it. If the old picture is `Shown`, the new picture is used everywhere.
pub(super) struct Change<P, O, N> {
    old: O,
    new: N,
    /// The area in RAM coordinates, or `None` for the whole panel.
    area: Option<Region>,
    allows_shown: bool,
    panel: PhantomData<fn() -> P>,
}

impl<P: Panel, O: Source<P>, N: Source<P>> Change<P, O, N> {
    /// `area` is in the new picture's rotated coordinates.
    pub fn new(old: O, new: N, area: Option<Rectangle>) -> Self {
        let rotation = new.rotation();
        let in_ram = |area: Rectangle| match rotation.bounds::<P>().clip(&area) {
            Some(visible) => rotation.region_to_ram::<P>(visible),
            None => Region::EMPTY,
        };
        Self { old, new, area: area.map(in_ram), allows_shown: false, panel: PhantomData }
    }

    /// Allows the old picture to be `Shown`.
    pub fn taking_shown(self) -> Self {
        Self { allows_shown: true, ..self }
    }

    pub fn has_area(&self) -> bool {
        self.area.is_some()
    }

    pub fn area(&self) -> Region {
        self.area.unwrap_or(Layout::<P>::WHOLE)
    }

    /// The part of the area in which the pictures may differ. Only frames can be compared, so for
    /// other sources this is the whole area.
    pub fn difference(&self) -> Region {
        match (self.old.as_frame(), self.new.as_frame()) {
            (Some(old), Some(new)) => {
                old.difference_in_ram(&new, &self.area()).unwrap_or(Region::EMPTY)
            }
            _ => self.area(),
        }
    }
}

impl<P: Panel, O: Source<P>, N: Source<P>> Picture for Change<P, O, N> {
    type Panel = P;
    type Error = N::Error;
    type OldError = O::Error;
    const IS_WHOLE: bool = false;

    fn prepare(&mut self) -> Result<(), Refusal> {
        if !self.old_is_shown() {
            self.old.prepare()?;
        }
        self.new.prepare()
    }

    fn old_is_shown(&self) -> bool {
        self.allows_shown && self.old.is_shown()
    }

    fn frame(&self, content: Content) -> Option<Frame<P, &[u8]>> {
        match content {
            Content::Old => self.old.as_frame(),
            _ if self.has_area() && !self.old_is_shown() => None,
            _ => self.new.as_frame(),
        }
    }

    fn read<B>(
        &mut self,
        content: Content,
        row: Row,
        into: &mut [u8],
    ) -> Result<usize, FailureOf<B, Self>> {
        if self.old_is_shown() {
            self.new.read(row, into).map_err(Failure::Source)?;
            return Ok(into.len());
        }
        let area = self.area();
        let crosses_area = content != Content::Old && (area.top..area.bottom).contains(&row.y);
        let mask = if crosses_area { area.mask(row.column) } else { 0 };
        // Count the bytes from here on that have the same mask.
        let same_mask = match mask {
            0x00 if crosses_area && row.column < area.first_column() => {
                area.first_column() - row.column
            }
            0x00 => Layout::<P>::ROW_BYTES,
            0xff => area.right / 8 - row.column,
            _ => 1,
        };
        let length = into.len().min(same_mask as usize);
        let into = into.get_mut(..length).unwrap_or_default();
        if mask == 0 {
            self.old.read(row, into).map_err(Failure::OldSource)?;
        } else {
            self.new.read(row, into).map_err(Failure::Source)?;
        }
        if let ([byte], 0x01..=0xfe, true) = (into, mask, self.has_area()) {
            let mut old = [0];
            self.old.read(row, &mut old).map_err(Failure::OldSource)?;
            *byte = *byte & mask | old[0] & !mask;
        }
        Ok(length)
    }
}

impl<P: Panel> Picture for Page<'_, P> {
    type Panel = P;
    type Error = Infallible;
    type OldError = Infallible;
    const IS_WHOLE: bool = false;

    fn prepare(&mut self) -> Result<(), Refusal> {
        self.check_scratch()
    }

    fn old_is_shown(&self) -> bool {
        true
    }

    fn frame(&self, _: Content) -> Option<Frame<P, &[u8]>> {
        None
    }

    fn in_memory(&self, content: Content) -> Option<&[u8]> {
        let is_one_window = P::Controllers::COUNT == 1;
        (is_one_window && !is_blank::<P>(content)).then(|| self.plane(plane_of(content)))
    }

    fn read<B>(
        &mut self,
        _: Content,
        row: Row,
        into: &mut [u8],
    ) -> Result<usize, FailureOf<B, Self>> {
        self.copy_row(row, into);
        Ok(into.len())
    }
}

/// A picture that is one solid colour, for `clear`.
pub(super) struct Solid<C>(pub C);

impl<P: Panel> Source<P> for Solid<P::Color> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        let inked = Ink::plane_bits(self.0) >> row.plane & 1 == 1;
        bytes.fill(if inked { 0xff } else { 0x00 });
        Ok(())
    }
}
