//! The chip's own commands and readings, and transfers that are checked by reading.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal_async::delay::DelayNs;

use super::executor::{Deaf, Hearing};
use super::{BusyLine, Epd, Link, ReadLink};
use crate::controller::{Checkable, Command, Dump, LONGEST_READING, Reading};
use crate::driver::job::{Checked, Picture, Service};
use crate::driver::{ResetLine, Settings};
use crate::error::Error;
use crate::graphics::Source;
use crate::panels::{FastRefresh, Panel};

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// See [`crate::Epd::send`].
    pub async fn send(&mut self, commands: &[Command<'_, P::Chip>]) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Service::send(commands)).await
    }

    /// See [`crate::Epd::read`].
    pub async fn read<T>(&mut self, reading: Reading<'_, P::Chip, T>) -> Result<T, Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        let mut reply = [0; LONGEST_READING];
        self.run(Hearing, &mut Service::read(&reading, &mut reply)).await?;
        Ok((reading.decode)(&reply))
    }

    /// See [`crate::Epd::read_into`].
    pub async fn read_into(
        &mut self,
        dump: Dump<'_, P::Chip>,
        buffer: &mut [u8],
    ) -> Result<(), Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        self.run(Hearing, &mut Service::dump(&dump, buffer)).await
    }

    /// See [`crate::Epd::show_checked`].
    pub async fn show_checked<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.run(Hearing, &mut Checked::new(Picture::show(picture))).await
    }

    /// See [`crate::Epd::update_checked`].
    pub async fn update_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.run(Hearing, &mut Checked::new(Picture::update(old, new, None))).await
    }

    /// See [`crate::Epd::update_area_checked`].
    pub async fn update_area_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.run(Hearing, &mut Checked::new(Picture::update(old, new, Some(area)))).await
    }
}
