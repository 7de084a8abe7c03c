//! The SSD1619A's commands, address counters and refresh.

use core::time::Duration;
use std::vec::Vec;
use std::{format, vec};

use super::memory::Drive;
use super::{Controller, Volatile, World};
use crate::sim::Rule;

// The datasheet gives neither time.
const BRIEF: Duration = Duration::from_millis(2);
const ACTIVATION: Duration = Duration::from_millis(50);

#[derive(Debug, Default)]
pub(super) struct State {
    /// The column and the row.
    counters: [usize; 2],
    has_waveform: bool,
    status: u8,
}

/// How one counter moves.
struct Axis {
    start: usize,
    end: usize,
    up: bool,
}

impl Axis {
    /// The addresses from `from` to the end. Zero if the counter runs away from it.
    fn left(&self, from: usize) -> usize {
        if self.up {
            (self.end + 1).saturating_sub(from)
        } else {
            (from + 1).saturating_sub(self.end)
        }
    }

    /// Says whether the counter wrapped.
    fn step(&self, counter: &mut usize) -> bool {
        let wraps = *counter == self.end;
        *counter = match (wraps, self.up) {
            (true, _) => self.start,
            (false, true) => (*counter + 1) % 512,
            (false, false) => (*counter + 511) % 512,
        };
        wraps
    }
}

impl Controller {
    pub(super) fn ssd1619a_act(&mut self, world: &mut World, opcode: u8) {
        match opcode {
            0x10 if self.register(0x10, 0, 0) & 1 == 1 => self.deep_sleep(world),
            0x12 => {
                self.state = Volatile::default();
                self.work(world, BRIEF);
            }
            0x14 | 0x15 => self.detect(world, opcode),
            0x1b => self.answer(vec![self.register(0x1a, 0, 0x7f), self.register(0x1a, 1, 0xf0)]),
            0x20 => self.activate(world),
            0x24 | 0x26 => self.expect_pixels(self.bytes_left_in_window()),
            0x27 => self.answer(vec![0x00]),
            0x2d => self.answer(world.conditions.otp.iter().copied().take(8).collect()),
            0x2e => self.answer(world.conditions.user_id.to_vec()),
            0x2f => self.answer(vec![self.state.ssd1619a.status | 0x01]),
            0x32 => self.state.ssd1619a.has_waveform = true,
            0x4e => self.state.ssd1619a.counters[0] = usize::from(self.register(0x4e, 0, 0) & 0x3f),
            0x4f => self.state.ssd1619a.counters[1] = self.nine_bits(0x4f, 0, 0),
            _ => {}
        }
    }

    pub(super) fn ssd1619a_pixel(&mut self, opcode: u8, byte: u8) {
        let [column, row] = self.state.ssd1619a.counters;
        if let Some(cell) = self.ram.cell(usize::from(opcode == 0x26), column, row) {
            (cell.value, cell.written) = (byte, true);
        }
        self.ssd1619a_advance();
    }

    pub(super) fn ssd1619a_ram_byte(&mut self) -> u8 {
        let ([column, row], plane) = (self.state.ssd1619a.counters, self.register(0x41, 0, 0) & 1);
        self.ram.cell(plane.into(), column, row).map_or(0xff, |cell| cell.value)
    }

    pub(super) fn ssd1619a_advance(&mut self) {
        let (axes, [fast, slow]) = self.axes();
        let counters = &mut self.state.ssd1619a.counters;
        if axes[fast].step(&mut counters[fast]) {
            axes[slow].step(&mut counters[slow]);
        }
    }

    fn nine_bits(&self, opcode: u8, place: usize, default: u16) -> usize {
        let [low, high] = default.to_le_bytes();
        usize::from(self.register(opcode, place, low))
            | usize::from(self.register(opcode, place + 1, high) & 1) << 8
    }

