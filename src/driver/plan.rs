//! How much of its two pictures an update has to send.

use super::modes::{self, ModeOf};
use super::picture::{Change, Picture};
use super::state::{Activity, State};
use crate::controller::{Chip, Kind, Windows};
use crate::graphics::{Region, Source};
use crate::panels::{Controllers, Panel};

/// What the options ask the chip to keep from one refresh to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keeping {
    Nothing,
    /// Its RAM, where that saves bytes.
    Standby,
    /// The glass's picture.
    Memory,
}

#[derive(Clone, Copy)]
pub(super) struct Plan<P: Panel> {
    pub mode: ModeOf<P>,
    pub transfer: Transfer,
    /// Where the planes will differ after the refresh, if the chip is to keep them.
    pub leaves_stale: Option<Region>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Transfer {
    /// All of both planes.
    Whole,
    /// A window that limits the refresh too.
    Window(Region),
    /// What changed, into the RAM that the chip kept. A polled update may have left a `stale` region.
    Patch { changed: Region, stale: Region },
}

impl<P: Panel> Plan<P> {
    pub fn whole(mode: ModeOf<P>) -> Self {
        Self { mode, transfer: Transfer::Whole, leaves_stale: None }
    }

    /// `None` if there is nothing to do.
    pub fn new(
        mode: ModeOf<P>,
        change: &Change<P, impl Source<P>, impl Source<P>>,
        keeping: Keeping,
        state: &State<P>,
    ) -> Option<Self> {
        if state.glass_in_doubt || change.old_is_shown() && !state.knows_memory() {
            // Only a full refresh of everything is right whatever the glass shows.
            return Some(Self::whole(modes::full::<P>()));
        }
        // A full waveform is worth running on an unchanged area too: it clears ghosts.
        let changed = if mode.kind == Kind::Fast { change.difference() } else { change.area() };
        if changed.is_empty() {
            // A dropped future may have left the high voltage on, which only a whole pass puts right.
            return (state.activity == Activity::Working).then(|| Self::whole(mode));
        }
        let windows = P::Chip::SPEC.windows;
        let keeps_ram = match keeping {
            Keeping::Nothing => false,
            Keeping::Standby => windows == Windows::RamOnly,
            Keeping::Memory => mode.kind == Kind::Fast,
        };
        let can_limit = windows == Windows::LimitRefresh && P::Controllers::COUNT == 1;
        let transfer = match state.stale {
            Some(stale) if keeps_ram && state.is_at_rest() => {
                let is_covered = changed.union(&stale) == changed;
                Transfer::Patch { changed, stale: if is_covered { Region::EMPTY } else { stale } }
            }
            _ if can_limit && change.has_area() && !keeps_ram => Transfer::Window(changed),
            _ => Transfer::Whole,
        };
        Some(Self { mode, transfer, leaves_stale: keeps_ram.then_some(changed) })
    }
}

/// The part of `region` that a window on the controller of `half` has to cover, if any: whole bytes,
/// and at least two of them by two rows, since some chips want each end beyond its start.
pub(super) fn window_for(region: &Region, half: &Region) -> Option<Region> {
    let region = half.intersection(region)?;
    let right = (region.end_column() * 8).max(region.first_column() * 8 + 16).min(half.right);
    let bottom = region.bottom.max(region.top + 2).min(half.bottom);
    let left = (region.first_column() * 8).min(right.saturating_sub(16)).max(half.left);
    Some(Region::new(left, region.top.min(bottom.saturating_sub(2)), right, bottom))
}
