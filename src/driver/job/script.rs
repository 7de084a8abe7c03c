//! The order of a refresh.

use super::cursor::Cursor;
use super::plan::{Plan, Route};
use super::{Step, fall_asleep, wake};
use crate::controller::{Busy, Chip, Command, Op, Uc8151, ssd1619a, tuning, uc8151};
use crate::driver::state::{Activity, State};
use crate::driver::wait::Wait;
use crate::driver::{Options, Settings};
use crate::error::Stage;
use crate::graphics::{Ink, Region};
use crate::link::{Controllers, Target};
use crate::panels::Panel;

const PARTIAL_IN: Op<'static> = uc8151::partial_in::<Uc8151>().op;
const PARTIAL_OUT: Op<'static> = uc8151::partial_out::<Uc8151>().op;

/// The parts run in this order, and each is a numbered list of steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Wake,
    SetUp,
    Tune,
    Prepare,
    Retune,
    Planes,
    Start,
    Await,
    PowerOff,
    Tidy,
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
            Self::Retune => Self::Planes,
            Self::Planes => Self::Start,
            Self::Start => Self::Await,
            Self::Await => Self::PowerOff,
            Self::PowerOff => Self::Tidy,
            Self::Tidy => Self::Rest,
            Self::Rest | Self::Done => Self::Done,
        }
    }
}

pub(super) struct Script<P: Panel> {
    pub plan: Plan<P>,
    pub part: Part,
    /// The script pauses when it reaches this part.
    pub until: Part,
    index: usize,
    pub cursor: Cursor,
}

impl<P: Panel> Script<P> {
    pub const fn new(plan: Plan<P>, part: Part) -> Self {
        Self { plan, part, until: Part::Done, index: 0, cursor: Cursor::IDLE }
    }

    pub fn stage(&self) -> Stage {
        match self.part {
            Part::Wake => Stage::Resetting,
            Part::SetUp | Part::Tune | Part::Prepare | Part::Retune => Stage::SettingUp,
            Part::Planes => Stage::Sending,
            Part::Start | Part::Await => Stage::Refreshing,
            Part::PowerOff | Part::Tidy | Part::Rest | Part::Done => Stage::PoweringDown,
        }
    }

