//! Random histories of every kind of call, with faults, dropped futures and restarts among them.

use std::time::Duration;

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Delay, Fault, Simulator};
use gooddisplay_epd::{Error, Grey, Mono, NoBusy, NoReset, Options, Page, ResetLine, Shown};

use crate::support::*;
use crate::{BusyLine, Epd};

type Board<P, BUSY, RST> = Epd<P, AnyLink<<P as Panel>::Controllers>, BUSY, RST, Delay, Options<P>>;

#[derive(Debug, PartialEq)]
enum Outcome {
    Returned(Result<(), Error<Fault>>),
    /// Its future was dropped, or its pages were left, after the call had begun.
    Dropped,
    /// It was dropped before its first poll, so the driver never heard of it.
    NeverRan,
}

impl Outcome {
    fn of(output: Option<Result<(), Error<Fault>>>, polls: usize) -> Self {
        match output {
            Some(result) => Self::Returned(result),
            None if polls == 0 => Self::NeverRan,
            None => Self::Dropped,
        }
    }
}

/// Polls a call this often at most.
macro_rules! outcome {
    ($polls:expr, $call:expr) => {
        Outcome::of(within!($polls, $call), $polls)
    };
}

/// Stands in for `show_quick`, which not every panel has.
type Quick<H, P> = fn(&mut H, &Picture<P>, usize) -> Outcome;

/// What a user can know.
struct Belief<P: Panel> {
    /// The last black and white picture that gave `Ok`.
    picture: Picture<P>,
    /// The panel shows it, or else the driver knows that it does not.
    can_be_old: bool,
    /// The last call gave `Ok`, and was not grey.
    is_clean: bool,
    /// By the rules of the manual, the chip remembers the picture.
    is_remembered: bool,
}

struct History<P: Panel, BUSY, RST> {
    sim: Simulator,
    epd: Board<P, BUSY, RST>,
    random: Random,
    belief: Belief<P>,
}

/// Takes pages until they end or are left, and drops some of their futures.
macro_rules! take_pages {
    ($history:ident, $call:ident, $K:ty, $picture:expr, $polls:expr) => {{
        let rotation = $picture.rotation();
        let spare = $history.random.below(3000) as usize;
        let mut scratch = vec![0; Page::<$K>::min_scratch(rotation) + spare];
        let mut pages = $history.epd.$call(&mut scratch, rotation);
        let mut if_left = Outcome::NeverRan;
        loop {
            let is_cut_short = $polls < usize::MAX && $history.random.below(6) == 0;
            let polls = if is_cut_short { $polls % 60 } else { usize::MAX };
            match within!(polls, pages.next_page()) {
                Some(Ok(Some(page))) => copy_to(page, $picture),
                Some(other) => break Outcome::Returned(other.map(drop)),
                None if polls == 0 => break if_left,
                None if $history.random.below(2) == 0 => break Outcome::Dropped,
                None => {
                    break Outcome::Returned(Err(go!(pages.next_page()).map(drop).unwrap_err()));
                }
            }
            assert_safe(&$history.sim);
            if_left = Outcome::Dropped;
            if is_cut_short {
                break if_left;
            }
        }
    }};
}

