//! The four-colour (JD7966x) and six-colour (Spectra 6) chips.
//!
//! Both take all pixels through command 10h, as a colour code of two or four bits for each pixel.
//! The simulated RAM has one plane, which stores those bytes as they arrive.

mod chips;
mod window;

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use chips::ChipSpec;
pub(super) use chips::{JD7966X, SPECTRA_6};
use window::{ALIGNMENT, Window};

use super::family::{DataPhase, Family, Payload};
use super::film::{Effect, PixelChange};
use super::ram::{Area, Cursor};
use super::refresh::{begin_refresh, check_written, otp_waveform, report_missing_registers};
use super::state::ChipState;
use super::world::World;
use crate::sim::pixels::{Appearance, EightPixels};
use crate::sim::report::Rule;

/// How long A5h takes to load a waveform. This is a guess, because no driver or document gives it.
const WAVEFORM_LOAD_TIME: Duration = Duration::from_millis(2);

#[derive(Debug)]
pub(super) struct ColorChip {
    spec: &'static ChipSpec,
    /// Where the next byte of pixel data goes.
    cursor: Cursor,
    /// The value that E6h had when A5h last loaded a waveform for a forced temperature.
    forced_temperature: Option<u8>,
    /// Whether 06h has arrived since the last 04h.
    booster_set_after_power_on: bool,
    /// Only the first invalid colour code after each 10h is reported, to keep the list short.
    reported_invalid_code: bool,
}

impl Family for ColorChip {
    fn payload(&self, opcode: u8) -> Option<Payload> {
        self.spec.payload(opcode)
    }

    fn busy_is_high(&self) -> bool {
        false
    }

    fn reset_loses_ram(&self) -> bool {
        self.spec.reset_loses_ram
    }

    fn effect_of_missing_data(&self, opcode: u8) -> Option<&'static str> {
        (opcode == 0x02).then_some("the high voltage stays on")
    }

    fn execute(&mut self, chip: &mut ChipState, world: &mut World, opcode: u8) -> DataPhase {
        let first = chip.register(opcode, 0, 0);
        match opcode {
            0x02 => {
                chip.completion.powers_off = true;
                chip.work(world, self.spec.power_off_time);
            }
            0x04 => {
                self.booster_set_after_power_on = false;
                chip.power_on(world, self.spec.power_on_time);
            }
            0x06 => self.booster_set_after_power_on = true,
            0x07 if first == 0xa5 => {
                chip.deep_sleep(world);
                chip.lose_ram();
            }
            0x10 => return self.begin_pixels(chip, world),
            0x12 => self.refresh(chip, world),
            0x17 if matches!(first, 0xa5 | 0xa7) => {
                chip.power_on(world, self.spec.power_on_time);
                if !world.conditions.power_on_hangs {
                    self.refresh(chip, world);
                    chip.end_automatic_sequence(first);
                }
            }
            0x83 => {
                if let Some(window) = Window::selected(self.spec, chip) {
                    window.check(chip, world);
                }
            }
            0xa5 => {
                let is_forced = chip.register(0xe0, 0, 0) & 0x02 != 0;
                self.forced_temperature = is_forced.then(|| chip.register(0xe6, 0, 0));
                chip.work(world, WAVEFORM_LOAD_TIME);
            }
            _ => {}
        }
        DataPhase::Nothing
    }

    fn pixel(&mut self, chip: &mut ChipState, world: &mut World, byte: u8) {
        let Some((column, row)) = self.cursor.advance() else { return };
        chip.ram.write(0, column, row, byte);
        if self.reported_invalid_code {
            return;
        }
        let pixels_per_byte = chip.model.pixels_per_byte();
        for x in column * pixels_per_byte..(column + 1) * pixels_per_byte {
            let code = color_code(byte, x, pixels_per_byte);
            if self.spec.ink(code).is_none() {
                let message = format!("pixel ({x}, {row}) has the invalid colour code {code}");
                chip.report(world, Rule::InvalidColorCode, message);
                self.reported_invalid_code = true;
                return;
            }
        }
    }
}

impl ColorChip {
    pub fn new(spec: &'static ChipSpec) -> Self {
        Self {
            spec,
            cursor: Cursor::default(),
            forced_temperature: None,
            booster_set_after_power_on: false,
            reported_invalid_code: false,
        }
    }

