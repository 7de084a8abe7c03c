//! The calls that put a picture on the glass, and wait for it.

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
    /// Shows a picture with a full refresh: wakes, sends, refreshes, powers off and goes to deep sleep.
    ///
    /// With [`NoReset`](crate::NoReset) or standby, and on most chips with memory, it ends in standby.
    pub async fn show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>> {
        self.show_in(modes::full::<P>(), Whole::new(picture)).await
    }

    /// As [`show`](Self::show), with a shorter waveform that still drives every pixel.
    ///
    /// That waveform is for room temperature, and older batches of a panel may lack it.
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
    /// That waveform is for room temperature, and older batches of a panel may lack it. A fast refresh
    /// cannot start from grey, so this driver's next [`update`](Self::update) is a full refresh. On a
    /// new driver, call [`show`](Self::show) first.
    pub async fn show_grey<S: Source<Grey<P>>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        P: GreyRefresh,
    {
        self.show_in(modes::grey::<P>(), Whole::new(picture)).await
    }

    /// Shows one colour all over, with a full refresh. Store a panel white.
    pub async fn clear(&mut self, color: P::Color) -> Result<(), Error<L::Error>> {
        self.show(Solid(color)).await
    }

    /// Goes from `old`, the picture on the glass, to `new` with a fast refresh.
    ///
    /// Two equal frames send nothing. If this driver's last refresh was grey, failed or was abandoned,
    /// the glass does not show `old`, so this one is a full refresh.
    ///
    /// With [`Options::with_memory`](crate::Options::with_memory), `old` can be [`Shown`](crate::Shown).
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

    /// As [`update`](Self::update), but every pixel outside `area` keeps its look.
    ///
    /// `area` is in the rotated coordinates of `new`, at any alignment, and is clipped to the panel.
    ///
    /// With [`Shown`](crate::Shown) as `old`, `new` must be the whole picture. It fills the margin of up
    /// to 15 pixels that the chip's window adds to the area, and a full refresh shows all of it.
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

    /// Runs the full waveform on `area` alone. It is **as slow as** [`show`](Self::show), but the rest
    /// of the glass does not flash. The border may.
    ///
    /// The chip's window is a little larger than `area`, and `old` fills that margin.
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
