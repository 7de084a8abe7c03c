//! What each part of a refresh sends.

use super::cursor::Cursor;
use super::plan::{Plan, Route, transfer, window_command};
use super::script::Part;
use super::{Step, fall_asleep, wake};
use crate::controller::{Chip, Op, Uc8151, ssd1619a, tuning, uc8151};
use crate::driver::Options;
use crate::driver::state::{Activity, Recipe, State};
use crate::driver::wait::Wait;
use crate::graphics::{Ink, Layout, Region};
use crate::link::Controllers;
use crate::panels::Panel;

/// Five, rounded up so that a Cortex-M0 needs no division.
const STEPS_A_TRANSFER: usize = 8;

const PARTIAL_IN: Op<'static> = uc8151::partial_in::<Uc8151>().op;
const PARTIAL_OUT: Op<'static> = uc8151::partial_out::<Uc8151>().op;

/// One place in a script. Its methods are inlined so that options left alone fold away.
pub(super) struct Steps<'a, 'b, P: Panel> {
    pub recipe: &'static Recipe<P::Chip>,
    pub part: Part,
    pub index: usize,
    pub plan: &'b Plan,
    pub options: &'b Options<P>,
    pub cursor: &'b mut Cursor,
    pub computed: &'a mut Option<Op<'static>>,
}

