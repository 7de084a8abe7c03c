//! Pages: a picture that the user draws strip by strip, with each strip sent straight to the chip's
//! RAM.

use core::mem;

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Content, Family, Kind, Overrides};
use crate::driver::fault::Fault;
use crate::driver::modes::{self, FamilyOf, ModeOf};
use crate::driver::picture::FailureOf;
use crate::driver::state::{Ram, ResetFor};
use crate::error::{Error, Refusal, Stage};
use crate::graphics::{Layout, Page, Rotation};
use crate::panels::{FastUpdate, Grey, GreyRefresh, QuickRefresh};

/// One picture for the panel `P`, drawn a strip at a time so that it needs no framebuffer. Call
/// [`next_page`](Self::next_page) until it returns `None`. `D` is the driver.
///
/// The high voltage is off while your code draws, and a half-written picture is never shown. If you
/// stop before the last page, the panel keeps its old picture, and the chip stays in standby until
/// `sleep` or the next call.
#[doc(alias = "paged_drawing")]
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
    /// The second pass after a fast refresh, which writes the new picture to both planes.
    DrawingAgain,
    Done,
    /// `next_page` failed, or its future was dropped.
    Broken,
}

/// None of these calls does I/O. `scratch` is the buffer for one page, and needs at least
/// [`Page::min_scratch`] bytes. A larger buffer means fewer pages.
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Like [`show`](Self::show), for a picture that you draw in pages. The pages run from top to
    /// bottom, and each comes once.
    pub fn show_pages<'a>(
        &'a mut self,
        scratch: &'a mut [u8],
        rotation: Rotation,
    ) -> Pages<'a, Self, P> {
        self.pages(modes::full::<P>(), scratch, rotation)
    }

    /// Like [`show_quick`](Self::show_quick), for a picture that you draw in
    /// [pages](Self::show_pages).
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

    /// Like [`show_grey`](Self::show_grey), for a picture that you draw in
    /// [pages](Self::show_pages).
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

    /// A fast, or partial, refresh to a picture that you draw in [pages](Self::show_pages). It
    /// needs [`Options::with_memory`](crate::Options::with_memory), because the chip has to
    /// remember the old picture.
    ///
    /// After the refresh **the pages come a second time**, and you must draw the same picture
    /// again. The chip keeps that copy as the old picture for the next update.
    ///
    /// If the driver is not sure that the chip holds the old picture, this call is the same as
    /// `show_pages`: a full refresh, with one pass.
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
    /// Returns the current page again, if there is one. This is for a renderer that draws through a
    /// callback.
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
    /// Sends the page that you have drawn, and returns the next page, cleared to white. After the
    /// last page it refreshes the panel as `show` does, and from then on it returns `None`.
    ///
    /// After an error or a dropped future, this call turns the high voltage off and returns
    /// [`Cause::Abandoned`](crate::Cause::Abandoned). Start again with new pages.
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

    /// Sends the commands of the mode's `prepare` that turn the high voltage on if `powering`, and
    /// otherwise the other ones. That split keeps the high voltage off while the user draws.
    async fn prepare(&mut self, powering: bool) -> Result<(), Fault<L::Error>> {
        let mode = self.mode;
        let mut commands = self.epd.settings.overrides(mode).prepare(mode);
        self.epd.state.stage = Stage::SettingUp;
        let is_wanted = move |command: &<O::Overrides as Overrides<P::Chip>>::Command| {
            FamilyOf::<P>::powers_on(&command.borrow().op, mode) == powering
        };
        // The iterator is passed by reference, because each copy of it takes hundreds of bytes of
        // stack.
        self.epd.send_all(commands.by_ref().filter(is_wanted)).await
    }

    fn is_update(&self) -> bool {
        self.mode.kind == Kind::Fast
    }
}