impl<P: FastUpdate, BUSY: BusyLine, RST: ResetLine> History<P, BUSY, RST> {
    /// One call that shows a black and white picture.
    fn refresh(&mut self, polls: usize, quick: Quick<Self, P>) {
        let old =
            self.belief.picture.clone().with_rotation(ROTATIONS[self.random.below(4) as usize]);
        let Size { width, height } = old.size();
        let (x, y) = (self.random.below(width) as i32 - 9, self.random.below(height) as i32 - 9);
        let area = rect(x, y, 10 + self.random.below(90), 10 + self.random.below(90));
        let new = inverted(&old, area);
        // The last five leave a part of the panel as it is.
        let way = self.random.below(if self.belief.can_be_old { 12 } else { 7 });
        let outcome = match way {
            0 => outcome!(polls, self.epd.show(&new)),
            1 => quick(self, &new, polls),
            2 => take_pages!(self, show_pages, P, &new, polls),
            3 | 4 => take_pages!(self, update_pages, P, &new, polls),
            5 | 6 => outcome!(polls, self.epd.update(Shown, &new)),
            7 | 8 => outcome!(polls, self.epd.update_area(Shown, &new, area)),
            9 => outcome!(polls, self.epd.update(&old, &new)),
            10 => {
                outcome!(polls, self.epd.update_area(&old, &inverted(&old, area.offset(9)), area))
            }
            _ => match go!(self.epd.start_update(&old, &new)) {
                Ok(refresh) => {
                    within!(polls, refresh.finish()).map_or(Outcome::Dropped, Outcome::Returned)
                }
                Err(error) => Outcome::Returned(Err(error)),
            },
        };
        if outcome != Outcome::Returned(Ok(())) {
            if self.recover(outcome) {
                assert_glass(&self.sim, &pixels(&new));
                (self.belief.picture, self.belief.can_be_old) = (new, true);
            }
            return;
        }
        assert_glass(&self.sim, &pixels(&new));
        assert_safe(&self.sim);
        if self.belief.is_clean {
            assert_eq!(self.sim.violations(), []);
        }
        let is_fast = self.sim.waveforms() == [waveform_of(P::NAME, "fast")];
        assert!(is_fast || !(self.belief.is_remembered && way > 2), "way {way} was not fast");
        let is_remembered = way < 11;
        self.belief = Belief { picture: new, can_be_old: true, is_clean: true, is_remembered };
    }

    /// Leaves a refresh running, for the next call to find.
    fn detach(&mut self) {
        let picture = noise::<P>(self.random.below(99).into());
        if let Ok(refresh) = go!(self.epd.start_show(&picture)) {
            refresh.detach();
            (self.belief.picture, self.belief.can_be_old) = (picture, true);
        }
        (self.belief.is_clean, self.belief.is_remembered) = (false, false);
    }

    /// Starts an update with nothing to change, and takes it up again.
    fn repeat(&mut self) {
        self.sim.adjust(|conditions| conditions.fail_operation = None);
        let picture = &self.belief.picture;
        go!(self.epd.start_update(picture, picture)).unwrap().detach();
        go!(self.epd.resume().finish()).unwrap();
        assert_glass(&self.sim, &pixels(picture));
        assert!(!self.belief.is_clean || self.sim.counts().operations == 0);
    }

    /// Follows a call that left no black and white picture. It resumes half of those that were
    /// dropped, and says whether `finish` then reported that the call's picture is on the panel.
    fn recover(&mut self, outcome: Outcome) -> bool {
        (self.belief.is_clean, self.belief.is_remembered) = (false, false);
        if outcome == Outcome::NeverRan || outcome == Outcome::Dropped && self.random.below(2) == 0
        {
            return false;
        }
        self.sim.adjust(|conditions| conditions.fail_operation = None);
        let is_shown = outcome == Outcome::Dropped && go!(self.epd.resume().finish()).is_ok();
        assert_safe(&self.sim);
        is_shown
    }
}

fn grey<P: FastUpdate + GreyRefresh, BUSY: BusyLine, RST: ResetLine>(
    history: &mut History<P, BUSY, RST>,
    polls: usize,
) {
    let picture = noise::<Grey<P>>(polls as u64);
    let outcome = take_pages!(history, show_grey_pages, Grey<P>, &picture, polls);
    let is_ok = outcome == Outcome::Returned(Ok(()));
    if history.recover(outcome) || is_ok {
        history.sim.clear_history();
        assert_shows_grey::<P>(&history.sim, &picture);
    }
}

fn quick<P: QuickRefresh, BUSY: BusyLine, RST: ResetLine>(
    history: &mut History<P, BUSY, RST>,
    picture: &Picture<P>,
    polls: usize,
) -> Outcome {
    outcome!(polls, history.epd.show_quick(picture))
}

fn no_grey<H>(_: &mut H, _: usize) {}

fn no_quick<P: Panel, BUSY: BusyLine, RST: ResetLine>(
    history: &mut History<P, BUSY, RST>,
    picture: &Picture<P>,
    polls: usize,
) -> Outcome {
    outcome!(polls, history.epd.show(picture))
}

