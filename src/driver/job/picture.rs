//! The calls that put a picture on the glass.

use embedded_graphics_core::primitives::Rectangle;

use super::feed::{Change, Feed, Solid, Whole};
use super::script::{Part, Script};
use super::{Job, JobCause, Step};
use crate::driver::Settings;
use crate::driver::state::{Activity, State, fast, full};
use crate::error::{Refusal, Stage};
use crate::graphics::{Source, TriColor};
use crate::panels::{FastRefresh, Panel};

pub(in crate::driver) struct Picture<P: Panel, F> {
    pub(super) script: Script<P>,
    pub(super) feed: F,
}

impl<P: Panel, S: Source<P>> Picture<P, Whole<S>> {
    #[inline(always)]
    pub fn show(picture: S) -> Self {
        Self { script: Script::new(full::<P>(), Part::Wake), feed: Whole(picture) }
    }
}

impl<P: Panel> Picture<P, Whole<Solid>> {
    pub fn clear(color: P::Color) -> Self {
        Self::show(Solid(color.into()))
    }

    /// The end of the refresh that is running, if one is.
    pub fn finish(state: &State<P>) -> Self {
        let mut script = Script::new(state.recipe, Part::Await);
        if matches!(state.activity, Activity::Unknown | Activity::Resting) {
            script.until = Part::Wake;
        }
        Self { script, feed: Whole(Solid(TriColor::White)) }
    }
}

impl<P: Panel, O: Source<P>, N: Source<P>> Picture<P, Change<O, N>> {
    pub fn update(old: O, new: N, area: Option<Rectangle>) -> Self
    where
        P: FastRefresh,
    {
        Self { script: Script::new(fast::<P>(), Part::Wake), feed: Change::new(old, new, area) }
    }

    pub fn show_area(old: O, new: N, area: Rectangle) -> Self {
        Self {
            script: Script::new(full::<P>(), Part::Wake),
            feed: Change::new(old, new, Some(area)),
        }
    }
}

impl<P: Panel, F> Picture<P, F> {
    /// Stops once the refresh has begun.
    pub fn only_started(mut self) -> Self {
        self.script.until = Part::Await;
        self
    }
}

impl<P: Panel, F: Feed<P>> Job<P> for Picture<P, F> {
    type SourceError = F::SourceError;
    type OldSourceError = F::OldSourceError;

    #[inline(always)]
    fn begin(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Result<(), Refusal> {
        // Nothing may keep a running refresh from being finished.
        if self.script.part == Part::Wake {
            settings.get().check_for_refresh(wired)?;
        }
        self.feed.prepare()?;
        if F::PARTIAL && state.glass_in_doubt {
            // Only a full refresh of everything is right whatever the glass shows.
            self.script.recipe = full::<P>();
        } else if !self.feed.make_plan(self.script.recipe.fast, settings.get().standby, state) {
            self.script.until = Part::Wake;
        }
        Ok(())
    }

    #[inline(always)]
    fn next(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        if F::PARTIAL {
            self.script.next_by_plan(self.feed.plan(), settings, wired, state)
        } else {
            self.script.next_of_whole(settings, wired, state)
        }
    }

    fn stage(&self) -> Stage {
        self.script.stage()
    }

    #[inline(always)]
    fn draw_ahead(&mut self) -> bool {
        self.script.cursor.draw_ahead(&mut self.feed)
    }

    fn fill<B>(&mut self, into: &mut [u8]) -> Result<usize, JobCause<B, P, Self>> {
        self.script.cursor.fill(&mut self.feed, into)
    }
}
