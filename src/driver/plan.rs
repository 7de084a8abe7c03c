//! How much of its two pictures an update has to send.

use super::modes::{self, ModeOf};
use super::picture::{Change, Picture};
use super::state::{Ram, State};
use crate::controller::{Chip, Kind, Windows};
use crate::graphics::{Region, Source};
use crate::panels::{Controllers, Panel};

/// What the options use the chip's RAM for, from one refresh to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RamUse {
    Nothing,
    /// To send fewer bytes, on the chips where that works.
    Standby,
    /// To remember the picture that is on the panel.
    Memory,
}

#[derive(Clone, Copy)]
pub(super) struct Plan<P: Panel> {
    pub mode: ModeOf<P>,
    pub transfer: Transfer,
    /// The chip's RAM just after the refresh.
    pub leaves: Ram,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Transfer {
    /// All of both planes.
    Whole,
    /// A window, which limits the refresh too.
    Window(Region),
    /// What changed, into the RAM that the chip kept. A polled update may have left a `stale` region.
    Patch { changed: Region, stale: Region },
}

impl<P: Panel> Plan<P> {
    pub fn whole(mode: ModeOf<P>) -> Self {
        Self { mode, transfer: Transfer::Whole, leaves: Ram::Lost }
    }

    /// Returns `None` if there is nothing to do.
    pub fn new(
        mode: ModeOf<P>,
        change: &Change<P, impl Source<P>, impl Source<P>>,
        ram_use: RamUse,
        state: &State<P>,
    ) -> Option<Self> {
        let ram = state.usable_ram();
        if state.is_panel_in_doubt() || change.old_is_shown() && ram != Ram::Equal {
            // Only a full refresh of everything is right whatever the panel shows.
            return Some(Self::whole(modes::full::<P>()));
        }
        // A full waveform is worth running on an unchanged area too, because it clears ghosts.
        let changed = if mode.kind == Kind::Fast { change.difference() } else { change.area() };
        if changed.is_empty() {
            // A dropped future may have left the high voltage on. Refreshing anyway turns it off.
            return (!state.is_at_rest()).then(|| Self::whole(mode));
        }
        let windows = P::Chip::SPEC.windows;
        let keeps_ram = match ram_use {
            RamUse::Nothing => false,
            RamUse::Standby => windows == Windows::RamOnly,
            RamUse::Memory => mode.kind == Kind::Fast,
        };
        let can_limit = windows == Windows::LimitRefresh && P::Controllers::COUNT == 1;
        let transfer = match ram {
            Ram::Stale(stale) if keeps_ram && changed.union(&stale) != changed => {
                Transfer::Patch { changed, stale }
            }
            Ram::Stale(_) | Ram::Equal if keeps_ram => {
                Transfer::Patch { changed, stale: Region::EMPTY }
            }
            _ if can_limit && change.has_area() && !keeps_ram => Transfer::Window(changed),
            _ => Transfer::Whole,
        };
        let leaves = if keeps_ram { Ram::stale_in(changed) } else { Ram::Lost };
        Some(Self { mode, transfer, leaves })
    }
}

/// The window that covers `region` on the controller that drives `half`, if the region reaches into
/// that half. A window is whole bytes wide, and at least 16 by 2 pixels, because some chips need
/// each end to be greater than its start.
pub(super) fn window_for(region: &Region, half: &Region) -> Option<Region> {
    let region = half.intersection(region)?;
    let right = (region.end_column() * 8).max(region.first_column() * 8 + 16).min(half.right);
    let bottom = region.bottom.max(region.top + 2).min(half.bottom);
    let left = (region.first_column() * 8).min(right.saturating_sub(16)).max(half.left);
    Some(Region::new(left, region.top.min(bottom.saturating_sub(2)), right, bottom))
}
