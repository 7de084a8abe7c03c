//! The little that a driver believes about its panel between calls.

use super::modes::{self, ModeOf};
use crate::controller::Kind;
use crate::error::Stage;
use crate::graphics::Region;
use crate::panels::Panel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Activity {
    /// The driver is new.
    Unknown,
    /// The chip is awake, with the high voltage off.
    Standby,
    /// It was sent to deep sleep, or its supply was cut.
    Asleep,
    /// A refresh has begun, and may still be running.
    Refreshing,
    /// The refresh command may have left, but BUSY has not been seen.
    Starting,
    /// A call is under way, or its future was dropped.
    Working,
    /// A refresh has ended, and the high voltage may still be on.
    PoweringDown,
}

#[derive(Debug)]
pub(super) struct State<P: Panel> {
    pub activity: Activity,
    /// What an error would name.
    pub stage: Stage,
    /// The glass may not show the user's old picture, so an update has to be a full refresh.
    pub glass_in_doubt: bool,
    /// What the chip was last woken for. `None` for a call that shows no picture.
    pub mode: Option<ModeOf<P>>,
    /// How long a polled refresh has run.
    pub waited_ms: u32,
    /// Where the two planes may differ from the glass after the last refresh. `None` if the chip's RAM
    /// cannot be patched.
    pub stale: Option<Region>,
}

impl<P: Panel> State<P> {
    pub const NEW: Self = Self {
        activity: Activity::Unknown,
        stage: Stage::Checking,
        glass_in_doubt: false,
        mode: None,
        waited_ms: 0,
        stale: None,
    };

    /// A refresh that this driver did not start is taken to be a full one.
    pub fn mode(&self) -> ModeOf<P> {
        self.mode.unwrap_or_else(modes::full::<P>)
    }

    pub fn may_be_refreshing(&self) -> bool {
        matches!(self.activity, Activity::Starting | Activity::Refreshing)
    }

    pub fn is_at_rest(&self) -> bool {
        matches!(self.activity, Activity::Unknown | Activity::Standby | Activity::Asleep)
    }

    /// Whether all of both planes is the glass's picture.
    pub fn knows_memory(&self) -> bool {
        self.is_at_rest()
            && !self.glass_in_doubt
            && self.stale.is_some_and(|stale| stale.is_empty())
    }

    /// Whether a future may have been dropped in the middle of a transaction.
    pub fn was_interrupted(&self) -> bool {
        matches!(self.activity, Activity::Starting | Activity::Working | Activity::PoweringDown)
    }

    pub fn begin_refresh(&mut self) {
        (self.stage, self.activity) = (Stage::Refreshing, Activity::Starting);
        (self.glass_in_doubt, self.waited_ms) = (true, 0);
    }

    /// The caller cannot tell how far a call got that ends here, so the glass stays in doubt.
    pub fn begin_rewrite(&mut self) {
        (self.activity, self.glass_in_doubt, self.stale) = (Activity::PoweringDown, true, None);
    }

    pub fn count(&mut self, waited_ms: u32) {
        self.waited_ms = self.waited_ms.saturating_add(waited_ms);
    }

    pub fn end_refresh(&mut self, mode: ModeOf<P>) {
        self.glass_in_doubt = matches!(mode.kind, Kind::Grey { .. });
    }

    /// Until a call ends well, nothing is known of the chip's registers or RAM.
    pub fn distrust_chip(&mut self) {
        (self.activity, self.waited_ms, self.stale) = (Activity::Working, 0, None);
    }
}
