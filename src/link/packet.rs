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
    pub fn payload(&mut self, limit: usize) -> &mut [u8] {
        &mut self.0[HEADROOM..][..limit.min(Packet::MAX_WORDS)]
    }

    pub fn opcode(&mut self, opcode: u8) -> Packet<'_> {
        self.0[HEADROOM] = opcode;
        Packet { buffer: self, words: 1, is_data: false }
    }

    /// Moves up to `limit` bytes off the front of `rest`, as data, each XORed with `inversion`.
    pub fn take(&mut self, rest: &mut &[u8], limit: usize, inversion: u8) -> Option<Packet<'_>> {
        let words = copy_inverted(rest, self.payload(limit), inversion);
        *rest = rest.get(words..).unwrap_or_default();
        (words > 0).then(|| self.data(words))
    }

    /// The first `words` bytes of the payload.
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
    pub fn is_data(&self) -> bool {
        self.is_data
    }

    /// The words' bytes.
    #[must_use]
    pub fn bytes(&self) -> &[u8] {
        &self.buffer.0[HEADROOM..][..usize::from(self.words).min(Self::MAX_WORDS)]
    }

    /// The 3-wire form: each byte after its D/C# bit, padded at the end with up to seven zeros.
    #[must_use]
    pub fn into_packed(self) -> &'a [u8] {
        let (bytes, words) = (&mut self.buffer.0, usize::from(self.words).min(Self::MAX_WORDS));
        let flag = u32::from(self.is_data) << 8;
        // Eight words make nine bytes. The output never catches up with the input.
        for group in 0..words.div_ceil(8) {
            let Some(&eight) = bytes.get(HEADROOM + 8 * group..).and_then(<[u8]>::first_chunk)
            else {
                break;
            };
            let Some(nine) = bytes.get_mut(9 * group..).and_then(<[u8]>::first_chunk_mut) else {
                break;
            };
            pack(eight, flag, nine);
        }
        let packed = bytes.get_mut(..(9 * words).div_ceil(8)).unwrap_or_default();
        if let Some(last) = packed.last_mut() {
            *last &= 0xff << (words.wrapping_neg() % 8);
        }
        packed
    }

    /// The 3-wire form for 9-bit SPI, with each word made by `make_word`.
    pub(super) fn widen<W>(
        self,
        words: &mut [W; Packet::MAX_WORDS],
        make_word: impl Fn(u16) -> W,
    ) -> &[W] {
        for (word, byte) in words.iter_mut().zip(self.bytes()) {
            *word = make_word(u16::from(self.is_data) << 8 | u16::from(*byte));
        }
        words.get(..self.bytes().len()).unwrap_or_default()
    }
}

/// Copies as much as both have, and says how much. It is unrolled by hand, since this loop is most of
/// a transfer's instructions and `opt-level = "s"` unrolls nothing.
#[inline(always)]
pub(crate) fn copy_inverted(from: &[u8], into: &mut [u8], inversion: u8) -> usize {
    let length = from.len().min(into.len());
    let (mut from, mut into) = (&from[..length], &mut into[..length]);
    // Five divides the 85 bytes of a 10.85" row, so that most runs leave nothing over.
    while into.len() >= 5 && from.len() >= 5 {
        into[0] = from[0] ^ inversion;
        into[1] = from[1] ^ inversion;
        into[2] = from[2] ^ inversion;
        into[3] = from[3] ^ inversion;
        into[4] = from[4] ^ inversion;
        (from, into) = (&from[5..], &mut into[5..]);
    }
    for (into, from) in into.iter_mut().zip(from) {
        *into = from ^ inversion;
    }
    length
}

fn pack([a, b, c, d, e, f, g, h]: [u8; 8], flag: u32, nine: &mut [u8; 9]) {
    let mut bits = 0;
    let mut push = |place: usize, byte: u8| {
        bits = bits << 9 | flag | u32::from(byte);
        nine[place] = (bits >> (place + 1)) as u8;
    };
    // Spelt out, since `opt-level = "s"` unrolls nothing.
    push(0, a);
    push(1, b);
    push(2, c);
    push(3, d);
    push(4, e);
    push(5, f);
    push(6, g);
    push(7, h);
    nine[8] = h;
}

impl core::fmt::Debug for Buffer {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Buffer").finish_non_exhaustive()
    }
}