fn live<P: FastUpdate, BUSY: BusyLine, RST: ResetLine>(
    steps: u32,
    wire: fn(&Simulator) -> Board<P, BUSY, RST>,
    quick: Quick<History<P, BUSY, RST>, P>,
    grey: fn(&mut History<P, BUSY, RST>, usize),
) {
    for habit in HABITS {
        let sim = simulator::<P>(Wiring::Four);
        sim.adjust(|conditions| {
            conditions.after_refresh = habit;
            conditions.refresh_time = Some(Duration::from_millis(30));
        });
        let belief =
            Belief { picture: white(), can_be_old: true, is_clean: true, is_remembered: false };
        let random = Random(habit as u64 + u64::from(P::HEIGHT));
        let mut history = History { epd: wire(&sim), sim: sim.clone(), random, belief };
        for _ in 0..steps {
            let random = &mut history.random;
            // Small numbers are likelier, so that the short steps at a call's start are hit too.
            let scale = [4, 30, 120, 500][random.below(4) as usize];
            let (moment, trouble) = (random.below(scale), random.below(6));
            let polls = if trouble == 0 { moment as usize } else { usize::MAX };
            sim.clear_history();
            sim.adjust(|conditions| {
                conditions.fail_operation = (trouble == 1).then_some(moment.into())
            });
            match random.below(18) {
                0 => grey(&mut history, polls),
                1 => {
                    let outcome = outcome!(polls, history.epd.sleep());
                    // An `Ok` from `finish` is then for an earlier call, whose picture may be any.
                    let took_up_earlier_call = history.recover(outcome);
                    history.belief.can_be_old &= !took_up_earlier_call;
                }
                2 => {
                    let border = [Mono::White, Mono::Black][random.below(2) as usize];
                    history.epd.set_options(history.epd.options().with_border(border));
                }
                3 => {
                    sim.advance(Duration::from_secs(1));
                    let (belief, is_planned) = (&mut history.belief, random.below(2) == 0);
                    history.epd = wire(&sim);
                    belief.can_be_old &= belief.is_clean;
                    belief.is_remembered &= is_planned;
                    if belief.is_remembered {
                        history.epd.assume_shown();
                    }
                }
                4 => history.detach(),
                5 if history.belief.can_be_old => history.repeat(),
                _ => history.refresh(polls, quick),
            }
        }
    }
}

macro_rules! board {
    ($panel:ident, |$sim:ident| $busy:expr, $reset:expr $(, $standby:literal)?) => {
        |$sim| {
            Epd::new($panel, any_link($sim, Wiring::Four), $busy, $reset, $sim.delay())
                .with_options(Options::new().with_memory(true)$(.with_standby($standby))?)
        }
    };
}

#[test]
fn after_each_ok_the_panel_shows_the_picture_on_ssd16xx_chips() {
    live(300, board!(Gdey0213b74, |sim| sim.busy(), sim.reset()), quick, grey);
    live(80, board!(Gdey0213b74, |sim| sim.busy(), sim.reset(), true), quick, grey);
    live(80, board!(Gdem029t94, |sim| sim.busy(), sim.reset()), quick, grey);
    live(12, board!(Gdem0397t81p, |sim| sim.busy(), sim.reset()), quick, grey);
}

#[test]
fn after_each_ok_the_panel_shows_the_picture_on_uc81xx_chips() {
    live(400, board!(Gdew0102i4f, |sim| sim.busy(), sim.reset()), no_quick, no_grey);
    live(60, board!(Gdey037t03, |sim| sim.busy(), sim.reset()), no_quick, no_grey);
    live(20, board!(Gdey075t7, |sim| sim.busy(), sim.reset()), quick, grey);
    live(10, board!(Gdem1085t51, |sim| sim.busy(), sim.reset()), no_quick, no_grey);
}

#[test]
fn after_each_ok_the_panel_shows_the_picture_on_boards_with_other_wires() {
    live(300, board!(Gdew0102i4f, |sim| sim.busy(), NoReset), no_quick, no_grey);
    live(100, board!(Gdey0213b74, |sim| NoBusy, NoReset), no_quick, no_grey);
    live(100, board!(Gdey0213b74, |sim| NoBusy, sim.reset()), no_quick, no_grey);
    let powered = |sim: &Simulator| {
        driver(Gdey0213b74, sim, Wiring::Four, Options::new().with_memory(true))
            .with_power_pin(sim.power_pin())
    };
    live(100, powered, no_quick, no_grey);
}
