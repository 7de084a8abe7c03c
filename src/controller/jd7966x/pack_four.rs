//! Converts a frame's two planes to the four-colour chips' format, which has two bits a pixel.
//!
//! | Ink | First plane | Second plane | The chip's bits |
//! |---|---|---|---|
//! | Black | 1 | 0 | 00 |
//! | White | 0 | 0 | 01 |
//! | Yellow | 1 | 1 | 10 |
//! | Red | 0 | 1 | 11 |

/// The `Pack` function of the four-colour chips.
pub(super) fn pack(planes: &[u8], skipped: usize, into: &mut [u8]) -> usize {
    let (first, second) = planes.split_at_checked(planes.len() / 2).unwrap_or_default();
    let length = into.len().min((2 * first.len()).saturating_sub(skipped));
    let into = into.get_mut(..length).unwrap_or_default();
    // A packet may begin or end between the two bytes that eight pixels make.
    let (head, body) = into.split_at_mut_checked(skipped % 2).unwrap_or_default();
    let pair_at = |column: usize| match (first.get(column), second.get(column)) {
        (Some(first), Some(second)) => pair(*first, *second),
        _ => [0; 2],
    };
    if let [byte] = head {
        [_, *byte] = pair_at(skipped / 2);
    }
    if let (Some(byte), 1) = (body.last_mut(), (skipped + length) % 2) {
        [*byte, _] = pair_at((skipped + length) / 2);
    }
    let start = skipped.div_ceil(2);
    pack_pairs(
        first.get(start..).unwrap_or_default(),
        second.get(start..).unwrap_or_default(),
        body,
    );
    length
}

/// It is not inlined, so that the loop has a small core's few registers to itself.
#[inline(never)]
fn pack_pairs(first: &[u8], second: &[u8], into: &mut [u8]) {
    for (both, (first, second)) in into.chunks_exact_mut(2).zip(first.iter().zip(second)) {
        if let [left, right] = both {
            [*left, *right] = pair(*first, *second);
        }
    }
}

/// Packs eight pixels into two bytes.
#[inline(always)]
fn pair(first: u8, second: u8) -> [u8; 2] {
    // Swap the low half of `first` with the high half of `second`, so that each byte holds both
    // bits of four pixels.
    let trade = (first ^ second >> 4) & 0x0f;
    [PACKED[usize::from(first ^ trade)], PACKED[usize::from(second ^ trade << 4)]]
}

/// The chip's byte for four pixels. The index is their four bits of the first plane, then of the
/// second.
static PACKED: [u8; 256] = {
    let (mut table, mut index) = ([0; 256], 0);
    while index < table.len() {
        let (first, second) = (index as u8 >> 4, index as u8 & 0x0f);
        table[index] = spread(second) << 1 | spread(first ^ 0x0f);
        index += 1;
    }
    table
};

/// Spreads four bits over a byte, with a zero before each.
const fn spread(bits: u8) -> u8 {
    (bits & 8) << 3 | (bits & 4) << 2 | (bits & 2) << 1 | bits & 1
}
