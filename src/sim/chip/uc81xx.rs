//! The UC81xx-style chips' commands and RAM writes.

use core::ops::Range;
use core::time::Duration;
use std::format;

use super::{Controller, Volatile, World};
use crate::sim::{Chip, Rule};

// No datasheet gives these times.
const POWER_ON: Duration = Duration::from_millis(80);
const POWER_OFF: Duration = Duration::from_millis(30);

#[derive(Debug, Default)]
pub(super) struct State {
    pub partial: bool,
    pub measuring: bool,
    pub planes_received: [bool; 2],
    pub crc: Option<u16>,
    pub vcom_measured: bool,
    pub last_refresh_was_fast: Option<bool>,
    target: Area,
}

/// In bytes across and rows down.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Area {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

impl Controller {
    pub(super) fn uc81xx_act(&mut self, world: &mut World, opcode: u8) {
        let first = self.register(opcode, 0, 0);
        match (opcode, self.model.chip) {
            (0x00, _) if first & 0x01 == 0 => self.state = Volatile::default(),
            (0x00, _) if first & 0x02 == 0 => self.state.high_voltage = false,
            (0x02, _) => {
                (self.ending.powers_off, self.state.uc81xx.measuring) = (true, false);
                self.work(world, POWER_OFF);
            }
            (0x04, _) => {
                self.power_on();
                self.work(world, POWER_ON);
            }
            (0x05, _) => self.state.uc81xx.measuring = true,
            (0x07, _) if first == 0xa5 => self.deep_sleep(world),
            (0x10 | 0x13, _) => self.open_plane(world, opcode),
            (0x12, _) => self.uc81xx_refresh(world),
            (0x17, Chip::Uc8175) | (0xe9, Chip::Jd79686) if matches!(first, 0xa5 | 0xa7) => {
                self.power_on();
                self.uc81xx_refresh(world);
                (self.ending.powers_off, self.ending.sleeps) = (true, first == 0xa7);
            }
            (0x90, _) => self.check_window(world),
            (0x91 | 0x92, _) => self.state.uc81xx.partial = opcode == 0x91,
            _ => self.uc81xx_measure(world, opcode),
        }
    }

    pub(super) fn uc81xx_pixel(&mut self, opcode: u8, place: usize, byte: u8) {
        let state = &mut self.state.uc81xx;
        if self.model.chip == Chip::Uc8175 {
            state.crc = Some(shift_into_crc(state.crc.unwrap_or(0xffff), byte));
        }
        let (Area { columns, rows }, plane) = (&state.target, usize::from(opcode == 0x13));
        if place < columns.len() * rows.len() {
            state.planes_received[plane] = place + 1 == columns.len() * rows.len();
            let (column, row) =
                (columns.start + place % columns.len(), rows.start + place / columns.len());
            if let Some(cell) = self.ram.cell(plane, column, row) {
                (cell.value, cell.written) = (byte, true);
            }
        }
    }

    pub(super) fn panel_setting(&self) -> u8 {
        self.register(0x00, 0, if self.model.chip == Chip::Jd79686 { 0x8f } else { 0x0f })
    }

    /// What pixel data fills and a refresh drives.
    pub(super) fn active_area(&self) -> Area {
        if self.state.uc81xx.partial { self.window().0 } else { self.resolution() }
    }

    /// The window, and whether the gates outside it are scanned too.
    pub(super) fn window(&self) -> (Area, bool) {
        let byte = |place: usize| usize::from(self.register(0x90, place, 0));
        let word = |place: usize| byte(place) << 8 | byte(place + 1);
        let ([left, right, top, bottom], scan) = match self.model.chip {
            Chip::Uc8175 => ([byte(0), byte(1), byte(2), byte(3)], 4),
            Chip::Uc8151 => ([byte(0), byte(1), word(2), word(4)], 6),
            _ => ([word(0), word(2), word(4), word(6)], 8),
        };
        (
            Area { columns: left / 8..right / 8 + 1, rows: top..bottom + 1 },
            self.register(0x90, scan, 1) & 1 == 1,
        )
    }

    fn resolution(&self) -> Area {
        let byte = |place: usize| usize::from(self.register(0x61, place, 0));
        let size = usize::from(self.panel_setting() >> 6);
        let (width, height) = match (self.state.registers.contains_key(&0x61), self.model.chip) {
            (true, Chip::Uc8175) => (byte(0), byte(1)),
            (true, Chip::Uc8151) => (byte(0), byte(1) << 8 | byte(2)),
            (true, _) => (byte(0) << 8 | byte(1), byte(2) << 8 | byte(3)),
            (false, Chip::Uc8175) => [(80, 160), (80, 128), (64, 128), (64, 96)][size],
            (false, Chip::Uc8151) => [(96, 230), (96, 252), (128, 296), (160, 296)][size],
            (false, _) => [(600, 448), (640, 480), (720, 540), (800, 600)][size],
        };
        Area { columns: 0..width / 8, rows: 0..height }
    }

    fn power_on(&mut self) {
        self.state.high_voltage = self.panel_setting() & 0x02 != 0;
    }

    fn open_plane(&mut self, world: &mut World, opcode: u8) {
        let Area { columns, rows } = self.resolution();
        let (set, glass) =
            ((columns.end * 8, rows.end), (self.model.columns() * 8, self.model.rows()));
        if set != glass {
            let words = format!(
                "{opcode:02X}h with the size set to {}x{}, not {}x{}",
                set.0, set.1, glass.0, glass.1
            );
            self.report(world, Rule::Geometry, words);
        }
        let target = self.active_area();
        self.expect_pixels(target.columns.len() * target.rows.len());
        self.state.uc81xx.target = target;
    }

    fn check_window(&self, world: &mut World) {
        let Area { columns, rows } = self.window().0;
        // Only the small chips' datasheets ask for an end beyond the start.
        let least = if self.model.chip == Chip::Jd79686 { 1 } else { 2 };
        let flaw = if columns.end > self.model.columns() || rows.end > self.model.rows() {
            "reaches beyond the glass"
        } else if columns.len() < least || rows.len() < least {
            "must end after it starts, across and down"
        } else {
            return;
        };
        self.report(
            world,
            Rule::Geometry,
            format!("the window of bytes {columns:?} and rows {rows:?} {flaw}"),
        );
    }
}

/// A shift register with taps at 12, 5 and 0, fed top bit first.
fn shift_into_crc(mut crc: u16, byte: u8) -> u16 {
    for bit in (0..8).rev() {
        let feedback = crc >> 15 ^ u16::from(byte >> bit & 1);
        crc = crc << 1 ^ (feedback << 12 | feedback << 5 | feedback);
    }
    crc
}
