//! The transmit buffer. Every byte that the driver sends passes through it.

/// Spare bytes in front of the payload. Packing 9-bit words makes the data an eighth longer, and the
/// headroom lets that happen in place.
const HEADROOM: usize = 32;

/// The transmit buffer. Even constant data is copied here, because some DMA engines cannot read flash.
pub(crate) struct Buffer([u8; HEADROOM + Packet::MAX_WORDS]);

impl Buffer {
    pub const fn new() -> Self {
        Self([0; HEADROOM + Packet::MAX_WORDS])
    }

    /// Returns the space for the caller to fill with data, which is at most `limit` bytes long.
    pub fn payload(&mut self, limit: usize) -> &mut [u8] {
        &mut self.0[HEADROOM..][..limit.min(Packet::MAX_WORDS)]
    }

    /// Returns a packet that holds only this opcode.
    pub fn opcode(&mut self, opcode: u8) -> Packet<'_> {
        self.0[HEADROOM] = opcode;
        Packet { buffer: self, words: 1, is_data: false }
    }

    /// Takes up to `limit` bytes from the front of `rest`, XORs each with `inversion`, and returns them
    /// as a data packet. Returns `None` when `rest` is empty.
    pub fn take(&mut self, rest: &mut &[u8], limit: usize, inversion: u8) -> Option<Packet<'_>> {
        let words = copy_inverted(rest, self.payload(limit), inversion);
        *rest = rest.get(words..).unwrap_or_default();
        (words > 0).then(|| self.data(words))
    }

    /// Returns the first `words` bytes of the payload as a data packet.
    pub fn data(&mut self, words: usize) -> Packet<'_> {
        Packet { buffer: self, words: words as u8, is_data: true }
    }
}

/// The contents of one SPI transaction: either one opcode or some data bytes. A packet is always in RAM,
/// and is never empty.
#[derive(Debug)]
pub struct Packet<'a> {
    buffer: &'a mut Buffer,
    words: u8,
    is_data: bool,
}

impl<'a> Packet<'a> {
    /// The largest number of words in a packet. Packed as 9-bit words, that many take 252 bytes.
    pub const MAX_WORDS: usize = 224;

    /// Returns the level of D/C#: `true` for data, `false` for an opcode.
    #[must_use]
    pub fn is_data(&self) -> bool {
        self.is_data
    }

    /// Returns the bytes to send, without their D/C# bits.
    #[must_use]
    pub fn bytes(&self) -> &[u8] {
        &self.buffer.0[HEADROOM..][..usize::from(self.words).min(Self::MAX_WORDS)]
    }

    /// Returns the packet packed for 3-wire SPI on an 8-bit peripheral. Each byte follows its D/C# bit,
    /// and up to seven zero bits pad the end.
    #[must_use]
    pub fn into_packed(self) -> &'a [u8] {
        let (bytes, words) = (&mut self.buffer.0, usize::from(self.words).min(Self::MAX_WORDS));
        let dc_bit = u32::from(self.is_data) << 8;
        // Eight words make nine bytes. Thanks to the headroom, no write reaches input that is still unread.
        for group in 0..words.div_ceil(8) {
            let Some(&eight) = bytes.get(HEADROOM + 8 * group..).and_then(<[u8]>::first_chunk)
            else {
                break;
            };
            let Some(nine) = bytes.get_mut(9 * group..).and_then(<[u8]>::first_chunk_mut) else {
                break;
            };
            pack(eight, dc_bit, nine);
        }
        let packed = bytes.get_mut(..(9 * words).div_ceil(8)).unwrap_or_default();
        if let Some(last) = packed.last_mut() {
            *last &= 0xff << (words.wrapping_neg() % 8);
        }
        packed
    }

    /// Expands the packet into `words`, for 3-wire SPI on a 9-bit peripheral. `make_word` converts each
    /// 9-bit value to the HAL's word type.
    pub(super) fn into_nine_bit_words<W>(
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

/// Copies bytes until either slice ends, XORs each with `inversion`, and returns the number copied.
///
/// The loop is unrolled in the source, because it accounts for most of a transfer's instructions and
/// `opt-level = "s"` does not unroll loops.
#[inline(always)]
pub(crate) fn copy_inverted(from: &[u8], into: &mut [u8], inversion: u8) -> usize {
    let length = from.len().min(into.len());
    let (mut from, mut into) = (&from[..length], &mut into[..length]);
    // A row of one 10.85" controller has 85 bytes, so steps of five usually leave no remainder.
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

/// Packs eight bytes into nine, with the D/C# bit in front of each.
fn pack([a, b, c, d, e, f, g, h]: [u8; 8], dc_bit: u32, nine: &mut [u8; 9]) {
    let mut bits = 0;
    let mut push = |place: usize, byte: u8| {
        bits = bits << 9 | dc_bit | u32::from(byte);
        nine[place] = (bits >> (place + 1)) as u8;
    };
    // These calls are not a loop, because `opt-level = "s"` would not unroll it.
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
