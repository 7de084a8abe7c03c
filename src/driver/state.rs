//! The little that a driver believes about its panel between calls.

use super::Options;
use crate::controller::{Busy, Command, Op, tuning};
use crate::graphics::{Ink, Region};
use crate::panels::{FastRefresh, Panel, Sequence};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Activity {
    /// The driver is new.
    Unknown,
    /// The high voltage is off.
    Resting,
    /// A call is under way, or its future was dropped.
    Working,
    /// The refresh command may have left, but BUSY has not been seen.
    Starting,
    /// A refresh has begun, and may still be running.
    Refreshing,
    /// A refresh has ended, and the high voltage may still be on.
    PoweringDown,
}

#[derive(Debug)]
pub(super) struct State<P: Panel> {
    pub activity: Activity,
    /// A refresh began and its call did not succeed, so the user cannot know the old picture.
    pub glass_in_doubt: bool,
    /// That of the last refresh.
    pub recipe: &'static Recipe<P::Chip>,
    /// How long a polled refresh has run.
    pub waited_ms: u32,
    /// Set while the chip stands by in fast mode, with planes that are equal outside this region.
    pub stale: Option<Region>,
}

impl<P: Panel> State<P> {
    pub const fn new() -> Self {
        Self {
            activity: Activity::Unknown,
            glass_in_doubt: false,
            recipe: full::<P>(),
            waited_ms: 0,
            stale: None,
        }
    }

    /// A new driver takes the user's word that a refresh was started.
    pub fn resume(&mut self) {
        if self.activity == Activity::Unknown {
            (self.activity, self.glass_in_doubt) = (Activity::Refreshing, true);
        }
    }

    /// Standby goes on unless the registers of fast mode have to change. The temperature is not one.
    pub fn change_options(&mut self, old: &Options<P>, new: &Options<P>) {
        if !new.standby || old.border() != new.border() || old.waveform(true) != new.waveform(true)
        {
            self.stale = None;
        }
    }

    pub fn forget_registers(&mut self) {
        (self.activity, self.stale) = (Activity::Working, None);
    }
}

/// A sequence, checked, with what follows from it worked out at compile time.
#[derive(Debug)]
pub(super) struct Recipe<C: 'static> {
    pub sequence: Sequence<C>,
    /// The sequence's `refresh`, with its last command apart and not waiting, so that it can be polled.
    pub before_start: &'static [Command<'static, C>],
    pub start: Op<'static>,
    pub inversions: [u8; 2],
    pub sets_border: bool,
    pub fast: bool,
}

const fn recipe<P: Panel>(sequence: Sequence<P::Chip>, fast: bool) -> Recipe<P::Chip> {
    sequence.assert_fits::<P>();
    let inversions = sequence.inversions(P::Color::PLANES == 2);
    let sets_border = sequence.register(tuning::border_opcode::<P::Chip>()).is_some();
    let [before_start @ .., start] = sequence.refresh else { panic!("`refresh` has no command") };
    Recipe { sequence, before_start, start: start.op.busy(Busy::No), inversions, sets_border, fast }
}

pub(super) const fn full<P: Panel>() -> &'static Recipe<P::Chip> {
    const { &recipe::<P>(P::FULL, false) }
}

pub(super) const fn fast<P: FastRefresh>() -> &'static Recipe<P::Chip> {
    const { &recipe::<P>(P::FAST, true) }
}
