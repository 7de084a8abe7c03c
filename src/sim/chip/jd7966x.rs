//! The chips for black, white, red and yellow. They have no public datasheet, so this holds only what
//! the vendor's programs and GxEPD2 send.

use core::ops::Range;
use core::time::Duration;
use std::format;

use super::common::Common;
use super::family::Shape::{Pixels, Takes};
use super::family::{Family, Next, Shape};
use super::film::{Effect, Look};
use super::ram::{Area, Cursor};
use super::refresh::{Outcomes, Refresh, check_written, otp_waveform};
use super::uc81xx::{POWER_OFF, power_on};
use super::world::World;
use crate::sim::report::Rule;

/// No source gives this time.
const LOADING: Duration = Duration::from_millis(2);

/// By a pixel's two bits. RAM keeps the upper one in its first plane, and the lower in its second.
const INKS: [Look; 4] = [Look::Black, Look::White, Look::Yellow, Look::Red];

const PIXELS_A_BYTE: usize = 4;

/// What every known program sends before a refresh.
const SET_UP: [u8; 6] = [0x00, 0x06, 0x30, 0x50, 0x61, 0xe9];

/// Its areas count bytes on the wire, of which two make a byte of each plane.
#[derive(Debug, Default)]
pub(super) struct Jd7966x {
    cursor: Cursor,
    /// The number in E6h when A5h last loaded a waveform by it.
    loaded: Option<u8>,
}

impl Family for Jd7966x {
    fn shape(&self, opcode: u8) -> Option<Shape> {
        Some(match opcode {
            0x04 => Takes(&[0]),
            0x02 => Takes(&[0, 1]),
            0x07 | 0x12 | 0x30 | 0x41 | 0x4d | 0x50 | 0xa5 | 0xae | 0xb0 => Takes(&[1]),
            0xb4..=0xb6 | 0xbd | 0xbe | 0xe0 | 0xe3 | 0xe6 | 0xe7 | 0xe9 => Takes(&[1]),
            0x00 | 0x01 | 0x60 => Takes(&[2]),
            0x03 => Takes(&[3]),
            0x61 | 0x65 => Takes(&[4]),
            0x06 => Takes(&[4, 7]),
            0x62 => Takes(&[8]),
            0x83 => Takes(&[9]),
            0x10 => Pixels,
            _ => return None,
        })
    }

    fn busy_is_high(&self) -> bool {
        false
    }

    fn act(&mut self, chip: &mut Common, world: &mut World, opcode: u8) -> Next {
        match opcode {
            0x02 => {
                chip.ending.powers_off = true;
                chip.work(world, POWER_OFF);
            }
            0x04 => power_on(chip, world, true),
            0x07 if chip.register(0x07, 0, 0) == 0xa5 => {
                chip.deep_sleep(world);
                chip.lose_ram();
            }
            0x10 => return self.open_plane(chip, world),
            0x12 => self.refresh(chip, world),
            0x83 => check_window(chip, world),
            0xa5 => {
                let is_forced = chip.register(0xe0, 0, 0) & 0x02 != 0;
                self.loaded = is_forced.then(|| chip.register(0xe6, 0, 0));
                chip.work(world, LOADING);
            }
            _ => {}
        }
        Next::Nothing
    }

    fn pixel(&mut self, chip: &mut Common, byte: u8) {
        let Some((column, row)) = self.cursor.advance() else { return };
        let shift = if column % 2 == 0 { 4 } else { 0 };
        for (plane, places) in [[7, 5, 3, 1], [6, 4, 2, 0]].into_iter().enumerate() {
            let bits = places.into_iter().fold(0, |bits, place| bits << 1 | byte >> place & 1);
            chip.ram.write_bits(plane, column / 2, row, 0x0f << shift, bits << shift);
        }
    }
}

impl Jd7966x {
    fn open_plane(&mut self, chip: &Common, world: &mut World) -> Next {
        let [width, height] = chip.numbers(0x61, [2; 2]);
        let model = &chip.model;
        let widths = usize::from(model.width)..=8 * model.columns();
        if !widths.contains(&width) || width % PIXELS_A_BYTE != 0 || height != model.rows() {
            let glass = format!("{}x{}", widths.end(), model.height);
            let words = format!("10h with the size set to {width}x{height}, not {glass}");
            chip.report(world, Rule::Geometry, words);
        }
        let area = match window(chip) {
            Some([x, rows]) => {
                Area { columns: x.start / PIXELS_A_BYTE..x.end / PIXELS_A_BYTE, rows }
            }
            None => Area::sized(width / PIXELS_A_BYTE, height),
        };
        let bytes = area.bytes();
        self.cursor = Cursor::new(area);
        Next::Pixels([bytes; 2])
    }

    fn refresh(&self, chip: &mut Common, world: &mut World) {
        if !chip.high_voltage {
            return chip.report(world, Rule::NoPower, "a refresh without power: send 04h first");
        }
        for opcode in SET_UP.into_iter().filter(|&opcode| chip.bytes(opcode).is_none()) {
            let words = format!("a refresh without {opcode:02X}h, which the vendor always sends");
            chip.report(world, Rule::MissingSetUp, words);
        }
        let area = shown_area(chip, world);
        check_written(chip, world, [true; 2], &area);
        let waveform = otp_waveform(chip, world, self.loaded);
        let outcomes = Outcomes::from_fn(|upper, lower| {
            Effect::To(INKS[usize::from(upper) << 1 | usize::from(lower)])
        });
        Refresh::new(waveform, chip.model.time_of(waveform), outcomes, area).begin(chip, world);
    }
}

/// The pixels across and down that 83h selects, if it is on.
fn window(chip: &Common) -> Option<[Range<usize>; 2]> {
    let [left, right, top, bottom, on] = chip.numbers(0x83, [2, 2, 2, 2, 1]);
    (on & 1 == 1).then_some([left..right + 1, top..bottom + 1])
}

fn check_window(chip: &Common, world: &mut World) {
    let Some([x, y]) = window(chip) else { return };
    let flaw = if x.end > 8 * chip.model.columns() || y.end > chip.model.rows() {
        "reaches beyond the glass"
    } else if x.is_empty() || y.is_empty() {
        "ends before it starts"
    } else if x.start % PIXELS_A_BYTE != 0 || x.end % PIXELS_A_BYTE != 0 {
        "must start and end at a multiple of 4 across"
    } else {
        return;
    };
    chip.report(world, Rule::Geometry, format!("the window of x {x:?} and y {y:?} {flaw}"));
}

/// In bytes of a plane. A window is taken to limit the refresh, though no program tries that.
fn shown_area(chip: &Common, world: &mut World) -> Area {
    let Some([x, rows]) = window(chip) else { return chip.glass() };
    if x.start > 0 || x.end < chip.model.width.into() || rows != chip.glass().rows {
        chip.report(world, Rule::Geometry, "a refresh with 83h not set to the whole panel");
    }
    Area { columns: x.start / 8..x.end.div_ceil(8), rows }
}
