//! Which pixels a refresh sends, and to which plane of which controller.

use super::cursor::Cursor;
use super::feed::Content;
use crate::controller::window::{self, Window};
use crate::controller::{Chip, Op, Windows};
use crate::driver::state::{Activity, Recipe, State, full};
use crate::graphics::{Ink, Layout, Plane, Region};
use crate::link::{Controllers, Target};
use crate::panels::Panel;

/// What a call asks to change.
#[derive(Clone, Copy, Debug)]
pub(in crate::driver) struct Scope {
    pub changed: Region,
    pub area_was_given: bool,
}

impl Scope {
    pub const WHOLE: Self = Self { changed: Region::EMPTY, area_was_given: false };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Route {
    /// After a reset, all of both planes.
    Whole,
    /// After a reset, a window that limits the refresh too.
    Window,
    /// From standby, windows of RAM, and then a refresh of the whole panel.
    Patch,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan<P: Panel> {
    pub recipe: &'static Recipe<P::Chip>,
    pub route: Route,
    /// What a window must cover.
    pub sent: Region,
    /// Where the planes differ, if the chip is to stand by with them.
    pub changed: Option<Region>,
}

/// One plane's window on one controller.
pub(super) struct Transfer {
    pub to: Target,
    pub opcode: u8,
    pub cursor: Cursor,
    /// In the controller's own coordinates.
    pub window: Window,
}

impl<P: Panel> Plan<P> {
    pub const fn whole(recipe: &'static Recipe<P::Chip>) -> Self {
        Self { recipe, route: Route::Whole, sent: Layout::<P>::WHOLE, changed: None }
    }

    /// `None` if there is nothing to do.
    pub fn for_change(
        recipe: &'static Recipe<P::Chip>,
        scope: Scope,
        standby: bool,
        state: &State<P>,
    ) -> Option<Self> {
        if state.glass_in_doubt {
            // Only a full refresh is right whatever the glass shows.
            return Some(Self::whole(full::<P>()));
        }
        let changed = scope.changed;
        if changed.is_empty() {
            // A dropped future may have left the high voltage on, which only a whole pass puts right.
            return (state.activity == Activity::Working).then(|| Self::whole(recipe));
        }
        Some(match (P::Chip::DIALECT.windows, state.stale) {
            (Windows::RamOnly, Some(stale)) if state.activity == Activity::Resting => Self {
                recipe,
                route: Route::Patch,
                sent: changed.union(&stale),
                changed: Some(changed),
            },
            (Windows::RamOnly, _) => {
                Self { changed: standby.then_some(changed), ..Self::whole(recipe) }
            }
            _ if scope.area_was_given && P::Controllers::COUNT == 1 => {
                Self { recipe, route: Route::Window, sent: changed, changed: None }
            }
            _ => Self::whole(recipe),
        })
    }

    /// Each controller takes its two planes in turn.
    pub const TRANSFERS: usize = 2 * P::Controllers::COUNT as usize;

    /// The `index`th transfer of the whole panel, or of a region. `None` if the region misses it.
    #[inline(always)]
    pub fn transfer(
        &self,
        index: usize,
        region: Option<&Region>,
        tidying: bool,
    ) -> Option<Transfer> {
        let (is_slave, second) = (P::Controllers::COUNT == 2 && index >= 2, index % 2 == 1);
        let half = Layout::<P>::of_controller(is_slave.into());
        let window = match region {
            Some(region) => widened(&half.intersection(region)?, &half),
            None => half,
        };
        let content = match (P::Color::PLANES, P::Chip::DIALECT.is_uc81xx(), second) {
            (2, _, true) => Content::New(Plane::Red),
            (1, false, true) => Content::Blank,
            (1, true, false) if !self.recipe.fast => Content::Blank,
            (1, true, false) if !tidying => Content::Old,
            _ => Content::New(Plane::Black),
        };
        Some(Transfer {
            to: if is_slave { Target::Slave } else { Target::Master },
            opcode: P::Chip::DIALECT.plane_opcode(second),
            cursor: Cursor::new(content, self.recipe.inversions[usize::from(second)], window),
            window: [window.left - half.left, window.top, window.width(), window.height()]
                .map(|value| value as u16),
        })
    }
}

impl Transfer {
    pub const fn window_command<C: Chip>(&self) -> Op<'static> {
        window::for_driver(C::DIALECT.windows, self.window).to(self.to)
    }
}

/// Whole bytes, and at least two of them by two rows: the chips want each end beyond its start.
fn widened(region: &Region, within: &Region) -> Region {
    let right = (region.end_column() * 8).max(region.first_column() * 8 + 16).min(within.right);
    let bottom = region.bottom.max(region.top + 2).min(within.bottom);
    let left = (region.first_column() * 8).min(right.saturating_sub(16)).max(within.left);
    Region::new(left, region.top.min(bottom.saturating_sub(2)), right, bottom)
}
