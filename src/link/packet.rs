//! The one buffer that every byte leaves through.

/// Room before the payload, into which 9-bit packing grows.
const HEADROOM: usize = 32;

/// In RAM, since some DMA engines cannot read flash.
pub(crate) struct Buffer([u8; HEADROOM + Packet::MAX_WORDS]);

impl Buffer {
    pub const fn new() -> Self {
        Self([0; HEADROOM + Packet::MAX_WORDS])
    }

    /// At most `limit` bytes to fill.
    #[inline(always)]
    pub fn payload(&mut self, limit: usize) -> &mut [u8] {
        &mut self.0[HEADROOM..][..limit.min(Packet::MAX_WORDS)]
    }

    #[inline(always)]
    pub fn opcode(&mut self, opcode: u8) -> Packet<'_> {
        self.0[HEADROOM] = opcode;
        Packet { buffer: self, words: 1, is_data: false }
    }

    /// Moves up to `limit` bytes off the front of `rest`, as data.
    #[inline(always)]
    pub fn take(&mut self, rest: &mut &[u8], limit: usize) -> Option<Packet<'_>> {
        let mut words = 0;
        for byte in self.payload(limit) {
            let [first, later @ ..] = *rest else { break };
            (*byte, *rest) = (*first, later);
            words += 1;
        }
        (words > 0).then(|| self.data(words))
    }

    /// The first `words` bytes of the payload.
    #[inline(always)]
    pub fn data(&mut self, words: usize) -> Packet<'_> {
        Packet { buffer: self, words: words as u8, is_data: true }
    }
}

/// One transaction's worth of words: an opcode, or data. It is in RAM, and never empty.
#[derive(Debug)]
pub struct Packet<'a> {
    buffer: &'a mut Buffer,
    words: u8,
    is_data: bool,
}

impl<'a> Packet<'a> {
    /// The most words in a packet. Packed as 9-bit words they make 252 bytes.
    pub const MAX_WORDS: usize = 224;

    /// The level of D/C#: `true` for data, `false` for an opcode.
    #[must_use]
    #[inline(always)]
    pub fn is_data(&self) -> bool {
        self.is_data
    }

    /// The words' bytes.
    #[must_use]
    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        &self.buffer.0[HEADROOM..][..usize::from(self.words).min(Self::MAX_WORDS)]
    }

    /// The 3-wire form: each byte after its D/C# bit, padded at the end with up to seven zeros.
    #[must_use]
    pub fn into_packed(self) -> &'a [u8] {
        let (bytes, flag) = (&mut self.buffer.0, u32::from(self.is_data) << 8);
        // `u8` indices need no bounds checks. The output never catches up with the input.
        let (mut from, mut to) = (HEADROOM as u8, 0_u8);
        let end = from.wrapping_add(self.words);
        let (mut bits, mut spare) = (0_u32, 0);
        while from != end {
            bits = bits << 9 | flag | u32::from(bytes[usize::from(from)]);
            from = from.wrapping_add(1);
            spare += 1;
            bytes[usize::from(to)] = (bits >> spare) as u8;
            to = to.wrapping_add(1);
            if spare == 8 || from == end {
                bytes[usize::from(to)] = (bits << (8 - spare)) as u8;
                to = to.wrapping_add(1);
                spare = 0;
            }
        }
        &bytes[..usize::from(to)]
    }

    pub(super) fn widen(self, words: &mut [u16; Packet::MAX_WORDS]) -> &[u16] {
        for (word, byte) in words.iter_mut().zip(self.bytes()) {
            *word = u16::from(self.is_data) << 8 | u16::from(*byte);
        }
        words.get(..self.bytes().len()).unwrap_or_default()
    }
}

impl core::fmt::Debug for Buffer {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Buffer").finish_non_exhaustive()
    }
}
