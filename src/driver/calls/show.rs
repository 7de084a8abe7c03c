//! The calls that show a picture and wait until the refresh is over.

use embedded_graphics_core::primitives::Rectangle;

use super::epd::Epd;
use super::prelude::*;
use crate::driver::modes;
use crate::driver::picture::{Change, Solid, Whole};
use crate::error::Error;
use crate::graphics::Source;
use crate::panels::{AreaRefresh, FastUpdate, Grey, GreyRefresh, QuickRefresh};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Shows a picture with a full refresh, and returns when it is on the panel.
    ///
    /// It wakes the panel, sends the picture, refreshes, turns the high voltage off and enters deep
    /// sleep. `picture` is usually a `&Frame`.
    ///
    /// The call ends in standby, not deep sleep, with [`NoReset`](crate::NoReset), with the standby
    /// option, and on most chips with the memory option.
    #[doc(alias = "display", alias = "flush", alias = "refresh")]
    pub async fn show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>> {
        self.show_in(modes::full::<P>(), Whole::new(picture)).await
    }

    /// Like [`show`](Self::show), but with a shorter waveform that still drives every pixel.
    ///
    /// The quick waveform is made for room temperature, and older batches of a panel may lack it.
    pub async fn show_quick<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        P: QuickRefresh,
    {
        self.show_in(modes::quick::<P>(), Whole::new(picture)).await
    }

    /// Shows a picture in four shades, such as a `Frame<Grey<P>>`.
    ///
    /// The grey waveform is made for room temperature, and older batches of a panel may lack it.
    ///
    /// A fast refresh cannot start from a grey picture, so this driver's next
    /// [`update`](Self::update) is a full refresh. A new driver does not know that the picture is
    /// grey, so call [`show`](Self::show) first after a restart.
    #[doc(alias = "grayscale", alias = "show_gray")]
    pub async fn show_grey<S: Source<Grey<P>>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        P: GreyRefresh,
    {
        self.show_in(modes::grey::<P>(), Whole::new(picture)).await
    }

    /// Fills the panel with one colour, using a full refresh. Clear a panel to white before you
    /// store it.
    pub async fn clear(&mut self, color: P::Color) -> Result<(), Error<L::Error>> {
        self.show(Solid(color)).await
    }

    /// Changes the panel from the picture `old` to `new` with a fast, or partial, refresh, which
    /// does not flash.
    ///
    /// If the two pictures are equal frames, nothing is sent. If this driver's last refresh was
    /// grey, failed or was abandoned, the panel does not show `old`, so the driver does a full
    /// refresh instead.
    ///
    /// With [`Options::with_memory`](crate::Options::with_memory), `old` can be [`Shown`](crate::Shown).
    #[doc(alias = "partial_refresh", alias = "partial_update")]
    pub async fn update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
    {
        self.update_in(modes::fast::<P>(), Change::new(old, new, None).taking_shown()).await
    }

    /// Like [`update`](Self::update), but the pixels outside `area` stay as they are.
    ///
    /// `area` is in the rotated coordinates of `new`. It needs no alignment, and is clipped to the
    /// panel.
    ///
    /// If `old` is [`Shown`](crate::Shown), `new` must be the whole picture and not only the area.
    /// The chip's window reaches up to 15 pixels beyond the area, and those pixels come from `new`.
    /// If the driver has to do a full refresh, it shows all of `new`.
    #[doc(alias = "partial_window")]
    pub async fn update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
    {
        self.update_in(modes::fast::<P>(), Change::new(old, new, Some(area)).taking_shown()).await
    }

    /// Runs a full refresh on `area` alone. It is **as slow as** [`show`](Self::show), but the rest
    /// of the picture does not flash. The border may flash.
    ///
    /// The chip's window is a little larger than `area`. The pixels in that margin come from `old`.
    pub async fn show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.update_in(modes::full::<P>(), Change::new(old, new, Some(area))).await
    }
}
