//! Reading a reply. A 3-wire read is one full-duplex transfer: the host sends each word's D/C# bit,
//! and then ones while the chip drives SDA.

use super::packet::Packet;
use crate::controller::{Ssd1619a, Uc8151, Uc8175};

/// Whether the host's own words matter while it reads.
#[derive(Clone, Copy, Debug)]
pub enum Duplex {
    Half,
    Full,
}

/// A chip whose datasheet gives this form of read.
#[diagnostic::on_unimplemented(
    message = "this crate cannot read the `{Self}` controller on three wires",
    note = "it can read the SSD1619A, UC8151 and UC8175; use a `FourWire` link, with BS1 low"
)]
pub trait ReadsOnThreeWires {
    /// The bits that fill the last byte on 8-bit SPI.
    const PADDING: u8;
}

// The transfer's ones run on to its end.
impl ReadsOnThreeWires for Ssd1619a {
    const PADDING: u8 = 0xff;
}

// On these two, a one would start the next byte of the reply, which might then be lost. Zeros start a
// command, which the rise of chip select discards.
impl ReadsOnThreeWires for Uc8151 {
    const PADDING: u8 = 0x00;
}

impl ReadsOnThreeWires for Uc8175 {
    const PADDING: u8 = 0x00;
}

/// The opcode and the longest reply.
const MOST_WORDS: usize = 1 + Packet::MAX_WORDS;
const MOST_BYTES: usize = (MOST_WORDS * 9).div_ceil(8);

/// On 8-bit SPI.
pub(super) struct PackedRead {
    bytes: [u8; MOST_BYTES],
    first_word: usize,
    length: usize,
}

impl PackedRead {
    pub fn new(opcode: Option<u8>, reply_words: usize, padding: u8) -> Self {
        let mut bytes = [0xff; MOST_BYTES];
        if let Some(opcode) = opcode {
            [bytes[0], bytes[1]] = (u16::from(opcode) << 7 | 0x7f).to_be_bytes();
        }
        let first_word = usize::from(opcode.is_some());
        let bits = (first_word + reply_words) * 9;
        if let Some(partly_used) = bytes.get_mut(bits / 8) {
            *partly_used &= !(0xff >> (bits % 8)) | padding;
        }
        Self { bytes, first_word, length: bits.div_ceil(8) }
    }

    pub fn wire(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.length).unwrap_or_default()
    }

    pub fn unpack(&self, reply: &mut [u8]) {
        for (byte, word) in reply.iter_mut().zip(self.first_word..) {
            let bit = word * 9 + 1;
            if let Some(&[high, low]) = self.bytes.get(bit / 8..bit / 8 + 2) {
                *byte = (u16::from_be_bytes([high, low]) >> (8 - bit % 8)) as u8;
            }
        }
    }
}

/// On 9-bit SPI.
pub(super) struct WideRead {
    words: [u16; MOST_WORDS],
    first_word: usize,
    length: usize,
}

impl WideRead {
    pub fn new(opcode: Option<u8>, reply_words: usize) -> Self {
        let mut words = [0x1ff; MOST_WORDS];
        if let Some(opcode) = opcode {
            words[0] = opcode.into();
        }
        let first_word = usize::from(opcode.is_some());
        Self { words, first_word, length: first_word + reply_words }
    }

    pub fn wire(&mut self) -> &mut [u16] {
        self.words.get_mut(..self.length).unwrap_or_default()
    }

    pub fn unpack(&self, reply: &mut [u8]) {
        for (byte, word) in reply.iter_mut().zip(self.words.iter().skip(self.first_word)) {
            *byte = *word as u8;
        }
    }
}
