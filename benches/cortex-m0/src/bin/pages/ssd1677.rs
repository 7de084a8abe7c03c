//! Enough of an SSD1677 to tell which picture was in its RAM at the last refresh.

use core::cell::RefCell;
use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

const DATA_ENTRY_MODE: u8 = 0x11;
const MASTER_ACTIVATION: u8 = 0x20;
const UPDATE_CONTROL_2: u8 = 0x22;
const WRITE_BLACK_RAM: u8 = 0x24;
const RAM_X_RANGE: u8 = 0x44;
const RAM_X_COUNTER: u8 = 0x4e;
const RAM_Y_COUNTER: u8 = 0x4f;

const Y_INCREMENT: u8 = 0x02;
const DISPLAY: u8 = 0x04;
const DISPLAY_MODE_2: u8 = 0x08;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Refreshed {
    /// A hash of the black and white RAM.
    pub picture: u32,
    pub is_fast: bool,
}

pub struct Ssd1677 {
    pub refreshed: Refreshed,
    is_data: bool,
    opcode: u8,
    /// The first few parameter bytes of each command, and the number that the current command has received.
    registers: [[u8; 4]; 256],
    parameters: usize,
    column: usize,
    row: usize,
    ram: [[u8; 100]; 480],
}

impl Ssd1677 {
    pub fn new() -> Self {
        Self {
            refreshed: Refreshed::default(),
            is_data: false,
            opcode: 0,
            registers: [[0; 4]; 256],
            parameters: 0,
            column: 0,
            row: 0,
            ram: [[0; 100]; 480],
        }
    }

    pub fn hear(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            match (self.is_data, self.opcode) {
                (false, _) => self.begin(byte),
                (true, WRITE_BLACK_RAM) => self.write_pixels(byte),
                (true, opcode) => {
                    if let Some(held) = self.registers[usize::from(opcode)].get_mut(self.parameters)
                    {
                        *held = byte;
                    }
                    self.parameters += 1;
                }
            }
        }
    }

    fn begin(&mut self, opcode: u8) {
        (self.opcode, self.parameters) = (opcode, 0);
        (self.column, self.row) = (self.word(RAM_X_COUNTER, 0) / 8, self.word(RAM_Y_COUNTER, 0));
        if opcode == MASTER_ACTIVATION && self.has(UPDATE_CONTROL_2, DISPLAY) {
            let bytes = self.ram.as_flattened().iter();
            let picture = bytes.fold(0, |hash: u32, &byte| hash.wrapping_mul(31) ^ u32::from(byte));
            self.refreshed =
                Refreshed { picture, is_fast: self.has(UPDATE_CONTROL_2, DISPLAY_MODE_2) };
        }
    }

    fn write_pixels(&mut self, byte: u8) {
        self.ram[self.row][self.column] = byte;
        self.column += 1;
        if self.column > self.word(RAM_X_RANGE, 2) / 8 {
            let step = if self.has(DATA_ENTRY_MODE, Y_INCREMENT) { 1 } else { -1 };
            (self.column, self.row) =
                (self.word(RAM_X_RANGE, 0) / 8, self.row.wrapping_add_signed(step));
        }
    }

    fn word(&self, opcode: u8, at: usize) -> usize {
        let register = self.registers[usize::from(opcode)];
        u16::from_le_bytes([register[at], register[at + 1]]).into()
    }

    fn has(&self, opcode: u8, bit: u8) -> bool {
        self.registers[usize::from(opcode)][0] & bit != 0
    }
}

/// The chip's D/C# pin.
pub struct Dc<'a>(pub &'a RefCell<Ssd1677>);

impl ErrorType for Dc<'_> {
    type Error = Infallible;
}

impl OutputPin for Dc<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = true;
        Ok(())
    }
}
