//! The user's sources, as the contents of the chip's planes.

use core::convert::Infallible;

use embedded_graphics_core::primitives::Rectangle;

use super::plan::Plan;
use crate::driver::state::State;
use crate::error::{Cause, Refusal};
use crate::graphics::{Frame, Layout, Plane, Region, Row, Source, TriColor};
use crate::link::Packet;
use crate::panels::Panel;

/// What one of the chip's planes is to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::driver) enum Content {
    /// No ink.
    Blank,
    Old,
    New(Plane),
}

type Read<B, P, F> =
    Result<usize, Cause<B, <F as Feed<P>>::SourceError, <F as Feed<P>>::OldSourceError>>;

pub(in crate::driver) trait Feed<P: Panel> {
    type SourceError;
    type OldSourceError;
    /// Whether windows can come into it. Where they cannot, their code is left out.
    const PARTIAL: bool;

    fn prepare(&mut self) -> Result<(), Refusal>;

    /// Works out which windows to send. `false` if there is nothing to do.
    fn make_plan(&mut self, _fast: bool, _standby: bool, _state: &State<P>) -> bool {
        true
    }

    #[inline(always)]
    fn plan(&self) -> &Plan {
        &Plan::WHOLE
    }

    /// The frame that holds this content as it is to be sent, if there is one.
    fn frame(&self, content: Content) -> Option<Frame<P, &[u8]>>;

    /// See [`Source::draw_ahead`].
    fn draw_ahead(&mut self, _row: Row) -> Option<u32> {
        None
    }

    /// Fills the start of `into`, at least one byte, and says how much.
    fn read<B>(&mut self, content: Content, row: Row, into: &mut [u8]) -> Read<B, P, Self>;
}

/// One picture.
pub(in crate::driver) struct Whole<S>(pub S);

impl<P: Panel, S: Source<P>> Feed<P> for Whole<S> {
    type SourceError = S::Error;
    type OldSourceError = Infallible;
    const PARTIAL: bool = false;

    fn prepare(&mut self) -> Result<(), Refusal> {
        self.0.prepare()
    }

    #[inline(always)]
    fn frame(&self, _: Content) -> Option<Frame<P, &[u8]>> {
        self.0.as_frame()
    }

    fn draw_ahead(&mut self, row: Row) -> Option<u32> {
        self.0.draw_ahead(row, Packet::MAX_WORDS as u32)
    }

    fn read<B>(&mut self, _: Content, row: Row, into: &mut [u8]) -> Read<B, P, Self> {
        self.0.read(row, into).map_err(Cause::Source)?;
        Ok(into.len())
    }
}

/// The new picture inside an area, and the old one around it.
pub(in crate::driver) struct Change<O, N> {
    old: O,
    new: N,
    /// In RAM coordinates.
    area: Region,
    area_was_given: bool,
    plan: Plan,
}

impl<O, N> Change<O, N> {
    /// `area` is in the new picture's rotated coordinates.
    pub fn new<P: Panel>(old: O, new: N, area: Option<Rectangle>) -> Self
    where
        N: Source<P>,
    {
        let rotation = new.rotation();
        let in_ram = |area: Rectangle| match rotation.bounds::<P>().clip(&area) {
            Some(visible) => rotation.region_to_ram::<P>(visible),
            None => Region::EMPTY,
        };
        Self {
            old,
            new,
            area: area.map_or(Layout::<P>::WHOLE, in_ram),
            area_was_given: area.is_some(),
            plan: Plan::WHOLE,
        }
    }
}

impl<P: Panel, O: Source<P>, N: Source<P>> Feed<P> for Change<O, N> {
    type SourceError = N::Error;
    type OldSourceError = O::Error;
    const PARTIAL: bool = true;

    fn prepare(&mut self) -> Result<(), Refusal> {
        self.old.prepare()?;
        self.new.prepare()
    }

    fn make_plan(&mut self, fast: bool, standby: bool, state: &State<P>) -> bool {
        let changed = match (self.old.as_frame(), self.new.as_frame()) {
            // A full waveform is worth running on an unchanged area too: it clears ghosts.
            (Some(old), Some(new)) if fast => {
                old.difference_in_ram(&new, &self.area).unwrap_or(Region::EMPTY)
            }
            _ => self.area,
        };
        Plan::for_change(changed, self.area_was_given, standby, state)
            .map(|plan| self.plan = plan)
            .is_some()
    }

    fn plan(&self) -> &Plan {
        &self.plan
    }

    fn frame(&self, content: Content) -> Option<Frame<P, &[u8]>> {
        match content {
            Content::Old => self.old.as_frame(),
            _ if self.area_was_given => None,
            _ => self.new.as_frame(),
        }
    }

    fn read<B>(&mut self, content: Content, row: Row, into: &mut [u8]) -> Read<B, P, Self> {
        let crosses_area =
            content != Content::Old && (self.area.top..self.area.bottom).contains(&row.y);
        let mask = if crosses_area { self.area.mask(row.column) } else { 0 };
        // How many bytes from here on have the same mask.
        let alike = match mask {
            0x00 if crosses_area && row.column < self.area.first_column() => {
                self.area.first_column() - row.column
            }
            0x00 => Layout::<P>::ROW_BYTES,
            0xff => self.area.right / 8 - row.column,
            _ => 1,
        };
        let length = into.len().min(alike as usize);
        let into = into.get_mut(..length).unwrap_or_default();
        if mask == 0 {
            self.old.read(row, into).map_err(Cause::OldSource)?;
        } else {
            self.new.read(row, into).map_err(Cause::Source)?;
        }
        if let ([byte], 0x01..=0xfe) = (into, mask) {
            let mut old = [0];
            self.old.read(row, &mut old).map_err(Cause::OldSource)?;
            *byte = *byte & mask | old[0] & !mask;
        }
        Ok(length)
    }
}

/// One colour all over.
pub(in crate::driver) struct Solid(pub TriColor);

impl<P: Panel> Source<P> for Solid {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        let inked = matches!(
            (self.0, row.plane),
            (TriColor::Black, Plane::Black) | (TriColor::Red, Plane::Red)
        );
        bytes.fill(if inked { 0xff } else { 0x00 });
        Ok(())
    }
}
