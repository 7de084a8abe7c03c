//! A picture that the user draws strip by strip, straight into the chip's RAM.

use core::mem;

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Content, Family, Kind, Tuner};
use crate::driver::fault::Fault;
use crate::driver::modes::{self, FamilyOf, ModeOf};
use crate::driver::picture::FailureOf;
use crate::driver::state::{Ram, ResetFor};
use crate::error::{Error, Refusal, Stage};
use crate::graphics::{Layout, Page, Rotation};
use crate::panels::{FastUpdate, Grey, GreyRefresh, QuickRefresh};

/// The pages of one refresh by the driver `D`, drawn for the panel `P`. Take them with
/// [`next_page`](Self::next_page) until it gives `None`.
///
/// The high voltage is off while your code runs, and a half-written picture is never shown. Pages that
/// you leave before the last leave the glass as it was, and the chip in standby until `sleep` or the
/// next call.
#[must_use = "pages do nothing until `next_page` is called"]
#[derive(Debug)]
pub struct Pages<'a, D, P: Panel> {
    epd: &'a mut D,
    page: Page<'a, P>,
    mode: ModeOf<P>,
    step: Step,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Refused(Refusal),
    Unopened,
    Drawing,
    /// After a fast refresh, to make the planes equal.
    DrawingAgain,
    Done,
    /// `next_page` failed, or its future was dropped.
    Broken,
}

/// None of these does I/O. `scratch` holds one page, and needs [`Page::min_scratch`] bytes; more
/// means fewer pages.
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// A [`show`](Self::show) of a picture that you draw in pages, from top to bottom, each once.
    pub fn show_pages<'a>(
        &'a mut self,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, P> {
        self.pages(modes::full::<P>(), scratch, rotation)
    }

    /// A [`show_quick`](Self::show_quick) in [pages](Self::show_pages).
    pub fn show_quick_pages<'a>(
        &'a mut self,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, P>
    where
        P: QuickRefresh,
    {
        self.pages(modes::quick::<P>(), scratch, rotation)
    }

    /// A [`show_grey`](Self::show_grey) in [pages](Self::show_pages).
    pub fn show_grey_pages<'a>(
        &'a mut self,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, Grey<P>>
    where
        P: GreyRefresh,
    {
        self.pages(modes::grey::<P>(), scratch, rotation)
    }

    /// An [`update`](Self::update) from [`Shown`](crate::Shown) in [pages](Self::show_pages). It needs
    /// [`Options::with_memory`](crate::Options::with_memory).
    ///
    /// After the refresh **the pages come a second time**, and you must draw the same again: the chip
    /// keeps that as its memory. Where its memory is not known, this is `show_pages`, in one pass.
    pub fn update_pages<'a>(
        &'a mut self,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, P>
    where
        P: FastUpdate,
    {
        let has_memory = self.settings.get().has_memory();
        let is_known = self.state.usable_ram() == Ram::Equal;
        let mode = if is_known { modes::fast::<P>() } else { modes::full::<P>() };
        let pages = self.pages(mode, scratch, rotation);
        if has_memory {
            pages
        } else {
            Pages { step: Step::Refused(Refusal::NeedsMemory), ..pages }
        }
    }

    fn pages<'a, K: Panel<Chip = P::Chip>>(
        &'a mut self,
        mode: ModeOf<P>,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, K> {
        let mut page = Page::before_first(scratch, rotation);
        let step = self.check_arguments(&mut page).map_or_else(Step::Refused, |()| Step::Unopened);
        Pages { epd: self, page, mode, step }
    }
}

impl<'a, D, P: Panel> Pages<'a, D, P> {
    /// The page that `next_page` gave last, if it gave one. It is for a renderer that calls back.
    pub fn page(&mut self) -> Option<&mut Page<'a, P>> {
        matches!(self.step, Step::Drawing | Step::DrawingAgain).then_some(&mut self.page)
    }
}

