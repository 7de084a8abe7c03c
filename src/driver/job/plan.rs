//! Which pixels a refresh sends, and to which plane of which controller.

use super::cursor::Cursor;
use super::feed::Content;
use super::script::Part;
use crate::controller::{Chip, Op, Windows, window};
use crate::driver::state::{Activity, Recipe, State};
use crate::graphics::{Ink, Layout, Plane, Region};
use crate::link::{Controllers, Target};
use crate::panels::Panel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::driver) enum Route {
    /// After a reset, all of both planes.
    Whole,
    /// After a reset, a window that limits the refresh too.
    Window,
    /// From standby, windows of RAM, and then a refresh of the whole panel.
    Patch,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::driver) struct Plan {
    pub route: Route,
    /// What a window must cover.
    pub sent: Region,
    /// Where an earlier, polled update left the planes unequal.
    pub stale: Option<Region>,
    /// Where the planes differ, if the chip is to stand by with them.
    pub changed: Option<Region>,
}

impl Plan {
    pub const WHOLE: Self =
        Self { route: Route::Whole, sent: Region::EMPTY, stale: None, changed: None };

    /// `None` if there is nothing to do.
    pub fn for_change<P: Panel>(
        changed: Region,
        area_was_given: bool,
        standby: bool,
        state: &State<P>,
    ) -> Option<Self> {
        if changed.is_empty() {
            // A dropped future may have left the high voltage on, which only a whole pass puts right.
            return (state.activity == Activity::Working).then_some(Self::WHOLE);
        }
        Some(match (P::Chip::DIALECT.windows, state.stale) {
            (Windows::RamOnly, Some(stale)) if state.activity == Activity::Resting => {
                let stale = Some(stale).filter(|stale| changed.union(stale) != changed);
                Self { route: Route::Patch, sent: changed, stale, changed: Some(changed) }
            }
            (Windows::RamOnly, _) => Self { changed: standby.then_some(changed), ..Self::WHOLE },
            _ if area_was_given && P::Controllers::COUNT == 1 => {
                Self { route: Route::Window, sent: changed, ..Self::WHOLE }
            }
            _ => Self::WHOLE,
        })
    }
}

/// Each controller takes its two planes in turn. This gives the command and the pixels of one such
/// transfer, of the whole panel or of a region. `None` if the region misses that controller.
#[inline(always)]
pub(super) fn transfer<P: Panel>(
    recipe: &Recipe<P::Chip>,
    number: usize,
    region: Option<&Region>,
    part: Part,
) -> Option<(&'static Op<'static>, Cursor)> {
    let (is_slave, second) = (P::Controllers::COUNT == 2 && number >= 2, number % 2 == 1);
    let half = Layout::<P>::of_controller(is_slave.into());
    let window = match region {
        Some(region) => widened(&half.intersection(region)?, &half),
        None => half,
    };
    let content = match (P::Color::PLANES, P::Chip::DIALECT.is_uc81xx(), second) {
        (2, _, true) => Content::New(Plane::Red),
        (1, false, true) => Content::Blank,
        (1, true, false) if !recipe.fast => Content::Blank,
        (1, true, _) if part == Part::Mend => Content::Old,
        (1, true, false) if part == Part::Planes => Content::Old,
        _ => Content::New(Plane::Black),
    };
    const fn command<C: Chip>(second: bool, to: Target) -> Op<'static> {
        Op::new(C::DIALECT.plane_opcode(second), &[]).to(to)
    }
    let command = match (is_slave, second) {
        (false, false) => const { &command::<P::Chip>(false, Target::Master) },
        (false, true) => const { &command::<P::Chip>(true, Target::Master) },
        (true, false) => const { &command::<P::Chip>(false, Target::Slave) },
        (true, true) => const { &command::<P::Chip>(true, Target::Slave) },
    };
    Some((command, Cursor::new(content, recipe.inversions[usize::from(second)], window)))
}

/// The window's command, in the coordinates of the controller that it lies on.
pub(super) fn window_command<P: Panel>(region: &Region) -> Op<'static> {
    let left = region.left % (8 * Layout::<P>::CONTROLLER_ROW_BYTES);
    let window = [left as u16, region.top as u16, region.width() as u16, region.height() as u16];
    window::for_driver(P::Chip::DIALECT.windows, window)
}

/// Whole bytes, and at least two of them by two rows: the chips want each end beyond its start.
fn widened(region: &Region, within: &Region) -> Region {
    let right = (region.end_column() * 8).max(region.first_column() * 8 + 16).min(within.right);
    let bottom = region.bottom.max(region.top + 2).min(within.bottom);
    let left = (region.first_column() * 8).min(right.saturating_sub(16)).max(within.left);
    Region::new(left, region.top.min(bottom.saturating_sub(2)), right, bottom)
}
