//! The refresh of a UC81xx-style chip.

use core::time::Duration;
use std::format;

use super::chips::UpperPolarityBit;
use super::lut;
use super::state::{LUTS_FROM_HOST, SCAN_UP, SHIFT_RIGHT, Uc81xx};
use crate::sim::chip::film::Effect;
use crate::sim::chip::refresh::{
    EffectTable, ONLY_CHANGES, Refresh, check_written, move_planes, otp_waveform,
    report_missing_registers, shades,
};
use crate::sim::chip::state::ChipState;
use crate::sim::chip::world::World;
use crate::sim::conditions::AfterRefresh;
use crate::sim::model::WaveformKind;
use crate::sim::pixels::Appearance;
use crate::sim::report::Rule;

/// The indexes of LUTs 21h to 24h, under their names in black and white mode.
const WHITE_TO_WHITE: usize = 0;
const BLACK_TO_WHITE: usize = 1;
const WHITE_TO_BLACK: usize = 2;
const BLACK_TO_BLACK: usize = 3;
/// The indexes of LUTs 22h to 24h, under their names in red mode. A chip without a red mode has
/// only the last two.
const RED: usize = 1;
const WHITE: usize = 2;
const BLACK: usize = 3;

impl Uc81xx {
    pub(super) fn refresh(&mut self, chip: &mut ChipState, world: &mut World) {
        if !chip.high_voltage {
            return chip.report(world, Rule::NoPower, "a refresh without power: send 04h first");
        }
        let is_pair = chip.model.controllers == 2 && self.spec.needs_cascade_set_up;
        if is_pair && !self.check_cascade(chip, world) {
            return;
        }
        let Some((waveform, effects, time)) = self.waveform(chip, world) else {
            let why = "00h selects LUTs from the host, but they are missing or empty";
            return chip.report(
                world,
                Rule::NoWaveform,
                format!("a refresh without a waveform: {why}"),
            );
        };
        let effect_table = EffectTable::from_fn(|first, second| {
            self.lut_for(chip, first, second).map_or(Effect::Nothing, |table| effects[table])
        });

        let area = self.active_area(chip);
        let old_is_needed = !self.spec.old_plane_is_optional || effect_table.planes_used()[0];
        let scans_all = self.partial && self.scans_outside_window(chip);
        let scanned = if scans_all { chip.whole_area() } else { area.clone() };
        check_written(chip, world, &[old_is_needed, true], &scanned);
        let shift = self.start_position(chip);
        if shift != [0; 2] {
            let (x, y) = (8 * shift[0], shift[1]);
            let message =
                format!("a start position of ({x}, {y}) pushes the picture off the panel");
            chip.report(world, Rule::Geometry, message);
        }
        let (mirrored, upside_down) =
            (!self.is_set(chip, SHIFT_RIGHT), !self.is_set(chip, SCAN_UP));
        Refresh {
            shift,
            mirrored,
            upside_down,
            ..Refresh::new(waveform, time, effect_table, area)
        }
        .begin(chip, world);

        self.planes_received = [false; 2];
        if !self.in_red_mode(chip) {
            let copies = chip.register(0x50, 0, 0) & self.spec.copy_bit != 0;
            let after_refresh = match world.conditions.after_refresh {
                _ if copies => AfterRefresh::Copy,
                AfterRefresh::Keep if self.spec.updates_old_plane => AfterRefresh::Copy,
                after_refresh => after_refresh,
            };
            move_planes(chip, after_refresh, 1);
            // A full refresh does not swap them: GxEPD2 continues after one on GDEY037T03 without a
            // reset.
            self.planes_swapped ^= self.spec.swaps_planes && waveform != WaveformKind::Full;
        }
    }

    /// The LUT for a pixel with these bits in the two planes, given the data polarity in 50h.
    /// Returns `None` if the pixel is not driven.
    fn lut_for(&self, chip: &ChipState, first: bool, second: bool) -> Option<usize> {
        let shift = self.spec.polarity_shift;
        let polarity = chip.register(0x50, 0, 1 << shift) >> shift;
        let (one_is_white, upper_bit) = (polarity & 1 != 0, polarity & 2 != 0);
        let (was_white, is_white) = (first == one_is_white, second == one_is_white);
        let plain = |white: bool| if white { WHITE } else { BLACK };
        if self.in_red_mode(chip) {
            return Some(if second != upper_bit { RED } else { plain(was_white) });
        }
        let was_white = match self.spec.upper_polarity_bit {
            UpperPolarityBit::SparesUnchanged => {
                return (!upper_bit || was_white != is_white).then(|| plain(is_white));
            }
            UpperPolarityBit::IgnoresOldPlane if upper_bit => !is_white,
            _ => was_white,
        };
        Some(match (was_white, is_white) {
            (true, true) => WHITE_TO_WHITE,
            (false, true) => BLACK_TO_WHITE,
            (true, false) => WHITE_TO_BLACK,
            (false, false) => BLACK_TO_BLACK,
        })
    }

    /// Returns the kind of waveform, the effects of LUTs 21h to 24h, and the duration.
    fn waveform(
        &self,
        chip: &ChipState,
        world: &mut World,
    ) -> Option<(WaveformKind, [Effect; 4], Duration)> {
        use Appearance::{Black, Red, White};

        let red_mode = self.in_red_mode(chip);
        if self.is_set(chip, LUTS_FROM_HOST) {
            let (effects, time) = lut::run(self.spec, chip, red_mode)?;
            return Some((WaveformKind::Custom, effects, time));
        }
        let by_colour =
            red_mode || self.spec.upper_polarity_bit == UpperPolarityBit::SparesUnchanged;
        let waveform = match otp_waveform(chip, world, forced_temperature(chip)) {
            // These waveforms need a LUT for each transition, which only black and white mode has.
            WaveformKind::Fast | WaveformKind::Grey if by_colour => WaveformKind::Full,
            waveform => waveform,
        };
        let effects = match waveform {
            _ if by_colour => {
                [Effect::Nothing, Effect::To(Red), Effect::To(White), Effect::To(Black)]
            }
            WaveformKind::Fast => ONLY_CHANGES,
            WaveformKind::Grey => shades(chip),
            _ => [White, White, Black, Black].map(Effect::To),
        };
        Some((waveform, effects, chip.model.time_of(waveform)))
    }

    /// Reports mistakes in the set-up of two cascaded controllers. Returns whether this controller
    /// has a clock, without which it cannot refresh.
    fn check_cascade(&mut self, chip: &ChipState, world: &mut World) -> bool {
        let has_clock = chip.index == 0 || world.master_outputs_clock;
        report_missing_registers(chip, world, &[0x4d, 0xa6, 0xb4, 0xb6, 0xb7, 0xf7]);
        if chip.index == 1 {
            report_missing_registers(chip, world, &[0xae]);
        }
        let mut missing = |message: &str| chip.report(world, Rule::MissingSetUp, message);
        if chip.index == 0 && chip.bytes(0xae).is_some() {
            missing("AEh must be sent only to the slave controller");
        }
        let selected = forced_temperature(chip).and_then(|forced| chip.model.waveform_at(forced));
        let fast = selected == Some(WaveformKind::Fast);
        if self.last_refresh_was_fast.replace(fast) == Some(!fast) {
            missing("a change between full and fast mode without a reset");
        }
        if !has_clock {
            missing("the slave has no clock: bit 0 of the master's E0h must be set");
        }
        has_clock
    }
}

fn forced_temperature(chip: &ChipState) -> Option<u8> {
    (chip.register(0xe0, 0, 0) & 0x02 != 0).then(|| chip.register(0xe5, 0, 0))
}