    /// Executes 10h, which starts writing pixels at the top left of the window.
    fn begin_pixels(&mut self, chip: &ChipState, world: &mut World) -> DataPhase {
        let [width, height] = chip.numbers(0x61, [2; 2]);
        let model = &chip.model;
        let widths = usize::from(model.width)..=8 * model.columns();
        if !widths.contains(&width) || width % ALIGNMENT != 0 || height != model.rows() {
            let panel = format!("{}x{}", widths.end(), model.height);
            let message = format!("10h with the size set to {width}x{height}, not {panel}");
            chip.report(world, Rule::Geometry, message);
        }
        let Window { x, y, fewest_rows } =
            Window::selected(self.spec, chip).unwrap_or(Window::sized(width, height));
        let pixels_per_byte = model.pixels_per_byte();
        let area = Area { columns: x.start / pixels_per_byte..x.end / pixels_per_byte, rows: y };
        let lengths = [area.bytes(), area.columns.len() * fewest_rows];
        (self.cursor, self.reported_invalid_code) = (Cursor::new(area), false);
        DataPhase::Pixels(lengths)
    }

    fn refresh(&self, chip: &mut ChipState, world: &mut World) {
        if !chip.high_voltage {
            return chip.report(world, Rule::NoPower, "a refresh without power: send 04h first");
        }
        report_missing_registers(chip, world, self.spec.required_registers);
        if chip.model.needs_booster_after_power_on && !self.booster_set_after_power_on {
            let message = "a refresh without the second 06h, which the vendor sends after 04h";
            chip.report(world, Rule::MissingSetUp, message);
        }
        let area = self.refreshed_area(chip, world);
        check_written(chip, world, &[true], &area);
        if self.spec.has_border_code {
            chip.border = self.spec.ink(chip.register(0x50, 0, 0xff) >> 5);
        }
        let waveform = otp_waveform(chip, world, self.forced_temperature);
        let changes = self.changes(chip, &area);
        begin_refresh(chip, world, waveform, chip.model.time_of(waveform), changes);
    }

    /// The part of RAM that a refresh shows. A window smaller than the panel limits the refresh.
    /// It is reported, because owners of six-colour panels have seen the rest of the picture fade,
    /// and no known driver tries it on a four-colour panel.
    fn refreshed_area(&self, chip: &ChipState, world: &mut World) -> Area {
        let (width, height) = (usize::from(chip.model.width), chip.model.rows());
        let window = Window::selected(self.spec, chip).unwrap_or(Window::sized(width, height));
        if !window.covers_panel(chip) {
            chip.report(world, Rule::Geometry, "a refresh with 83h not set to the whole panel");
        }
        let (Window { x, y, .. }, pixels_per_byte) = (window, chip.model.pixels_per_byte());
        Area {
            columns: x.start / pixels_per_byte..x.end.min(width).div_ceil(pixels_per_byte),
            rows: y.start..y.end.min(height),
        }
    }

    /// What showing this area of RAM does to each group of eight pixels.
    fn changes(&self, chip: &ChipState, area: &Area) -> Vec<PixelChange> {
        // Nobody has published what an invalid code looks like. The simulator shows it as black.
        let by_code: [PixelChange; 16] = core::array::from_fn(|code| {
            let ink = self.spec.ink(code as u8).unwrap_or(Appearance::Black);
            PixelChange::all(Effect::To(ink), EightPixels::default())
        });
        let (columns, pixels_per_byte) = (chip.model.columns(), chip.model.pixels_per_byte());
        let mut changes = vec![PixelChange::default(); columns * chip.model.rows()];
        for row in area.rows.clone() {
            for (cell, column) in
                chip.ram.row(0, row, &area.columns).iter().zip(area.columns.clone())
            {
                for x in column * pixels_per_byte..(column + 1) * pixels_per_byte {
                    let code = color_code(cell.value, x, pixels_per_byte);
                    let change = &mut changes[row * columns + x / 8];
                    *change = change.with(0x80 >> (x % 8), by_code[usize::from(code)]);
                }
            }
        }
        changes
    }
}

/// The colour code of pixel `x`, from the byte that holds it. The leftmost pixel is in the top bits.
#[inline]
fn color_code(byte: u8, x: usize, pixels_per_byte: usize) -> u8 {
    let bits = 8 / pixels_per_byte;
    byte << (x * bits % 8) >> (8 - bits)
}