impl<'a, P: Panel> Steps<'a, '_, P> {
    /// `None` at the end of the part.
    #[inline(always)]
    pub fn step(self, wired: bool, state: &mut State<P>) -> Option<Step<'a>> {
        let (sequence, plan, index) = (&self.recipe.sequence, self.plan, self.index);
        let commands = match self.part {
            // In standby the registers are still set.
            Part::Wake | Part::SetUp | Part::Tune if plan.route == Route::Patch => {
                state.activity = Activity::Working;
                return None;
            }
            // Without BUSY the chip may have missed the power-off, and only a reset makes sure.
            Part::WakeAgain | Part::SetUpAgain if wired => return None,
            Part::Wake | Part::WakeAgain => return wake(index, state),
            Part::SetUp | Part::SetUpAgain => sequence.set_up,
            Part::Tune => return self.tune(),
            Part::Prepare => sequence.prepare,
            // The SSD1619A takes a waveform last, since `prepare` loads the OTP's over it.
            Part::Retune if P::Chip::DIALECT.is_uc81xx() => return None,
            Part::Retune => return self.waveform(index),
            // A polled update ends without its pictures, so its `Tidy` is made up for here.
            Part::Mend => return self.planes(Route::Patch, plan.stale.as_ref()?),
            Part::Planes => return self.planes(plan.route, &plan.sent),
            Part::Start => {
                (state.activity, state.glass_in_doubt) = (Activity::Starting, true);
                (state.recipe, state.waited_ms, state.stale) = (self.recipe, 0, plan.changed);
                match index.checked_sub(self.recipe.before_start.len()) {
                    None => self.recipe.before_start,
                    Some(0) => return Some(Step::Send(&self.recipe.start)),
                    Some(1) => return Some(Step::Wait(Wait::RefreshStart)),
                    Some(_) => {
                        state.activity = Activity::Refreshing;
                        return None;
                    }
                }
            }
            Part::Await => {
                return match (index, state.activity == Activity::Refreshing) {
                    (0, true) => Some(Step::Wait(Wait::RefreshEnd)),
                    (_, true) => None,
                    (0, false) if state.activity == Activity::Starting => {
                        Some(Step::Wait(Wait::Drain))
                    }
                    (_, false) => Some(Step::GiveUp),
                };
            }
            Part::PowerOff => {
                state.activity = Activity::PoweringDown;
                sequence.power_off
            }
            // The chip may have kept, copied or swapped its planes. Make them equal again.
            Part::Tidy => {
                let changed = plan.changed.as_ref()?;
                state.stale = Some(Region::EMPTY);
                return self.planes(Route::Patch, changed);
            }
            Part::Rest | Part::Done => {
                let step = if self.options.standby { None } else { fall_asleep::<P::Chip>(index) };
                if step.is_none() {
                    (state.activity, state.glass_in_doubt) = (Activity::Resting, false);
                }
                return step;
            }
        };
        Some(self.adjusted(&commands.get(index)?.op))
    }

    /// One of the panel's own commands, as the options change it.
    #[inline(always)]
    fn adjusted(self, op: &'static Op<'static>) -> Step<'a> {
        let (options, fast) = (self.options, self.recipe.fast);
        let (border, waveform) = (options.border(), options.waveform(fast));
        if self.part == Part::PowerOff
            || border.is_none() && options.celsius.is_none() && waveform.is_none()
        {
            return Step::Send(op);
        }
        let mut op = *op;
        if let Some(border) = border {
            op = tuning::with_border::<P::Chip>(op, border, P::Color::PLANES == 2, fast);
        }
        if options.celsius.is_some() {
            op = tuning::without_measuring::<P::Chip>(op);
        }
        if waveform.is_some() {
            op = tuning::with_custom_tables::<P::Chip>(op);
            if self.part == Part::Start {
                op = tuning::without_loading::<P::Chip>(op);
            }
        }
        self.send(op)
    }

    /// What the options add before the power-on: the border, the temperature and the waveform.
    #[inline(always)]
    fn tune(self) -> Option<Step<'a>> {
        let (options, recipe) = (self.options, self.recipe);
        let celsius = options.celsius.filter(|_| !recipe.fast);
        let op = match self.index {
            0 if options.border().is_some() && !recipe.sets_border => {
                return Some(self.adjusted(const { &tuning::default_border::<P::Chip>() }));
            }
            0 => None,
            index @ (1 | 2) => celsius.and_then(|celsius| {
                tuning::temperature::<P::Chip>(celsius, P::Controllers::COUNT == 2, index - 1)
            }),
            index if P::Chip::DIALECT.is_uc81xx() => return self.waveform(index - 3),
            _ => return None,
        };
        Some(op.map_or(Step::Nothing, |op| self.send(op)))
    }

    #[inline(always)]
    fn waveform(self, index: usize) -> Option<Step<'a>> {
        Some(Step::Send(&self.options.waveform(self.recipe.fast)?.commands().nth(index)?.op))
    }

    /// A transfer is two steps that aim it, its opcode, its pixels, and a step that closes the window.
    #[inline(always)]
    fn planes(self, route: Route, region: &Region) -> Option<Step<'a>> {
        let (number, part) = (self.index / STEPS_A_TRANSFER, self.part);
        if number >= 2 * usize::from(P::Controllers::COUNT) {
            // As GxEPD2 does, open the window wide again before refreshing the whole panel.
            let widens =
                route == Route::Patch && part == Part::Planes && self.index % STEPS_A_TRANSFER == 0;
            return widens.then(|| self.send(window_command::<P>(&Layout::<P>::of_controller(0))));
        }
        let Some((command, cursor)) =
            transfer::<P>(self.recipe, number, (route != Route::Whole).then_some(region), part)
        else {
            return Some(Step::Nothing);
        };
        let opens_window = route == Route::Patch || route == Route::Window && number == 0;
        let counts_addresses = !P::Chip::DIALECT.is_uc81xx();
        Some(match self.index % STEPS_A_TRANSFER {
            0 if counts_addresses => Step::Send(const { &ssd1619a::column_counter(0).op }),
            1 if counts_addresses => Step::Send(const { &ssd1619a::row_counter(0).op }),
            0 if opens_window => self.send(PARTIAL_IN.to(command.to)),
            1 if opens_window => self.send(window_command::<P>(&cursor.window).to(command.to)),
            2 => Step::Send(command),
            3 => {
                *self.cursor = cursor;
                Step::Pixels(command.to)
            }
            4 if route == Route::Patch => self.send(PARTIAL_OUT.to(command.to)),
            _ => Step::Nothing,
        })
    }

    #[inline(always)]
    fn send(self, op: Op<'static>) -> Step<'a> {
        Step::Send(self.computed.insert(op))
    }
}
