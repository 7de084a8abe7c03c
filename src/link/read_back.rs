//! Reading from the chip. Over 3-wire SPI a read is one full-duplex transfer: for each word, the host
//! sends the D/C# bit, and then sends ones while the chip drives SDA.

use super::packet::Packet;
use crate::controller::{Ssd1619a, Uc8151, Uc8175};

/// Whether the host has to send particular bits while it reads.
#[derive(Clone, Copy, Debug)]
pub enum Duplex {
    /// The host only listens, as in 4-wire SPI.
    Half,
    /// The host sends the buffer's contents while it listens, as in 3-wire SPI.
    Full,
}

/// A chip whose datasheet describes reading over 3-wire SPI.
#[diagnostic::on_unimplemented(
    message = "this crate cannot read the `{Self}` controller over 3-wire SPI",
    note = "it can read the SSD1619A, UC8151 and UC8175; use a `FourWire` link, with BS1 low"
)]
pub trait ReadsOnThreeWires {
    /// The value of the unused bits in the last byte, when 9-bit words are packed onto 8-bit SPI.
    const PADDING: u8;
}

// The host keeps sending ones until the end of the transfer.
impl ReadsOnThreeWires for Ssd1619a {
    const PADDING: u8 = 0xff;
}

// On the UC8151 and UC8175, a padding bit of one would start the next byte of the reply, and that byte
// might be lost. A zero starts a command instead, which the chip discards when chip select rises.
impl ReadsOnThreeWires for Uc8151 {
    const PADDING: u8 = 0x00;
}

impl ReadsOnThreeWires for Uc8175 {
    const PADDING: u8 = 0x00;
}

/// The longest transfer: an opcode and the longest reply.
const MAX_READ_WORDS: usize = 1 + Packet::MAX_WORDS;
const MAX_READ_BYTES: usize = (MAX_READ_WORDS * 9).div_ceil(8);

/// The buffer for a 3-wire read on 8-bit SPI.
pub(super) struct PackedRead {
    bytes: [u8; MAX_READ_BYTES],
    reply_start: usize,
    length: usize,
}

impl PackedRead {
    pub fn new(opcode: Option<u8>, reply_words: usize, padding: u8) -> Self {
        let mut bytes = [0xff; MAX_READ_BYTES];
        if let Some(opcode) = opcode {
            [bytes[0], bytes[1]] = (u16::from(opcode) << 7 | 0x7f).to_be_bytes();
        }
        let reply_start = usize::from(opcode.is_some());
        let bits = (reply_start + reply_words) * 9;
        if let Some(partly_used) = bytes.get_mut(bits / 8) {
            *partly_used &= !(0xff >> (bits % 8)) | padding;
        }
        Self { bytes, reply_start, length: bits.div_ceil(8) }
    }

    pub fn transfer_buffer(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.length).unwrap_or_default()
    }

    pub fn unpack(&self, reply: &mut [u8]) {
        for (byte, word) in reply.iter_mut().zip(self.reply_start..) {
            let bit = word * 9 + 1;
            if let Some(&[high, low]) = self.bytes.get(bit / 8..bit / 8 + 2) {
                *byte = (u16::from_be_bytes([high, low]) >> (8 - bit % 8)) as u8;
            }
        }
    }
}

/// The buffer for a 3-wire read on 9-bit SPI.
pub(super) struct NineBitRead {
    words: [u16; MAX_READ_WORDS],
    reply_start: usize,
    length: usize,
}

impl NineBitRead {
    pub fn new(opcode: Option<u8>, reply_words: usize) -> Self {
        let mut words = [0x1ff; MAX_READ_WORDS];
        if let Some(opcode) = opcode {
            words[0] = opcode.into();
        }
        let reply_start = usize::from(opcode.is_some());
        Self { words, reply_start, length: reply_start + reply_words }
    }

    pub fn transfer_buffer(&mut self) -> &mut [u16] {
        self.words.get_mut(..self.length).unwrap_or_default()
    }

    pub fn unpack(&self, reply: &mut [u8]) {
        for (byte, word) in reply.iter_mut().zip(self.words.iter().skip(self.reply_start)) {
            *byte = *word as u8;
        }
    }
}
