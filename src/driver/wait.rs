//! How long to watch BUSY, and what it means when it does not move.

use super::options::Options;
use super::state::{Activity, State};
use crate::controller::{Busy, Kind};
use crate::panels::Panel;

/// The vendor's longest fixed sleep after a command is 200 ms.
const BLIND_COMMAND_MS: u32 = 500;

/// BUSY asserts late, so a wait first looks for its start, and then for its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wait {
    No,
    /// After a reset, whose own delay has covered the start.
    Reset,
    /// A command may be over before the first look.
    Brief,
    Long,
    /// The whole of a refresh.
    Refresh,
    RefreshStart,
    RefreshEnd,
    /// For a refresh that an earlier call left running. If it hangs, the coming reset is the cure.
    Drain,
    /// For whatever raw commands may have started.
    Settle,
}

impl Wait {
    pub const fn after(busy: Busy) -> Self {
        match busy {
            Busy::No => Self::No,
            Busy::Briefly => Self::Brief,
            Busy::Long => Self::Long,
            Busy::Refreshing => Self::Refresh,
            Busy::Starting => Self::RefreshStart,
        }
    }

    /// How long to look for BUSY to assert.
    pub const fn start_ms(self) -> u32 {
        match self {
            Self::No | Self::Reset | Self::RefreshEnd => 0,
            Self::Brief => 10,
            Self::Long | Self::Refresh | Self::RefreshStart | Self::Drain | Self::Settle => 20,
        }
    }

    pub const fn must_start(self) -> bool {
        matches!(self, Self::Refresh | Self::RefreshStart)
    }

    /// How long to look for BUSY to end, or without a wire how long to sleep. Zero for not at all.
    pub fn end_ms<P: Panel>(self, options: &Options<P>, state: &State<P>, wired: bool) -> u32 {
        let limit = match self {
            Self::No | Self::RefreshStart => return 0,
            Self::Settle if !wired => return 0,
            Self::Reset | Self::Brief if wired => options.command_limit_ms,
            Self::Reset | Self::Brief => {
                options.no_busy_waits_ms.map_or(BLIND_COMMAND_MS, |[command, ..]| command)
            }
            _ => refresh_left_ms(options, state, wired),
        };
        // At least one look, even when polling has used the time up.
        limit.max(1)
    }

    pub const fn must_end(self) -> bool {
        !matches!(self, Self::Drain | Self::Settle)
    }
}

fn refresh_left_ms<P: Panel>(options: &Options<P>, state: &State<P>, wired: bool) -> u32 {
    let all = match options.no_busy_waits_ms {
        _ if wired => options.refresh_limit_ms,
        Some([_, _, fast]) if state.mode().kind == Kind::Fast => fast,
        Some([_, full, _]) => full,
        None => state.mode().worst_case_ms,
    };
    all.saturating_sub(state.waited_ms)
}

/// Counts time against a polled refresh. `true` if there is nothing more to wait for, whatever BUSY says.
pub(super) fn poll_is_over<P: Panel>(
    options: &Options<P>,
    state: &mut State<P>,
    wired: bool,
    waited_ms: u32,
) -> bool {
    if state.activity != Activity::Refreshing {
        return true;
    }
    state.waited_ms = state.waited_ms.saturating_add(waited_ms);
    refresh_left_ms(options, state, wired) == 0
}