    /// Without `partial`, a constant in every caller, the code for windows drops out.
    #[inline(always)]
    pub fn next(
        &mut self,
        partial: bool,
        settings: &impl Settings<P>,
        state: &mut State<P>,
    ) -> Option<Step<'static>> {
        while self.part < self.until {
            self.index += 1;
            if let Some(step) = self.step(self.index - 1, partial, &settings.get(), state) {
                return Some(step);
            }
            (self.part, self.index) = (self.part.following(), 0);
        }
        None
    }

    #[inline(always)]
    fn step(
        &mut self,
        index: usize,
        partial: bool,
        options: &Options<P>,
        state: &mut State<P>,
    ) -> Option<Step<'static>> {
        let route = if partial { self.plan.route } else { Route::Whole };
        let (recipe, changed) = (self.plan.recipe, self.plan.changed.filter(|_| partial));
        let listed =
            |commands: &[Command<'static, P::Chip>]| commands.get(index).map(|command| command.op);
        let op = match self.part {
            // In standby the registers are still set.
            Part::Wake | Part::SetUp | Part::Tune if route == Route::Patch => {
                state.activity = Activity::Working;
                return None;
            }
            Part::Wake => return wake(index, state),
            Part::SetUp => listed(recipe.sequence.set_up)?,
            Part::Tune => return self.tune(index, options),
            Part::Prepare => listed(recipe.sequence.prepare)?,
            Part::Retune => return self.retune(index, options),
            Part::Planes => {
                return self.planes(
                    index,
                    route,
                    (route != Route::Whole).then_some(self.plan.sent),
                    false,
                );
            }
            Part::Start => {
                (state.activity, state.glass_in_doubt) = (Activity::Refreshing, true);
                (state.recipe, state.waited_ms, state.stale) = (recipe, 0, changed);
                match (index + 1).checked_sub(recipe.sequence.refresh.len()) {
                    None => listed(recipe.sequence.refresh)?,
                    Some(0) => listed(recipe.sequence.refresh)?.busy(Busy::No),
                    Some(1) => return Some(Step::Wait(Wait::RefreshStart)),
                    Some(_) => return None,
                }
            }
            Part::Await => return (index == 0).then_some(Step::Wait(Wait::RefreshEnd)),
            Part::PowerOff => {
                state.activity = Activity::Working;
                return listed(recipe.sequence.power_off).map(Step::Send);
            }
            // The chip may have kept, copied or swapped its planes. Make them equal again.
            Part::Tidy => {
                let step = self.planes(index, Route::Patch, Some(changed?), true);
                state.stale = Some(Region::EMPTY);
                return step;
            }
            Part::Rest | Part::Done => {
                let step = if options.standby { None } else { fall_asleep::<P::Chip>(index) };
                if step.is_none() {
                    (state.activity, state.glass_in_doubt) = (Activity::Resting, false);
                }
                return step;
            }
        };
        Some(Step::Send(self.adjusted(op, options)))
    }

    /// One of the panel's own commands, as the options change it.
    #[inline(always)]
    fn adjusted(&self, mut op: Op<'static>, options: &Options<P>) -> Op<'static> {
        let fast = self.plan.recipe.fast;
        if let Some(border) = options.border() {
            op = tuning::with_border::<P::Chip>(op, border, P::Color::PLANES == 2, fast);
        }
        if options.celsius.is_some() {
            op = tuning::without_measuring::<P::Chip>(op);
        }
        if options.waveform(fast).is_some() {
            op = tuning::with_custom_tables::<P::Chip>(op);
            if self.part == Part::Start {
                op = tuning::without_loading::<P::Chip>(op);
            }
        }
        op
    }

    /// What the options add before the power-on: the border, the temperature and the waveform.
    #[inline(always)]
    fn tune(&self, index: usize, options: &Options<P>) -> Option<Step<'static>> {
        let recipe = self.plan.recipe;
        let celsius = options.celsius.filter(|_| !recipe.fast);
        let op = match index {
            0 if options.border().is_some() && !recipe.sets_border => {
                Some(self.adjusted(tuning::default_border::<P::Chip>(), options))
            }
            0 => None,
            1 | 2 => celsius.and_then(|celsius| {
                tuning::temperature::<P::Chip>(celsius, P::Controllers::COUNT == 2, index - 1)
            }),
            _ if P::Chip::DIALECT.is_uc81xx() => return self.waveform(index - 3, options),
            _ => return None,
        };
        Some(op.map_or(Step::Nothing, Step::Send))
    }

    /// The SSD1619A takes a waveform last, since `prepare` loads the OTP's over it.
    #[inline(always)]
    fn retune(&self, index: usize, options: &Options<P>) -> Option<Step<'static>> {
        if P::Chip::DIALECT.is_uc81xx() { None } else { self.waveform(index, options) }
    }

    #[inline(always)]
    fn waveform(&self, index: usize, options: &Options<P>) -> Option<Step<'static>> {
        let command = options.waveform(self.plan.recipe.fast)?.commands().nth(index)?;
        Some(Step::Send(command.op))
    }

    /// Four steps a transfer: two that aim it, the plane, and one that closes the window.
    #[inline(always)]
    fn planes(
        &mut self,
        index: usize,
        route: Route,
        region: Option<Region>,
        tidying: bool,
    ) -> Option<Step<'static>> {
        let (number, transfers) = (index / 4, Plan::<P>::TRANSFERS);
        if number >= transfers {
            // As GxEPD2 does, open the window wide again before refreshing the whole panel.
            let wide = self
                .plan
                .transfer(0, None, false)
                .filter(|_| route == Route::Patch && !tidying && index == 4 * transfers)?;
            return Some(Step::Send(wide.window_command::<P::Chip>().to(Target::All)));
        }
        let Some(transfer) = self.plan.transfer(number, region.as_ref(), tidying) else {
            return Some(Step::Nothing);
        };
        let opens_window = route == Route::Patch || route == Route::Window && number == 0;
        let counts_addresses = !P::Chip::DIALECT.is_uc81xx();
        let op = match index % 4 {
            0 if counts_addresses => const { ssd1619a::column_counter(0).op },
            1 if counts_addresses => const { ssd1619a::row_counter(0).op },
            0 if opens_window => PARTIAL_IN,
            1 if opens_window => transfer.window_command::<P::Chip>(),
            2 => {
                self.cursor = transfer.cursor;
                return Some(Step::Plane { to: transfer.to, opcode: transfer.opcode });
            }
            3 if route == Route::Patch => PARTIAL_OUT,
            _ => return Some(Step::Nothing),
        };
        Some(Step::Send(op.to(transfer.to)))
    }
}
