//! A 3-wire read is one full-duplex transfer: the host sends each word's D/C# bit, and then ones
//! while the chip drives SDA.

use super::Packet;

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
    pub fn new(opcode: Option<u8>, reply_words: usize) -> Self {
        let mut bytes = [0xff; MOST_BYTES];
        if let Some(opcode) = opcode {
            [bytes[0], bytes[1]] = (u16::from(opcode) << 7 | 0x7f).to_be_bytes();
        }
        let first_word = usize::from(opcode.is_some());
        Self { bytes, first_word, length: ((first_word + reply_words) * 9).div_ceil(8) }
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
