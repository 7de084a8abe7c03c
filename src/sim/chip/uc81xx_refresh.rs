//! What a UC81xx-style chip's refresh does to each pixel.

use core::time::Duration;
use std::{format, vec};

use super::memory::Drive;
use super::{Controller, World};
use crate::TriColor::{self, Black, Red, White};
use crate::sim::{AfterRefresh, Chip, Rule};

const FAST_REFRESH: Duration = Duration::from_millis(400);

/// What tables 21h to 24h drive a pixel to.
type Outcomes = [Option<TriColor>; 4];

impl Controller {
    pub(super) fn uc81xx_refresh(&mut self, world: &mut World) {
        if !self.state.high_voltage {
            return self.report(
                world,
                Rule::NoPower,
                "a refresh without power: send 04h first".into(),
            );
        }
        if self.model.controllers == 2 && !self.check_cascade(world) {
            return;
        }
        let Some((outcomes, time)) = self.waveform() else {
            let words = "a refresh without a waveform: 00h selects the table registers, and they are missing or empty";
            return self.report(world, Rule::NoWaveform, words.into());
        };
        self.check_ram(world);

        let (columns, rows) = (self.model.columns(), self.model.rows());
        let (area, setting) = (self.active_area(), self.panel_setting());
        let mut drives = vec![Drive::default(); columns * rows];
        for row in area.rows.start..area.rows.end.min(rows) {
            for column in area.columns.start..area.columns.end.min(columns) {
                let place = row * columns + column;
                let drive = self.drive(
                    self.ram.planes[0][place].value,
                    self.ram.planes[1][place].value,
                    &outcomes,
                );
                let row = if setting & 0x08 == 0 { rows - 1 - row } else { row };
                let (column, drive) = if setting & 0x04 == 0 {
                    (columns - 1 - column, drive.mirrored())
                } else {
                    (column, drive)
                };
                drives[row * columns + column] = drive;
            }
        }
        self.begin_refresh(world, drives, time);

        self.state.uc81xx.planes_received = [false; 2];
        match world.conditions.after_refresh {
            AfterRefresh::Copy if !self.in_red_mode() => {
                self.ram.planes[0] = self.ram.planes[1].clone()
            }
            AfterRefresh::Swap if !self.in_red_mode() => self.ram.planes.swap(0, 1),
            _ => {}
        }
    }

    fn in_red_mode(&self) -> bool {
        self.model.chip != Chip::Uc8175 && self.panel_setting() & 0x10 == 0
    }

    fn in_fast_mode(&self) -> bool {
        let forced = (self.register(0xe0, 0, 0) & 0x02 != 0).then_some(self.register(0xe5, 0, 0));
        self.model.chip == Chip::Jd79686 && !self.in_red_mode() && forced == Some(100)
    }

    /// Register 50h's tables, for eight pixels.
    fn drive(&self, first: u8, second: u8, outcomes: &Outcomes) -> Drive {
        let ddx = self.register(0x50, 0, 0x10) >> 4;
        let white = |byte: u8| if ddx & 1 == 1 { byte } else { !byte };
        let (old, new) = (white(first), white(second));
        let pixels_by_table = if self.in_red_mode() {
            let red = if ddx & 2 == 2 { !second } else { second };
            [0, red, old & !red, !old & !red]
        } else if self.model.chip == Chip::Uc8175 {
            let driven = if ddx & 2 == 2 { old ^ new } else { 0xff };
            [0, 0, new & driven, !new & driven]
        } else {
            [old & new, !old & new, old & !new, !old & !new]
        };
        pixels_by_table
            .into_iter()
            .zip(outcomes)
            .fold(Drive::default(), |drive, (pixels, color)| drive.with(pixels, *color))
    }

