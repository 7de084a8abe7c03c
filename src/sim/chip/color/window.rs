//! The window that command 83h selects on a colour chip.

use core::ops::Range;
use std::format;

use super::chips::ChipSpec;
use crate::sim::chip::state::ChipState;
use crate::sim::chip::world::World;
use crate::sim::report::Rule;

/// A window must start and end on a multiple of this many pixels across, or the picture shears.
pub(super) const ALIGNMENT: usize = 4;

/// A rectangle of pixels.
#[derive(Debug)]
pub(super) struct Window {
    pub x: Range<usize>,
    pub y: Range<usize>,
    /// How many rows the host writes if it takes the y end to be one past the last row. On a chip
    /// that does not allow that form, this is the length of `y`.
    pub fewest_rows: usize,
}

impl Window {
    pub fn sized(width: usize, height: usize) -> Self {
        Self { x: 0..width, y: 0..height, fewest_rows: height }
    }

    /// The window in register 83h, or `None` if no window is enabled.
    pub fn selected(spec: &ChipSpec, chip: &ChipState) -> Option<Self> {
        let [left, right, top, bottom, enabled] = chip.numbers(0x83, [2, 2, 2, 2, 1]);
        let exclusive_end = if spec.y_end_may_be_exclusive { bottom } else { bottom + 1 };
        // An exclusive end at the panel's height does not add a row below the panel.
        let end = if exclusive_end == chip.model.rows() { exclusive_end } else { bottom + 1 };
        let fewest_rows = exclusive_end.saturating_sub(top);
        (enabled & 1 == 1).then_some(Self { x: left..right + 1, y: top..end, fewest_rows })
    }

    pub fn covers_panel(&self, chip: &ChipState) -> bool {
        self.x.start == 0
            && self.x.end >= chip.model.width.into()
            && self.y == (0..chip.model.rows())
    }

    /// Reports a window that is outside the panel, empty or misaligned.
    pub fn check(&self, chip: &ChipState, world: &mut World) {
        let Self { x, y, .. } = self;
        let problem = if x.end > 8 * chip.model.columns() || y.end > chip.model.rows() {
            "reaches beyond the panel"
        } else if x.is_empty() || y.is_empty() {
            "ends before it starts"
        } else if x.start % ALIGNMENT != 0 || x.end % ALIGNMENT != 0 {
            "must start and end at a multiple of 4 pixels across"
        } else {
            return;
        };
        chip.report(world, Rule::Geometry, format!("the window of x {x:?} and y {y:?} {problem}"));
    }
}
