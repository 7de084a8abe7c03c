//! A refresh, once a family has worked out from its registers what it does.

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use super::common::Common;
use super::film::{Drive, Effect, Look};
use super::ram::Area;
use super::world::World;
use crate::sim::conditions::AfterRefresh;
use crate::sim::model::WaveformKind;
use crate::sim::report::Rule;

/// A forced temperature above this is no real one, but the number of a waveform. The bound is the
/// simulator's own: the panels work up to 50 °C, and the vendor's numbers start at 90.
const HOTTEST_CELSIUS: i8 = 70;

/// What happens to a pixel, by its bit in the first plane and then its bit in the second.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outcomes([[Effect; 2]; 2]);

impl Outcomes {
    pub fn from_fn(effect: impl Fn(bool, bool) -> Effect) -> Self {
        Self([false, true].map(|first| [false, true].map(|second| effect(first, second))))
    }

    /// Whether each plane makes a difference to the picture.
    pub fn planes_used(&self) -> [bool; 2] {
        let [clear, set] = self.0;
        [clear != set, clear[0] != clear[1] || set[0] != set[1]]
    }
}

#[derive(Debug)]
pub(super) struct Refresh {
    pub waveform: WaveformKind,
    pub time: Duration,
    pub outcomes: Outcomes,
    /// The RAM that is shown.
    pub area: Area,
    /// The bytes of each row of RAM that come before the glass.
    pub hidden_columns: usize,
    /// How many bytes to the right, and rows down, the glass shows it.
    pub shift: [usize; 2],
    pub mirrored: bool,
    pub upside_down: bool,
}

impl Refresh {
    /// One that shows each pixel of RAM at its own place on the glass.
    pub fn new(waveform: WaveformKind, time: Duration, outcomes: Outcomes, area: Area) -> Self {
        let (hidden_columns, shift, mirrored, upside_down) = (0, [0; 2], false, false);
        Self { waveform, time, outcomes, area, hidden_columns, shift, mirrored, upside_down }
    }

    pub fn begin(&self, chip: &mut Common, world: &mut World) {
        if chip.index == 0 {
            world.counts.refreshes += 1;
            world.waveforms.push(self.waveform);
        }
        chip.ending.drives = world.conditions.high_voltage_works().then(|| self.drives(chip));
        chip.work(world, world.conditions.refresh_time.unwrap_or(self.time));
    }

    fn drives(&self, chip: &Common) -> Vec<Drive> {
        let (columns, rows) = (chip.model.columns(), chip.model.rows());
        let upside_down = self.upside_down != chip.model.reversed_gates;
        let [clear, set] = self.outcomes.0;
        let mut drives = vec![Drive::default(); columns * rows];
        for row in self.area.rows.clone().filter(|row| row + self.shift[1] < rows) {
            let gate = row + self.shift[1];
            let gate = if upside_down { rows - 1 - gate } else { gate };
            let [first, second] = [0, 1].map(|plane| chip.ram.row(plane, row, &self.area.columns));
            let sources = self.area.columns.start - self.hidden_columns + self.shift[0]..columns;
            for (source, (first, second)) in sources.zip(first.iter().zip(second)) {
                let (source, first, second) = if self.mirrored {
                    (columns - 1 - source, first.value.reverse_bits(), second.value.reverse_bits())
                } else {
                    (source, first.value, second.value)
                };
                let place = gate * columns + source;
                let by_second = |[clear, set]: [Effect; 2]| {
                    let from = chip.film.0[place];
                    Drive::all(clear, from).with(second, Drive::all(set, from))
                };
                drives[place] = by_second(clear).with(first, by_second(set));
            }
        }
        drives
    }
}

/// The waveform of the module's OTP that a temperature selects. `forced` is `None` if it was measured.
pub(super) fn otp_waveform(chip: &Common, world: &mut World, forced: Option<u8>) -> WaveformKind {
    let Some(forced) = forced else { return WaveformKind::Full };
    chip.model.waveform_at(forced).unwrap_or_else(|| {
        if forced as i8 > HOTTEST_CELSIUS {
            let name = chip.model.name;
            let words =
                format!("the {name} has no waveform for a forced temperature of {forced:02X}h");
            chip.report(world, Rule::UnknownTemperature, words);
        }
        WaveformKind::Full
    })
}

/// What the four tables of the OTP's fast waveform do, in either family's order.
pub(super) const ONLY_CHANGES: [Effect; 4] =
    [Effect::Nothing, Effect::To(Look::White), Effect::To(Look::Black), Effect::Nothing];

/// What the four tables of the OTP's grey waveform do, in either family's order.
pub(super) fn shades(chip: &Common) -> [Effect; 4] {
    let mut effects = Look::SHADES.map(Effect::To);
    if chip.model.inverted_grey {
        effects.reverse();
    }
    effects
}

pub(super) fn check_written(chip: &Common, world: &mut World, planes: [bool; 2], area: &Area) {
    let beyond_glass =
        8 * chip.model.columns() * chip.model.controllers - usize::from(chip.model.width);
    let last_bits = 0xff << beyond_glass.min(7);
    if (0..2).any(|plane| planes[plane] && !chip.ram.is_written(plane, area, last_bits)) {
        let words = "a refresh of RAM that was never written, and holds noise";
        chip.report(world, Rule::UnwrittenRam, words);
    }
}

/// Does to the planes what a black and white refresh does. `new` is the one with the new picture.
pub(super) fn move_planes(chip: &mut Common, habit: AfterRefresh, new: usize) {
    match habit {
        AfterRefresh::Keep => {}
        AfterRefresh::Copy => chip.ram.planes[1 - new] = chip.ram.planes[new].clone(),
        AfterRefresh::Swap => chip.ram.planes.swap(0, 1),
    }
}
