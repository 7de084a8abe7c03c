//! What the driver knows between calls. Only the methods of [`State`] change it, and each of them is
//! named for an event. The one exception is the stage that an error reports.
//!
//! The driver knows three things:
//!
//! - the [`Activity`]: what the chip is doing;
//! - the [`Ram`]: whether the chip's RAM holds the picture that is on the panel. That RAM has two
//!   *planes*, and a fast refresh drives the pixels in which they differ;
//! - whether the panel is *in doubt*. It may then show something other than the caller's old picture,
//!   so the next update is a full refresh.
//!
//! # Transitions
//!
//! An empty cell stays as it was.
//!
//! | Event | Activity | RAM | Panel in doubt |
//! |---|---|---|---|
//! | A new driver, as after a restart | `New` | `Lost` | no |
//! | `waking_began` for a picture, `nothing_was_started` | `New` becomes `Unknown` | | |
//! | `reset_began` | `Working` | `Lost` | |
//! | `planes_were_written` | | as given | |
//! | `refresh_is_starting` | `Starting` | | yes |
//! | `refresh_began` | `Refreshing` | | |
//! | `refresh_ended` | `PoweringDown` | | |
//! | `came_to_rest` | `Standby` or `Asleep` | | |
//! | `picture_was_shown` | | | only if it was grey |
//! | `waking_was_skipped` | `Working` | | |
//! | `rewrite_began` | `Rewriting` | `Lost` | yes |
//! | `rewrite_ended` | | `Equal` | no |
//! | `users_command_is_sent` | | | yes |
//! | `resumed` | `New` becomes `Refreshing` | | yes, if it was `New` |
//! | `ram_was_assumed_equal` | | `Equal`, unless the driver knows better | |
//! | `ram_was_given_up` | | `Lost` | |
//!
//! A `show` goes through the rows from `waking_began` to `picture_was_shown`, in that order. The one
//! reset that changes nothing is [`ResetFor::PowerOff`].
//!
//! The events that the table leaves out change none of its three columns. They keep the smaller
//! facts in the other fields of [`State`].
//!
//! # What the driver knows afterwards
//!
//! - **After a restart** it knows nothing about the chip or its RAM. It takes the caller's word for
//!   the old picture, for a running refresh (`resume`) and for the RAM (`assume_shown`).
//! - **After an error** it has reset the chip, so the RAM is `Lost`. The chip is at rest, or still
//!   `Working` if that reset failed too. The panel is in doubt if a refresh had been started. A call
//!   that is refused changes nothing, and an error in `Refresh::poll` leaves the reset to `finish`.
//! - **After a dropped future** the activity is wherever the call stopped, and the RAM is not trusted
//!   until the chip is at rest again. The next call waits for a refresh that may be running, and then
//!   resets the chip. [`State::left_to_do`] says what `resume().finish()` does.
//! - **After a fast refresh** the chip is at rest and the panel is not in doubt. By default the RAM is
//!   `Lost`. With `Options::with_standby` or `with_memory` it is `Stale` where the picture changed.
//!   The driver then *rewrites* that area: it sends the new picture to both planes, which makes the
//!   RAM `Equal`. A *polled* update, which `start_update` begins, no longer has its picture by then.
//!   Its RAM stays `Stale` with the standby option, and is otherwise given up.

use super::fault::BusyDoubt;
use super::modes::{self, ModeOf};
use crate::controller::Kind;
use crate::error::Stage;
use crate::graphics::Region;
use crate::panels::Panel;

/// What the chip is doing, as far as the driver knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Activity {
    /// The driver is new. A refresh from before a restart may be waiting for `resume`.
    New,
    /// The driver has not touched the chip yet, but it has been given a picture. `resume` therefore
    /// no longer assumes that a refresh began before a restart.
    Unknown,
    /// The chip is awake, and the high voltage is off.
    Standby,
    /// The chip was sent to deep sleep, or its supply was cut.
    Asleep,
    /// The chip is being reset, set up, written or read. The high voltage may be on.
    Working,
    /// The refresh command may have been sent, but BUSY has not asserted yet.
    Starting,
    /// BUSY has shown that the refresh began. It may still be running.
    Refreshing,
    /// The refresh is over, and the high voltage may still be on.
    PoweringDown,
    /// The high voltage is off, and the new picture is being written to both planes.
    Rewriting,
}

/// What the two planes of the chip's RAM hold. This can be trusted only while the chip is at rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ram {
    /// Nothing that an update could start from.
    Lost,
    /// Both planes hold the picture that is on the panel.
    Equal,
    /// They hold that picture everywhere but in this region, which is never empty.
    Stale(Region),
}

impl Ram {
    pub fn stale_in(region: Region) -> Self {
        if region.is_empty() { Self::Equal } else { Self::Stale(region) }
    }
}

/// How a call leaves the chip. The high voltage is off in both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rest {
    Standby,
    DeepSleep,
}

