//! The blocking driver.

#[path = "../calls/mod.rs"]
mod calls;
mod io;

/// The blocking driver. `BUSY` is an `InputPin`, or [`NoBusy`](crate::NoBusy).
///
/// A link with the wrong number of controllers does not compile:
///
/// ```compile_fail,E0271
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, link::ThreeWire, panels::Gdem1085z51};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// let epd = Epd::new(Gdem1085z51, ThreeWire::new(spi), busy, reset, delay);
/// # }
/// ```
pub use calls::Epd;
/// ```
/// # use embedded_graphics::{Drawable, prelude::*};
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}};
/// # use gooddisplay_epd::{Epd, Error, Mono, Rotation, link::Link, panels::Gdeq0426t82};
/// # fn f<L: Link>(
/// #     mut epd: Epd<Gdeq0426t82, L, impl InputPin, impl OutputPin, impl DelayNs>,
/// #     text: impl Drawable<Color = Mono> + Dimensions,
/// # ) -> Result<(), Error<L::Error>> {
/// let mut scratch = [0; 1500];
/// let mut pages = epd.show_pages(&mut scratch, Rotation::Deg90);
/// while let Some(page) = pages.next_page()? {
///     page.draw(&text)?;
/// }
/// # Ok(()) }
/// ```
///
pub use calls::Pages;
/// Dropping a blocking `Refresh` finishes it. That blocks, and discards any error.
///
/// ```
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}};
/// # use gooddisplay_epd::{Epd, Error, Frame, link::Link, panels::Gdeh042z96};
/// # fn f<L: Link>(
/// #     mut epd: Epd<Gdeh042z96, L, impl InputPin, impl OutputPin, impl DelayNs>,
/// #     frame: Frame<Gdeh042z96>, feed_watchdog: fn(), sleep_ms: fn(u32),
/// # ) -> Result<(), Error<L::Error>> {
/// let mut refresh = epd.start_show(&frame)?;
/// loop {
///     feed_watchdog();
///     sleep_ms(100);
///     if refresh.poll(100)? {
///         break refresh.finish();
///     }
/// }
/// # }
/// ```
pub use calls::Refresh;
pub use io::BusyLine;
use io::{DelayNs, Finish, Link};

use super::pins::ResetLine;
use super::settings::Settings;
use crate::panels::Panel;

impl<D: Finish> Drop for Refresh<'_, D> {
    fn drop(&mut self) {
        if let Some(epd) = &mut self.epd {
            epd.finish_quietly();
        }
    }
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>> Finish
    for Epd<P, L, BUSY, RST, DELAY, O>
{
    fn finish_quietly(&mut self) {
        let _ = self.running().finish();
    }
}
