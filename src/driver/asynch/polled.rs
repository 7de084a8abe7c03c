//! A refresh that runs while no future waits for it.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal_async::delay::DelayNs;

use super::executor::Deaf;
use super::{BusyLine, Epd, Link};
use crate::driver::job::Picture;
use crate::driver::state::Activity;
use crate::driver::wait::poll_is_over;
use crate::driver::{ResetLine, Settings};
use crate::error::{Error, Stage};
use crate::graphics::Source;
use crate::panels::{AreaRefresh, FastRefresh, Panel};

/// A running refresh of the driver `D`. The high voltage is on until it is finished.
///
/// Dropping it cannot finish it: take it up again with [`Epd::resume`].
#[derive(Debug)]
#[must_use = "the high voltage stays on until `finish` is awaited"]
pub struct Refresh<'a, D> {
    epd: &'a mut D,
}

impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Refresh<'_, Epd<P, L, BUSY, RST, DELAY, O>>
{
    /// See [`crate::Refresh::poll`]. It looks at BUSY for up to 1 ms.
    pub async fn poll(&mut self, waited_ms: u32) -> Result<bool, Error<L::Error>> {
        let epd = &mut *self.epd;
        if poll_is_over(
            &epd.settings.get(),
            &mut epd.state,
            BUSY::WIRED,
            waited_ms.saturating_add(1),
        ) {
            return Ok(true);
        }
        epd.sees(false, 1)
            .await
            .map_err(|fault| Error { stage: Stage::Refreshing, cause: fault.into_cause() })
    }

    /// See [`crate::Refresh::finish`].
    pub async fn finish(self) -> Result<(), Error<L::Error>> {
        if self.epd.state.activity == Activity::PoweringDown {
            // A future was dropped after the refresh, somewhere on the way to sleep.
            return self.epd.sleep().await.inspect(|()| self.epd.state.glass_in_doubt = false);
        }
        self.epd.run(Deaf, &mut Picture::finish(&self.epd.state)).await
    }

    /// See [`crate::Refresh::detach`].
    pub fn detach(self) {}
}

/// Each of these sends the picture, sees the refresh begin, and returns.
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Starts a [`show`](Self::show).
    pub async fn start_show<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, S::Error>> {
        self.run(Deaf, &mut Picture::show(picture).only_started()).await?;
        Ok(Refresh { epd: self })
    }

    /// Starts a [`clear`](Self::clear).
    pub async fn start_clear(
        &mut self,
        color: P::Color,
    ) -> Result<Refresh<'_, Self>, Error<L::Error>> {
        self.run(Deaf, &mut Picture::clear(color).only_started()).await?;
        Ok(Refresh { epd: self })
    }

    /// Starts an [`update`](Self::update).
    pub async fn start_update<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, None).only_started()).await?;
        Ok(Refresh { epd: self })
    }

    /// Starts an [`update_area`](Self::update_area).
    pub async fn start_update_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: FastRefresh,
    {
        self.run(Deaf, &mut Picture::update(old, new, Some(area)).only_started()).await?;
        Ok(Refresh { epd: self })
    }

    /// Starts a [`show_area`](Self::show_area).
    pub async fn start_show_area<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<Refresh<'_, Self>, Error<L::Error, New::Error, Old::Error>>
    where
        P: AreaRefresh,
    {
        self.run(Deaf, &mut Picture::show_area(old, new, area).only_started()).await?;
        Ok(Refresh { epd: self })
    }

    /// See [`crate::Epd::resume`].
    pub fn resume(&mut self) -> Refresh<'_, Self> {
        self.state.resume();
        Refresh { epd: self }
    }
}
