//! A placeholder for the displayed picture, which the controller keeps in its RAM.

use core::convert::Infallible;

use super::row::Row;
use super::source::Source;
use crate::error::Refusal;
use crate::panels::Panel;

/// Pass this as the old picture to `update` or `update_area`, to mean "the picture that the panel
/// is showing". The driver needs [`Options::with_memory`](crate::Options::with_memory). Any other
/// use returns an error.
///
/// If the driver cannot be sure that the controller's RAM holds the displayed picture, it does a
/// full refresh instead, so the result is always correct. For that reason, `new` must be the whole
/// picture, even when you give an area.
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

    /// Fills `bytes` with white. The driver never calls this, because the controller already has
    /// the picture.
    fn read(&mut self, _: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(0);
        Ok(())
    }

    /// Always returns an error. `update` and `update_area` skip this check.
    fn prepare(&mut self) -> Result<(), Refusal> {
        Err(Refusal::MisplacedShown)
    }

    fn is_shown(&self) -> bool {
        true
    }
}