/// What the chip is reset for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ResetFor {
    /// A refresh for which the whole picture or window is sent.
    Refresh,
    /// A refresh that starts from the picture in the chip's RAM.
    Patch,
    /// A call that shows no picture.
    Commands,
    /// Making sure that the high voltage is off after a refresh, on a board without BUSY.
    PowerOff,
    /// Turning the high voltage off after a failure. The value says whether BUSY is what failed.
    Failure(BusyDoubt),
}

impl ResetFor {
    pub fn is_new_picture(self) -> bool {
        matches!(self, Self::Refresh | Self::Patch)
    }
}

/// What `Refresh::finish` has to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LeftToDo {
    Nothing,
    /// Wait for the refresh, and power down.
    FinishRefresh,
    /// The picture is on the panel, but the call stopped before the chip was at rest.
    PowerDown,
    /// The call stopped before its refresh was seen to begin, which is an error.
    Abandon,
}

// The order of the fields is fixed because a Cortex-M0 needs more code to reach a byte that lies far
// from the start.
#[repr(C)]
#[derive(Debug)]
pub(super) struct State<P: Panel> {
    /// The stage that an error would report.
    pub stage: Stage,
    activity: Activity,
    is_panel_in_doubt: bool,
    /// A call was given a picture, and still waits for earlier work to end. The other fields describe
    /// that earlier work.
    is_picture_waiting: bool,
    /// Only `assume_shown` says that the chip is awake. A pulse on RES# or a refresh settles it.
    is_assumed_awake: bool,
    /// The chip was last reset for a call that shows no picture.
    is_for_commands: bool,
    /// A call has failed, and may have left a part of its picture in the RAM.
    has_failed: bool,
    /// The mode whose init sequence the chip got last. It is `None` until there has been one.
    mode: Option<ModeOf<P>>,
    /// How long a polled refresh has run.
    polled_ms: u32,
    ram: Ram,
}

/// The events.
impl<P: Panel> State<P> {
    pub const NEW: Self = Self {
        stage: Stage::Checking,
        activity: Activity::New,
        ram: Ram::Lost,
        is_panel_in_doubt: false,
        is_picture_waiting: false,
        is_assumed_awake: false,
        is_for_commands: false,
        has_failed: false,
        mode: None,
        polled_ms: 0,
    };

    /// A call began to wake the chip. This comes before the call's first `await`.
    pub fn waking_began(&mut self, purpose: ResetFor) {
        self.stage = Stage::Resetting;
        if purpose.is_new_picture() {
            self.forget_restart();
            self.is_picture_waiting = true;
        }
    }

    /// An update found that the panel already shows its picture.
    pub fn picture_was_unchanged(&mut self) {
        self.is_picture_waiting = false;
    }

    /// A `start_` call returned a `Refresh` that has nothing to wait for.
    pub fn nothing_was_started(&mut self) {
        self.forget_restart();
    }

    /// Earlier work has ended, and the chip is about to be reset.
    pub fn reset_began(&mut self, purpose: ResetFor) {
        match purpose {
            // This reset is a part of powering down, on a board without BUSY. Such a board may use
            // `with_memory` only if the chip's RAM survives a reset.
            ResetFor::PowerOff => return,
            ResetFor::Failure(_) => {}
            _ => self.is_for_commands = purpose == ResetFor::Commands,
        }
        (self.activity, self.ram) = (Activity::Working, Ram::Lost);
        (self.is_picture_waiting, self.polled_ms) = (false, 0);
    }

    /// A pulse on RES# wakes a chip from deep sleep.
    pub fn reset_pin_is_pulsed(&mut self) {
        self.is_assumed_awake = false;
    }

    /// The reset is over, and the init sequence of this mode follows.
    pub fn set_up_began(&mut self, mode: ModeOf<P>) {
        (self.stage, self.mode) = (Stage::SettingUp, Some(mode));
    }

    /// An update began without a reset, because standby has kept the registers that it needs.
    pub fn waking_was_skipped(&mut self) {
        (self.stage, self.activity) = (Stage::SettingUp, Activity::Working);
        self.is_picture_waiting = false;
    }

    /// The picture is in the chip, whose RAM will be like this once the refresh is over.
    pub fn planes_were_written(&mut self, ram: Ram) {
        self.ram = ram;
    }

    /// The commands that start a refresh are about to be sent.
    pub fn refresh_is_starting(&mut self) {
        (self.stage, self.activity) = (Stage::Refreshing, Activity::Starting);
        (self.is_panel_in_doubt, self.polled_ms) = (true, 0);
    }

    pub fn refresh_began(&mut self) {
        (self.activity, self.is_assumed_awake) = (Activity::Refreshing, false);
    }

    pub fn refresh_was_polled(&mut self, waited_ms: u32) {
        self.polled_ms = self.polled_ms.saturating_add(waited_ms);
    }

