//! The parts of a refresh that all families share.

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use super::film::{Effect, PixelChange};
use super::ram::Area;
use super::state::ChipState;
use super::world::World;
use crate::sim::conditions::AfterRefresh;
use crate::sim::model::WaveformKind;
use crate::sim::pixels::Appearance;
use crate::sim::report::Rule;

/// A forced temperature above this is treated as the number of a waveform, not as a real
/// temperature. No datasheet gives this limit. The panels work up to 50 °C, and the vendor's
/// waveform numbers start at 90.
const HOTTEST_CELSIUS: i8 = 70;

/// The effect on a pixel, indexed by its bit in the first plane and then by its bit in the second.
#[derive(Clone, Copy, Debug)]
pub(super) struct EffectTable([[Effect; 2]; 2]);

impl EffectTable {
    pub fn from_fn(effect: impl Fn(bool, bool) -> Effect) -> Self {
        Self([false, true].map(|first| [false, true].map(|second| effect(first, second))))
    }

    /// For each plane, whether its contents affect the picture.
    pub fn planes_used(&self) -> [bool; 2] {
        let [clear, set] = self.0;
        [clear != set, clear[0] != clear[1] || set[0] != set[1]]
    }
}

/// A refresh of a chip that has two 1-bit planes.
#[derive(Debug)]
pub(super) struct Refresh {
    pub waveform: WaveformKind,
    pub time: Duration,
    pub effect_table: EffectTable,
    /// The part of RAM that is shown.
    pub area: Area,
    /// How many bytes at the start of each row of RAM are not visible.
    pub hidden_columns: usize,
    /// How far the picture is shifted on the panel, in bytes to the right and rows down.
    pub shift: [usize; 2],
    pub mirrored: bool,
    pub upside_down: bool,
}

impl Refresh {
    /// A refresh that does not shift, mirror or flip the picture.
    pub fn new(
        waveform: WaveformKind,
        time: Duration,
        effect_table: EffectTable,
        area: Area,
    ) -> Self {
        let (hidden_columns, shift, mirrored, upside_down) = (0, [0; 2], false, false);
        Self { waveform, time, effect_table, area, hidden_columns, shift, mirrored, upside_down }
    }

    pub fn begin(&self, chip: &mut ChipState, world: &mut World) {
        begin_refresh(chip, world, self.waveform, self.time, self.changes(chip));
    }

    fn changes(&self, chip: &ChipState) -> Vec<PixelChange> {
        let (columns, rows) = (chip.model.columns(), chip.model.rows());
        let upside_down = self.upside_down != chip.model.reversed_gates;
        let [clear, set] = self.effect_table.0;
        let mut changes = vec![PixelChange::default(); columns * rows];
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
                    PixelChange::all(clear, from).with(second, PixelChange::all(set, from))
                };
                changes[place] = by_second(clear).with(first, by_second(set));
            }
        }
        changes
    }
}

/// Makes the chip busy with a refresh. The `changes` appear on the panel when the refresh ends.
pub(super) fn begin_refresh(
    chip: &mut ChipState,
    world: &mut World,
    waveform: WaveformKind,
    time: Duration,
    changes: Vec<PixelChange>,
) {
    if chip.index == 0 {
        world.counts.refreshes += 1;
        world.waveforms.push(waveform);
    }
    chip.completion.changes = world.conditions.high_voltage_works().then_some(changes);
    chip.work(world, world.conditions.refresh_time.unwrap_or(time));
}

/// Reports each of these registers that has not been written since the last reset.
pub(super) fn report_missing_registers(chip: &ChipState, world: &mut World, opcodes: &[u8]) {
    for opcode in opcodes.iter().filter(|&&opcode| chip.bytes(opcode).is_none()) {
        let message = format!("a refresh without {opcode:02X}h, which the vendor always sends");
        chip.report(world, Rule::MissingSetUp, message);
    }
}

/// The OTP waveform that the temperature selects. `forced` is `None` if the chip measures the
/// temperature itself.
pub(super) fn otp_waveform(
    chip: &ChipState,
    world: &mut World,
    forced: Option<u8>,
) -> WaveformKind {
    let Some(forced) = forced else { return WaveformKind::Full };
    chip.model.waveform_at(forced).unwrap_or_else(|| {
        if forced as i8 > HOTTEST_CELSIUS {
            let name = chip.model.name;
            let message =
                format!("the {name} has no waveform for a forced temperature of {forced:02X}h");
            chip.report(world, Rule::UnknownTemperature, message);
        }
        WaveformKind::Full
    })
}

/// The effects of the four LUTs of the OTP's fast waveform. The order is the same on UC81xx and
/// SSD16xx chips.
pub(super) const ONLY_CHANGES: [Effect; 4] = [
    Effect::Nothing,
    Effect::To(Appearance::White),
    Effect::To(Appearance::Black),
    Effect::Nothing,
];

/// The effects of the four LUTs of the OTP's grey waveform. The order is the same on UC81xx and
/// SSD16xx chips.
pub(super) fn shades(chip: &ChipState) -> [Effect; 4] {
    let mut effects = Appearance::SHADES.map(Effect::To);
    if chip.model.inverted_grey {
        effects.reverse();
    }
    effects
}

/// Reports a refresh that shows unwritten RAM. `planes_used` has an entry for each plane.
pub(super) fn check_written(
    chip: &ChipState,
    world: &mut World,
    planes_used: &[bool],
    area: &Area,
) {
    let mut planes = planes_used.iter().enumerate();
    if planes.any(|(plane, &is_used)| is_used && !chip.ram.is_written(plane, area)) {
        let message = "a refresh of controller RAM that was never written, so the picture is noise";
        chip.report(world, Rule::UnwrittenRam, message);
    }
}

/// Copies or swaps the planes after a black and white refresh. `new` is the index of the plane that
/// holds the new picture.
pub(super) fn move_planes(chip: &mut ChipState, after_refresh: AfterRefresh, new: usize) {
    match after_refresh {
        AfterRefresh::Keep => {}
        AfterRefresh::Copy => chip.ram.planes[1 - new] = chip.ram.planes[new].clone(),
        AfterRefresh::Swap => chip.ram.planes.swap(0, 1),
    }
}
