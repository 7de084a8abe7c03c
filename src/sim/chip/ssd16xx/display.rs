//! The refresh of an SSD16xx chip, which is the display stage of a master activation (20h).

use core::time::Duration;
use std::format;

use super::chips::ChipSpec;
use super::lut;
use crate::sim::chip::film::Effect;
use crate::sim::chip::ram::Area;
use crate::sim::chip::refresh::{
    EffectTable, ONLY_CHANGES, Refresh, check_written, move_planes, otp_waveform, shades,
};
use crate::sim::chip::state::ChipState;
use crate::sim::chip::world::World;
use crate::sim::conditions::AfterRefresh;
use crate::sim::model::WaveformKind;
use crate::sim::pixels::Appearance;
use crate::sim::report::Rule;

/// Where the waveform in the LUT register came from. A refresh uses the one that was loaded last.
#[derive(Clone, Copy, Debug)]
pub(super) enum LutOrigin {
    Otp { forced_temperature: Option<u8>, mode_2: bool },
    Host,
}

/// The settings that a refresh depends on, apart from those in `ChipState`.
#[derive(Debug)]
pub(super) struct Display {
    pub spec: &'static ChipSpec,
    pub loaded: Option<LutOrigin>,
    pub mode_2: bool,
    pub gates: usize,
}

impl Display {
    pub fn begin(&self, chip: &mut ChipState, world: &mut World) {
        let Some((waveform, effects, time)) = self.waveform(chip, world) else {
            let message = "a refresh without a waveform: load one with 22h B1h and 20h";
            return chip.report(world, Rule::NoWaveform, message);
        };
        let options = chip.register(0x21, 0, 0);
        let effect_table = EffectTable::from_fn(|first, second| {
            let (first, second) =
                (with_ram_option(options & 0x0f, first), with_ram_option(options >> 4, second));
            effects[usize::from(second) << 1 | usize::from(first)]
        });
        let area = self.scanned(chip, world);
        check_written(chip, world, &effect_table.planes_used(), &area);
        let upside_down = chip.register(0x01, 2, 0) & 1 == 1;
        let hidden_columns = area.columns.start;
        Refresh { hidden_columns, upside_down, ..Refresh::new(waveform, time, effect_table, area) }
            .begin(chip, world);
        chip.border = border(chip, effects);

        if self.is_mono(chip) {
            let ping_pong = self.mode_2 && chip.register(0x37, 5, 0) & 0x40 != 0;
            let after_refresh =
                if ping_pong { AfterRefresh::Swap } else { world.conditions.after_refresh };
            move_planes(chip, after_refresh, 0);
        }
    }

    fn is_mono(&self, chip: &ChipState) -> bool {
        self.spec.has_mono_mapping && !chip.model.has_red
    }

    /// Returns the kind of waveform, the effects of LUT 0 to LUT 3, and the duration. A pixel's LUT
    /// number has its bit from 26h as the high bit, and its bit from 24h as the low bit.
    fn waveform(
        &self,
        chip: &ChipState,
        world: &mut World,
    ) -> Option<(WaveformKind, [Effect; 4], Duration)> {
        use Appearance::{Black, Red, White};

        let LutOrigin::Otp { forced_temperature, mode_2 } = self.loaded? else {
            let (effects, time) = lut::run(self.spec.lut_layout, chip, self.mode_2)?;
            return Some((WaveformKind::Custom, effects, time));
        };
        let by_temperature = otp_waveform(chip, world, forced_temperature);
        let waveform =
            if mode_2 && self.is_mono(chip) { WaveformKind::Fast } else { by_temperature };
        if waveform == WaveformKind::Fast && !chip.model.has_fast_waveform {
            let name = chip.model.name;
            let message =
                format!("the {name} has no fast waveform in its OTP: send a LUT with 32h");
            chip.report(world, Rule::NoWaveform, message);
        }
        let effects = match waveform {
            _ if !self.is_mono(chip) => [Black, White, Red, Red].map(Effect::To),
            WaveformKind::Fast => ONLY_CHANGES,
            WaveformKind::Grey => shades(chip),
            _ => [Black, White, Black, White].map(Effect::To),
        };
        Some((waveform, effects, chip.model.time_of(waveform)))
    }

    fn scanned(&self, chip: &ChipState, world: &mut World) -> Area {
        let (gates, rows) = (self.gates, chip.model.rows());
        if gates != rows && gates != chip.model.gates.into() {
            let message = format!("a refresh with 01h set to {gates} rows, not {rows}");
            chip.report(world, Rule::Geometry, message);
        }
        let start = u16::from_le_bytes([0, 1].map(|place| chip.register(0x0f, place, 0)));
        let first = if chip.model.declares(0x0f) { 0 } else { usize::from(start & 0x1ff) };
        if first != 0 {
            chip.report(world, Rule::Geometry, format!("a refresh that starts at gate {first}"));
        }
        // The simulator assumes that this bit has no effect if the panel starts at source 0.
        let skips_sources = self.spec.can_skip_sources && chip.register(0x21, 1, 0) & 0x80 != 0;
        let left = chip.model.unwired_columns.saturating_sub(usize::from(skips_sources));
        Area { columns: left..left + chip.model.columns(), rows: first..rows.min(first + gates) }
    }
}

/// The colour of the border. Register 3Ch makes it follow one of the four LUTs, or holds it at a
/// fixed voltage.
fn border(chip: &ChipState, effects: [Effect; 4]) -> Option<Appearance> {
    let setting = usize::from(chip.register(0x3c, 0, 0xc0));
    match (setting >> 6, effects[setting & 3]) {
        (0, Effect::To(appearance)) => Some(appearance),
        (1, _) => [None, Some(Appearance::Black), Some(Appearance::White), Some(Appearance::Red)]
            [setting >> 4 & 3],
        _ => None,
    }
}

/// Applies a plane's option from 21h to one bit. The option can read the plane as 0, or invert it.
fn with_ram_option(option: u8, bit: bool) -> bool {
    match option {
        0x4 => false,
        0x8 => !bit,
        _ => bit,
    }
}
