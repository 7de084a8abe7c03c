//! The state of a UC81xx-style chip apart from its registers, and the geometry that its registers
//! describe.

use super::chips::{ChipSpec, UpperPolarityBit};
use crate::sim::chip::ram::{Area, Cursor};
use crate::sim::chip::state::ChipState;

// The bits of register 00h.
pub(super) const LUTS_FROM_HOST: u8 = 0x20;
const BLACK_AND_WHITE: u8 = 0x10;
pub(super) const SCAN_UP: u8 = 0x08;
pub(super) const SHIFT_RIGHT: u8 = 0x04;
pub(super) const BOOSTER_ON: u8 = 0x02;
pub(super) const NO_RESET: u8 = 0x01;

#[derive(Debug)]
pub(in crate::sim::chip) struct Uc81xx {
    pub(super) spec: &'static ChipSpec,
    /// Whether the partial window is in use. 91h sets this, and 92h clears it.
    pub(super) partial: bool,
    /// Whether the sensors are powered. 05h sets this, and 02h clears it.
    pub(super) measuring: bool,
    /// The plane that pixel data is written to.
    pub(super) plane: usize,
    pub(super) cursor: Cursor,
    /// Whether the planes are swapped, so that 10h writes the new plane and 13h the old plane.
    pub(super) planes_swapped: bool,
    pub(super) planes_received: [bool; 2],
    pub(super) crc: u16,
    pub(super) vcom_measured: bool,
    pub(super) last_refresh_was_fast: Option<bool>,
}

impl Uc81xx {
    pub(in crate::sim::chip) fn new(spec: &'static ChipSpec) -> Self {
        Self {
            spec,
            partial: false,
            measuring: false,
            plane: 0,
            cursor: Cursor::default(),
            planes_swapped: false,
            planes_received: [false; 2],
            crc: 0xffff,
            vcom_measured: false,
            last_refresh_was_fast: None,
        }
    }

    /// Whether a bit of 00h is set.
    pub(super) fn is_set(&self, chip: &ChipState, bit: u8) -> bool {
        chip.register(0x00, 0, self.spec.panel_setting) & bit != 0
    }

    pub(super) fn in_red_mode(&self, chip: &ChipState) -> bool {
        self.spec.upper_polarity_bit != UpperPolarityBit::SparesUnchanged
            && !self.is_set(chip, BLACK_AND_WHITE)
    }

    /// The area that pixel data fills and that a refresh drives.
    pub(super) fn active_area(&self, chip: &ChipState) -> Area {
        if self.partial { self.window(chip) } else { self.resolution(chip) }
    }

    pub(super) fn resolution(&self, chip: &ChipState) -> Area {
        let (width, height) = match (chip.bytes(0x61), self.spec.sizes) {
            (Some(_), _) => chip.numbers(0x61, self.spec.coordinate_bytes).into(),
            (None, Some(sizes)) => {
                sizes[usize::from(chip.register(0x00, 0, self.spec.panel_setting) >> 6)]
            }
            (None, None) => return chip.whole_area(),
        };
        Area::sized(width / 8, height)
    }

    /// The start position, in bytes across and rows down. If the model lists the command in
    /// `with_commands`, the panel is wired to match, so the picture is not shifted.
    pub(super) fn start_position(&self, chip: &ChipState) -> [usize; 2] {
        let opcode = self.spec.opcodes.start_position;
        let [x, y] = chip.numbers(opcode, self.spec.coordinate_bytes);
        if chip.model.declares(opcode) { [0; 2] } else { [x / 8, y] }
    }

    pub(super) fn window(&self, chip: &ChipState) -> Area {
        let [x, y] = self.spec.coordinate_bytes;
        let [left, right, top, bottom] = chip.numbers(0x90, [x, x, y, y]);
        Area { columns: left / 8..right / 8 + 1, rows: top..bottom + 1 }
    }

    /// Whether the gates outside the window are scanned too.
    pub(super) fn scans_outside_window(&self, chip: &ChipState) -> bool {
        let [x, y] = self.spec.coordinate_bytes;
        chip.register(0x90, 2 * (x + y), 1) & 1 == 1
    }
}