#[blocking_or_async]
impl<'a, P, K, L, BUSY, RST, DELAY, O> Pages<'a, Epd<P, L, BUSY, RST, DELAY, O>, K>
where
    P: Panel,
    K: Panel<Chip = P::Chip>,
    L: Link,
    BUSY: BusyLine,
    RST: ResetLine,
    DELAY: DelayNs,
    O: Settings<P>,
{
    /// Sends the page that you have drawn, and gives the next, white. After the last it refreshes,
    /// ends as `show` does, and gives `None` from then on.
    ///
    /// After an error or a dropped future it turns the high voltage off and gives errors. Start again
    /// with new pages.
    pub async fn next_page(&mut self) -> Result<Option<&mut Page<'a, K>>, Error<L::Error>> {
        if let Step::Refused(refusal) = self.step {
            return Err(refusal.into());
        }
        let next = loop {
            let next = match mem::replace(&mut self.step, Step::Broken) {
                Step::Unopened => self.open().await,
                Step::Drawing => self.send().await,
                Step::DrawingAgain => self.send_again().await,
                Step::Done => Ok(Step::Done),
                Step::Broken | Step::Refused(_) => Err(self.epd.abandon().await.into()),
            };
            let Some(mode) = self.epd.retry_mode(&next) else { break next };
            (self.mode, self.step) = (mode, Step::Unopened);
        };
        self.epd.conclude(next.map(|step| self.step = step)).await?;
        Ok(self.page())
    }

    async fn open(&mut self) -> Result<Step, FailureOf<L::Error, Page<'a, K>>> {
        let purpose = if self.is_update() { ResetFor::Patch } else { ResetFor::Refresh };
        // This keeps the buffer of that call off the stack while pages are drawn and sent.
        out_of_line(|| self.epd.wake(purpose, self.mode)).await?;
        self.prepare(false).await?;
        self.page.advance();
        Ok(Step::Drawing)
    }

    async fn send(&mut self) -> Result<Step, FailureOf<L::Error, Page<'a, K>>> {
        self.epd.state.stage = Stage::Sending;
        self.epd.patch_planes(self.mode, &self.page.region(), None, &mut self.page).await?;
        if !self.page.is_last() {
            self.page.advance();
            return Ok(Step::Drawing);
        }
        self.epd.widen_window(self.mode).await?;
        self.prepare(true).await?;
        let ram = match self.is_update() {
            true => Ram::stale_in(Layout::<P>::WHOLE),
            false => self.epd.ram_after_whole_picture(self.mode),
        };
        self.epd.state.planes_were_written(ram);
        // This keeps the buffer of that call off the stack while pages are drawn and sent.
        out_of_line(|| self.epd.start_refresh(self.mode)).await?;
        self.epd.finish(self.mode).await?;
        if !self.is_update() {
            return Ok(Step::Done);
        }
        self.epd.state.rewrite_began();
        self.page.advance();
        Ok(Step::DrawingAgain)
    }

    async fn send_again(&mut self) -> Result<Step, FailureOf<L::Error, Page<'a, K>>> {
        let region = self.page.region();
        self.epd.patch_planes(self.mode, &region, Some(Content::New), &mut self.page).await?;
        if !self.page.is_last() {
            self.page.advance();
            return Ok(Step::DrawingAgain);
        }
        self.epd.end_rewrite().await?;
        Ok(Step::Done)
    }

    /// Sends the part of the mode's `prepare` that turns the high voltage on, or the rest of it.
    async fn prepare(&mut self, powering: bool) -> Result<(), Fault<L::Error>> {
        let mode = self.mode;
        let mut commands = self.epd.settings.tuner(mode).prepare(mode);
        self.epd.state.stage = Stage::SettingUp;
        let is_wanted = move |command: &<O::Tuner as Tuner<P::Chip>>::Command| {
            FamilyOf::<P>::powers_on(&command.borrow().op, mode) == powering
        };
        // By reference, since each copy of this iterator takes hundreds of bytes of stack.
        self.epd.send_all(commands.by_ref().filter(is_wanted)).await
    }

    fn is_update(&self) -> bool {
        self.mode.kind == Kind::Fast
    }
}