    /// X and Y, and the order in which they move.
    fn axes(&self) -> ([Axis; 2], [usize; 2]) {
        let mode = self.register(0x11, 0, 0x03);
        let column =
            |place: usize, default: u8| usize::from(self.register(0x44, place, default) & 0x3f);
        let x = Axis { start: column(0, 0), end: column(1, 0x31), up: mode & 1 != 0 };
        let y = Axis {
            start: self.nine_bits(0x45, 0, 0),
            end: self.nine_bits(0x45, 2, 0x12b),
            up: mode & 2 != 0,
        };
        ([x, y], if mode & 4 == 0 { [0, 1] } else { [1, 0] })
    }

    fn bytes_left_in_window(&self) -> usize {
        let ((axes, [fast, slow]), counters) = (self.axes(), self.state.ssd1619a.counters);
        let later_lines = axes[slow].left(counters[slow]).saturating_sub(1);
        axes[fast].left(counters[fast]) + later_lines * axes[fast].left(axes[fast].start)
    }

    fn detect(&mut self, world: &mut World, opcode: u8) {
        if !self.state.high_voltage {
            return self.report(
                world,
                Rule::NoPower,
                format!("detection {opcode:02X}h without the clock and the analogue block"),
            );
        }
        let threshold_mv = 1900 + 100 * u16::from(self.register(0x15, 0, 4) & 7);
        let (bit, set) = match opcode {
            0x14 => (0x20, world.conditions.high_voltage_fails),
            _ => (0x10, world.conditions.supply_mv < threshold_mv),
        };
        self.state.ssd1619a.status = self.state.ssd1619a.status & !bit | if set { bit } else { 0 };
        self.work(world, BRIEF);
    }

    fn activate(&mut self, world: &mut World) {
        let stages = self.register(0x22, 0, 0xff);
        self.state.high_voltage |= stages & 0x40 != 0;
        if stages & 0x20 != 0 {
            let internal = self.register(0x18, 0, 0x48) == 0x80;
            let sensed = if internal {
                Some(self.temperature(world))
            } else {
                world.conditions.external_millicelsius
            };
            let sixteenths = sensed.map_or(-1, |milli| {
                (i64::from(milli) * 16).div_euclid(1000).clamp(-2048, 2047) as i16
            });
            self.state.registers.insert(0x1a, (sixteenths << 4).to_be_bytes().to_vec());
        }
        self.state.ssd1619a.has_waveform |= stages & 0x10 != 0;
        self.ending.powers_off = stages & 0x02 != 0;
        self.work(world, ACTIVATION);
        if stages & 0x04 == 0 {
            return;
        }
        if !self.state.high_voltage {
            self.report(
                world,
                Rule::NoPower,
                format!("a refresh without power: 22h {stages:02X}h leaves the analogue block off"),
            );
        } else if !self.state.ssd1619a.has_waveform {
            self.report(
                world,
                Rule::NoWaveform,
                "a refresh without a waveform: load one with 22h B1h and 20h".into(),
            );
        } else {
            let drives = self.drives(world);
            self.begin_refresh(world, drives, self.model.refresh_time);
        }
    }

    fn drives(&self, world: &mut World) -> Vec<Drive> {
        let (columns, rows, gates) =
            (self.model.columns(), self.model.rows(), self.nine_bits(0x01, 0, 0x12b) + 1);
        if gates != rows {
            self.report(
                world,
                Rule::Geometry,
                format!("a refresh with 01h set to {gates} rows, not {rows}"),
            );
        }
        let (options, flipped) = (self.register(0x21, 0, 0), self.register(0x01, 2, 0) & 1 == 1);
        let mut unwritten = false;
        let mut drives = vec![Drive::default(); columns * rows];
        for place in 0..columns * rows.min(gates) {
            let [white, red] = [0, 1].map(|plane| {
                let (cell, option) = (self.ram.planes[plane][place], options >> (4 * plane) & 0x0f);
                unwritten |= !cell.written && option != 0x4;
                match option {
                    0x4 => 0x00,
                    0x8 => !cell.value,
                    _ => cell.value,
                }
            });
            let row = if flipped { rows - 1 - place / columns } else { place / columns };
            drives[row * columns + place % columns] =
                Drive { white: white & !red, black: !white & !red, red };
        }
        if unwritten {
            self.report(
                world,
                Rule::UnwrittenRam,
                "a refresh of RAM that was never written, and holds noise".into(),
            );
        }
        drives
    }
}
