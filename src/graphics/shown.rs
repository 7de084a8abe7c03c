//! The picture on the glass, as the chip remembers it.

use core::convert::Infallible;

use super::row::Row;
use super::source::Source;
use crate::error::Refusal;
use crate::panels::Panel;

/// Stands for the old picture in `update` and `update_area`, on a driver with
/// [`Options::with_memory`](crate::Options::with_memory). It is refused anywhere else.
///
/// The update is never wrong: where the driver does not know that the chip holds the glass's picture,
/// it is a full refresh. So `new` has to be the whole picture, even with an area.
///
/// ```
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Error, Frame, Options, Shown, link::ThreeWire, panels::Gdey029t94};
/// # fn f<S: SpiDevice>(spi: S, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
/// let epd = Epd::new(Gdey029t94, ThreeWire::new(spi), busy, reset, delay);
/// let mut epd = epd.with_options(Options::new().with_memory(true));
/// let mut frame = Frame::new();
/// epd.show(&frame)?;
/// frame.invert();
/// epd.update(Shown, &frame)
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Shown;

impl<P: Panel> Source<P> for Shown {
    type Error = Infallible;

    /// The driver never asks: the bytes are in the chip. It gives white.
    fn read(&mut self, _: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(0);
        Ok(())
    }

    /// The two calls that take it know better than to ask.
    fn prepare(&mut self) -> Result<(), Refusal> {
        Err(Refusal::MisplacedShown)
    }

    fn is_shown(&self) -> bool {
        true
    }
}
