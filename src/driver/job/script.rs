//! The order of a refresh.

use super::Step;
use super::cursor::Cursor;
use super::plan::Plan;
use super::steps::Steps;
use crate::controller::Op;
use crate::driver::state::{Recipe, State};
use crate::driver::{Options, Settings};
use crate::error::Stage;
use crate::panels::Panel;

/// The parts run in this order, and each is a numbered list of steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Wake,
    SetUp,
    Tune,
    Prepare,
    Retune,
    Mend,
    Planes,
    Start,
    Await,
    PowerOff,
    Tidy,
    WakeAgain,
    SetUpAgain,
    Rest,
    Done,
}

impl Part {
    const fn following(self) -> Self {
        match self {
            Self::Wake => Self::SetUp,
            Self::SetUp => Self::Tune,
            Self::Tune => Self::Prepare,
            Self::Prepare => Self::Retune,
            Self::Retune => Self::Mend,
            Self::Mend => Self::Planes,
            Self::Planes => Self::Start,
            Self::Start => Self::Await,
            Self::Await => Self::PowerOff,
            Self::PowerOff => Self::Tidy,
            Self::Tidy => Self::WakeAgain,
            Self::WakeAgain => Self::SetUpAgain,
            Self::SetUpAgain => Self::Rest,
            Self::Rest | Self::Done => Self::Done,
        }
    }
}

pub(super) struct Script<P: Panel> {
    pub recipe: &'static Recipe<P::Chip>,
    pub part: Part,
    /// The script pauses when it reaches this part. With `Wake` it does nothing.
    pub until: Part,
    index: usize,
    pub cursor: Cursor,
    /// The last command that is no constant.
    computed: Option<Op<'static>>,
}

impl<P: Panel> Script<P> {
    #[inline(always)]
    pub const fn new(recipe: &'static Recipe<P::Chip>, part: Part) -> Self {
        Self { recipe, part, until: Part::Done, index: 0, cursor: Cursor::idle(), computed: None }
    }

    pub fn send(&mut self, op: Op<'static>) -> Step<'_> {
        Step::Send(self.computed.insert(op))
    }

    pub fn stage(&self) -> Stage {
        match self.part {
            Part::Wake => Stage::Resetting,
            Part::SetUp | Part::Tune | Part::Prepare | Part::Retune => Stage::SettingUp,
            Part::Mend | Part::Planes => Stage::Sending,
            Part::Start | Part::Await => Stage::Refreshing,
            _ => Stage::PoweringDown,
        }
    }

    /// With the plan a constant, the code for windows drops out.
    pub fn next_of_whole(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        self.next(&Plan::WHOLE, &settings.get(), wired, state)
    }

    pub fn next_by_plan(
        &mut self,
        plan: &Plan,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        self.next(plan, &settings.get(), wired, state)
    }

    #[inline(always)]
    fn next(
        &mut self,
        plan: &Plan,
        options: &Options<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        if self.part >= self.until {
            return None;
        }
        let Self { recipe, part, index, cursor, computed, .. } = self;
        let steps = Steps { recipe, part: *part, index: *index, plan, options, cursor, computed };
        let step = steps.step(wired, state);
        (*part, *index) = if step.is_some() { (*part, *index + 1) } else { (part.following(), 0) };
        step.or(Some(Step::Nothing))
    }
}
