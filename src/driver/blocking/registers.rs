//! The chip's own commands and readings, and transfers that are checked by reading.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::delay::DelayNs;

use super::Epd;
use super::executor::{Deaf, Hearing};
use crate::controller::{Checkable, Command, Dump, LONGEST_READING, Reading};
use crate::driver::job::{Checked, Picture, Service};
use crate::driver::{BusyLine, ResetLine, Settings};
use crate::error::Error;
use crate::graphics::Source;
use crate::link::{Link, ReadLink};
use crate::panels::{FastRefresh, Panel};

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Wakes the panel, writes its set-up registers, and sends `commands`, named or
    /// [raw](Command::raw), waiting for BUSY where they need it.
    ///
    /// Afterwards the driver trusts nothing: it resets the chip and puts it to sleep, so registers do
    /// not outlive the call, and the next `update` is a full refresh.
    pub fn send(&mut self, commands: &[Command<'_, P::Chip>]) -> Result<(), Error<L::Error>> {
        self.run(Deaf, &mut Service::send(commands))
    }

    /// Wakes the panel, powers what the reading needs, reads, and goes back to deep sleep.
    ///
    /// ```
    /// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
    /// # use gooddisplay_epd::{Epd, Error, controller::uc8175, link::FourWire, panels::Gdew0102i4f};
    /// # fn f<S: SpiDevice>(spi: S, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
    /// let mut epd = Epd::new(Gdew0102i4f, FourWire::new(spi, dc).readable(), busy, reset, delay);
    /// let celsius = epd.read(uc8175::temperature(0))?.celsius();
    /// # Ok(()) }
    /// ```
    ///
    /// Without `readable` it does not compile:
    ///
    /// ```compile_fail,E0277
    /// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
    /// # use gooddisplay_epd::{Epd, Error, controller::uc8175, link::FourWire, panels::Gdew0102i4f};
    /// # fn f<S: SpiDevice>(spi: S, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
    /// let mut epd = Epd::new(Gdew0102i4f, FourWire::new(spi, dc), busy, reset, delay);
    /// let celsius = epd.read(uc8175::temperature(0))?.celsius();
    /// # Ok(()) }
    /// ```
    pub fn read<T>(&mut self, reading: Reading<'_, P::Chip, T>) -> Result<T, Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        let mut reply = [0; LONGEST_READING];
        self.run(Hearing, &mut Service::read(&reading, &mut reply))?;
        Ok((reading.decode)(&reply))
    }

    /// As [`read`](Self::read), for the start of a memory: as many bytes as `buffer` holds.
    pub fn read_into(
        &mut self,
        dump: Dump<'_, P::Chip>,
        buffer: &mut [u8],
    ) -> Result<(), Error<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        self.run(Hearing, &mut Service::dump(&dump, buffer))
    }

    /// As [`show`](Self::show), but refreshes only if the chip's CRC or RAM matches the picture.
    ///
    /// ```compile_fail,E0277
    /// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
    /// # use gooddisplay_epd::{Epd, TestCard, link::FourWire, panels::Gdew026z39};
    /// # fn f(spi: impl SpiDevice, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
    /// // The 2.6" panel's chip has neither.
    /// Epd::new(Gdew026z39, FourWire::new(spi, dc).readable(), busy, reset, delay).show_checked(TestCard::new());
    /// # }
    /// ```
    pub fn show_checked<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.run(Hearing, &mut Checked::new(Picture::show(picture)))
    }

    /// As [`update`](Self::update), but refreshes only if the chip's CRC matches the pictures.
    pub fn update_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.run(Hearing, &mut Checked::new(Picture::update(old, new, None)))
    }

    /// As [`update_area`](Self::update_area), but refreshes only if the chip's CRC matches the pictures.
    pub fn update_area_checked<Old: Source<P>, New: Source<P>>(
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
        self.run(Hearing, &mut Checked::new(Picture::update(old, new, Some(area))))
    }
}