    fn waveform(&self) -> Option<(Outcomes, Duration)> {
        let is_small = self.model.chip == Chip::Uc8175;
        if self.panel_setting() & 0x20 == 0 {
            return Some(match () {
                () if self.in_fast_mode() => ([None, Some(White), Some(Black), None], FAST_REFRESH),
                () if is_small || self.in_red_mode() => {
                    ([None, Some(Red), Some(White), Some(Black)], self.model.refresh_time)
                }
                () => {
                    ([Some(White), Some(White), Some(Black), Some(Black)], self.model.refresh_time)
                }
            });
        }
        let (mut outcomes, mut longest) = ([None; 4], 0);
        for opcode in if is_small { 0x23 } else { 0x20 }..=0x24_u8 {
            if opcode == 0x21 && self.in_red_mode() {
                continue;
            }
            let (color, frames) = run_table(self.state.registers.get(&opcode)?);
            longest = longest.max(frames);
            if opcode > 0x20 {
                outcomes[usize::from(opcode - 0x21)] = color;
            }
        }
        (longest > 0)
            .then(|| (outcomes, Duration::from_secs_f64(f64::from(longest) / self.frame_rate())))
    }

    fn frame_rate(&self) -> f64 {
        if self.model.chip == Chip::Uc8175 {
            return 2.5 * f64::from(self.register(0x30, 0, 0x13).min(0x27) + 1);
        }
        // The datasheets' table is close to 200/7 Hz times M over N.
        let code = self.register(0x30, 0, 0x3c);
        200.0 / 7.0 * f64::from((code >> 3 & 7).max(1)) / f64::from((code & 7).max(1))
    }

    /// Whether this half can refresh at all.
    fn check_cascade(&mut self, world: &mut World) -> bool {
        if self.model.chip != Chip::Jd79686 {
            return true;
        }
        let wanted = [0x4d, 0xa6, 0xb4, 0xb6, 0xb7, 0xf7]
            .into_iter()
            .chain((self.index == 1).then_some(0xae));
        for opcode in wanted.filter(|opcode| !self.state.registers.contains_key(opcode)) {
            self.report(
                world,
                Rule::MissingSetUp,
                format!("a refresh without {opcode:02X}h, which the vendor always sends"),
            );
        }
        if self.index == 0 && self.state.registers.contains_key(&0xae) {
            self.report(world, Rule::MissingSetUp, "AEh is for the slave alone".into());
        }
        let fast = self.in_fast_mode();
        if self.state.uc81xx.last_refresh_was_fast.replace(fast) == Some(!fast) {
            self.report(
                world,
                Rule::MissingSetUp,
                "a change between full and fast mode without a reset".into(),
            );
        }
        let has_clock = self.index == 0 || world.master_gives_clock;
        if !has_clock {
            self.report(
                world,
                Rule::MissingSetUp,
                "the slave has no clock: bit 0 of the master's E0h must be set".into(),
            );
        }
        has_clock
    }

    fn check_ram(&self, world: &mut World) {
        let (area, columns) = (self.active_area(), self.model.columns());
        let scans_all = self.state.uc81xx.partial && self.window().1;
        let unwritten = self.ram.planes.iter().flat_map(|plane| plane.iter().enumerate()).any(
            |(place, cell)| {
                !cell.written
                    && (scans_all
                        || area.rows.contains(&(place / columns))
                            && area.columns.contains(&(place % columns)))
            },
        );
        if unwritten {
            self.report(
                world,
                Rule::UnwrittenRam,
                "a refresh of RAM that was never written, and holds noise".into(),
            );
        }
    }
}

/// The colour of the last phase that drives, and the frames in all. The simulator knows no physics.
fn run_table(table: &[u8]) -> (Option<TriColor>, u32) {
    let (mut color, mut frames) = (None, 0);
    for group in table.chunks_exact(6) {
        for phase in 0..4 {
            let count = u32::from(group[1 + phase]) * u32::from(group[5]);
            frames += count;
            if count > 0 {
                color = [color, Some(Black), Some(White), Some(Red)]
                    [usize::from(group[0] >> (6 - 2 * phase) & 3)];
            }
        }
    }
    (color, frames)
}