    pub fn refresh_ended(&mut self) {
        (self.stage, self.activity) = (Stage::PoweringDown, Activity::PoweringDown);
        self.polled_ms = 0;
    }

    pub fn came_to_rest(&mut self, rest: Rest) {
        self.activity = match rest {
            Rest::Standby => Activity::Standby,
            Rest::DeepSleep => Activity::Asleep,
        };
    }

    /// A refresh in this mode has succeeded. A fast refresh cannot start from a grey picture.
    pub fn picture_was_shown(&mut self, mode: ModeOf<P>) {
        self.is_panel_in_doubt = matches!(mode.kind, Kind::Grey { .. });
    }

    /// A caller whose call stops during the rewrite cannot tell whether the refresh happened, and
    /// may give the wrong old picture next. That is why the panel is in doubt.
    pub fn rewrite_began(&mut self) {
        (self.activity, self.ram, self.is_panel_in_doubt) = (Activity::Rewriting, Ram::Lost, true);
    }

    pub fn rewrite_ended(&mut self) {
        (self.ram, self.is_panel_in_doubt) = (Ram::Equal, false);
    }

    /// The user's own commands can refresh the panel with anything.
    pub fn users_command_is_sent(&mut self) {
        self.is_panel_in_doubt = true;
    }

    /// `resume` was called. On a new driver, that says that a refresh began before the restart.
    pub fn resumed(&mut self) {
        if self.activity == Activity::New {
            (self.activity, self.is_panel_in_doubt) = (Activity::Refreshing, true);
        }
    }

    /// From now on, `assume_shown` is not believed.
    pub fn call_failed(&mut self) {
        self.has_failed = true;
    }

    /// `assume_shown` was called. The driver believes it unless it knows better.
    pub fn ram_was_assumed_equal(&mut self, sleep_keeps_ram: bool) {
        match self.activity {
            _ if self.has_failed => {}
            Activity::New | Activity::Unknown => {
                (self.ram, self.is_assumed_awake) = (Ram::Equal, true);
            }
            Activity::Standby => self.ram = Ram::Equal,
            Activity::Asleep if sleep_keeps_ram => self.ram = Ram::Equal,
            _ => {}
        }
    }

    /// The options or the pins changed, or no picture is left for a rewrite.
    pub fn ram_was_given_up(&mut self) {
        self.ram = Ram::Lost;
    }

    fn forget_restart(&mut self) {
        if self.activity == Activity::New {
            self.activity = Activity::Unknown;
        }
    }
}

/// The questions.
impl<P: Panel> State<P> {
    /// The mode that the chip is set up for. A refresh from before a restart is taken to be a full one.
    pub fn mode(&self) -> ModeOf<P> {
        self.mode.unwrap_or_else(modes::full::<P>)
    }

    pub fn is_for_commands(&self) -> bool {
        self.is_for_commands
    }

    pub fn polled_ms(&self) -> u32 {
        self.polled_ms
    }

    pub fn is_panel_in_doubt(&self) -> bool {
        self.is_panel_in_doubt
    }

    pub fn is_assumed_awake(&self) -> bool {
        self.is_assumed_awake
    }

    /// Whether this driver has left no work unfinished.
    pub fn is_at_rest(&self) -> bool {
        matches!(
            self.activity,
            Activity::New | Activity::Unknown | Activity::Standby | Activity::Asleep
        )
    }

    pub fn is_refreshing(&self) -> bool {
        self.activity == Activity::Refreshing
    }

    pub fn may_be_refreshing(&self) -> bool {
        matches!(self.activity, Activity::Starting | Activity::Refreshing)
    }

    /// Whether a call may have stopped in the middle of an SPI transaction.
    pub fn was_interrupted(&self) -> bool {
        matches!(
            self.activity,
            Activity::Working | Activity::Starting | Activity::PoweringDown | Activity::Rewriting
        )
    }

    /// The RAM that an update could start from.
    pub fn usable_ram(&self) -> Ram {
        if self.is_at_rest() && !self.is_panel_in_doubt { self.ram } else { Ram::Lost }
    }

    /// Whether the refresh that is under way leaves a region to rewrite.
    pub fn leaves_stale_ram(&self) -> bool {
        matches!(self.ram, Ram::Stale(_))
    }

    pub fn left_to_do(&self) -> LeftToDo {
        match self.activity {
            _ if self.is_picture_waiting => LeftToDo::Abandon,
            Activity::Working | Activity::Starting => LeftToDo::Abandon,
            Activity::Refreshing => LeftToDo::FinishRefresh,
            Activity::PoweringDown | Activity::Rewriting => LeftToDo::PowerDown,
            Activity::New | Activity::Unknown | Activity::Standby | Activity::Asleep => {
                LeftToDo::Nothing
            }
        }
    }
}

#[cfg(test)]
mod tests;
